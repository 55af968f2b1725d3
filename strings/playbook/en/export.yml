name: Export
words: export, download, csv, pdf, spreadsheet, excel
failure:
  title: The export fails
  given: the system cannot finish the file
  when: the user asks for the export
  outcome: the export fails and the system shows an error message with a retry button
  rules:
    - keyword: must
      text: The system keeps the user's selection and filters after a failed export.
    - keyword: must_not
      text: The system offers a partly written file for download.
rules:
  - keyword: must
    text: The system exports only what the user is allowed to see.
  - keyword: must
    text: The system records who exported what, and when.
candidates:
  empty: The system creates no file and says that there is nothing to export
edges:
  - situation: The export takes longer than 30 seconds
    handling: The system finishes it in the background and emails a link that works for 24 hours
  - situation: A value begins like a spreadsheet formula
    handling: The system writes it as plain text
noGos:
  - subject: Exports on a schedule
    reason: they need recipients and failure alerts of their own
    kind: deferred
    unless: schedule, recurring, weekly, automatic
  - subject: Importing the file back
    reason: validating outside data is a feature of its own
    kind: deferred
    unless: import
question: Which personal data ends up in the file, and who may take it out?
