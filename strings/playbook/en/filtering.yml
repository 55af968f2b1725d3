name: Filtering
words: filter, filter by, filtering, filter option, add filter, add a filter, filters for, filter for, filter out, filterable, filter the, advanced filter, show only, only show
hints: filter, narrow, only show, exclude, criteria, matching
unless: image filter, audio filter, video filter, bloom filter, kalman, template filter
on: [screen, api, command]
has: [filter]
failures:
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
    text: The filter combines with any others, so that an item must match all of them.
  - keyword: must
    text: Filters are kept when the user opens an item and comes back.
    on: [screen]
  - keyword: must
    text: A date range includes both its first and last day in the user's time zone.
    on: [screen]
    if: date, period, time range
  - keyword: must
    text: An active filter stays visible and can be cleared in one step.
    on: [screen]
edges:
  - situation: An item has no value for the filtered field
    handling: It is left out when the filter asks for a value, and kept when the filter excludes one
noGos: []
consider:
  - Can several values be chosen at once?
  - Is excluding needed as well as including?
question: Do totals, exports and bulk actions follow the filter, or act on everything?
