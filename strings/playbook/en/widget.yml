name: Home screen widget
words: home screen widget, homescreen widget, app widget, lock screen widget
ambiguous: widget
hints: home screen, homescreen, launcher, without opening, android, ios
unless: on the widget, in the widget, to the widget, flutter, dashboard
on: [screen]
failures:
  - title: The widget cannot refresh
    given: its data cannot be fetched
    when: a refresh is due
    outcome: the widget keeps its last content and shows when that was fetched
    needs: server
    rules:
      - keyword: must
        text: The widget tries again at the next refresh, without the app being opened.
rules:
  - keyword: must
    text: Tapping an entry on the widget opens that entry in the app.
    if: list, task, note, entry, event, item
    unless: one-tap, check off, checked off, tick, toggle, complete, completion
  - keyword: must
    text: A change made in the app shows on the widget by the time the user is back on the home screen.
edges:
  - situation: There is nothing to show
    handling: The widget says so, and opens the app when tapped
  - situation: The content does not fit the widget
    handling: It shows what comes first, and how many more there are
    if: list, tasks, notes, events
noGos: []
consider:
  - Which sizes are offered, and what does the smallest show?
  - Can anything be done on it, or only read?
prompts:
  alternate: What does it show before the app has been set up or signed in to?
question: What on the widget should not be seen by someone who glances at the phone?
