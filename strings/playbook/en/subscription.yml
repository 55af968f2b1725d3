name: Paid subscriptions
words: subscription plan, paid subscription, subscription billing, recurring payment, recurring billing, cancel subscription, paid plan, free trial, upgrade plan
hints: subscription, renewal, billing, tier, prorate
unless: rss, graphql, channel subscription, feed, mqtt
on: [screen, api, job]
has: [people]
failures:
  - title: Renewal is declined
    given: the saved payment method is declined
    when: the subscription renews
    outcome: the renewal fails, and the system tells the user how and by when to pay
    rules:
      - keyword: must
        text: Access continues through a stated grace period while the charge is retried.
rules:
  - keyword: must
    text: Cancelling stops future charges and keeps access until the paid period ends.
  - keyword: must
    text: The user is told the next charge's date and amount before confirming any plan change.
  - keyword: must
    text: The system notifies the user before a trial turns into a paid plan.
    if: trial
edges:
  - situation: The user changes plan mid-period
    handling: An upgrade applies at once for the prorated difference, and a downgrade at the next renewal
  - situation: The user has more data than the new plan allows
    handling: The system keeps the data and blocks only additions
noGos:
  - subject: Pausing a subscription
    reason: a pause needs its own rules for access and billing dates
    kind: deferred
    unless: pause, suspend
consider:
  - How long is the grace period?
  - Do existing subscribers keep their price?
question: What exactly does a user lose on the day they stop paying?
