name: Muting and blocking
words: block user, block a user, blocking users, blocked users, mute user, mute a user, muted users, ignore user, block account, mute account, block contact, user blocking, block people, block someone, block other users
hints: block, mute, unblock, unmute, harassment, ignore, hide posts
unless: code block, ad block, microphone, mute audio, non-blocking, moderator, mods, ban, kick
on: [screen, api]
has: [people, notification]
failures:
  - title: A blocked person tries to make contact
    given: the user has blocked that person
    when: that person tries to contact the user
    outcome: the system refuses the contact without naming the block as the reason
    if: message, chat, contact, reply, mention
    rules:
      - keyword: must
        text: The attempt stays out of the user's notifications and unread counts.
rules:
  - keyword: must
    text: The person's earlier content is hidden from the user too, not only what they write afterwards.
  - keyword: must_not
    text: The system tells the other person about it.
  - keyword: must
    text: The user can see all such people in one list, and undo it for each.
edges:
  - situation: Both people are in the same group or thread
    handling: The system collapses that person's messages and keeps other people's replies readable
    if: group, thread, channel, room
  - situation: The user undoes it
    handling: Earlier content is visible again, and missed notifications are not sent
noGos:
  - subject: Lifting it automatically after a time
    reason: they need a rule for what returns at expiry
    kind: deferred
    unless: temporary, temporarily, duration, expire, timed
consider:
  - Is this hiding someone, stopping their contact, or both?
  - Can the other person still see the user's content?
prompts:
  alternate: Is there anyone who cannot be blocked?
question: What can the blocked person still see and do, and will the user assume more protection than that?
