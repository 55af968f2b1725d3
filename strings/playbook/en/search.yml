name: Search
words: search, search bar, search box, search for, search by, search in, search within, full-text search, full text search, add search, search function, search feature, searchable, global search, fuzzy search
hints: search, find, keyword, query, match, look up
unless: search engine optimization, binary search, search path, grid search, search link, search url, search engine, search provider, web search, website, google, external
on: [screen, api, command]
has: [search]
failures:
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
    text: Each result highlights the text that matched.
    on: [screen]
    if: text, content, note, message, document
edges:
  - situation: The user opens a result and goes back
    handling: The query, results and scroll position are kept
    on: [screen]
    unless: in page, in the page, ctrl+f, within, in text, editor, select, selecting, picker, pick, choose, dialog, dropdown
noGos:
  - subject: Correcting typos and matching synonyms
    reason: loose matching needs tuning against real queries
    kind: deferred
    unless: fuzzy, typo, synonym, semantic
consider: []
question: Which three real queries must put the right item first?
