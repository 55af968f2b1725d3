name: Payments
words: pay a, pay an, saved card, saved payment method, payment, pay with, stripe, paypal, apple pay, google pay, credit card
hints: charge, checkout, gateway, currency, paid, pay, card
unless: git checkout
on: [screen, api, webhook]
has: [people]
failures:
  - title: The payment is declined
    given: the provider declines the payment
    when: the user pays
    outcome: the payment fails with the reason, and the amount stays unpaid
    rules:
      - keyword: must
        text: The user can try another method without starting over.
rules:
  - keyword: must_not
    text: The system charges twice when a payment is submitted or confirmed twice.
  - keyword: must
    text: The system marks a payment as paid only on the provider's confirmation of the same amount and currency.
  - keyword: must
    text: The user is told the final amount, with tax and fees, before paying.
    unless: saved, stored
  - keyword: must_not
    text: The system stores or logs full card numbers or security codes.
    if: card, stripe, gateway
candidates:
  external: When the provider gives no answer, the payment stays pending and the system checks its result before allowing another
edges:
  - situation: The user leaves after paying and never returns from the provider
    handling: The system records the payment from the provider's notice
    if: stripe, paypal, gateway, checkout, provider
  - situation: Payment succeeds after the order expired or was cancelled
    handling: The system flags it for refund and tells the user
noGos:
  - subject: Splitting one payment across methods
    reason: one part can fail after another has been charged
    kind: deferred
    unless: split, partial
consider: []
question: How will you find a customer who was charged and got nothing?
