name: Filtering
words: filter, filter by, filtering, filter option, add filter, add a filter, filters for, filter for, filter out, filterable, filter the, advanced filter
hints: filter, narrow, only show, exclude, criteria, matching
unless: image filter, audio filter, video filter, bloom filter, kalman, template filter
on: [screen, api, command]
failures:
  - title: The filter value is invalid
    on: [api, command]
    given: a filter names an unknown field or an invalid value
    when: the user applies it
    outcome: the system refuses the filter and names the invalid part
    rules:
      - keyword: must
        text: The error says which values are accepted.
  - on: [screen]
    if: date, range, period, price
    title: The range is backwards
    given: the range ends before it begins
    when: the user applies the filter
    outcome: the system refuses the range and says why
    rules:
      - keyword: must
        text: The other conditions and the current results stay in place.
  - title: The filtered list cannot be loaded
    on: [screen]
    given: the results cannot be fetched
    when: the user applies a filter
    outcome: the system says that filtering failed and marks the list as out of date
    rules:
      - keyword: must
        text: The chosen conditions stay in place.
    if: server, api, load, fetch
rules:
  - keyword: must
    text: The filter applies to all items before paging, and counts reflect the filtered result.
  - keyword: must
    on: [api, command]
    if: date, period, time range
    text: The documentation states whether a date bound is included, and which time zone applies when none is given.
  - keyword: must
    text: An item must match every active filter, and any one of the values chosen within a filter.
  - keyword: must
    on: [screen]
    text: Active filters stay visible and can be cleared singly or all at once.
  - keyword: must
    on: [screen]
    text: Filters are kept when the user opens an item and comes back.
  - keyword: must
    if: date, period, time range
    text: A date range includes both its first and last day in the user's time zone.
    on: [screen]
candidates:
  empty: The system gives an empty result that cannot be mistaken for an error or for having no data at all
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
