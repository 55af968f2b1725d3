name: Search
words: search, search bar, search box, search for, search by, search in, search within, full-text search, full text search, add search, search function, search feature, searchable, global search, fuzzy search
hints: search, find, keyword, query, match, look up
unless: search engine optimization, binary search, search path, grid search, search link, search url, search engine, search provider, web search, website, google, external
on: [screen, api, command]
failures:
  - title: The query is blank or too long
    given: the query is blank or over the length limit
    when: the user searches
    outcome: the system refuses the request and states the accepted length
    on: [api]
    rules:
      - keyword: must_not
        text: A blank query returns every item.
  - title: No results
    given: nothing matches the query
    when: the user searches
    outcome: the system says that it cannot find anything, and keeps the query
    on: [screen]
    rules:
      - keyword: must
        text: The user can clear the query in one step and get back to where they were.
rules:
  - keyword: must
    text: Search matches any part of a word, whatever its case or accents.
  - keyword: must_not
    text: Results, counts or suggestions reveal items that the user has no access to.
    if: private, permission, team, member, role, workspace
  - keyword: must
    text: Results update as the user types.
    on: [screen]
    if: list, app, bar, box
  - keyword: must
    text: Exact matches rank ahead of partial matches.
    unless: find in page, regex, ctrl+f, list, filter
  - keyword: must
    text: Each result highlights the text that matched.
    on: [screen]
    if: text, content, note, message, document
candidates:
  empty:
    handling: The system says that nothing matched, and keeps the query
    on: [command]
edges:
  - situation: Nothing matches
    handling: The system answers with success and an empty list
    on: [api]
  - situation: The user opens a result and goes back
    handling: The query, results and scroll position are kept
    on: [screen]
  - situation: The query holds quotes, brackets or percent signs
    handling: The system matches them as ordinary text
    unless: regex, syntax, operator, wildcard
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
