name: Pagination
words: pagination, paginate, paging, infinite scroll, load more, page size, items per page, results per page, rows per page
hints: next page, cursor, offset, limit, long list, per page
unless: page break, memory paging
on: [screen, api, command]
failures:
  - title: The page request is invalid
    given: the page size or position is malformed
    when: the user requests a page
    outcome: the system refuses it and states the accepted values
    on: [api, command]
    rules:
      - keyword: must
        text: A page size over the maximum is refused, not silently reduced.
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
    text: Sorting, filtering and search apply to the whole list before it is split into pages.
  - keyword: must
    text: Returning from an item restores the same position in the list.
    on: [screen]
  - keyword: must
    text: Each page says whether more items follow.
    on: [api, command]
edges:
  - situation: The filter, sort or page size changes
    handling: The system starts again from the first page
  - situation: The requested page is past the end
    handling: The system returns an empty page marked as the end
    on: [api, command]
  - situation: Items are added while the user is paging
    handling: The system continues after the last item seen, without repeating it
    if: cursor, infinite, load more, feed
  - situation: The last item on the last page is deleted
    handling: The system shows the previous page
    on: [screen]
noGos:
  - subject: Returning the whole list in one request
    reason: it brings back the load that paging removes
    kind: not-provided
    unless: show all, all items, disable, unlimited
consider:
  - What is the default page size?
  - Is an exact total needed?
  - Numbered pages or continuous loading?
question: What happens to people and programs that rely on getting the whole list today?
