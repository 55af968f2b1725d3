name: Retries
words: retry, retries, retrying, backoff, back-off, auto reconnect
hints: transient, flaky, attempt, intermittent
unless: retry button, manually
on: [command, api, job, webhook, screen, library]
failures:
  - title: Attempts run out
    given: every allowed attempt has failed
    when: the last attempt ends
    outcome: the system stops and reports failure with the last cause and the number of attempts
    rules:
      - keyword: must
        text: The system makes at most 3 attempts unless it is configured otherwise.
rules:
  - keyword: must
    text: The system automatically retries only temporary failures, such as timeouts and dropped connections.
  - keyword: must
    text: The wait between automatic attempts grows each time, with random spread and an upper bound.
  - keyword: must_not
    text: A retry repeats an effect that an earlier attempt already had.
    if: post, write, payment, send, upload
edges:
  - situation: The other side says how long to wait
    handling: The system waits at least that long before the next attempt
    if: http, 429, api, server, request
noGos:
  - subject: Retrying without limit
    reason: endless retries hide a lasting fault
    kind: not-provided
    unless: forever, infinite, unlimited, indefinitely
consider:
  - Which failures count as temporary?
  - Can retries be turned off?
question: If the first attempt worked but its reply was lost, what does the second one do?
