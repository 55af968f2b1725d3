name: Deleting an item
words: delete, deletion
hints: remove, confirm, permanently, no longer, gone, trash
unless: delete key, soft delete, auto delete, automatically, old
on: [screen, api, command]
namesItem: true
failures:
  - title: The item is someone else's
    given: the user neither made the item nor administers it
    when: the user deletes it
    outcome: the system refuses and says who may
    needs: people
    unless: another user, other user, others
    rules:
      - keyword: must
        text: Administrators can delete any item, and the system records that they did.
rules:
  - keyword: must
    text: The system names what will be deleted and asks for confirmation first.
    on: [screen]
    unless: without confirmation, swipe, undo
  - keyword: must
    text: The system asks before deleting, unless an option says to go ahead without asking.
    on: [command]
  - keyword: must
    text: A deleted item no longer counts in totals and statistics.
    if: total, statistics, count, entry, transaction
edges:
  - situation: The item holds files or items of its own
    handling: The system says how many go with it, and leaves none behind unreachable
    if: folder, project, group, album, category, board
  - situation: The item has comments or replies
    handling: They are deleted with it
    if: post, article
  - situation: Other items refer to the deleted one
    handling: They stay, and the reference reads as deleted instead of breaking
    if: tag, category, account, user, product, contact
noGos:
  - subject: Restoring a deleted item later
    reason: a trash needs a retention period of its own
    kind: deferred
    unless: restore, trash, undo, recover
consider:
  - Is it gone for good, or kept for a while?
  - Who may delete what someone else made?
prompts:
  alternate: Which ones must not be deleted, such as one that is in use or the last?
  edge: What else points at it, and what happens to that?
question: What still points at an item after it has been deleted?
