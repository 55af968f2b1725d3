name: Following
words: unfollow, follow users, followers
ambiguous: follow, subscribe to, watch a
hints: feed, following, updates, subscribed, author
unless: follow redirect, follow symlink, follow link, follow system, follow up, follow the system, logs, rss, mqtt, topic
on: [screen, api]
failures:
  - title: It cannot be followed
    given: the target has been deleted or is closed to the user
    when: the user follows it
    outcome: the system refuses and says that it is not available
    rules:
      - keyword: must_not
        text: The user can follow themselves.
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
  - situation: The user follows and unfollows several times in a row
    handling: The last action counts, and at most one notification goes out
noGos:
  - subject: Approving followers
    reason: private accounts change every visibility rule
    kind: deferred
    unless: private, approve, request
  - subject: Suggesting what to follow
    reason: suggestions need usage data first
    kind: deferred
    unless: suggest, recommend
consider:
  - What does a follower get?
  - Who can see who follows whom?
  - Can a follower be removed?
question: What does someone get from following that they cannot get today?
