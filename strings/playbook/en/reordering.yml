name: Reordering
words: reorder, re-order, rearrange, drag to reorder, drag and drop order, drag and drop to sort, manual order, custom order, manual sort, change the order, move up and down, to reorder
hints: drag and drop, drag, order, position, move up, arrange
unless: reorder point, reorder level, purchase order, upload
on: [screen, api]
namesItem: true
failures:
  - title: The new order cannot be saved
    given: the change cannot be stored
    when: the user moves an item
    outcome: the system says the move failed and puts the item back
    rules:
      - keyword: must
        text: The order of the other items stays unchanged.
rules:
  - keyword: must
    text: The order is saved on each move and is the same after a restart and wherever the list appears.
  - keyword: must
    on: [screen]
    text: While dragging, the system shows where the item will land and scrolls when it nears an edge.
  - keyword: must
    on: [screen]
    text: The user can also move an item with the keyboard or a menu, without dragging.
  - keyword: must
    text: New items go to a fixed end of the list without disturbing the order the user set.
  - keyword: must_not
    on: [screen]
    text: Scrolling by touch or a simple click starts a drag.
edges:
  - situation: The user presses Escape or drops outside the list
    handling: The item returns to its place and nothing is saved
    on: [screen]
    if: drag
  - situation: The list is sorted by a field
    handling: Manual moves are unavailable, and the manual order is kept for when the sort is removed
  - situation: A filter hides some items
    handling: The moved item lands beside its visible neighbour, and hidden items keep their relative order
noGos:
  - subject: Moving several items at once
    reason: it needs multiple selection and a rule for their relative order
    kind: deferred
    unless: multiple, multi, several
consider:
  - What order do existing items start in?
  - Can some items not be moved?
  - Do children move with their parent?
question: Is the order personal or shared, and does it affect anything besides display?
