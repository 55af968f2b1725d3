name: Assignment and statuses
words: assignee, assign task, assign ticket, assign issue, reassign, auto-assign, workflow status, custom status, task status
ambiguous: assign, assign to, assignment
hints: assign, owner, status, in progress, unassigned, member, staff, agent, team, responsible
unless: variable assignment, role assignment, homework, ip assignment, assignment operator
on: [screen, api]
has: [people]
failures:
  - title: The assignee has no access
    given: the chosen person is deactivated or cannot see the item
    when: the user assigns it to them
    outcome: the system refuses and says why
    if: assign, owner
    unless: outside, external, guest, non-member, not board members, not members
    rules:
      - keyword: must
        text: The choice of assignees offers only people who can see the item.
        unless: outside, external, guest
  - title: The item has moved on
    given: someone else changed the item's status first
    when: the user submits a change based on the old status
    outcome: the system refuses and states the current status
    if: status, state, in progress, workflow
    rules:
      - keyword: must
        text: The user must see the new status before they can change it again.
rules:
  - keyword: must
    text: Work that is assigned to a group appears in each member's own list.
    if: group, team
  - keyword: must
    text: The new and previous assignees are notified, except for whoever made the change.
    if: assign, owner
  - keyword: must
    text: Each status counts as either open or done.
    if: status
candidates:
  concurrency:
    handling: When two people claim an item at once, the first gets it and the second is told who has it
    if: claim, pick it up, pick up, themselves, yourself, myself
edges:
  - situation: An assignee leaves or loses access
    handling: Their open items become unassigned, and finished items keep their name
    if: assign, assignee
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
    if: assign, assignee, owner
    unless: multiple, several, team, group
consider:
  - Who can assign to whom?
question: Who is responsible for an item that nobody is assigned to?
