name: Retention and cleanup
words: retention, auto delete, auto-delete, automatically delete, automatic cleanup, auto cleanup, purge old, delete old, prune old, expire old
hints: older than, days, expiry, disk space, cleanup
unless: user retention, customer retention
on: [job, screen, command, api]
failures: []
rules:
  - keyword: must
    text: Nothing is removed automatically until someone sets a retention period.
  - keyword: must
    text: Before a period is set or shortened, the user can see how many existing items it would remove.
  - keyword: must_not
    text: The cleanup removes an item that is in use or marked to be kept.
edges: []
noGos:
  - subject: Recovering items after final removal
    reason: keeping copies defeats the cleanup
    kind: not-provided
    unless: trash, recover, restore, archive
consider:
  - Is age counted from creation or last use?
  - What is exempt?
  - Is the owner warned first?
question: Is the aim to save space or to guarantee that data is gone?
