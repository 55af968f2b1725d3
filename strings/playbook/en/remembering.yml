name: Remembering the last state
words: remember, restore last, last used, last selected, last opened, remember window, remember scroll, remember the, remember last
ambiguous: persist, persistent
hints: reopen, restart, reload, every time, last, still, again, memory, reset
unless: remember me, persistent volume, persistent connection, persistent notification, persistent storage, database
on: [screen]
failures:
  - title: The remembered state no longer applies
    given: what was remembered has since been deleted or is out of range
    when: the user comes back
    outcome: the system cannot restore it, and starts from the default without an error
    if: position, selected, last, tab, folder, page, filter
    rules:
      - keyword: must
        text: The user can change the restored state as usual, and that change is remembered in turn.
rules: []
edges:
  - situation: The window was last on a monitor that is no longer there
    handling: It opens on the main one
    if: window
  - situation: The user arrives by a link or action that names its own state
    handling: That state wins, and the remembered one is kept for next time
    if: link, url, notification
noGos:
  - subject: Carrying the state to other devices
    reason: what suits one screen often does not suit another
    kind: not-provided
    needs: server
    unless: sync, devices, account
consider:
  - Is it remembered once, or for each place?
prompts:
  alternate: What if what was remembered no longer exists?
  edge: What if two windows or tabs leave different states?
question: When would coming back to the last state surprise someone?
