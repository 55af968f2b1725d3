name: API endpoint
words: api, endpoint
hints: endpoint, programmatically, expose, automate, response
on: [api]
broad: true
failures: []
rules:
  - keyword: must
    text: The endpoint takes the API's existing credentials, and needs the same permission as doing this by hand.
    if: new endpoint, an endpoint, add endpoint, endpoint to, endpoint for, through the api, via api, via the api
    needs: people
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
edges:
  - situation: An update leaves out a field
    handling: The system keeps that field's current value
    if: update, edit, patch
    unless: query, queried, filter, list, retrieve
noGos: []
consider: []
question: What will the first caller build, and is this endpoint alone enough for it?
