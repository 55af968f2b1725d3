name: Approval
words: approve, approval, approve or reject, approve and reject, sign-off, sign off workflow, require review, four-eyes
hints: approve, reject, pending, reviewer, decision, request
on: [screen, api]
has: [people, admin]
failures:
  - title: The request was already decided
    given: the request has been decided or withdrawn
    when: an approver submits a decision
    outcome: the system refuses the decision and shows the current status and who set it
    rules:
      - keyword: must
        text: A decided request cannot be reopened, but the requester can send a new one.
rules:
  - keyword: must
    text: The requester is told the decision, with the reason when it is a rejection.
  - keyword: must_not
    text: The system lets requesters approve their own requests.
    if: manager, colleague, team, employee, expense, peer
    unless: self-approve, self-approval, agent, tool call, subscription, sign up, registration
  - keyword: must
    text: The system records who approved or rejected each request, when, and any reason given.
  - keyword: must
    text: Changing a request after approval cancels the approval and sends it for a new decision.
    if: edit, change, modify
edges:
  - situation: Nobody responds to a request
    handling: It stays pending with its waiting time shown, and silence never counts as approval
  - situation: The only approver leaves or loses the role
    handling: The request stays pending and an administrator can reassign it
  - situation: The requester withdraws a pending request
    handling: The system closes it and removes it from the approvers' queue
noGos:
  - subject: Multi-step approval chains
    reason: order, quorum and escalation each need their own rules
    kind: deferred
    unless: multi, chain, stage, level, quorum
consider:
  - Who may approve, and is one approval enough?
  - Can a rejected request be resubmitted?
question: Who may bypass approval in an emergency, and what record does that leave?
