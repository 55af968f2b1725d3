name: Sync
words: synchronize, synchronise, synchronization, across devices
ambiguous: sync, syncing
hints: conflict, two-way, offline, remote, mirror, device, cloud, server, phone, computer
unless: async, audio sync, subtitle sync, vsync, scroll sync, sync scroll
on: [screen, job, command, api]
has: [devices]
failures:
  - title: Access to the other side is lost
    given: the credentials for the other side have expired
    when: a sync starts
    outcome: the sync fails, and the system asks the user to reconnect
    if: account, server, cloud, service, sign in, log in, token
    rules:
      - keyword: must
        text: Unsent changes are kept and sent after reconnection.
rules:
  - keyword: must
    text: When an item changed on both sides, the system keeps both versions and says so.
    unless: position, progress, one-way, one way
  - keyword: must
    text: Deleting an item on one side deletes it on the other at the next sync.
    if: two-way, both ways, across devices, between
    unless: position, progress, settings
  - keyword: must
    text: The user can see when the last sync succeeded, and start one by hand.
candidates:
  network: An interrupted sync resumes without losing or duplicating changes
edges:
  - situation: Both sides already hold data at the first sync
    handling: The system combines them and deletes nothing
  - situation: An item is deleted on one side and edited on the other
    handling: The system keeps the edited item and reports the conflict
  - situation: The user turns sync off
    handling: Data already synced stays on both sides
noGos:
  - subject: Choosing which items sync
    reason: an excluded item is hard to tell from a deleted one
    kind: deferred
    unless: selective, choose, select, pick, tick, untick, filter, exclude
consider:
  - One way or both ways?
prompts:
  alternate: What if the other side cannot be reached for days?
question: When the two sides disagree, which one is the truth?
