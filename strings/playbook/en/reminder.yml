name: Reminders
words: remind, reminder, remind me, remind users, due date alert
hints: remind, due, deadline, overdue, before, upcoming
on: [screen, job, mail]
has: [notification]
failures:
  - title: The reminder cannot be delivered
    given: the delivery channel is turned off or unreachable
    when: the reminder falls due
    outcome: the system records that delivery failed
    if: email, mail, sms
    rules:
      - keyword: must
        text: The system tries again until the event itself has passed.
  - title: Notifications are not allowed
    given: the user has denied notifications on the device
    when: the user sets a reminder
    outcome: the system warns that it cannot be delivered, and shows where to allow it
    on: [screen]
    if: notification, push, phone, android, ios, app
    rules:
      - keyword: must
        text: The reminder is saved all the same, and fires once notifications are allowed.
rules:
  - keyword: must_not
    text: The system sends a reminder for something that is already done or deleted.
  - keyword: must
    text: When the date a reminder depends on moves, the reminder moves with it.
    if: due, deadline, before, event, appointment
  - keyword: must
    text: A reminder fires at the set time of day in the user's current time zone.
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
noGos:
  - subject: Repeating until the user responds
    reason: repeated nudges lead people to turn reminders off
    kind: deferred
    unless: repeat, recurring, until, persistent, nag
consider:
  - When does it fire unless the user chooses a time?
  - Can it be snoozed?
question: If a reminder can only be delivered late, is late better than never?
