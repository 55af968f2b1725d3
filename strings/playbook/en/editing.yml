name: Editing an item
words: edit, rename, editable
hints: change, typo, save, recreate, correct, update
unless: editor, edit mode, edit button, edit distance
on: [screen, api, command]
namesItem: true
failures: []
rules:
  - keyword: must
    text: Only an item's author and administrators can change it.
    on: [screen, api]
    if: author, comment, post, message
    needs: people
  - keyword: must
    text: An item that others can read is marked as edited.
    if: comment, post, message, review
    needs: people
  - keyword: must
    text: Totals and reports that include the item follow the change.
    if: amount, total, expense, transaction, entry, price
edges: []
noGos:
  - subject: A history of earlier values
    reason: versions need their own storage and access rules
    kind: deferred
    if: comment, message, post, document
    unless: history, version, revision
consider: []
prompts:
  alternate: In which state can it no longer be changed?
  no-go: Which of its values stay fixed?
question: Who has already relied on the old value when it changes?
