name: Export
words: export, export to, export as, csv export, pdf export, data export, export data, export all, exporting, download as, export option, export button, save as pdf, json export, as csv, to csv, to excel, as pdf
hints: export, download, csv, excel, pdf, spreadsheet
unless: module export, named export, default export, prometheus, environment variable, exporter
on: [screen, command, api, job]
failures:
  - title: The export stops partway
    given: the file cannot be written to the end
    when: the user runs an export
    outcome: the system reports that the export failed and delivers no partial file
    on: [command, job]
    rules:
      - keyword: must_not
        text: A failed export replaces an earlier file of the same name.
  - title: The export stops partway
    given: the file cannot be written to the end
    when: the user runs an export
    outcome: the system reports that the export failed and delivers no partial file
    rules:
      - keyword: must_not
        text: The system cuts an export short at a row limit without saying so.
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
  - keyword: must
    text: Dates are written in ISO 8601 with their time zone offset.
    if: csv, json, xml
  - keyword: must
    text: The file's name holds what was exported and the date.
    on: [screen]
candidates:
  empty:
    handling: The system says that there is nothing to export, and makes no file
edges:
  - situation: A value holds a comma, quote or line break
    handling: The system quotes it so that it stays in one cell
    if: csv
  - situation: A file with the same name already exists
    handling: The system replaces it only when the user has said to
    on: [command]
noGos:
  - subject: Importing the exported file back
    reason: a round trip needs rules for items that already exist
    kind: outside-scope
    if: backup, migrate, json, settings, transfer, all data
    unless: import, restore, backup, round trip
  - subject: Other file formats
    reason: one format covers the request
    kind: deferred
    unless: formats
consider:
  - Does it cover everything, the filtered list or the selection?
  - Which program will open the file?
  - Are attachments and related items included?
question: Is the file for a person to read or for a program to load, so that its layout becomes a promise?
