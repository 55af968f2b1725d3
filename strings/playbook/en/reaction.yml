name: Reactions
words: likes, emoji reaction, reactions, like button, upvote, downvote, thumbs up, react to, react with, like a post, likes on
hints: reaction, emoji, heart, vote, likes
unless: chemical, react native, react component
on: [screen, api]
namesItem: true
failures:
  - title: The content is gone or locked
    given: the content was deleted or locked
    when: the user reacts to it
    outcome: the system refuses the reaction and says why
    rules:
      - keyword: must
        text: The count returns to its true value.
rules:
  - keyword: must
    text: Each user counts once per reaction on an item, and can take the reaction back.
  - keyword: must
    text: The system shows the count for each reaction and which ones are the user's own.
  - keyword: must_not
    text: A reaction marks the item as edited or unread.
  - keyword: must
    text: Reactions to the same item are grouped into one notification, and removing one sends none.
edges:
  - situation: The user toggles a reaction several times in a row
    handling: The last action wins and the author is notified at most once
  - situation: The last reaction of a type is removed
    handling: That reaction disappears instead of showing zero
    if: emoji, reaction
  - situation: An item has more kinds of reaction than fit
    handling: The system shows the most used and a way to see the rest
    on: [screen]
    if: emoji
  - situation: Someone who reacted deletes their account
    handling: Their name disappears from the list of people who reacted
noGos:
  - subject: Uploading custom emoji
    reason: uploaded images need storage and moderation
    kind: deferred
    unless: custom
    if: emoji, reaction
  - subject: Ranking content by reactions
    reason: ranking invites gaming and needs its own design
    kind: outside-scope
    unless: rank, sort, popular, trending, vote
consider:
  - One reaction or a set of them?
  - Can a user leave several on one item?
  - Can authors react to their own content?
question: Can people see who reacted, and do they know that before they react?
