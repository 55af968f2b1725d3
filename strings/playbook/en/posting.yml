name: Writing a post
words: create post, create a post, write a post, write posts, new post, posting, publish post, publish a post, submit a post
hints: post, publish, feed, board, write, author
unless: post request, http post, job posting, ledger, journal entry, cross-post, social media, facebook, linkedin
on: [screen, api]
has: [people, account, attachment]
failures:
  - title: The post is empty or too long
    given: the text is empty or over the length limit
    when: the user publishes it
    outcome: the system refuses the post and states the limit
    rules:
      - keyword: must
        text: Everything the user wrote or attached is kept.
        on: [screen]
      - keyword: must_not
        text: The system stores any part of a refused post.
        on: [api]
rules:
  - keyword: must
    text: Only signed-in users can post, and the post carries their name.
    unless: anonymous, guest, admin
  - keyword: must
    text: The system warns before the user leaves a post that is not yet published.
    on: [screen]
  - keyword: must_not
    text: The system runs scripts or raw markup contained in a post.
    if: html, markdown, rich text, editor
edges:
  - situation: One attachment fails to upload
    handling: The system publishes nothing until the user retries or removes it
    if: image, photo, attach, file
  - situation: The same post is submitted twice by a double press or a retry
    handling: The system publishes it once
noGos:
  - subject: Saving a draft to finish later
    reason: drafts need their own list and expiry
    kind: deferred
    unless: draft, autosave
consider:
  - Who can post, and who can read it?
  - Which parts are required, and how long may they be?
question: Who takes a post down, and how soon, when it should not be there?
