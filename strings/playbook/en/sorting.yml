name: Sorting
words: sort, sort by, sorting, sort order, sortable, order by, sort option, sort alphabetically, sorted by, sort the
hints: sort, ascending, descending, alphabetical, newest, oldest
unless: import sorting, topological, drag and drop
on: [screen, api, command]
has: [sort]
failures:
  - title: Some items cannot be sorted
    given: some items have no value for the chosen field
    when: the user sorts by it
    outcome: the system cannot place them, and lists them last
    on: [screen]
    unless: name, title, alphabetical, alphabetically
    if: due, rating, release, price, priority, last played, last used, last read, distance, deadline
    rules:
      - keyword: must
        text: Such items stay last when the direction is reversed.
rules:
  - keyword: must
    text: The user can reverse the direction, and the choice is remembered when they return.
    on: [screen]
  - keyword: must
    text: Names sort without regard to case, and numbers in them by value, so that 2 comes before 10.
    if: by name, by title, alphabetical, alphabetically
  - keyword: must
    text: Items with equal values keep today's order among themselves.
  - keyword: must
    text: Items with no value for the sort field come last in both directions.
    on: [api, command]
    unless: name, title, alphabetical, alphabetically
edges:
  - situation: The user has chosen no sort
    handling: The system keeps the existing default order
  - situation: The user changes the sort while a filter is active
    handling: The system keeps the filter and shows the new order from the beginning
    on: [screen]
noGos:
  - subject: Sorting by several fields at once
    reason: one field with a fixed tie-breaker covers the request
    kind: deferred
    unless: multiple, multi, secondary, then by
consider:
  - Which direction comes first?
question: Should the new order become the default, and who depends on the current one?
