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
  - keyword: must
    text: A collapsed part keeps its heading in view, and the same control expands it.
edges:
  - situation: A link or search leads into a collapsed part
    handling: The system expands it
    unless: sidebar, panel, toolbar
  - situation: A part has nothing in it
    handling: It has no control to collapse it
    unless: sidebar, panel, toolbar
noGos:
  - subject: Collapsing or expanding everything at once
    reason: one at a time covers the request
    kind: deferred
    unless: collapse all, expand all, sidebar, panel
consider:
  - Does each part collapse on its own, or does opening one close the rest?
  - What does a collapsed part still show?
prompts:
  alternate: What if something that needs attention is inside a collapsed part?
question: What will someone miss because it was collapsed?
