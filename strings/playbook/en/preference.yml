name: Optional behaviour
words: setting, configurable, customizable, customisable, disable, turn off, allow disabling, opt out of, opt-out
ambiguous: option, optional, optionally, configure, toggle, hide
hints: setting, preference, toggle, configurable, disable, enable, turn on, turn off, on or off, hide, by default, checkbox, opt out, choose between, automatically, always
unless: menu option, right click, context menu, long press, press and hold
on: [screen, command]
broad: true
failures:
  - title: The value is invalid
    given: the setting holds a value the system does not accept
    when: the system reads it
    outcome: the system rejects the value, naming the setting and the values allowed
    on: [command]
    rules:
      - keyword: must_not
        text: The system silently uses the default in its place.
  - title: The value is out of range
    given: the value is empty, malformed or outside the allowed range
    when: the user saves the setting
    outcome: the system refuses it and states what is allowed
    on: [screen]
    if: number, size, length, duration, interval, limit, width, url, path, how many, how long
    rules:
      - keyword: must
        text: The user can return to the default in one step.
rules:
  - keyword: must
    text: The default keeps today's behaviour, so that nothing changes for users who leave the setting alone.
  - keyword: must
    text: A change takes effect at once, without a restart.
    on: [screen]
  - keyword: must
    text: The choice survives restarts and updates.
  - keyword: must_not
    text: Turning it off deletes data that belongs to it.
    if: history, data, saved, content
  - keyword: must
    text: A command-line option overrides the stored setting for that run only.
    on: [command]
    if: flag, command line
edges: []
noGos:
  - subject: Letting administrators enforce it for everyone
    reason: enforced values need a policy layer above personal settings
    kind: outside-scope
    if: team, workspace, organization
    unless: admin, policy, enforce, organization
consider:
  - Is it one setting for everything, or one for each item?
  - Is it kept on the device or with the account?
prompts:
  alternate: Is there a case in which the setting cannot be honoured?
  edge: What if it is changed while the thing that it controls is under way?
  no-go: Can it be set differently for single items?
question: Do people really want both behaviours, or is the current default simply wrong?
