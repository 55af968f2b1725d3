name: Optional behaviour
words: setting, configurable, customizable, customisable, disable, turn off, allow disabling, opt out of, opt-out
ambiguous: option, configure, toggle, hide
hints: setting, preference, toggle, configurable, disable, enable, turn on, turn off, on or off, hide, by default, checkbox, opt out, choose between, automatically, always
unless: menu option, right click, context menu, long press, press and hold
on: [screen, command]
broad: true
failures: []
rules:
  - keyword: must
    text: The default keeps today's behaviour, so that nothing changes for users who leave the setting alone.
  - keyword: must
    text: A command-line option overrides the stored setting for that run only.
    on: [command]
    if: flag, command line
edges: []
noGos: []
consider: []
question: Do people really want both behaviours, or is the current default simply wrong?
