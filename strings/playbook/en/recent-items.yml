name: Recently used
words: recently viewed, recently played, recently opened, recently used, recent files, recent searches, search history, watch history, play history, listening history, viewing history, reading history, playback history, recently watched
hints: history, recent, again, earlier, find
unless: clear, delete, disable, remove, export, sync, sort
on: [screen]
anywhere: true
failures:
  - title: An entry no longer exists
    given: something in the list has since been deleted
    when: the user opens it
    outcome: the system says that it is no longer available
    unless: search history, recent searches
    rules:
      - keyword: must
        text: An entry that cannot be opened leaves the list.
rules:
  - keyword: must
    text: The list holds the 50 most recent entries, newest first.
  - keyword: must
    text: The user can remove one entry or clear them all.
  - keyword: must
    text: Only the user can see their own history.
    needs: people
edges:
  - situation: The same entry is used again
    handling: It moves to the top and is listed once
noGos: []
consider:
  - "What counts as used: opening it, or staying a while?"
question: Who else uses the same device, and may they see this list?
