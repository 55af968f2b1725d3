name: Coupon
words: coupon, voucher, promo code, discount, redeem
failure:
  title: The discount does not apply
  given: a user whose discount has expired or does not cover the purchase
  when: they apply it
  outcome: the discount is refused and the system shows which condition was not met
  rules:
    - keyword: must
      text: The system leaves the total unchanged when it refuses a discount.
    - keyword: must_not
      text: The system counts a refused discount as used.
rules:
  - keyword: must
    text: The system shows the discount and the new total before payment.
  - keyword: must_not
    text: The system lets a discount take the total below 0.
candidates:
  concurrency: The system gives the discount to the first purchase and tells the second that it is used
edges:
  - situation: The purchase stops qualifying after the discount is applied
    handling: The system removes the discount and says why
  - situation: The purchase is cancelled
    handling: The system gives the discount back unless it has expired
noGos:
  - subject: Combining discounts
    reason: the order in which they apply needs a pricing decision
    kind: deferred
    unless: combine, stack
question: What stops one person from using this again with a new account?
