name: Reordering
words: reorder, re-order, rearrange, drag to reorder, drag and drop order, drag and drop to sort, manual order, custom order, manual sort, change the order, move up and down, to reorder
hints: drag and drop, drag, order, position, move up, arrange
unless: reorder point, reorder level, purchase order, upload
on: [screen, api]
namesItem: true
failures:
  - title: The list is sorted automatically
    given: the list is sorted by a field
    when: the user tries to move an item
    outcome: the system refuses the move and offers to switch to the manual order
    if: sort, sorted, alphabetical, alphabetically, predefined
    rules:
      - keyword: must
        text: The manual order is kept while another sort is in use.
  - title: The new order cannot be saved
    given: the change cannot be stored
    when: the user moves an item
    outcome: the system says the move failed and puts the item back
    needs: server
    rules:
      - keyword: must
        text: The order is saved on each move, with no separate step to save it.
rules:
  - keyword: must
    text: The order is the same after a restart and wherever the list appears.
    unless: restart, persist
  - keyword: must
    text: New items go to the end of the list.
    unless: message, chat, conversation
  - keyword: must
    text: The user can also move an item with the keyboard or a menu, without dragging.
    on: [screen]
  - keyword: must
    text: While dragging, the system shows where the item will land and scrolls when it nears an edge.
    on: [screen]
    if: drag
edges:
  - situation: A filter hides some items
    handling: The moved item lands beside its visible neighbour, and hidden items keep their relative order
    if: filter
  - situation: The user presses Escape or drops outside the list
    handling: The item returns to its place and nothing is saved
    on: [screen]
    if: drag
noGos:
  - subject: Moving several items at once
    reason: it needs multiple selection and a rule for their relative order
    kind: deferred
    unless: multiple, multi, several
consider:
  - Can some items not be moved?
question: Is the order personal or shared, and does it affect anything besides display?
