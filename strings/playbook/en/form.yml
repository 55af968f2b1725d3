name: Form
words: form, submit, fill in, fill out, survey, questionnaire, sign up, required field
failure:
  title: The form has an invalid value
  given: a user who left a required field empty or invalid
  when: they submit the form
  outcome: the submission fails and the system shows what to correct beside each field
  rules:
    - keyword: must
      text: The system keeps every other value when it refuses a submission.
    - keyword: must
      text: The system moves the focus to the first field that needs correcting.
rules:
  - keyword: must
    text: The system marks which fields are required before the user submits.
  - keyword: must
    text: The system stores a form once, however often the user presses submit.
candidates:
  network: The system keeps every value and shows a retry button
  extreme: The system keeps emoji and right-to-left text as typed and shows each field's allowed length
edges:
  - situation: The user leaves with unsaved changes
    handling: The system asks before discarding them
noGos:
  - subject: Finishing a half-filled form on another device
    reason: stored drafts need retention rules of their own
    kind: deferred
    unless: draft, another device, resume
question: Which of these fields could be dropped, and can an answer be corrected after it is sent?
