name: Following
words: unfollow, follow users, followers
ambiguous: follow, subscribe to, watch a
hints: feed, following, updates, subscribed, author
unless: follow redirect, follow symlink, follow link, follow system, follow up, follow the system, logs, rss, mqtt, topic
on: [screen, api]
has: [people, account]
failures: []
rules:
  - keyword: must
    text: The user can list everything they follow, and stop following from there.
  - keyword: must
    text: Unfollowing stops updates at once, and tells nobody.
  - keyword: must_not
    text: Following gives the user sight of anything that they could not see before.
    if: private, permission
edges:
  - situation: Either side is deleted
    handling: The link disappears from lists and counts
noGos:
  - subject: Approving followers
    reason: private accounts change every visibility rule
    kind: deferred
    unless: private, approve, request
    if: user, people, person, account, friend
consider:
  - What does a follower get?
  - Who can see who follows whom?
question: What does someone get from following that they cannot get today?
