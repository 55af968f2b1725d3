name: Undo and restore
words: undo, redo, recycle bin, restore deleted, soft delete, soft-delete, undelete, recover deleted, recently deleted, undo delete
ambiguous: trash
hints: restore, accidentally, mistake, recover, revert, deleted
on: [screen, api, command]
failures:
  - title: The action can no longer be reversed
    given: the earlier state has been permanently removed
    when: the user tries to bring it back
    outcome: the system refuses and says why it cannot be recovered
    rules:
      - keyword: must
        text: The current data stays unchanged.
rules:
  - keyword: must
    text: Reversing an action brings the item back exactly as it was, with its position, links and contents.
  - keyword: must
    if: undo, restore, trash
    text: An action on several items is undone as one step.
  - keyword: must
    if: trash, recycle, soft delete, recently deleted
    text: The trash shows when each item will be removed for good, and emptying it needs confirmation.
  - keyword: must_not
    if: trash, recycle, soft delete, soft-delete, deleted
    text: Deleted items appear in ordinary lists, search or counts while waiting to be restored.
  - keyword: must
    if: redo
    text: A new change after an undo clears the redo steps.
edges:
  - situation: There is nothing left to undo
    handling: The system shows undo as unavailable and changes nothing
    if: undo
  - situation: The item's original location is gone
    handling: The system restores it to the top level and says where it went
    if: delete, deletion, trash, restore
  - situation: Another item has taken its name
    handling: The system keeps both and marks the restored one
    if: delete, deletion, trash, restore
  - situation: The action already had effects outside the product
    handling: The system reverses its own data and says what could not be taken back
    if: send, email, sync, publish
noGos:
  - subject: Undoing one earlier action while keeping later ones
    reason: later actions may depend on it
    kind: not-provided
    unless: selective, history, specific
    if: undo, redo
  - subject: Recovering items removed before this ships
    reason: their data was not kept
    kind: not-provided
    unless: backup, retroactive
    if: trash, recycle bin
consider:
  - Which actions can be reversed, and which cannot?
  - For how long, or how many steps?
  - Does it survive a restart?
question: Does anyone rely on deleted meaning gone at once, for privacy or for storage?
