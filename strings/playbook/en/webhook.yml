name: Webhooks
words: webhook, web hook, http callback
hints: payload, event, signature, post, endpoint, url, server
unless: resend, redeliver, replay
on: [webhook, api, screen]
failures:
  - title: The delivery is unauthenticated
    given: an incoming delivery has a missing or wrong secret
    when: the system receives it
    outcome: the system rejects it and changes nothing
    if: incoming, inbound
    rules:
      - keyword: must
        text: The rejection is recorded with its reason.
  - title: The receiver is down
    given: the receiver times out or answers with an error
    when: the system delivers an event
    outcome: the system records the delivery as failed and retries at growing intervals a limited number of times
    rules:
      - keyword: must_not
        text: A failed delivery blocks or undoes the action that caused the event.
rules:
  - keyword: must
    text: Each event carries its type, its time and an identifier that stays the same on redelivery.
  - keyword: must
    text: Each delivery can be verified by the receiver with a shared secret.
  - keyword: must
    text: The user can look up recent deliveries with their result.
edges:
  - situation: The receiver keeps failing for days
    handling: The system turns the webhook off and tells its owner
    unless: incoming, inbound
  - situation: One bulk action changes many items
    handling: The system queues an event for each item and drops none
    if: bulk, batch, import
noGos:
  - subject: Custom payload templates
    reason: one documented payload can be kept compatible
    kind: deferred
    unless: template, custom payload, custom body
consider:
  - Exactly which changes fire it?
  - Full record or just its identifier?
question: How does a receiver catch up after a day offline?
