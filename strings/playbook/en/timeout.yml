name: Timeouts
words: timeout, time out, time limit, max duration, maximum run time, request timeout, connection timeout, timeout option
hints: hang, stuck, seconds, forever, deadline
unless: session timeout, screen timeout, timeout user
on: [command, api, job, webhook, library]
anywhere: true
failures:
  - title: The limit is reached
    given: the operation is still running
    when: its time limit passes
    outcome: the system stops it and fails with a timeout error distinct from other errors
    rules:
      - keyword: must
        text: The error names the operation and the limit that applied.
rules:
  - keyword: must
    text: When no timeout is set, today's default still applies.
  - keyword: must
    text: The timeout is given in seconds, and covers one attempt from start to finish.
edges:
  - situation: The timeout is zero or negative
    handling: Zero means no limit, and a negative value is refused
  - situation: A timeout is set both globally and for one call
    handling: The one for the call wins
    if: client, request
  - situation: A process ignores the request to stop
    handling: The system ends it by force after a grace period
    if: process, job, task, script
noGos:
  - subject: Retrying after a timeout
    reason: the timed-out work may already have taken effect
    kind: outside-scope
    unless: retry, retries
consider:
  - Total time, or time without progress?
question: How long does the slowest legitimate run take, and would this limit kill it?
