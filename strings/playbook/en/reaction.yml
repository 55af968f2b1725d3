name: Reactions
words: likes, emoji reaction, reactions, like button, upvote, downvote, thumbs up, react to, react with, like a post, likes on
hints: reaction, emoji, heart, vote, likes
unless: chemical, react native, react component
on: [screen, api]
namesItem: true
has: [people, account]
failures: []
rules:
  - keyword: must
    text: Each user counts once per reaction on an item, and can take the reaction back.
  - keyword: must
    text: The system shows the count for each reaction and which ones are the user's own.
  - keyword: must
    text: Reactions to the same item are grouped into one notification, and removing one sends none.
    if: notify, notification
  - keyword: must_not
    text: A reaction marks the item as edited or unread.
    if: message, chat, unread
edges:
  - situation: A visitor who is not signed in reacts
    handling: They see the counts, and are asked to sign in
    unless: chat, message, guest, anonymous
  - situation: The author reacts to their own content
    handling: It counts like any other reaction
noGos:
  - subject: Uploading custom emoji
    reason: uploaded images need storage and moderation
    kind: deferred
    if: emoji, reaction
    unless: custom
  - subject: Ranking content by reactions
    reason: ranking invites gaming and needs its own design
    kind: outside-scope
    unless: rank, sort, popular, trending, vote
consider:
  - One reaction or a set of them?
  - Can a user leave several on one item?
question: Can people see who reacted, and do they know that before they react?
