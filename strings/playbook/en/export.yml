name: Export
words: export, export to, export as, csv export, pdf export, data export, export data, export all, exporting, download as, export option, export button, save as pdf, json export
hints: export, download, csv, excel, pdf, spreadsheet
unless: module export, named export, default export, prometheus, environment variable, exporter
on: [screen, command, api, job]
failures:
  - title: The export stops partway
    given: the file cannot be written to the end
    when: the user runs an export
    outcome: the system reports that the export failed and delivers no partial file
    rules:
      - keyword: must
        text: A failed export leaves the data and any earlier export intact.
rules:
  - keyword: must
    text: The export holds everything in the chosen scope, including what has not been loaded or displayed yet.
  - keyword: must
    if: csv, excel, spreadsheet
    text: Values that begin with a formula character such as = or + open as plain data in a spreadsheet, never as formulas.
  - keyword: must_not
    if: role, permission, team, admin, member, private
    text: The export includes data that the user has no access to.
  - keyword: must
    text: Non-Latin text and emoji come out intact when the file is opened in another program.
  - keyword: must
    if: csv, json, xml
    text: Dates are written in ISO 8601 with their time zone offset.
candidates:
  empty: The system says there is nothing to export, so that an empty file is never mistaken for a failure
edges:
  - situation: A value holds a comma, quote or line break
    handling: The system quotes it so that it stays in one cell
    if: csv
  - situation: A file with the same name already exists
    handling: The system replaces it only when the user has said to
    on: [command]
  - situation: There is a great deal to export
    handling: The system shows the progress of a large export and never cuts it short without saying so
noGos:
  - subject: Importing the exported file back
    if: backup, migrate, json, settings, transfer, all data
    reason: a round trip needs rules for items that already exist
    kind: outside-scope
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
