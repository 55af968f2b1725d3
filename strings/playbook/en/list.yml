name: List
words: list, history, feed, sort, filter, pagination, scroll, timeline
failure:
  title: The list cannot be loaded
  given: the system cannot fetch the items
  when: the user opens the list
  outcome: loading fails and the system shows an error message with a retry button
  rules:
    - keyword: must
      text: The system keeps the chosen order and filters after a failed load.
    - keyword: must_not
      text: The system presents a failed load as an empty list.
rules:
  - keyword: must
    text: The system loads 20 items at a time.
  - keyword: must
    text: The system restores the scroll position when the user comes back from an item.
candidates:
  empty: The system says that the list is empty and, when a filter is the cause, offers to clear it
edges:
  - situation: Items are added while the user is paging
    handling: The system shows no item twice and skips none
  - situation: An item was removed after the list loaded
    handling: The system says it is gone and drops it from the list
noGos:
  - subject: Acting on many items at once
    reason: bulk actions need their own confirmation and undo
    kind: deferred
    unless: bulk, batch, select all
  - subject: Exporting the list
    reason: files need format and privacy rules of their own
    kind: deferred
    unless: export, download, csv
question: What is the default order, and does it still help someone with 10,000 items?
