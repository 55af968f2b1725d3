name: Subscription
words: subscription, subscribe, subscriber, renew, renewal, free trial, upgrade, downgrade, billing period, billing date, membership
failure:
  title: The subscription change fails
  given: the billing provider cannot be reached
  when: the user confirms a change to their subscription
  outcome: the change fails and the system shows the current plan with a retry button
  rules:
    - keyword: must
      text: The system leaves the plan and the next billing date as they were after a failed change.
    - keyword: must_not
      text: The system charges for a change that failed.
rules:
  - keyword: must
    text: The system shows the date and amount of the next charge before the user confirms.
  - keyword: must
    text: The system keeps paid benefits until the end of the period that was paid for.
candidates:
  concurrency: The system applies the first change and shows the current plan before taking another
edges:
  - situation: A renewal charge fails
    handling: The system keeps the subscription for 7 days, retries 3 times and emails a link to update the payment method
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
