name: Subscription
words: subscription, subscribe, subscriber, renew, renewal, free trial, upgrade, downgrade, billing period, billing date, membership
failure:
  title: The renewal charge fails
  given: a user whose payment method is declined
  when: their next charge falls due
  outcome: the charge fails and the system emails them a link to update the payment method
  rules:
    - keyword: must
      text: The system keeps the subscription active for 7 days after a failed charge.
    - keyword: must
      text: The system retries a failed charge 3 times within those 7 days.
rules:
  - keyword: must
    text: The system shows the date and amount of the next charge before the user confirms.
  - keyword: must
    text: The system keeps paid benefits until the end of the period that was paid for.
candidates:
  concurrency: The system applies the first change and shows the current plan before taking another
edges:
  - situation: The billing day does not exist in a month
    handling: The system charges on the last day of that month
  - situation: A change arrives on the day of a renewal
    handling: The system shows which period it applies to before the user confirms
noGos:
  - subject: Refunds for part of a period
    reason: they need a pricing decision of their own
    kind: deferred
    unless: refund, prorate
  - subject: Gift and family plans
    reason: payer and member would be different people
    kind: deferred
    unless: gift, family
question: What happens to the days already paid for?
