name: Suggestions while typing
words: autocomplete, auto-complete, autocompletion, auto-completion, autosuggest, auto-suggest, typeahead, search suggestions
hints: suggest, type, typing, previous
unless: bash, zsh, shell, ide, intellisense, attribute, disable
on: [screen]
anywhere: true
failures: []
rules:
  - keyword: must_not
    text: A suggestion replaces what was typed before the user picks it.
  - keyword: must
    text: At most 5 suggestions are shown, whatever their case, with those that begin with the typed text first.
edges:
  - situation: The same value was entered several times
    handling: It is suggested once
    if: history, previous, previously, earlier, entered before
  - situation: The entry that a suggestion came from is deleted
    handling: It is no longer suggested
    if: history, previous, previously, earlier, existing
noGos:
  - subject: Suggestions for misspelt text
    reason: loose matches crowd out the right one
    kind: deferred
    unless: typo, fuzzy
consider:
  - Where do the suggestions come from?
  - After how many characters do they appear?
question: How does someone get rid of a wrong suggestion?
