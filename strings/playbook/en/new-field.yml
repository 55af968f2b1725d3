name: A new field
words: new field, field for, field to, fields to, extra field
ambiguous: field
hints: form, enter, store, record, fill
unless: custom field, search, editable, hide, required, mandatory, focus, text field, input field, sort, filter, response
on: [screen]
broad: true
failures: []
rules:
  - keyword: must
    text: The field is optional, and existing records start with it empty.
  - keyword: must
    text: The field can be set on creation and changed afterwards.
edges:
  - situation: The field is left empty
    handling: The system leaves it out of the details, label and all
  - situation: Records are exported
    handling: The field is included, after the existing ones
    if: export, csv, report
noGos:
  - subject: Searching and filtering by the field
    reason: few records will have a value at first
    kind: deferred
    unless: search, filter
consider:
  - Free text, or a choice from a list?
  - On which screens and documents does it appear?
question: Who fills this in for the records that exist already?
