name: Search
words: search, query, autocomplete, keyword, typeahead
failure:
  title: The search finds nothing
  given: nothing matches the user's words
  when: they run the search
  outcome: the search returns no results and the system says so and suggests trying fewer words
  rules:
    - keyword: must
      text: The system keeps the user's words in the search box when nothing is found.
    - keyword: should
      text: The system offers to clear any filters that hide matches.
rules:
  - keyword: must
    text: The system shows the first results within 1 second.
  - keyword: must_not
    text: The system lists a result that the user has no right to open.
candidates:
  network: The system keeps the search words and the last results and shows a retry button
  extreme: The system searches the first 100 characters and treats symbols as plain text
edges:
  - situation: A slow answer arrives after a newer search
    handling: The system shows only the results of the newest search
noGos:
  - subject: Ranking tuned to each person
    reason: it needs usage data and consent first
    kind: deferred
    unless: personalise, personalize, ranking
  - subject: Search by voice or image
    reason: each needs an input flow of its own
    kind: deferred
    unless: voice, image, photo
question: What decides the order of results, and how soon can a new item be found?
