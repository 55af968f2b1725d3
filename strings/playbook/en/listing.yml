name: A list of items
words: list all, list page, overview page, history page, list of all, view of all
ambiguous: list of, see all, view all
hints: newest, oldest, page, tab, screen, in one place, overview, browse
on: [screen, api]
failures:
  - title: The list cannot be loaded
    given: the items cannot be fetched
    when: the user asks for the list
    outcome: the system reports an error instead of an empty list
    on: [screen]
    needs: server
    rules:
      - keyword: must
        text: The user can try again without losing their place.
rules:
  - keyword: must
    text: The list is ordered newest first.
    unless: sort, order, alphabetical
  - keyword: must
    text: The list loads 20 items at a time.
    needs: server
  - keyword: must
    text: The list holds only items that the user is allowed to see.
    if: private, permission, team, member, role, admin, account, customer, shared
candidates:
  empty:
    handling: The system says that there are none yet
    on: [screen]
edges:
  - situation: There are no items
    handling: The system answers with success and an empty list
    on: [api]
  - situation: The user opens an item and comes back
    handling: The list is at the same position
    on: [screen]
  - situation: Items are added while the user pages through
    handling: No item is repeated or skipped
    on: [api]
noGos:
  - subject: Searching and filtering the list
    reason: which filters matter will show once the list is in use
    kind: deferred
    unless: search, filter
consider:
  - What does each row show?
  - In what order?
  - Whose items are in it?
prompts:
  alternate: What is shown for an entry that can no longer be opened?
question: What will the user do next with an item that they find in this list?
