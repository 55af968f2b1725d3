name: Signing in with a password
words: basic auth, password login, password protection, password authentication
ambiguous: login, log in, sign in, sign-in, authentication
hints: password, username
unless: proxy, smtp, registry, certificate, token, ssh, passkey, biometric, fingerprint, magic link, two factor, 2fa, api key, oidc, openid, sso, saml, ldap, oauth, google, github, button, link, log out, logout
on: [screen, api]
has: [people, account]
failures:
  - title: Wrong name or password
    given: the name or the password is wrong
    when: the user signs in
    outcome: the system refuses with the same message in both cases
    rules:
      - keyword: must
        text: After five failures in a row, the system slows further attempts on that account.
rules:
  - keyword: must
    text: A session lasts 30 days from its last use.
  - keyword: must
    text: Everything that is protected refuses a visitor who is not signed in, even by a direct link.
edges:
  - situation: The session expires in the middle of a task
    handling: After signing in again, the user returns to the same place
    on: [screen]
  - situation: The password is changed elsewhere
    handling: The account's other sessions end
noGos:
  - subject: Signing in through an outside provider
    reason: linking accounts needs rules of its own
    kind: deferred
    unless: oauth, sso, google, github, social, oidc
  - subject: Two-factor authentication
    reason: it needs its own recovery path
    kind: deferred
    unless: 2fa, two-factor, mfa, otp
consider:
  - How long does a session last?
  - How is the first account made?
  - What stays open without signing in?
question: How does someone who has forgotten their password get back in?
