name: Showing a detail
words: show, display, add a column, new column, to list, to the list, in the list
hints: list, row, card
with: name, url, address, date, label, status, author, title, version, id, price, email, information, info, description, timestamp, column
unless: when, instead, option, setting, hide, only, all, more, dialog, popup, warning, message, error, notification, keyboard, preview, map, chart, calendar, export, widget, password, tv show, list of, display name, status bar, title bar, address bar
on: [screen]
broad: true
failures:
  - title: The detail is missing
    given: an entry has no value for it
    when: the user looks at that entry
    outcome: the system leaves the place blank and shows no error
    rules:
      - keyword: must
        text: Entries from before this change show the detail too, wherever it was recorded.
rules: []
edges:
  - situation: The detail is too long for its place
    handling: The system cuts it short with an ellipsis, and never pushes the rest out of view
    if: name, url, address, title, description, path, email
  - situation: The screen is narrow
    handling: The detail moves to a second line instead of being hidden
    if: list, table, row, column
noGos:
  - subject: Sorting or filtering by this detail
    reason: seeing it is enough to tell entries apart
    kind: deferred
    if: list, table, column
    unless: sort, filter
consider:
  - Where exactly does it stand, and does it replace anything?
  - Is it plain text, or does it lead somewhere?
prompts:
  rule: Does everyone who sees this screen get to see the detail?
  no-go: Which other screens show the same entries, and stay as they are?
question: Is there anyone who sees this screen and should not see this detail?
