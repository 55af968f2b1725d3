name: Sharing and permissions
words: share, invite, permission, role, collaborator, grant access, revoke, read-only
failure:
  title: Access is refused
  given: a person whose access was withdrawn or has expired
  when: they open what was shared
  outcome: access is denied and the system shows whom to ask for it
  rules:
    - keyword: must
      text: The system ends withdrawn access within 1 minute.
    - keyword: must_not
      text: The system reveals the title or content to someone without access.
rules:
  - keyword: must
    text: The system shows the owner everyone who has access.
  - keyword: must_not
    text: The system lets anyone grant more access than they hold.
candidates:
  permission: The system asks the person to sign in, then opens what was shared or says whom to ask
edges:
  - situation: The recipient already has access
    handling: The system changes nothing and says so
  - situation: The owner's account is closed
    handling: The system ends the sharing and tells the people who had access
noGos:
  - subject: Transferring ownership
    reason: it needs the consent of both people
    kind: deferred
    unless: transfer, ownership
  - subject: Custom roles
    reason: fixed roles are enough to learn what people need
    kind: deferred
    unless: custom role
question: What can someone do with a link or invitation that was forwarded to them?
