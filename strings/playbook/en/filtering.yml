name: Filtering
words: filter, filter by, filtering, filter option, add filter, add a filter, filters for, filter for, filter out, filterable, filter the, advanced filter, show only, only show
hints: filter, narrow, only show, exclude, criteria, matching
unless: image filter, audio filter, video filter, bloom filter, kalman, template filter
on: [screen, api, command]
failures:
  - title: The filter value is invalid
    given: a filter names an unknown field or an invalid value
    when: the user applies it
    outcome: the system refuses the filter and names the invalid part
    on: [api, command]
    rules:
      - keyword: must_not
        text: The system treats an invalid filter as no filter.
  - title: The range is backwards
    given: the range ends before it begins
    when: the user applies the filter
    outcome: the system refuses the range and says why
    on: [screen]
    if: date, range, period, price
    rules:
      - keyword: must
        text: A range with only a start or only an end is accepted, and is open on the other side.
  - title: No results
    given: no item matches the filter
    when: the user applies it
    outcome: the system says that it cannot find anything, instead of showing a blank list
    on: [screen]
    rules:
      - keyword: must
        text: The user can clear the filter from that message.
rules:
  - keyword: must
    text: The filter combines with the other filters and with search, so that an item must match all of them.
  - keyword: must
    text: Filters are kept when the user opens an item and comes back.
    on: [screen]
  - keyword: must
    text: A date range includes both its first and last day in the user's time zone.
    on: [screen]
    if: date, period, time range
  - keyword: must
    text: The documentation states whether a date bound is included, and which time zone applies when none is given.
    on: [api, command]
    if: date, period, time range
  - keyword: must
    text: An active filter stays visible and can be cleared in one step.
    on: [screen]
  - keyword: must
    text: The filter applies to all items before paging, and counts reflect the filtered result.
    needs: server
candidates:
  empty:
    handling: The system gives an empty result, not an error
    on: [api, command]
edges:
  - situation: An item has no value for the filtered field
    handling: It is left out when the filter asks for a value, and kept when the filter excludes one
  - situation: No filter is given
    handling: The system returns the same results as today
    on: [api, command]
  - situation: An item is edited so that it no longer matches
    handling: It leaves the list and the count updates
    on: [screen]
noGos:
  - subject: Saving named filters
    reason: saved filters need their own management and sharing
    kind: deferred
    unless: save, preset, view
  - subject: Nested AND and OR conditions
    reason: they need a query builder that simple narrowing can do without
    kind: deferred
    unless: nested, boolean, advanced, expression, query
consider:
  - Can several values be chosen at once?
  - Is excluding needed as well as including?
  - Is the match exact or partial?
question: Do totals, exports and bulk actions follow the filter, or act on everything?
