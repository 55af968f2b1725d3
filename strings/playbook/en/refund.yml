name: Refunds and cancellations
words: refund, cancel order, cancel an order, order cancellation, return request, credit note
hints: money back, return, partial, cancel, reimburse
on: [screen, api]
has: [people]
failures:
  - title: The provider refuses the refund
    given: the original payment can no longer be refunded
    when: the refund is submitted
    outcome: the system marks the refund as failed and alerts staff
    rules:
      - keyword: must_not
        text: The system tells the customer that the money was returned.
rules:
  - keyword: must_not
    text: Refunds on a payment add up to more than was paid, even when submitted twice.
  - keyword: must
    text: Money goes back to the original payment method in the original currency.
  - keyword: must
    text: A partial refund uses the price actually paid, with its share of discounts and tax.
    if: partial, item, part
  - keyword: must
    text: The system records who refunded, how much and why, and keeps the original sale on record.
edges:
  - situation: The order ships while cancellation is being requested
    handling: The system refuses the cancellation and points to a return
    if: ship, deliver, order
  - situation: Part was paid with points or a gift card
    handling: Each part goes back to where it came from
    if: points, gift card, credit, coupon
  - situation: The order is cancelled before the money was captured
    handling: The system releases the hold and issues no refund
    if: cancel
noGos:
  - subject: Exchanges
    reason: an exchange needs stock held and a price difference settled
    kind: deferred
    if: order, product, return
    unless: exchange, replace
  - subject: Refunding to a different account
    reason: it is a common route for fraud
    kind: not-provided
    unless: store credit, different account, bank transfer
consider:
  - Until when can the customer cancel?
question: Which refunds go out without anyone approving them?
