name: Import
words: import, import from, csv import, import csv, bulk import, import data, data import, importer, importing, import and export, import/export, import file, import json, import settings
hints: import, migrate, csv, spreadsheet, mapping, existing data
unless: import statement, import path, auto import, circular import, import error, module import, unused import
on: [screen, command, api, job]
has: [export]
failures:
  - title: The source is in the wrong format
    given: the source is damaged or in an unsupported format
    when: the user starts an import
    outcome: the system refuses it before changing anything and names the formats it accepts
    rules:
      - keyword: must
        text: A single invalid entry is skipped and reported, and does not stop the rest.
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
noGos:
  - subject: Keeping in sync with the source
    reason: an import is a one-time copy, and syncing needs conflict rules
    kind: outside-scope
    unless: sync, periodic, schedule
consider:
  - What happens to entries that exist already?
  - What in the source cannot be carried over?
question: When an imported item already exists with different values, which side wins?
