name: Editing an item
words: edit, rename, editable
hints: change, typo, save, recreate, correct, update
unless: editor, edit mode, edit button, edit distance
on: [screen, api, command]
namesItem: true
failures:
  - if: rename
    title: The name cannot be used
    given: the new name is empty or must be unique and is taken
    when: the user confirms it
    outcome: the system refuses the name and says why
    rules:
      - keyword: must
        text: The item keeps its old name until a new one is accepted.
  - title: The new value is invalid
    given: a changed value would have been refused when the item was created
    when: the user saves the change
    outcome: the system refuses it and names the value
    rules:
      - keyword: must
        text: The item stays as it was until a valid change is saved.
    if: field, value, amount, date, form, title
rules:
  - keyword: must
    text: An edited item keeps its identity, so that its links, history and position stay as they were.
  - keyword: must
    text: The change appears everywhere the item is shown or counted.
  - keyword: must
    on: [screen]
    text: Editing starts from the current values, and cancelling leaves them untouched.
  - keyword: must
    on: [screen, api]
    if: admin, owner, author, member, team
    text: Only those who may manage an item can change it, however the request arrives.
edges:
  - situation: The user leaves with unsaved changes
    handling: The system asks whether to discard them
    on: [screen]
  - situation: The item is deleted while it is being edited
    handling: The system says so on saving, and does not bring the item back
    if: team, shared, member, admin, other users
  - situation: The user saves without changing anything
    handling: The system records no change and keeps the item's last-changed time
noGos:
  - subject: A history of earlier values
    reason: versions need their own storage and access rules
    kind: deferred
    unless: history, version, revision
    if: comment, message, post, document
consider:
  - Which values can change, and which are fixed?
  - Until when can it be changed?
  - Can others tell that it was changed?
question: Who has already relied on the old value when it changes?
