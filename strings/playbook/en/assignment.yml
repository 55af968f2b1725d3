name: Assignment and statuses
words: assignee, assign task, assign ticket, assign issue, reassign, auto-assign, workflow status, custom status, task status
ambiguous: assign, assign to, assignment
hints: assign, owner, status, in progress, unassigned, member, staff, agent, team, responsible
unless: variable assignment, role assignment, homework, ip assignment, assignment operator
on: [screen, api]
failures:
  - title: The assignee has no access
    if: assign, owner
    given: the chosen person is deactivated or cannot see the item
    when: the user assigns it to them
    outcome: the system refuses and says why
    rules:
      - keyword: must
        text: The current assignee stays unchanged.
  - title: The item has moved on
    if: status, state, in progress, workflow
    given: someone else changed the item's status first
    when: the user submits a change based on the old status
    outcome: the system refuses and states the current status
    rules:
      - keyword: must
        text: The other person's change is kept.
rules:
  - keyword: must
    text: The system records the author and time of each change of assignee or status.
  - keyword: must
    text: The new and previous assignees are notified, except for whoever made the change.
    if: assign, owner
  - keyword: must
    text: The user can filter items by assignee and status, including unassigned items.
  - keyword: must
    text: Each status counts as either open or done in totals and filters.
    if: status
candidates:
  concurrency:
    handling: When two people claim an item at once, the first gets it and the second is told who has it
    if: assign, claim
edges:
  - situation: An assignee leaves or loses access
    handling: Their open items become unassigned, and finished items keep their name
  - situation: A finished item is reopened
    handling: It returns to its last assignee, who is notified
    if: reopen, close, ticket
  - situation: A status in use is removed
    handling: The user must choose a status for its items first
    if: status
noGos:
  - subject: Several assignees on one item
    reason: shared ownership leaves it unclear who acts next
    kind: deferred
    unless: multiple, several, team, group
    if: assign, assignee, owner
  - subject: Automatic assignment by workload
    reason: it needs everyone's availability
    kind: deferred
    unless: auto, round robin, round-robin, workload
    if: assign, assignee
consider:
  - Who can assign to whom?
  - Can the assignee decline?
  - Which status changes are allowed?
question: Who is responsible for an item that nobody is assigned to?
