name: Third-party integration
words: integration with, integrate with, connector, connect to slack
ambiguous: integrate, integration
hints: third-party, slack, jira, connect, credentials, account, token, api key, service
unless: integration test, continuous integration, shell integration
on: [screen, api, job, webhook]
failures:
  - title: The connection is no longer authorised
    given: the service's credentials have expired or been revoked
    when: the system calls the service
    outcome: the call fails, and the system marks the connection as broken and tells its owner
    rules:
      - keyword: must
        text: Reconnecting keeps the existing settings.
rules:
  - keyword: must
    text: The system tests the connection when it is set up and reports the service's own error.
  - keyword: must
    text: The system asks the service only for the access this feature needs.
  - keyword: must_not
    text: The system reveals the service's saved credentials in settings, logs or exports.
  - keyword: must
    text: Disconnecting stops all calls and deletes the stored credentials, leaving transferred data in place.
candidates:
  external: While the service is down, only the integration is affected and the rest of the product keeps working
edges:
  - situation: The linked item is renamed or deleted in the service
    handling: The link survives a rename, and a deletion is reported as a broken link
  - situation: The service limits the rate of calls
    handling: The system waits and resumes without losing or duplicating anything
  - situation: The person who set up the connection leaves
    handling: An administrator can take over the connection
    if: team, workspace, organization
noGos:
  - subject: Two-way sync
    reason: changes on both sides need conflict rules
    kind: deferred
    unless: two-way, bidirectional, sync
  - subject: Transferring history from before the connection
    reason: a backfill can exhaust the service's call limits
    kind: deferred
    unless: history, import, backfill
consider:
  - Per user or shared?
  - Which data leaves the product?
  - Are self-hosted instances supported?
question: Who notices and fixes it when the service changes its API?
