name: Password reset
words: password reset, reset password, forgot password, forgotten password, password recovery, account recovery
hints: reset link, locked out, email, expire
on: [screen, api, mail]
has: [people, account]
failures:
  - title: The link is spent
    given: the reset link has expired or was already used
    when: the user tries to set a password with it
    outcome: the system refuses and leaves the password unchanged
    rules:
      - keyword: must
        text: The user is offered a way to request a new link.
rules:
  - keyword: must_not
    text: The reply to a reset request reveals whether the account exists.
  - keyword: must
    text: A reset link works once and expires after one hour.
  - keyword: must
    text: A completed reset ends the account's other sessions and notifies its owner.
  - keyword: must
    text: The system limits reset requests per account and per requester.
edges:
  - situation: The user requests several links
    handling: Only the newest works
  - situation: Someone else requested the reset
    handling: The current password keeps working until a reset is completed
  - situation: The account signs in only through an outside provider
    handling: The message points to that provider and sets no password
    if: sso, oauth, social, google
noGos:
  - subject: Recovery without access to the registered address
    reason: it needs a human identity check
    kind: outside-scope
    unless: lost email, admin, phone
consider:
  - Is the user signed in afterwards?
question: How does someone who has lost their mailbox get back in?
