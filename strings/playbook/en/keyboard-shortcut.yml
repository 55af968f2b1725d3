name: Keyboard shortcuts
words: keyboard shortcut, hotkey, hot key, keybinding, key binding, keybind, shortcut key, key combination, keymap
ambiguous: shortcuts
hints: keyboard, ctrl, cmd, key, press, mouse
unless: desktop shortcut, home screen shortcut, siri, app shortcut, launcher, home screen
on: [screen]
failures:
  - title: The key combination is taken
    given: another action already uses the combination
    when: the user assigns it
    outcome: the system refuses and names the action that holds it
    if: custom, configure, configurable, remap, rebind, assign
    rules:
      - keyword: must
        text: The existing assignment stays until the user chooses to replace it.
rules:
  - keyword: must_not
    text: A shortcut takes over keys that the user is typing into a text field.
    unless: global, editor, input method
  - keyword: must
    text: The shortcut is shown next to its action in menus, tooltips or the shortcut list.
  - keyword: must
    text: Shortcuts use Command on macOS where they use Control on Windows and Linux.
    if: ctrl, control, cmd, mac, macos
  - keyword: must_not
    text: A default shortcut overrides one used by the operating system, the browser or an existing action.
edges: []
noGos:
  - subject: Remapping shortcuts
    reason: it needs conflict detection and a place to manage the assignments
    kind: deferred
    unless: custom, configure, configurable, remap, rebind, assign, change
consider:
  - Where must the focus be for it to work?
question: Does this combination already mean something to existing users on any platform?
