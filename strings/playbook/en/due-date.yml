name: Due dates
words: due date, deadline, expiry date, expiration date
hints: due, overdue, expire, date, late
on: [screen, api]
has: [sort, notification]
failures:
  - title: The date is too early
    given: the chosen date has already passed
    when: the user saves it
    outcome: the system refuses to save it until the user confirms
    rules:
      - keyword: must
        text: An item that is saved with a past date counts as overdue at once.
rules:
  - keyword: must
    text: A date with no time lasts until the end of that day, and shows as the same day for everyone.
  - keyword: must
    text: The date is optional, and can be changed or removed later.
  - keyword: must
    text: An item counts as overdue only while it is unfinished, and is marked by more than colour.
    if: due, deadline
edges:
  - situation: Items are sorted by the date
    handling: Those without one come last
noGos:
  - subject: Reminders before the date
    reason: they need channels and preferences of their own
    kind: deferred
    unless: remind, reminder, notify, notification
consider:
  - Is it a day, or a day and a time?
  - What changes when it passes?
question: What is different for the user on the morning after the date has passed?
