name: Inventory
words: stock level, out of stock, low stock, in stock, stock count, restock, stock management, backorder
ambiguous: inventory
hints: stock, warehouse, quantity, sku
unless: back in stock, restock alert, restock notification, ansible, stock price, stock photo, stock market, player inventory
on: [screen, api, job]
has: [people]
failures:
  - title: Not enough stock
    given: less is available than requested
    when: the user takes or orders that quantity
    outcome: the system refuses and states the available quantity
    unless: backorder, negative
    rules:
      - keyword: must_not
        text: The stock goes below zero.
rules:
  - keyword: must
    text: Every stock change is recorded with its quantity, reason, time and author.
  - keyword: must
    text: Stock promised to open orders is counted apart from stock that is available.
    if: order, checkout, sale
  - keyword: must
    text: Stock is counted per variant and location.
    if: variant, warehouse, location
  - keyword: must
    text: A low-stock alert is sent once on crossing the threshold, and again only after restocking.
    if: low stock, alert, threshold
candidates:
  concurrency:
    handling: When two requests want the last unit, only one gets it
    if: order, checkout, sale, buy
edges:
  - situation: An order is cancelled or returned
    handling: Unshipped units become available at once, and returned units after inspection
    if: order, sale
  - situation: A physical count differs from the record
    handling: The system records the difference as an adjustment and keeps the history
noGos:
  - subject: Automatic reordering
    reason: it needs suppliers, lead times and spending approval
    kind: deferred
    unless: reorder, purchase order, replenish
consider:
  - When exactly is stock deducted?
  - Can it go negative?
question: When the shelf and the system disagree, who corrects it?
