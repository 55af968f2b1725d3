name: API keys and tokens
words: api key, api token, access token, personal token, service account, token rotation
hints: bearer, revoke, scope, expiry, secret
unless: design token, token count, tokenizer, token usage
on: [screen, api, command]
has: [people, account]
failures:
  - title: The token is no longer valid
    given: a token has expired or been revoked
    when: a request is made with it
    outcome: the request is refused with an authentication error
    rules:
      - keyword: must_not
        text: The system falls back to anonymous access or another credential.
rules:
  - keyword: must
    text: A new token is shown in full once, and afterwards only by name and last characters.
    if: create, generate, issue, personal
  - keyword: must_not
    text: A token allows more than its owner is currently allowed to do.
    needs: people
  - keyword: must
    text: Revoking a token takes effect on the next request and leaves other tokens working.
    if: create, generate, manage, revoke, personal
  - keyword: must
    text: The system lists each token with its creation, expiry and last use.
    if: create, generate, manage, list
edges:
  - situation: The token's owner is deactivated
    handling: All of that owner's tokens stop working
    needs: people
noGos:
  - subject: Recovering a lost token
    reason: a token that can be read back can be stolen the same way
    kind: not-provided
    if: create, generate, issue, personal
    unless: recover, reveal, show again
consider:
  - Does a token belong to a person or a team?
  - When does it expire?
question: If a token leaks tonight, what can it reach and who can revoke it?
