name: Showing a detail
words: show, display, add a column, new column, to list, to the list, in the list
hints: list, row, card
with: name, url, address, date, label, status, author, title, version, id, price, email, information, info, description, timestamp, column
unless: when, instead, option, setting, hide, only, all, more, dialog, popup, warning, message, error, notification, keyboard, preview, map, chart, calendar, export, widget, password, tv show, list of, display name, status bar, title bar, address bar
on: [screen]
broad: true
failures: []
rules: []
edges:
  - situation: The detail is too long for its place
    handling: The system cuts it short with an ellipsis, and never pushes the rest out of view
    if: name, url, address, title, description, path, email
noGos: []
consider: []
prompts:
  rule: Does everyone who sees this screen get to see the detail?
  no-go: Which other screens show the same entries, and stay as they are?
question: Is there anyone who sees this screen and should not see this detail?
