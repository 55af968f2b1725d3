name: Shopping cart
words: cart, shopping basket, add to basket, shopping bag
hints: checkout, quantity, line item, guest
on: [screen, api]
has: [account, people]
failures:
  - title: The item is unavailable
    given: an item in the cart has sold out or been withdrawn
    when: the user starts checkout
    outcome: the system refuses to order that item and names it
    rules:
      - keyword: must
        text: The user can order the rest without it.
rules:
  - keyword: must
    text: The system rechecks prices and availability at checkout and points out any change before payment.
  - keyword: must
    text: The cart survives the user leaving and coming back.
edges:
  - situation: The same product is added again
    handling: The quantity rises when the options match, and otherwise a new line is added
  - situation: The quantity exceeds stock or the purchase limit
    handling: The system refuses it and states the maximum
  - situation: A guest with a cart signs in to an account that has one
    handling: The system merges the two without duplicate lines
noGos:
  - subject: Holding stock for items in a cart
    reason: abandoned carts would block real buyers
    kind: not-provided
    unless: reserve, hold
consider:
  - How long is a cart kept?
  - Can guests use it?
  - Does it follow the user across devices?
question: If the price changes after an item is added, which price is paid?
