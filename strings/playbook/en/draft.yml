name: Drafts and autosave
words: autosave, auto-save, auto save, save as draft, save draft, drafts, draft mode, unsaved changes
hints: draft, unsaved, lost, recover, resume, unfinished
unless: draft pull request, draft pr, schema draft, recording, game
on: [screen]
failures:
  - title: The draft cannot be saved
    given: storage is full or unreachable
    when: the system tries to save the draft
    outcome: the system shows that saving failed and keeps the text in the editor
    rules:
      - keyword: must
        text: The system warns the user before they leave with unsaved work.
rules:
  - keyword: must
    text: On returning after a close or crash, the user gets the last saved content back.
    if: autosave, auto-save, automatically, lost, lose, crash
  - keyword: must
    text: The system removes a draft only after submission succeeds or the user discards it.
    if: submit, publish, post, send, draft
  - keyword: must
    text: A draft can be saved with required fields empty, and is validated only on submission.
    if: form, submit, publish, post
  - keyword: must
    text: The editor shows whether the latest change has been saved.
    if: autosave, auto-save, automatically
edges:
  - situation: The original changed after the draft was saved
    handling: The system says so before the draft replaces it
    if: edit, existing
  - situation: The user leaves just after typing
    handling: The system saves the last keystrokes before closing
    if: autosave, auto-save, automatically
noGos:
  - subject: A history of earlier drafts
    reason: only the latest state is needed to resume work
    kind: deferred
    unless: history, version, revision
consider:
  - Is the draft kept on the device or in the account?
  - Are attachments saved with it?
  - How long is an abandoned draft kept?
question: Does saving automatically change the real item, and if so how does the user back out of a mistake?
