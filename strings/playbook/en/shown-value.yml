name: Showing a value
words: show the number, show number, display the number, display number, show count, show total, show the total, show size, counter, unread count, item count, word count, remaining time, totals, show the count, show how many
hints: number, count, total, column, next to, at a glance, shows
unless: hide
on: [screen]
failures: []
rules:
  - keyword: must
    text: The value updates when its data changes, without a reload.
    if: live, real time, unread, badge, remaining, as I type
edges:
  - situation: A filter is active
    handling: The value covers only what matches
    if: list, table, filter, report
  - situation: The count is over 99
    handling: The system shows 99+
    if: badge, unread
noGos: []
consider:
  - What exactly is counted, and what is not?
prompts:
  alternate: What is shown while the value is not known yet?
question: What will someone decide differently for having seen this value?
