name: Showing a value
words: show the number, show number, display the number, display number, show count, show total, show the total, show size, counter, unread count, item count, word count, remaining time, totals, show the count, show how many
hints: number, count, total, column, next to, at a glance, shows
unless: hide
on: [screen]
failures:
  - title: The value is unknown
    given: the value is missing or cannot be worked out
    when: the user looks for it
    outcome: the system shows it as unavailable, never as zero
    if: size, remaining, duration, time, rate
    rules:
      - keyword: must_not
        text: The system shows an old value as if it were current.
rules:
  - keyword: must
    text: The value updates when its data changes, without a reload.
  - keyword: must
    text: The count leaves out what is deleted or hidden from the user.
    if: count, number of, how many
edges:
  - situation: A filter or search is active
    handling: The value covers only what matches
    if: list, table, filter, report
  - situation: The count is zero
    handling: The system shows 0, and does not hide it
    if: count, number of
    unless: badge, unread
  - situation: The count is over 99
    handling: The system shows 99+
    if: badge, unread
noGos:
  - subject: Sorting or filtering by the value
    reason: it would have to be worked out for everything in advance
    kind: deferred
    if: column, list, table
    unless: sort, filter
consider:
  - What exactly is counted, and what is not?
  - Is zero shown or hidden?
  - How fresh must it be?
prompts:
  alternate: What is shown while the value is not known yet?
question: What will someone decide differently for having seen this value?
