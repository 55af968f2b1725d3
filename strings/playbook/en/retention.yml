name: Retention and cleanup
words: retention, auto delete, auto-delete, automatically delete, automatic cleanup, auto cleanup, purge old, delete old, prune old, expire old
hints: older than, days, expiry, disk space, cleanup
unless: user retention, customer retention
on: [job, screen, command, api]
failures:
  - title: An item cannot be removed
    given: an expired item is locked or its storage refuses deletion
    when: the cleanup runs
    outcome: the system records that item as failed and continues with the rest
    rules:
      - keyword: must
        text: The next run tries that item again.
rules:
  - keyword: must
    text: Nothing is removed automatically until someone sets a retention period.
  - keyword: must
    text: Before a period is set or shortened, the user can see how many existing items it would remove.
  - keyword: must_not
    text: The cleanup removes an item that is in use or marked to be kept.
  - keyword: must
    text: Each run records how many items it removed and under which rule.
edges:
  - situation: The system was off when a cleanup was due
    handling: The next run removes everything that has expired since
    on: [job, screen, api]
  - situation: A removed item has files or records that only it uses
    handling: They are removed with it
  - situation: The first run finds a large backlog
    handling: A large backlog is removed in batches while normal use continues
    on: [job, api]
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
