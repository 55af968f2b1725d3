name: API endpoint
words: api, endpoint
hints: endpoint, programmatically, expose, automate, response
on: [api]
broad: true
failures:
  - title: The item is out of reach
    given: the item does not exist or is hidden from the caller
    when: the user requests it through the API
    outcome: the system refuses with the same not-found error in both cases
    if: by id, details, delete, update, single, specific, toggle
    unless: query, queried, filter, list, retrieve
    rules:
      - keyword: must
        text: The status is 404 in the API's existing error format, never an empty success.
  - title: A parameter is invalid
    given: a parameter has the wrong type or is out of range
    when: the user sends the request
    outcome: the system refuses the whole request and names the parameter
    if: parameter, create, update, submit, filter, query, range, crud
    rules:
      - keyword: must
        text: The status is 400, and the error lists every invalid parameter, not only the first.
rules:
  - keyword: must
    text: The endpoint takes the API's existing credentials, and needs the same permission as doing this by hand.
  - keyword: must
    text: Lists come in pages of limited size and in a stable order.
    if: history, search, all of the, hundreds, thousands
  - keyword: must
    text: Sending the same request twice has the effect of sending it once.
    if: create, submit, generate, trigger, send
    unless: fetch, retrieve, read-only
  - keyword: must_not
    text: The change removes, renames or retypes a field in an existing response.
    if: new field, extra field, in the response, to the response
  - keyword: must
    text: The API reference documents the endpoint's parameters, response and errors with an example.
candidates:
  empty:
    handling: A query with no matches returns success and an empty list
    if: search, filter, query, history
edges:
  - situation: An update leaves out a field
    handling: The system keeps that field's current value
    if: update, edit, patch
    unless: query, queried, filter, list, retrieve
noGos:
  - subject: Updating client libraries
    reason: they are released on their own schedule
    kind: outside-scope
    if: sdk, client
    unless: client library
  - subject: Acting on many items in one call
    reason: partial failure needs its own response design
    kind: deferred
    if: create, update, delete, crud
    unless: bulk, batch, multiple, list, query, all
consider:
  - Who calls it, with which credential?
  - Which fields must stay private?
  - Is repeating a call safe?
prompts:
  no-go: Which related actions stay out of the API for now?
question: What will the first caller build, and is this endpoint alone enough for it?
