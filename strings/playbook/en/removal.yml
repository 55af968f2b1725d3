name: Deleting an item
words: delete, deletion
hints: remove, confirm, permanently, no longer, gone, trash
unless: delete key, soft delete, auto delete, automatically, old
on: [screen, api, command]
namesItem: true
failures:
  - title: The item is already gone
    given: the item was deleted elsewhere after it was listed
    when: the user deletes it
    outcome: the system says that it cannot be found, and deletes nothing else
    rules:
      - keyword: must
        text: The item leaves the list that the user is looking at.
        on: [screen]
      - keyword: must
        text: The error tells a missing item from a failed deletion.
        on: [api, command]
rules:
  - keyword: must
    on: [screen]
    text: The system names what will be deleted and asks for confirmation, or offers to undo it.
  - keyword: must
    on: [command]
    text: The system asks before deleting, unless an option says to go ahead without asking.
  - keyword: must
    on: [screen, api]
    if: admin, owner, author, member, team, account
    text: Only those who may manage an item can delete it, however the request arrives.
  - keyword: must
    if: list, search, count
    text: A deleted item leaves every list, search result and count at once.
edges:
  - situation: Other items refer to the deleted one
    handling: They stay, and the reference reads as deleted instead of breaking
  - on: [screen]
    situation: The item is open when it is deleted
    handling: The system closes it and returns to the list
  - situation: The item holds files or items of its own
    handling: The system says how many go with it, and leaves none behind unreachable
    if: folder, project, group, album, category, board
noGos:
  - subject: Restoring a deleted item later
    reason: a trash needs a retention period of its own
    kind: deferred
    unless: restore, trash, undo, recover
  - subject: Deleting many items at once
    reason: a mistake there costs far more and needs its own confirmation
    kind: deferred
    unless: bulk, multiple, all, several, selected
consider:
  - Is it gone for good, or kept for a while?
  - What else goes with it?
  - Who may delete what someone else made?
question: What still points at an item after it has been deleted?
