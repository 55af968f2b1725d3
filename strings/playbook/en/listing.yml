name: A list of items
words: list all, list page, overview page, history page
ambiguous: list of, see all, view all
hints: newest, oldest, page, tab, screen, in one place, overview, browse
on: [screen, api]
failures:
  - title: The list cannot be loaded
    given: the items cannot be fetched
    when: the user asks for the list
    outcome: the system reports an error instead of an empty list
    rules:
      - keyword: must
        on: [screen]
        text: Items that were already shown stay in place.
      - keyword: must_not
        on: [api]
        text: The system returns part of the list as if it were all of it.
rules:
  - keyword: must
    if: private, permission, team, member, role, admin, account, customer, shared
    text: The list holds only items that the user is allowed to see.
  - keyword: must
    unless: sort, order, alphabetical
    text: The list has a fixed order, newest first, that stays the same between loads.
  - keyword: must
    text: A long list comes in pages, and every item can be reached.
candidates:
  empty:
    handling: The system gives an empty list that cannot be mistaken for an error
edges:
  - on: [screen]
    situation: The user opens an item and comes back
    handling: The list is at the same position
  - situation: Items are added while the user pages through
    handling: No item is repeated or skipped
  - on: [screen]
    situation: An item is deleted after the list was loaded
    handling: Opening it says that it is gone and drops it from the list
noGos:
  - subject: Searching and filtering the list
    reason: which filters matter will show once the list is in use
    kind: deferred
    unless: search, filter
consider:
  - What does each row show?
  - In what order?
  - Whose items are in it?
question: What will the user do next with an item that they find in this list?
