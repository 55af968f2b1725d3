name: Collapsing
words: collapse, collapsible, collapsable, collapsing, foldable sections
hints: expand, fold, space, long, hide
unless: by default, auto-expand, automatically
on: [screen]
anywhere: true
failures: []
rules:
  - keyword: must
    text: Everything starts expanded, and what the user collapses stays so when they return.
edges: []
noGos: []
consider:
  - What does a collapsed part still show?
prompts:
  alternate: What if something that needs attention is inside a collapsed part?
question: What will someone miss because it was collapsed?
