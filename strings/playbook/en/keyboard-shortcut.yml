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
  - title: The action is unavailable
    given: the action cannot be used in the current state
    when: the user presses its shortcut
    outcome: the system does nothing and shows no error
    unless: global, system-wide, background
    rules:
      - keyword: must
        text: The shortcut works only while the product's window has the focus.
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
edges:
  - situation: The user holds the keys down
    handling: Movement repeats, and actions that create, toggle or delete run once
  - situation: A dialog is open
    handling: Shortcuts for the content behind it are ignored
  - situation: The user has a non-US keyboard layout or an input method on
    handling: The shortcut still works, and never fires while a character is being composed
noGos:
  - subject: Remapping shortcuts
    reason: it needs conflict detection and a place to manage the assignments
    kind: deferred
    unless: custom, configure, configurable, remap, rebind, assign, change
consider:
  - Which keys do similar products use for this?
  - Where must the focus be for it to work?
  - How will people discover it?
question: Does this combination already mean something to existing users on any platform?
