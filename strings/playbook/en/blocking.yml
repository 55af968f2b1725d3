name: Muting and blocking
words: block user, block a user, blocking users, blocked users, mute user, mute a user, muted users, ignore user, block account, mute account, block contact, user blocking, block people, block someone, block other users
hints: block, mute, unblock, unmute, harassment, ignore, hide posts
unless: code block, ad block, microphone, mute audio, non-blocking, moderator, mods, ban, kick
on: [screen, api]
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
    text: The system notifies a person that they were muted or blocked.
  - keyword: must
    text: The user can see everyone they have muted or blocked in one list and undo each.
edges:
  - situation: Both people are in the same group or thread
    handling: The system collapses that person's messages and keeps other people's replies readable
  - situation: The person changes their name
    handling: The mute or block stays in force
  - situation: The user lifts the mute or block
    handling: Earlier content is visible again, and missed notifications are not sent
noGos:
  - subject: Mutes or blocks that expire
    reason: they need a rule for what returns at expiry
    kind: deferred
    unless: temporary, temporarily, duration, expire, timed
consider:
  - Is this hiding someone, stopping their contact, or both?
  - Can the other person still see the user's content?
  - Can moderators be blocked?
prompts:
  alternate: Is there anyone who cannot be blocked?
question: What can the blocked person still see and do, and will the user assume more protection than that?
