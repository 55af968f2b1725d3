name: Running in the tray
words: system tray, tray icon, to tray, to the tray, systray, menu bar icon
hints: minimize, minimise, background, close, taskbar
unless: color, colour, monochrome, badge, hide the
on: [screen]
anywhere: true
failures:
  - title: There is no tray
    given: the desktop has no tray
    when: the user sends the window there
    outcome: the system cannot hide it, and minimises it as usual
    rules:
      - keyword: must_not
        text: The system keeps running with neither a window nor an icon.
rules:
  - keyword: must
    text: Clicking the icon brings the window back, and its menu has an entry to quit.
  - keyword: must
    text: Closing the window quits as it does today, until the user turns this on.
edges:
  - situation: The program is started while it is in the tray
    handling: The existing window comes back, and no second copy starts
noGos:
  - subject: Starting with the computer
    reason: each operating system needs its own setup
    kind: deferred
    unless: startup, boot, autostart, login
consider:
  - Does closing send it there, or minimising?
  - What is in the icon's menu?
question: How does someone know that it is still running?
