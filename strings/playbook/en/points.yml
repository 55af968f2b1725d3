name: Loyalty points
words: loyalty, reward points, bonus points, points balance, redeem points, earn points, store credit, cashback
hints: points, earn, redeem, balance
unless: story points, data points, mount points
on: [screen, api, job]
has: [people]
failures:
  - title: Too few points
    given: the usable balance is below the amount requested
    when: the user redeems points
    outcome: the system refuses and states the usable balance
    if: redeem, spend, pay
    rules:
      - keyword: must
        text: The user can pay part with the points that they have.
rules:
  - keyword: must
    text: Every change in points is recorded with its reason, and the balance equals the sum of those records.
  - keyword: must_not
    text: The system awards points twice for the same purchase or action.
  - keyword: must
    text: Points closest to expiry are spent first, and the user is warned before any expire.
    if: expire, expiry
  - keyword: must
    text: A change in the earning rate applies only to later activity.
    if: rate, percent, purchase
edges:
  - situation: A purchase is refunded
    handling: The system takes back the points earned and returns the points spent, in proportion
    if: purchase, order, buy
  - situation: The calculation gives a fraction of a point
    handling: The system rounds down once per transaction
    if: rate, percent, purchase
  - situation: The points to take back are already spent
    handling: The shortfall is deducted from future earnings
    if: purchase, order, buy
noGos:
  - subject: Transferring points between users
    reason: transfers reward fake and stolen accounts
    kind: deferred
    unless: transfer, gift
consider:
  - When do points become usable?
  - Do they expire?
  - Who can adjust a balance?
question: What will the unspent points cost if everyone redeems them?
