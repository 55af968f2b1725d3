name: Favourites and pinning
words: unpin, favorite, favourite, bookmark, pin to top, pinned items, pinning, starred, save for later, watchlist, wishlist
ambiguous: pin, star
hints: pin, star, unpin, quick access, frequently used, saved, top, important, favorite, favourite, go back to
unless: version pinning, certificate pinning, pin code, pin dependency, cpu pinning, bookmarklet, map pin
on: [screen, api]
namesItem: true
failures:
  - title: The change cannot be saved
    given: the change cannot be stored
    when: the user adds or removes the item
    outcome: the system says that saving failed and shows the item as it was
    rules:
      - keyword: must
        text: The user's other saved items stay as they are.
rules:
  - keyword: must
    if: pin
    text: Pinned items stay above the rest whichever sort is chosen.
  - keyword: must
    text: An item shows the same marked state everywhere it appears, and the same action removes the mark.
  - keyword: must
    text: A mark follows the item when it is renamed or moved, and survives a restart.
  - keyword: must_not
    if: remove, unpin, unstar, delete
    text: Removing a mark deletes or changes the item itself.
  - keyword: must_not
    if: favorite, favourite, bookmark
    unless: share, public
    text: The system shows one user's favourites to other users.
candidates:
  empty:
    handling: The system explains how to add the first item
    on: [screen]
    unless: pin
edges:
  - if: pin
    situation: Several items are pinned
    handling: They keep a fixed order among themselves, and an unpinned one returns to its usual place
  - situation: A marked item is deleted or becomes inaccessible
    handling: The system shows it as unavailable and lets the user remove the mark
    unless: pin
  - situation: A marked item does not match the active filter or search
    handling: It is hidden like any other item
noGos:
  - subject: Arranging marked items by hand
    reason: a manual order must be stored and kept in step across devices
    kind: deferred
    unless: reorder, drag, arrange, order
consider:
  - In what order are marked items listed?
  - Is there a limit on how many?
  - Do marks follow the user to other devices?
question: Is the mark for this user alone, or does it change what everyone sees?
