name: Refund
words: refund, money back, chargeback, reimburse, return an item, return request
failure:
  title: The refund fails
  given: a purchase whose original payment method can no longer take a refund
  when: the user asks for a refund
  outcome: the refund fails and the system shows the reason and how to contact support
  rules:
    - keyword: must
      text: The system keeps a failed refund open until the money has reached the user.
    - keyword: must_not
      text: The system marks a refund as complete before the payment provider confirms it.
rules:
  - keyword: must
    text: The system shows the amount and where it will go before the refund is confirmed.
  - keyword: must_not
    text: The system refunds more than the user paid.
candidates:
  concurrency: The system refunds once and shows the second request that a refund is under way
edges:
  - situation: The purchase used a discount
    handling: The system refunds what was really paid for each item and shows the sum
  - situation: The purchase is already refunded
    handling: The system refuses a second refund and shows the date of the first
noGos:
  - subject: Refunding to a different payment method
    reason: it is a common route for fraud
    kind: not-provided
    unless: different payment, store credit, another card
  - subject: Exchanges
    reason: they need stock and delivery rules of their own
    kind: deferred
    unless: exchange
question: Who bears the delivery fee and the discount when only part of a purchase is refunded?
