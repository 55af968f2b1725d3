name: Social and single sign-on
words: sso, single sign-on, single sign on, social login, sign in with, login with, log in with, oidc, openid, saml, ldap, oauth login, oidc login, oidc authentication, sso login, saml login, saml authentication, ldap login, ldap authentication, openid connect
hints: identity provider, oauth, google, keycloak, okta
on: [screen, api]
has: [people, account, role, admin]
failures:
  - title: The provider denies sign-in
    given: the identity provider rejects the user or the user cancels
    when: the result reaches the system
    outcome: sign-in fails with the reason, and no account or session is created
    rules:
      - keyword: must
        text: Existing ways of signing in keep working beside the new one.
rules:
  - keyword: must_not
    text: The system links a provider identity to an existing account without proof that the user owns that account.
  - keyword: must
    text: An account created at first sign-in gets the lowest default role.
  - keyword: must
    text: The system identifies a person by the provider's permanent identifier, so a changed email keeps the same account.
  - keyword: must
    text: After signing in, the user lands on the page they first asked for.
    on: [screen]
candidates:
  external: While the provider is down, existing sessions continue and an administrator still has a way to sign in
edges:
  - situation: The user is disabled at the provider
    handling: The next sign-in or session renewal is refused
    if: sso, saml, ldap, oidc
noGos:
  - subject: Syncing users and groups from the provider
    reason: provisioning is separate from signing in
    kind: deferred
    if: sso, saml, ldap, oidc
    unless: scim, group, provision, sync
  - subject: Merging two existing accounts
    reason: their content and permissions need conflict rules
    kind: deferred
    unless: merge
consider:
  - Does first sign-in create an account?
  - Do passwords keep working?
  - Does signing out end the provider's session?
question: What happens to someone who already has an account under the same email?
