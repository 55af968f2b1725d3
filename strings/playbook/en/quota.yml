name: Quotas
words: quota, usage limit, storage limit, limit per user, per-user limit, limit the number of, usage cap
hints: limit, maximum, exceed, allowance
unless: rate limit, character limit
on: [screen, api, job]
has: [people, admin]
failures:
  - title: The quota would be exceeded
    given: the action would take usage over the quota
    when: the user attempts it
    outcome: the system refuses and states the limit, current usage and how to make room
    rules:
      - keyword: must
        text: Administrators can raise the limit for one user.
rules:
  - keyword: must
    text: The user can check current usage against the limit before reaching it.
  - keyword: must
    text: Reading and deleting still work at the limit.
    if: storage, disk, upload, space
  - keyword: must
    text: The system warns once when usage passes 80% of the quota.
    if: storage, disk, usage, space
edges:
  - situation: The limit is set below current usage
    handling: The system keeps what exists and refuses only additions
  - situation: No limit has been set
    handling: Usage stays unlimited, as it is today
noGos:
  - subject: Deleting data automatically to make room
    reason: only the owner knows what can go
    kind: not-provided
    unless: auto delete, evict, oldest
    if: storage, disk, space
consider:
  - Per user or per group?
  - Does it reset, and when?
question: Who is already over the limit on launch day?
