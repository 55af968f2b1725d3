name: Undo and restore
words: undo, redo, recycle bin, restore deleted, soft delete, soft-delete, undelete, recover deleted, recently deleted, undo delete
ambiguous: trash
hints: restore, accidentally, mistake, recover, revert, deleted
on: [screen, api, command]
failures: []
rules:
  - keyword: must
    text: Reversing an action brings the item back exactly as it was, with its position, links and contents.
  - keyword: must
    text: Deleted items are kept for 30 days and then removed for good.
    on: [screen, api]
    if: trash, recycle, soft delete, recently deleted
    unless: trash-restore, trash command
  - keyword: must
    text: A new change after an undo clears the redo steps.
    if: redo
  - keyword: must_not
    text: Deleted items appear in ordinary lists or counts while waiting to be restored.
    if: recycle, soft delete, soft-delete, recently deleted, trash bin, trash folder
edges:
  - situation: The item's original place is gone
    handling: The system restores the place with it
    if: folder, directory, notebook, project
  - situation: Another item has taken its name
    handling: The system keeps both and marks the restored one
    if: trash, recycle, deleted
  - situation: The action already had effects outside the product
    handling: The system reverses its own data and says what could not be taken back
    if: send, email, sync, publish
noGos: []
consider:
  - Which actions can be reversed, and which cannot?
  - For how long, or how many steps?
question: Does anyone rely on deleted meaning gone at once, for privacy or for storage?
