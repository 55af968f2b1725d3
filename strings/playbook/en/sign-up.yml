name: Sign-up
words: sign up, sign-up, signup, user registration, self-registration, create account, account creation
hints: register, verification, invite, new user
unless: event registration, newsletter, button, link, box
on: [screen, api]
has: [people, account]
failures:
  - title: The address is taken
    given: an account already uses the email address
    when: the user signs up with it
    outcome: the system refuses to create a second account
    rules:
      - keyword: must
        text: The refusal offers to sign in or to reset the password.
rules:
  - keyword: must
    text: An account gets member access only after its address is verified.
  - keyword: must
    text: The system treats email addresses that differ only in case or surrounding spaces as the same.
  - keyword: must
    text: The system limits repeated sign-ups and verification messages from one source.
edges:
  - situation: The verification message expires or never arrives
    handling: The user can request another without signing up again
  - situation: An address is registered but never verified
    handling: The pending account expires, so the real owner can still sign up
  - situation: The user signs up from an invitation
    handling: The account joins the inviting group with the invited role
    if: invite, invitation
noGos:
  - subject: Signing up through an outside provider
    reason: account linking needs rules of its own
    kind: outside-scope
    unless: social, oauth, sso, google
consider:
  - Who is allowed to sign up?
question: What can a bot do with an account it created a minute ago?
