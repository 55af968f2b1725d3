name: Merging records
words: deduplicate, de-duplicate, combine duplicates
ambiguous: merge, merging
hints: duplicate, twice, primary, into one, same person
unless: merge request, pull request, branch, git, pdf, cells, config, mail merge, video
on: [screen, api]
failures: []
rules:
  - keyword: must
    text: Everything attached to either record, with its dates and authors, ends up on the one that remains.
  - keyword: must
    text: Where both records have a different value for a field, the user chooses which to keep before confirming.
  - keyword: must
    text: The system records who merged which records, and when.
    needs: people
edges:
  - situation: A reply arrives for the absorbed record
    handling: The system adds it to the one that remains
    if: ticket, conversation, email
  - situation: The two records are visible to different people
    handling: The system warns who will gain sight of what before merging
    if: team, agent, permission, private, customer
noGos:
  - subject: Splitting a merged record again
    reason: later changes cannot be told apart
    kind: not-provided
    unless: unmerge, undo, split
  - subject: Finding and merging duplicates automatically
    reason: a wrong match mixes two people's data
    kind: deferred
    unless: automatic, automatically, detect, suggest
    if: duplicate, twice
consider:
  - Which record survives?
  - What if both have a value for one field?
question: What does someone do after merging the wrong two records?
