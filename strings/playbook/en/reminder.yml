name: Reminders
words: remind, reminder, remind me, remind users, snooze, due date alert
hints: remind, due, deadline, overdue, before, upcoming
on: [screen, job, mail]
failures:
  - title: The reminder time has passed
    on: [screen]
    given: the chosen time is in the past
    when: the user saves the reminder
    outcome: the system refuses it and asks for a future time
    rules:
      - keyword: must
        text: The system keeps the rest of what the user entered.
  - title: The reminder cannot be delivered
    given: the delivery channel is turned off or unreachable
    when: the reminder falls due
    outcome: the system records that delivery failed
    rules:
      - keyword: must
        text: The reminder stays marked as unsent.
rules:
  - keyword: must_not
    text: The system sends a reminder for something already completed, cancelled or deleted.
  - keyword: must
    text: When the date a reminder depends on moves, the reminder moves with it.
  - keyword: must
    text: A reminder fires at the set time in the user's time zone, including across daylight saving changes.
  - keyword: must
    text: Each reminder is sent once per occurrence, even after a restart or retry.
  - keyword: must
    text: A reminder names what it is about and leads straight to it.
edges:
  - situation: The device or service was off when the reminder fell due
    handling: The system sends it once on return if it still applies, showing the original time
  - situation: The item is created with less time left than the reminder's lead time
    handling: The system sends one reminder at once
    if: before, advance, due
  - situation: A monthly reminder falls on a day the month lacks
    handling: It fires on the last day of that month
    if: monthly, recurring, repeat
  - situation: The user has denied notification permission
    handling: The system warns of this when the reminder is set
    on: [screen]
  - situation: Several reminders fall due for one person together
    handling: The system sends them as one message
noGos:
  - subject: Repeating until the user responds
    reason: repeated nudges lead people to turn reminders off
    kind: deferred
    unless: repeat, recurring, until, persistent, nag
consider:
  - How long before the event does it fire by default?
  - What time is used when the item has only a date?
  - Can it be snoozed?
question: If a reminder can only be delivered late, is late better than never?
