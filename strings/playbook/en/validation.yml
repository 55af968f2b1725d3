name: Input validation
words: validation, validate, required field, input mask, invalid input
hints: invalid, format, regex, form, required
unless: certificate validation, cross-validation, validation set, ssl
on: [screen, api]
failures:
  - title: Invalid input
    given: one or more values break a rule
    when: the user submits them
    outcome: the system refuses, saves nothing and names every invalid field with what it expects
    rules:
      - keyword: must
        text: The user can correct those values without entering the others again.
rules:
  - keyword: must
    text: An error appears as text beside its field after the user leaves it, and clears once corrected.
    on: [screen]
edges:
  - situation: Data saved earlier breaks the new rule
    handling: It stays readable, and the rule applies when that value is next changed
noGos:
  - subject: Correcting existing invalid data
    reason: only its owner knows the right value
    kind: outside-scope
    unless: existing data, migrate, clean up
consider:
  - Does it block or only warn?
question: Which real, legitimate value would this rule turn away?
