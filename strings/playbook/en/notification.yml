name: Notifications
words: notify, alert when, notification, notify me, notify when, notify users, notify on, push alert, email alert, get notified, email when, notification when, notification for, notifications for
hints: notify, alert, push, unread, subscribe, badge, digest
on: [screen, mail, job, webhook]
has: [notification]
failures:
  - title: The notification cannot be delivered
    given: the recipient's channel is unreachable or no longer valid
    when: the triggering event happens
    outcome: the system records that delivery failed, with the reason
    if: email, mail, push, slack, telegram, discord, sms, webhook
    rules:
      - keyword: must
        text: The action that triggered the notification still completes.
rules:
  - keyword: must
    text: The user can turn off this type of notification without losing the others.
  - keyword: must_not
    text: The system notifies users of their own actions.
    if: comment, mention, assign, reply, follow
  - keyword: must
    text: A notification names the item and opens it when followed.
    unless: telegram, slack, discord, sms
  - keyword: must_not
    text: A notification reveals content that its recipient has no access to.
    if: private, team, member, mention, permission
edges:
  - situation: The user has denied notifications on the device
    handling: The system shows that they are blocked and where to allow them
    on: [screen]
    if: push, desktop, browser, mobile, android, ios
  - situation: Many events happen within a minute
    handling: The system groups a burst of similar events into one notification with a count
    if: comment, message, reply, update, change, mention
  - situation: The item is deleted before the notification is opened
    handling: The system says the item is no longer available
    on: [screen, mail]
    if: comment, post, task, ticket, message
  - situation: The user is already looking at what it is about
    handling: The system sends no notification
    if: message, chat, finish, complete
noGos:
  - subject: A daily or weekly digest
    reason: it needs its own schedule and summary format
    kind: deferred
    if: email, mail
    unless: digest, summary, daily, weekly
consider:
  - Is it on by default for existing users?
prompts:
  alternate: What if notifications are blocked on the device?
  edge: What if ten of them come within a minute?
  no-go: "Which channels are left out: email, push or chat apps?"
question: How many of these will the busiest user get in a day, and what should they do about each?
