name: Account and data deletion
words: delete account, account deletion, delete my account, delete my data, delete user, remove account, close account, data deletion, erase data, right to be forgotten, delete all data, delete their account, permanently delete, user deletion
hints: delete, erase, gdpr, personal data, permanent, purge
on: [screen, api, command, job]
has: [people, account]
failures:
  - title: The account is the last owner
    given: the account is the only owner of something others use
    when: the user asks to delete it
    outcome: the system refuses and lists what must be handed over first
    if: team, workspace, organization, group, project
    rules:
      - keyword: must
        text: The user can hand ownership to another member and then delete the account.
rules:
  - keyword: must
    text: Before deleting, the system states what will be removed and what will be kept, and requires explicit confirmation.
  - keyword: must
    text: The user proves their identity again before deleting their own account.
    if: account
  - keyword: must
    text: Deleting an account ends all its sessions and revokes its access tokens at once.
    if: account, user
edges:
  - situation: Other people's content refers to the deleted data
    handling: Their content stays, and the reference shows as deleted with no personal details
    if: post, comment, message, team, shared
  - situation: The account has a paid subscription
    handling: The system stops renewal and keeps only the records the law requires
    if: subscription, billing, payment, paid
  - situation: Someone signs up again with the same email
    handling: The system creates a new account with none of the old data
    if: account
noGos:
  - subject: Recovery after deletion is complete
    reason: a recoverable copy would mean the data was never deleted
    kind: not-provided
    unless: recover, restore, undo, grace
  - subject: Temporary deactivation
    reason: it keeps the data and needs its own visibility rules
    kind: outside-scope
    unless: deactivate, deactivation, suspend, disable
consider:
  - Is there a grace period?
  - What must be kept, and for how long?
  - Can the user take a copy first?
prompts:
  alternate: What must be settled first, such as an open order or a paid plan?
question: Is content that others depend on removed or anonymised, and is that what the user was promised?
