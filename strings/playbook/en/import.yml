name: Import
words: import, import from, csv import, import csv, bulk import, import data, data import, importer, importing, import and export, import/export, import file, import json, import settings
hints: import, migrate, csv, spreadsheet, mapping, existing data
unless: import statement, import path, auto import, circular import, import error, module import, unused import
on: [screen, command, api, job]
failures:
  - title: The source is in the wrong format
    given: the source is damaged or in an unsupported format
    when: the user starts an import
    outcome: the system refuses it before changing anything and names the formats it accepts
    rules:
      - keyword: must
        text: An invalid row is skipped and reported, and does not stop the valid ones.
rules:
  - keyword: must_not
    text: The system creates duplicates when the same source is imported twice.
  - keyword: must_not
    text: The system overwrites existing data unless the user chose to replace it.
  - keyword: must
    text: The system keeps the original creation dates when the source has them.
    if: migrate, history, notes, posts, backup
  - keyword: must
    text: The result counts the items added, skipped and failed.
edges:
  - situation: The source has fields the system has no place for
    handling: The system imports the rest and lists the fields it left out
  - situation: The import stops partway
    handling: The system reports what was already imported, and a second run adds only the rest
  - situation: A file has a byte order mark, or commas and line breaks inside quoted values
    handling: The system reads the values intact
    if: csv, spreadsheet
noGos:
  - subject: Keeping in sync with the source
    reason: an import is a one-time copy, and syncing needs conflict rules
    kind: outside-scope
    unless: sync, periodic, schedule
consider:
  - What makes two items the same item?
  - Does one bad item stop the whole import?
  - What in the source cannot be carried over?
question: When an imported item already exists with different values, which side wins?
