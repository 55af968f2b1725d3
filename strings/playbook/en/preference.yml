name: Optional behaviour
words: setting, configurable, customizable, customisable, disable, turn off, allow disabling, opt out of, opt-out
ambiguous: option, optional, optionally, configure, toggle, hide
hints: setting, preference, toggle, configurable, disable, enable, turn on, turn off, on or off, hide, by default, checkbox, opt out, choose between, automatically, always
unless: menu option, right click, context menu, long press, press and hold
on: [screen, command]
broad: true
failures:
  - title: The value is invalid
    on: [command]
    given: the setting holds a value the system does not accept
    when: the system reads it
    outcome: the system rejects the value, naming the setting and the values allowed
    rules:
      - keyword: must
        text: The other settings stay as they are.
  - on: [screen]
    if: number, size, length, duration, interval, limit, width, url, path, how many, how long
    title: The value is out of range
    given: the value is empty, malformed or outside the allowed range
    when: the user saves the setting
    outcome: the system refuses it and states what is allowed
    rules:
      - keyword: must
        text: The previous value stays in force.
rules:
  - keyword: must
    text: The default keeps today's behaviour, so that nothing changes for users who leave the setting alone.
  - keyword: must
    text: The choice survives restarts and updates.
  - keyword: must_not
    text: Turning the behaviour off deletes data or settings that belong to it.
    if: disable, turn off
  - keyword: must
    on: [command]
    text: A command-line option overrides the stored setting for that run only.
edges:
  - situation: The user hides something that is the only way to an action
    handling: The action stays reachable another way
    on: [screen]
    if: hide, remove
  - situation: Another setting makes this one meaningless
    handling: The system keeps its value and says which setting overrides it
    on: [command]
  - situation: The setting is changed and later changed back
    handling: Everything is as it was before, with no data lost in between
    if: disable, hide, turn off
noGos:
  - subject: Letting administrators enforce it for everyone
    reason: enforced values need a policy layer above personal settings
    kind: outside-scope
    unless: admin, policy, enforce, organization
    if: team, workspace, organization, instance
consider:
  - What is the default for new users?
  - Is it kept per device, per account or per project?
  - What is it called, and where will people look for it?
question: Do people really want both behaviours, or is the current default simply wrong?
