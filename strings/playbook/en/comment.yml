name: Comments
words: comments, commenting, add comments, comment on, comments on, comment section, comment thread, threaded comments, reply to comment, leave a comment, inline comments, comment system
hints: comment, reply, thread, discussion, mention, feedback
unless: code comment, comment out, doc comment, block comment, json comment, yaml comment, comment syntax, source code, syntax, parser, ignore, config file, personal comment, private comment
on: [screen, api]
namesItem: true
has: [people, account, attachment]
failures: []
rules:
  - keyword: must
    text: Authors can edit and delete their own comments, and an edited comment is marked as edited.
  - keyword: must
    text: Comments are listed oldest first, each with its author and time.
  - keyword: must_not
    text: A mention grants access to the item, or sends its content to someone without access.
    if: mention
edges:
  - situation: A comment with replies is deleted
    handling: The replies stay, under a note that the comment was deleted
    if: reply, thread, nested
  - situation: The passage a comment points to is changed or removed
    handling: The comment stays with its original quote and is marked outdated
    if: inline, annotate, annotation, highlight, selection
  - situation: The author's account is deleted
    handling: The comment stays, attributed to a deleted user
noGos:
  - subject: Replies nested more than one level
    reason: deep threads are hard to follow
    kind: deferred
    if: reply, replies
    unless: nested, thread, tree
  - subject: Attaching files to comments
    reason: files need their own size limits and storage
    kind: deferred
    unless: attach, image, file, upload
consider:
  - Who may comment?
  - Who is notified of a new comment?
  - Oldest first or newest first?
question: Who may remove someone else's comment, and is its author told?
