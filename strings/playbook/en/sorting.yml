name: Sorting
words: sort, sort by, sorting, sort order, sortable, order by, sort option, sort alphabetically, sorted by, sort the
hints: sort, ascending, descending, alphabetical, newest, oldest
unless: import sorting, topological, drag and drop
on: [screen, api, command]
failures:
  - title: The sort field is unknown
    on: [api, command]
    given: the request names a field that cannot be sorted
    when: the user asks for the list
    outcome: the system refuses and names the fields that can be sorted
    rules:
      - keyword: must
        text: The error repeats the value it was given.
rules:
  - keyword: must
    text: Sorting applies to the whole list, not only to the part that is loaded or on the current page.
  - keyword: must
    on: [screen]
    text: The system shows the active sort field and direction, and remembers them when the user returns.
  - keyword: must
    text: Items with equal values keep a fixed secondary order, so that they never swap places between loads.
  - keyword: must
    text: Items with no value for the sort field come last in both directions.
  - keyword: must
    if: name, title, alphabetical, alphabetically
    text: Names sort without regard to case, and numbers in them by value, so that 2 comes before 10.
edges:
  - situation: The user changes the sort while a filter or search is active
    handling: The system keeps the filter and shows the new order from the beginning
    on: [screen]
  - situation: The user has chosen no sort
    handling: The system keeps the existing default order
  - situation: Values are displayed as text such as "2 days ago" or "1 GB"
    handling: The system sorts by the underlying value
    if: date, time, size, duration, price
  - on: [api, command]
    situation: An unknown direction is given
    handling: The system refuses it and names the two that exist
noGos:
  - subject: Sorting by several fields at once
    reason: one field with a fixed tie-breaker covers the request
    kind: deferred
    unless: multiple, multi, secondary, then by
consider:
  - Which direction comes first?
  - What breaks a tie?
  - Do pinned or grouped items stay in place?
question: Should the new order become the default, and who depends on the current one?
