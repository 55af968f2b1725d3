name: Snoozing
words: snooze, snoozing, postpone
hints: later, remind, tomorrow, minutes
unless: duration, length, button size, disable
on: [screen]
anywhere: true
failures: []
rules:
  - keyword: must
    text: What is snoozed comes back once, at the chosen time, even after a restart.
  - keyword: must
    text: The user can see until when something is snoozed, and end that early.
  - keyword: must_not
    text: Snoozing one occurrence moves the later ones.
    if: recurring, repeat, daily, reminder, alarm
edges:
  - situation: It is finished or deleted while snoozed
    handling: It does not come back
noGos: []
consider:
  - Which lengths are offered, and can people pick their own?
  - Is there a limit on how often?
prompts:
  alternate: What if it has been snoozed many times, or past its deadline?
question: What happens to something that is snoozed past its own deadline?
