name: Dry run
words: dry run, dry-run, dryrun, without applying, what would be deleted, what-if mode
hints: preview, simulate, no changes, would
unless: link preview, print preview
on: [command, api, job]
anywhere: true
failures:
  - title: The real run would fail
    given: the input is one that the real run would reject
    when: the user starts a dry run
    outcome: the system reports the same error as the real run would, and ends as failed
    rules:
      - keyword: must
        text: The system still lists the other changes it can work out.
rules:
  - keyword: must
    text: A dry run picks its targets exactly as the real run does, and lists each with its intended action.
  - keyword: must
    text: The output states that it was a dry run and that nothing was changed.
  - keyword: must
    text: The output ends with a count of what would be removed.
    if: delete, remove, prune, clean
  - keyword: must_not
    text: The system changes, deletes or sends anything during a dry run.
candidates:
  empty: The system says that nothing would change, and reports success
edges:
  - situation: A dry run is combined with an option that forces changes or skips confirmation
    handling: The dry run wins and nothing changes
    on: [command]
    if: force, yes, confirm, confirmation
noGos: []
consider: []
question: Will scripts parse the dry run's output, so that its format becomes a promise?
