name: Editing an item
words: edit, rename, editable
hints: change, typo, save, recreate, correct, update
unless: editor, edit mode, edit button, edit distance
on: [screen, api, command]
namesItem: true
failures:
  - title: The name cannot be used
    given: the new name is empty or must be unique and is taken
    when: the user confirms it
    outcome: the system refuses the name and says why
    if: rename
    rules:
      - keyword: must
        text: Names that differ only in case count as the same name.
  - title: The new value is invalid
    given: a changed value would have been refused when the item was created
    when: the user saves the change
    outcome: the system refuses it and names the value
    if: field, value, amount, date, form, title
    rules:
      - keyword: must_not
        text: The system saves the valid part of a refused change.
rules:
  - keyword: must
    text: Only an item's author and administrators can change it.
    on: [screen, api]
    if: author, comment, post, message
  - keyword: must
    text: An item that others can read is marked as edited.
    if: comment, post, message, review
  - keyword: must
    text: Totals and reports that include the item follow the change.
    if: amount, total, expense, transaction, entry, price
  - keyword: must
    text: An edited item keeps its place in lists and its creation date.
    unless: rename
edges:
  - situation: The user leaves with unsaved changes
    handling: The system asks whether to discard them
    on: [screen]
    unless: rename
  - situation: The item is deleted while it is being edited
    handling: The system says so on saving, and does not bring the item back
    if: team, shared, member, admin, other users
noGos:
  - subject: A history of earlier values
    reason: versions need their own storage and access rules
    kind: deferred
    if: comment, message, post, document
    unless: history, version, revision
consider:
  - Which values can change, and which are fixed?
  - Until when can it be changed?
  - Can others tell that it was changed?
prompts:
  alternate: In which state can it no longer be changed?
  no-go: Which of its values stay fixed?
question: Who has already relied on the old value when it changes?
