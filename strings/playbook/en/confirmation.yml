name: Asking before an action
words: confirmation dialog, confirm dialog, confirmation prompt, confirmation before, confirmation when, confirm before, prompt before, ask before, warn before, warning before, ask for confirmation, delete confirmation, exit confirmation
hints: confirm, prompt, accidentally, mistake, are you sure, ask, warn
unless: disable, skip, remove the, turn off, without, email confirmation
on: [screen, command]
anywhere: true
failures:
  - title: The user declines
    given: the system has asked for confirmation
    when: the user cancels or gives no answer
    outcome: the system changes nothing and leaves the user where they were
    rules:
      - keyword: must
        text: Cancelling is the default answer.
rules:
  - keyword: must
    text: The question names what would be lost.
    if: delete, remove, overwrite, discard, lose, lost, clear, reset
  - keyword: must
    text: An option skips the question, for scripts.
    on: [command]
edges:
  - situation: There is no terminal to ask on
    handling: The system stops with a non-zero code and names the option that skips the question
    on: [command]
  - situation: Nothing would be lost
    handling: The system goes ahead without asking
    if: overwrite, unsaved, discard
  - situation: Several items are affected at once
    handling: The system asks once, and gives their number
    if: multiple, several, selected, all
noGos:
  - subject: Undoing the action afterwards
    reason: it needs the lost data to be kept somewhere
    kind: deferred
    if: delete, remove, overwrite, clear, reset
    unless: undo, restore
consider:
  - Can people turn the question off?
question: How often will someone see this question before they stop reading it?
