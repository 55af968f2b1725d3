name: Bulk actions
words: multi-select, multiselect, multiple selection, bulk edit, bulk update, bulk delete, bulk action, bulk operation, batch edit, batch delete, batch update, mass edit, mass delete, select multiple, multi-select items, edit multiple, delete multiple, multiple at once
ambiguous: bulk
hints: bulk, batch, select all, at once, one by one, selected
on: [screen, api, command]
anywhere: true
failures:
  - title: Some items cannot be changed
    given: the action fails for some of the chosen items
    when: the user applies it
    outcome: the system lists each failed item with its reason
    rules:
      - keyword: must
        text: The items that can be changed are changed, and stay so.
rules:
  - keyword: must
    text: '"Select all" states whether it covers only the visible items or every matching one.'
    on: [screen]
    if: select all, page, filter
  - keyword: must
    text: Before a destructive action, the system states how many items it will affect and asks for confirmation.
    on: [screen]
    if: delete, remove, clear
  - keyword: must_not
    text: A bulk edit changes fields that the user left untouched.
    if: edit, update, change, set
edges:
  - situation: The filter changes while items are selected
    handling: The system clears the selection so that hidden items are never changed
    on: [screen]
  - situation: The chosen items hold different values for a field
    handling: The system shows the field as mixed and keeps each value unless it is edited
    on: [screen]
    if: edit, update, change
noGos:
  - subject: Undoing a whole batch in one step
    reason: it needs every item's earlier values and a rule for later edits
    kind: deferred
    unless: undo, revert, rollback
consider:
  - Which actions are offered in bulk?
question: If the user applies this to the wrong 500 items, how do they get them back?
