name: Bulk actions
words: bulk, multi-select, multiselect, multiple selection, bulk edit, bulk update, bulk delete, bulk action, bulk operation, batch edit, batch delete, batch update, mass edit, mass delete, select multiple, multi-select items, edit multiple, delete multiple
hints: bulk, batch, select all, at once, one by one, selected
on: [screen, api, command]
failures:
  - title: Some items cannot be changed
    given: some chosen items are locked or off limits to the user
    when: the user applies the action
    outcome: the system refuses those items and lists each with its reason
    rules:
      - keyword: must
        text: The system completes the rest and reports how many changed.
rules:
  - keyword: must
    on: [screen]
    text: Before a destructive action, the system states how many items it will affect and asks for confirmation.
  - keyword: must
    text: Each item passes the same permission and validation checks as when changed alone.
  - keyword: must_not
    if: edit, update, change, set
    text: A bulk edit changes fields that the user left untouched.
  - keyword: must
    on: [screen]
    text: '"Select all" states whether it covers only the visible items or every matching one.'
  - keyword: must
    text: The result identifies the failed items so that they alone can be retried.
edges:
  - situation: The filter changes while items are selected
    handling: The system clears the selection so that hidden items are never changed
    on: [screen]
  - situation: No item is chosen
    handling: The system changes nothing when no items are chosen, and never reads an empty choice as all items
  - situation: The chosen items hold different values for a field
    handling: The system shows the field as mixed and keeps each value unless it is edited
    on: [screen]
    if: edit, update, change
  - situation: Some items are already in the target state
    handling: The system leaves them as they are and does not count them as failures
  - situation: Thousands of items are chosen
    handling: The system reports progress on a large batch, and what was done if it is interrupted
noGos:
  - subject: Undoing a whole batch in one step
    reason: it needs every item's earlier values and a rule for later edits
    kind: deferred
    unless: undo, revert, rollback
consider:
  - Which actions are offered in bulk?
  - How many items can one action cover?
  - Does each item trigger its own notification?
question: If the user applies this to the wrong 500 items, how do they get them back?
