name: Sign-in
words: sign in, sign-on, log in, login, password, passkey, magic link, two-factor, one-time code, authenticator, SSO
failure:
  title: Sign-in is refused
  given: a user whose sign-in details are wrong or have expired
  when: they try to sign in
  outcome: the sign-in fails and the system shows an error message with a way to try again
  rules:
    - keyword: must
      text: The system pauses sign-in for 15 minutes after 5 failed attempts on one account.
    - keyword: must_not
      text: The system reveals whether an account exists for the details given.
rules:
  - keyword: must
    text: The system returns the user to the page they asked for after sign-in.
  - keyword: must
    text: The system emails the account's owner within 1 minute of a sign-in from a new device.
candidates:
  network: The system keeps what is on the screen, shows a retry button and counts no failed attempt
edges:
  - situation: A sign-in link or code is used twice
    handling: The system refuses the second use and offers to send a new one
  - situation: The account is suspended
    handling: The system refuses the sign-in and shows how to contact support
noGos:
  - subject: Merging duplicate accounts
    reason: it needs proof that one person owns both
    kind: deferred
    unless: merge, duplicate
  - subject: Support staff signing in as someone else
    reason: it would bypass the owner's consent
    kind: not-provided
    unless: impersonate, on behalf
question: How does someone get back in after losing access to their email or phone?
