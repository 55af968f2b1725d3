name: A list of items
words: list all, list page, overview page, history page, list of all, view of all
ambiguous: list of, see all, view all
hints: newest, oldest, page, tab, screen, in one place, overview, browse
on: [screen, api]
failures: []
rules:
  - keyword: must
    text: The list is ordered newest first.
    unless: sort, order, alphabetical
  - keyword: must
    text: The list holds only items that the user is allowed to see.
    if: private, permission, team, member, role, admin, account, customer, shared
edges: []
noGos: []
consider:
  - What does each row show?
prompts:
  alternate: What is shown for an entry that can no longer be opened?
question: What will the user do next with an item that they find in this list?
