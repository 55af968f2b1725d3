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
    rules:
      - keyword: must
        text: The error has a stable code in the API's existing error format.
    if: by id, details, delete, update, single, specific
    unless: query, queried, filter, list, retrieve
  - title: A parameter is invalid
    given: a parameter has the wrong type or is out of range
    when: the user sends the request
    outcome: the system refuses the whole request and names the parameter
    rules:
      - keyword: must
        text: The error has a stable code in the API's existing error format.
rules:
  - keyword: must
    text: The endpoint enforces the same permissions and checks as every other way of reaching the same data.
  - keyword: must
    text: The API reference documents the endpoint's parameters, response and errors with an example.
  - keyword: must_not
    text: The change removes, renames or retypes a field in an existing response.
  - keyword: must
    text: Lists come in pages of limited size and in a stable order.
    if: list, search, history
candidates:
  empty:
    handling: A query with no matches returns success and an empty list
    if: list, search, history
edges:
  - situation: An update leaves out a field
    handling: The system keeps that field's current value
    if: update, edit, patch
    unless: query, queried, filter, list, retrieve
  - situation: A parameter has the wrong type or is out of range
    handling: The system refuses the whole request and names the parameter
  - situation: The requested item does not exist
    handling: The system answers with a not-found error, never with an empty success
    if: fetch, get a, retrieve, by id, details
noGos:
  - subject: Updating client libraries
    reason: they are released on their own schedule
    kind: outside-scope
    if: sdk, client, public, integration
    unless: client library
  - subject: Acting on many items in one call
    reason: partial failure needs its own response design
    kind: deferred
    unless: bulk, batch, multiple, list, query, all
    if: create, update, delete, crud
consider:
  - Who calls it, with which credential?
  - Which fields must stay private?
  - Is repeating a call safe?
question: What will the first caller build, and is this endpoint alone enough for it?
