name: Feedback and contact forms
words: feedback form, contact form, send feedback, in-app feedback, contact us, report a bug, report a problem, report an issue, bug report button, contact support, feedback button, help me button
hints: feedback, support, bug, message, logs, team
on: [screen, api]
has: [people, account]
failures:
  - title: The message cannot be sent
    given: the connection drops
    when: the user sends their message
    outcome: the system says that sending failed
    rules:
      - keyword: must
        text: The text that the user wrote is kept.
rules:
  - keyword: must
    text: The system confirms receipt only once the message is stored, and says whether to expect a reply.
  - keyword: must
    text: The system limits how many messages one sender can submit in an hour.
  - keyword: must
    text: The user sees what is sent along with their message, such as version, device or logs, before sending.
    if: bug, problem, log, crash, device, version
edges:
  - situation: The sender is not signed in
    handling: The system takes the message, and asks for an address only if they want a reply
  - situation: The same message is submitted twice
    handling: The team receives it once
noGos:
  - subject: Following a message's status or replying in the product
    reason: that is a help desk of its own
    kind: deferred
    unless: status, reply, ticket
consider:
  - Where do messages land, and who reads them?
  - Can it be anonymous?
question: Who answers these messages, and how soon?
