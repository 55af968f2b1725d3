name: Search
words: search, search bar, search box, search for, search by, search in, search within, full-text search, full text search, add search, search function, search feature, searchable, global search, fuzzy search
hints: search, find, keyword, query, match, look up
unless: search engine optimization, binary search, search path, grid search, search link, search url, search engine, search provider, web search, website, google, external
on: [screen, api, command]
failures:
  - on: [api]
    title: The query is blank or too long
    given: the query is blank or over the length limit
    when: the user searches
    outcome: the system refuses the request and states the accepted length
    rules:
      - keyword: must_not
        text: A blank query returns every item.
  - title: The search cannot be run
    given: the data to be searched is unavailable
    when: the user searches
    outcome: the system reports that the search failed, distinctly from finding no results
    rules:
      - keyword: must
        text: The query is kept so that it can be run again.
        on: [screen]
rules:
  - keyword: must
    text: Search ignores case, accents and surrounding spaces by default.
  - keyword: must
    text: Search covers everything in scope, not only the current page.
  - keyword: must
    unless: find in page, regex, ctrl+f
    text: Exact matches rank ahead of partial matches.
  - keyword: must_not
    if: private, permission, team, member, role, workspace
    text: Results, counts or suggestions reveal items that the user has no access to.
  - keyword: must
    on: [screen]
    text: Each result highlights the text that matched.
candidates:
  empty: The system says nothing matched, repeating the query and any filters that narrowed it
edges:
  - situation: The query holds quotes, brackets or percent signs
    handling: The system matches them as ordinary text
    unless: regex, syntax, operator, wildcard
  - situation: The user opens a result and goes back
    handling: The query, results and scroll position are kept
    on: [screen]
  - situation: Results for an earlier query arrive after a later one
    handling: The system shows only the results of the latest query
    on: [screen]
noGos:
  - subject: Correcting typos and matching synonyms
    reason: loose matching needs tuning against real queries
    kind: deferred
    unless: fuzzy, typo, synonym, semantic
consider:
  - Which fields are searched?
  - Does part of a word match?
  - Are archived items included?
question: Which three real queries must put the right item first?
