name: Notification
words: notification, notify, alert, reminder, remind, push, digest
failure:
  title: The notification cannot be delivered
  given: a user whose device or address cannot be reached
  when: the system sends the notification
  outcome: the delivery fails and the system shows the message on the user's next visit
  rules:
    - keyword: must
      text: The system retries a failed delivery 3 times within 1 hour.
    - keyword: must_not
      text: The system delivers the same notification twice.
rules:
  - keyword: must
    text: The system lets the user turn this notification off in 1 step.
  - keyword: must
    text: The system opens the item that a notification is about when the user selects it.
candidates:
  permission: The system sends nothing and shows how to allow notifications on the device
edges:
  - situation: The item is gone when the notification is opened
    handling: The system says that it is no longer available and shows the home screen
  - situation: More than 5 notifications are due within 1 hour
    handling: The system sends one summary in their place
noGos:
  - subject: Quiet hours chosen by each person
    reason: they belong in settings shared by all notifications
    kind: deferred
    unless: quiet hours, do not disturb
  - subject: Marketing content in these messages
    reason: it needs separate consent
    kind: not-provided
    unless: marketing, promotion, campaign
question: What stops this from arriving at 3 in the morning, or after it has stopped being true?
