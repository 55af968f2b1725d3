name: A new field
words: field
hints: form, enter, store, record, fill
with: add, new, extra, additional
unless: custom field, search, editable, hide, required, mandatory, focus, text field, input field, sort, filter, response, depth of field, to the field, button
on: [screen]
broad: true
failures: []
rules:
  - keyword: must
    text: The field is optional, and existing records start with it empty.
edges:
  - situation: Records are exported
    handling: The field is included, after the existing ones
    if: export, csv, report
noGos: []
consider:
  - On which screens and documents does it appear?
prompts:
  alternate: Which values does the field refuse?
  edge: Is the value carried over when a record is copied or imported?
question: Who fills this in for the records that exist already?
