name: Export
words: export, export to, export as, csv export, pdf export, data export, export data, export all, exporting, download as, export option, export button, save as pdf, json export, as csv, to csv, to excel, as pdf
hints: export, download, csv, excel, pdf, spreadsheet
unless: module export, named export, default export, prometheus, environment variable, exporter
on: [screen, command, api, job]
failures: []
rules:
  - keyword: must
    text: The export holds everything that matches the current filters, not only the page on screen.
    on: [screen]
    if: list, table, filter, report, order, transaction, csv, excel
  - keyword: must
    text: The file opens in a spreadsheet with a header row and with non-Latin text intact.
    if: csv, excel, spreadsheet
  - keyword: must_not
    text: The export includes data that the user has no access to.
    if: role, permission, team, admin, member, private
candidates:
  empty:
    handling: The system says that there is nothing to export, and makes no file
    if: list, table, csv, excel, history, data, results
edges:
  - situation: A value holds a comma, quote or line break
    handling: The system quotes it so that it stays in one cell
    if: csv
  - situation: A file with the same name already exists
    handling: The system replaces it only when the user has said to
    on: [command]
noGos:
  - subject: Other file formats
    reason: one format covers the request
    kind: deferred
    unless: formats
    if: csv, excel, pdf, json, markdown, xml
consider:
  - Does it cover everything, or only a part that the user chooses?
question: Is the file for a person to read or for a program to load, so that its layout becomes a promise?
