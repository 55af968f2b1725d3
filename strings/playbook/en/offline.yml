name: Offline use
words: offline, offline mode, offline support, offline access, work offline, use offline, offline reading, offline use, offline first, offline-first, without internet, available offline
hints: offline, connection, cached, reconnect, airplane, sync
on: [screen, command]
failures:
  - title: The content is not on the device
    given: there is no connection and the content was never stored
    when: the user asks for it
    outcome: the system refuses at once and says that this content needs a connection
    rules:
      - keyword: must
        text: What is available offline is marked as such in lists.
rules:
  - keyword: must
    text: Changes made offline survive a restart and are sent once, in order, on reconnection.
    if: edit, sync, change, create, write
  - keyword: must
    text: The system says when it is using stored data, and when that data was last updated.
  - keyword: must
    text: The user can see how much space offline data takes and clear it.
    on: [screen]
    if: download, storage, cache, store
  - keyword: must_not
    text: The system discards unsent changes without the user's confirmation.
    if: edit, sync, change, create, write
edges:
  - situation: Storage fills up during a download
    handling: The system stops, keeps what is complete, and says what is missing
    if: download
  - situation: The sign-in expires while offline
    handling: Stored content stays available, and the system asks for sign-in on reconnection
    if: account, login, sign in, server, sync
noGos:
  - subject: Storing everything on the device automatically
    reason: it would use storage and data the user did not agree to
    kind: not-provided
    unless: everything, entire, automatic, automatically
    if: download
consider:
  - Which tasks must work with no connection?
  - What happens to stored data at sign-out?
question: Is offline use read-only, or can the user make changes that may conflict later?
