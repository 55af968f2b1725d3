name: Showing a value
words: show the number, show number, display the number, display number, show count, show total, show the total, show the date, show date, show the time, show size, add a column, new column, counter, unread count, item count, word count, remaining time
hints: number, count, total, column, next to, at a glance, shows
unless: hide
on: [screen]
failures:
  - title: The value is unknown
    given: the value is missing or cannot be worked out
    when: the user looks for it
    outcome: the system shows it as unavailable, never as zero
    rules:
      - keyword: must
        text: Everything around the value is still shown and usable.
rules:
  - keyword: must
    text: The value matches what the user finds on opening the details.
  - keyword: must
    text: The value updates when its data changes, without a reload.
  - keyword: must_not
    text: Working out the value delays showing the rest.
edges:
  - if: count, number, total
    situation: A filter or search is active
    handling: The system makes clear whether the value covers the matches or everything
  - situation: The value is exactly zero or one
    handling: The system shows it, with the singular where it is needed
    if: count, number of
  - situation: The value is too long for its place
    handling: The system shortens it, and gives the exact value on request
noGos:
  - subject: Sorting or filtering by the value
    reason: it would have to be worked out for everything in advance
    kind: deferred
    unless: sort, filter
    if: column, list, table
consider:
  - What exactly is counted, and what is not?
  - Is zero shown or hidden?
  - How fresh must it be?
question: What will someone decide differently for having seen this value?
