name: Payment
words: pay, payment, saved card, credit card, debit card, card number, charge, wallet, top up, instalment, installment
failure:
  title: The payment is declined
  given: a user whose payment method will be declined
  when: they confirm the payment
  outcome: the payment fails and the system shows the reason and offers another way to pay
  rules:
    - keyword: must
      text: The system keeps everything the user chose unchanged after a failed payment.
    - keyword: must_not
      text: The system charges the user for a payment that failed.
rules:
  - keyword: must
    text: The system shows the full amount, with tax and fees, before the user confirms.
  - keyword: must_not
    text: The system charges more than once for one confirmation.
candidates:
  network: The system checks whether the charge went through, shows the result and only then offers a retry
  concurrency: The system charges once and shows the same result in both places
edges:
  - situation: The payment provider gives no answer within 30 seconds
    handling: The system shows the payment as pending and emails the result once it is known
  - situation: The price changes before the payment
    handling: The system shows the new total and asks the user to confirm again
noGos:
  - subject: Splitting one payment across several methods
    reason: a partly failed payment needs a flow of its own
    kind: deferred
    unless: split, several methods
  - subject: Paying in another currency
    reason: exchange rates and their refunds need rules of their own
    kind: deferred
    unless: currency, exchange rate
question: What happens when the money is taken and the next step then fails?
