name: Rate limiting
words: rate limit, rate-limit, ratelimit, throttle, throttling, requests per second, too many requests
hints: 429, burst, abuse, per minute
unless: cpu throttling
on: [api, screen, command, job, webhook, library]
failures:
  - title: Over the limit
    given: the allowance for the period is used up
    when: another request is made
    outcome: the request is refused for now, with the time until the next is allowed
    unless: download, bandwidth, upload speed, outgoing
    rules:
      - keyword: must_not
        text: A refused request counts against the allowance.
rules:
  - keyword: must_not
    text: One caller's traffic uses up another caller's allowance.
    if: per user, abuse, spam, per ip, brute
  - keyword: must
    text: Parallel requests draw on the same allowance, whichever worker handles them.
    if: parallel, concurrent, worker, thread, instance
edges:
  - situation: An outside service asks the system to slow down
    handling: The system waits as long as told and resumes without dropping work
    if: 429, provider, upstream, third-party
  - situation: Many users share one network address
    handling: The system counts signed-in users by account
    if: ip address, per ip, per user, login
noGos:
  - subject: Permanent bans for exceeding the limit
    reason: a misconfigured client looks the same as an abusive one
    kind: not-provided
    if: abuse, spam, brute, attack
    unless: ban, block
consider:
  - What is the limit counted per?
  - Is excess refused or queued?
  - Who is exempt?
question: Which legitimate use comes closest to the limit today?
