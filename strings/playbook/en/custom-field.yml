name: Custom fields
words: custom field, custom attribute, custom property, user-defined field, extra fields, custom metadata
hints: field type, dropdown, metadata, required
on: [screen, api]
failures:
  - title: The value does not fit
    given: a custom field has a set type
    when: the user saves a value of another type
    outcome: the system refuses and names the field and what it expects
    rules:
      - keyword: must
        text: Each field has one type, which is chosen when the field is defined.
rules:
  - keyword: must
    text: Before a field is deleted, the system states how many records hold a value and requires confirmation.
  - keyword: must
    text: Renaming a field keeps its stored values.
edges:
  - situation: A required field is added when records already exist
    handling: Those records stay valid, and the value is asked for at their next edit
    if: required, mandatory
  - situation: An option in use is removed
    handling: Existing records keep it, and it can no longer be chosen
    if: dropdown, option, choice, select
  - situation: A new field has the name of an existing one
    handling: The system refuses the name
noGos:
  - subject: Changing the type of a field that holds values
    reason: conversion can lose data
    kind: not-provided
    unless: convert, change type, change the type
consider:
  - Which types are needed first?
  - Who can define fields?
question: Will people only read these values, or also filter and report on them?
