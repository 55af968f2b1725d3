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
    if: account, token, api key, credentials, oauth, connect, sign in
    rules:
      - keyword: must
        text: Reconnecting keeps the existing settings.
rules:
  - keyword: must
    text: The integration is off until someone connects it, and sends nothing before then.
  - keyword: must
    text: The system tests the connection when it is set up and reports the service's own error.
    if: token, api key, credentials, url, account
  - keyword: must
    text: Disconnecting deletes the stored credentials and leaves transferred data in place.
    if: token, api key, credentials, oauth, account
candidates:
  external: While the service is down, only the integration is affected and the rest of the product keeps working
edges:
  - situation: The linked item is renamed or deleted in the service
    handling: The link survives a rename, and a deletion is reported as a broken link
    if: link, linked, sync
  - situation: The person who set up the connection leaves
    handling: An administrator can take over the connection
    if: team, workspace, organization
noGos: []
consider:
  - Which data leaves the product?
prompts:
  alternate: What if the service refuses what is sent?
question: Who notices and fixes it when the service changes its API?
