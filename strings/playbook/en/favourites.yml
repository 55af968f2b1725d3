name: Favourites and pinning
words: unpin, favorite, favourite, bookmark, pin to top, pinned items, pinning, starred, save for later, watchlist, wishlist
ambiguous: pin, star
hints: pin, star, unpin, quick access, frequently used, saved, top, important, favorite, favourite, go back to
unless: version pinning, certificate pinning, pin code, pin dependency, cpu pinning, bookmarklet, map pin
on: [screen, api]
namesItem: true
failures:
  - title: A marked item is gone
    given: a marked item has been deleted or is no longer available
    when: the user opens their marked items
    outcome: the system shows it as unavailable instead of dropping it silently
    unless: pin
    rules:
      - keyword: must
        text: The user can remove the mark from an item that is unavailable.
rules:
  - keyword: must
    text: Pinned items stay above the rest, however the list is ordered.
    if: pin
  - keyword: must
    text: The same action sets and removes the mark, which shows wherever the item appears.
  - keyword: must
    text: Marked items are listed with the most recently marked first.
    unless: pin, order, sort, alphabetical
  - keyword: must
    text: A mark survives a restart, and stays when the item is renamed or updated.
  - keyword: must_not
    text: The system shows one user's favourites to other users.
    needs: people
    if: favorite, favourite, bookmark
    unless: share, public
candidates:
  empty:
    handling: The system explains how to add the first item
    on: [screen]
    unless: pin
edges:
  - situation: Several items are pinned
    handling: They keep a fixed order among themselves, and an unpinned one returns to its usual place
    if: pin
  - situation: A visitor who is not signed in marks an item
    handling: The system asks them to sign in, and then marks it
    needs: server
    if: site, website, account, sign in, log in, member
    unless: pin
noGos:
  - subject: Arranging marked items by hand
    reason: one fixed order is enough until people mark many
    kind: deferred
    unless: reorder, drag, arrange, order
consider:
  - In what order are marked items listed?
  - Is there a limit on how many?
  - Do marks follow the user to other devices?
question: Is the mark for this user alone, or does it change what everyone sees?
