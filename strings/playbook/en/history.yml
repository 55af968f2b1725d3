name: Version history
words: version history, revision history, edit history, change history, history of changes, previous versions, restore version, compare versions, track changes, document versioning
ambiguous: versioning, revisions
hints: history, version, revision, diff, who changed, revert
unless: browser history, search history, command history, shell history, watch history, chat history, api versioning, semantic version
on: [screen, api, command]
failures: []
rules:
  - keyword: must
    text: Restoring an old version creates a new one and keeps every version in between.
    if: restore, revert, roll back, rollback, previous version, recover
  - keyword: must
    text: Each version records who made the change, when, and what changed.
    needs: people
  - keyword: must
    text: The user can compare a version with the current one before restoring it.
    if: restore, revert, compare, diff
  - keyword: must_not
    text: The system shows history to anyone who lacks access to the item itself.
    needs: people
edges:
  - situation: The item existed before history was kept
    handling: Its state before the first new edit becomes the first version
noGos: []
consider:
  - What counts as one version?
  - How many are kept, and for how long?
  - Who may restore one?
prompts:
  alternate: What if an old version refers to something that is gone?
question: If someone saves a secret by mistake, how is it removed from the history?
