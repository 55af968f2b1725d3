name: Audit log
words: audit log, audit trail, audit event, activity log, who changed, admin log, access log, login history
hints: compliance, actor, history, trace
unless: security audit, npm audit
on: [screen, api, job]
has: [people, admin, filter, role]
failures:
  - title: Reading without permission
    given: the user lacks the right to read the audit log
    when: the user requests its entries
    outcome: the system refuses and reveals no entry
    rules:
      - keyword: must
        text: Only administrators may read the log, unless they grant that right to someone.
rules:
  - keyword: must
    text: Each entry records who acted, what they did, on what and when, with old and new values for a change.
    unless: login, sign in, access log
  - keyword: must_not
    text: The system lets anyone, administrators included, edit or delete an individual entry.
  - keyword: must
    text: Entries can be filtered by actor, action and date range.
  - keyword: must_not
    text: An entry contains a password, token or other secret value.
edges:
  - situation: The actor or the item is later deleted
    handling: The entry stays, with the names they had at the time
  - situation: One action changes many items
    handling: Each item's change can be found in the log
    if: bulk, batch, import
  - situation: Someone acts on behalf of another user
    handling: The entry names both
    if: impersonate, on behalf
noGos:
  - subject: Entries for actions before launch
    reason: who did them was never recorded
    kind: not-provided
    unless: backfill, retroactive
consider:
  - Are reads recorded, or only changes?
  - How long are entries kept?
question: Which question from an auditor must this log answer?
