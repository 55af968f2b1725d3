name: Undo and restore
words: undo, redo, recycle bin, restore deleted, soft delete, soft-delete, undelete, recover deleted, recently deleted, undo delete
ambiguous: trash
hints: restore, accidentally, mistake, recover, revert, deleted
on: [screen, api, command]
failures:
  - title: The action can no longer be reversed
    given: the earlier state is no longer kept
    when: the user tries to bring it back
    outcome: the system refuses and says why it cannot be recovered
    rules:
      - keyword: must
        text: An action is reversed whole or not at all.
rules:
  - keyword: must
    text: Reversing an action brings the item back exactly as it was, with its position, links and contents.
  - keyword: must
    text: Deleted items are kept for 30 days and then removed for good.
    on: [screen, api]
    if: trash, recycle, soft delete, recently deleted
    unless: trash-restore, trash command
  - keyword: must
    text: An action on several items is undone as one step.
    if: undo
  - keyword: must
    text: A new change after an undo clears the redo steps.
    if: redo
  - keyword: must_not
    text: Deleted items appear in ordinary lists, search or counts while waiting to be restored.
    if: recycle, soft delete, soft-delete, recently deleted, trash bin, trash folder
edges:
  - situation: There is nothing left to undo
    handling: The system shows undo as unavailable and changes nothing
    if: undo
  - situation: The item's original place is gone
    handling: The system restores the place with it
    if: folder, directory, notebook, project
  - situation: Another item has taken its name
    handling: The system keeps both and marks the restored one
    if: trash, recycle, deleted
  - situation: The action already had effects outside the product
    handling: The system reverses its own data and says what could not be taken back
    if: send, email, sync, publish
noGos:
  - subject: Undoing one earlier action while keeping later ones
    reason: later actions may depend on it
    kind: not-provided
    if: undo, redo
    unless: selective, history, specific
consider:
  - Which actions can be reversed, and which cannot?
  - For how long, or how many steps?
  - Does it survive a restart?
question: Does anyone rely on deleted meaning gone at once, for privacy or for storage?
