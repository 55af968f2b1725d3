name: Deletion
words: delete, erase, trash, purge, close account, close their account
failure:
  title: The deletion cannot go ahead
  given: something unfinished still depends on what is to be deleted
  when: the user confirms the deletion
  outcome: the deletion is refused and the system shows what has to be finished first
  rules:
    - keyword: must
      text: The system leaves everything in place when a deletion fails.
    - keyword: must
      text: The system links to each thing that blocks the deletion.
rules:
  - keyword: must
    text: The system says what will be lost and asks for confirmation before deleting.
  - keyword: should
    text: The system lets the user restore what was deleted for 30 days.
candidates:
  concurrency: The system deletes once and tells the second request that it is already gone
edges:
  - situation: Someone opens a link to what was deleted
    handling: The system says it was deleted and shows none of its content
  - situation: The law requires some records to be kept
    handling: The system keeps only those and says so before the deletion
noGos:
  - subject: Deleting many at once
    reason: bulk deletion needs its own confirmation and undo
    kind: deferred
    unless: bulk, batch, at once, multiple, all
  - subject: Recalling copies that were already downloaded
    reason: they are beyond the product's reach
    kind: not-provided
    unless: recall
question: Can it be undone, and when is it gone from backups and from other people's screens?
