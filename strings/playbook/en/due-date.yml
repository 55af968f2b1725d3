name: Due dates
words: due date, deadline, expiry date, expiration date
hints: due, overdue, expire, date, late
on: [screen, api]
failures:
  - title: The date is impossible
    given: the date does not exist, or lies before the start date
    when: the user saves it
    outcome: the system refuses the date and says why
    rules:
      - keyword: must
        text: The earlier date stays in force.
rules:
  - keyword: must
    text: A date with no time lasts until the end of that day, and shows as the same day for everyone.
  - keyword: must
    text: The date is optional, and can be changed or removed later.
  - keyword: must
    if: due, deadline
    text: An item counts as overdue only while it is unfinished, and is marked by more than colour.
edges:
  - situation: Items made before this feature have no date
    handling: They stay without one and behave as they do today
  - situation: The date passes while the item is open
    handling: The new state applies from that moment without a reload
noGos:
  - subject: Reminders before the date
    reason: they need channels and preferences of their own
    kind: deferred
    unless: remind, reminder, notify, notification
  - subject: Dates that repeat
    reason: a series needs its own editing rules
    kind: deferred
    unless: recurring, repeat
consider:
  - Is it a day, or a day and a time?
  - What changes when it passes?
  - Who may move it?
question: What is different for the user on the morning after the date has passed?
