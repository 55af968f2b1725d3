name: Email digest
words: digest, summary email, email summary, daily summary, weekly summary, weekly email, daily email
hints: daily, weekly, too many emails, unsubscribe
unless: image digest, sha256, digest auth, message digest
on: [mail, job, screen]
has: [people, account]
failures:
  - title: The digest cannot be sent
    given: the mail server is refusing messages
    when: a digest is due
    outcome: the system records the send as failed and tries again
    rules:
      - keyword: must
        text: Its items stay pending until a send succeeds.
rules:
  - keyword: must
    text: Each digest covers everything since the previous one, with no gap or repeat.
  - keyword: must
    text: Every digest has a link that unsubscribes from it without signing in.
  - keyword: must
    text: The digest goes out by the recipient's time zone.
  - keyword: must
    text: The system checks at sending time that the recipient may still see each item.
    if: private, permission, team, member
candidates:
  empty: The system sends no digest when there is nothing to report
edges:
  - situation: There is too much for one message
    handling: The digest lists the top items and links to the rest with a count
  - situation: The user changes the frequency
    handling: The next digest starts where the last one ended
    if: frequency, daily or weekly, how often
noGos:
  - subject: Choosing the day and hour
    reason: one schedule shows first whether digests get read
    kind: deferred
    unless: template, layout, schedule, choose, configurable, frequency
consider:
  - Does it replace individual emails?
  - Is it on by default?
  - Are items already read left out?
question: What should the reader do after opening it?
