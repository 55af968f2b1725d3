name: Coupons and discounts
words: coupon, promo code, discount code, voucher, promotion code
hints: discount, redeem, promotion, minimum order
on: [screen, api]
has: [people]
failures:
  - title: The coupon does not apply
    given: the coupon is expired, used up or its conditions are unmet
    when: the user applies it
    outcome: the system refuses it and names the unmet condition
    rules:
      - keyword: must
        text: The order and any discount already applied stay unchanged.
rules:
  - keyword: must
    text: The system checks the coupon again when the order is placed.
  - keyword: must_not
    text: A discount takes the amount due below zero.
  - keyword: must_not
    text: A coupon is redeemed beyond its limit, even by simultaneous orders.
  - keyword: must
    text: The order keeps the discount it received, split across its items, even if the coupon later changes.
edges:
  - situation: The order changes and falls below the coupon's minimum
    handling: The system removes the discount and says why before payment
  - situation: Payment fails or the whole order is cancelled
    handling: The use is given back if the coupon is still valid
  - situation: The code is typed in another case or with spaces around it
    handling: The system accepts it
noGos:
  - subject: Combining several coupons on one order
    reason: the order of application changes the total
    kind: deferred
    unless: stack, combine, multiple
consider:
  - Before or after tax and shipping?
  - Does it cover sale items?
  - In which time zone does it expire?
question: What is the most this costs if the code is posted publicly?
