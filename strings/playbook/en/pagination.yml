name: Pagination
words: pagination, paginate, paging, infinite scroll, load more, page size, items per page, results per page, rows per page
hints: next page, cursor, offset, limit, long list, per page
unless: page break, memory paging
on: [screen, api, command]
failures:
  - title: The next page cannot be loaded
    given: the connection drops partway through the list
    when: the user asks for more
    outcome: the system says that loading failed and keeps the items already shown
    on: [screen]
    needs: server
    rules:
      - keyword: must
        text: Trying again continues from the same position.
rules:
  - keyword: must
    text: A page holds 20 items unless the caller asks for another size, up to 100.
    on: [api, command]
  - keyword: must
    text: Sorting and filtering apply to the whole list before it is split into pages.
  - keyword: must
    text: Returning from an item restores the same position in the list.
    on: [screen]
  - keyword: must
    text: Each page says whether more items follow.
    on: [api, command]
edges:
  - situation: Items are added while the user is paging
    handling: The system continues after the last item seen, without repeating it
    if: cursor, infinite, load more, feed
noGos: []
consider:
  - What is the default page size?
question: What happens to people and programs that rely on getting the whole list today?
