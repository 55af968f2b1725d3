name: Keeping a record
words: time entry, manual entry, daily log
ambiguous: tracker, tracking, track
hints: log, total, daily, enter, entry, intake, amount, record
unless: analytics, pixel, privacy, torrent, audio, subtitle, music, song, playlist, shipment, parcel, issue tracker, bug tracker, gps, error tracking, track changes
on: [screen]
failures:
  - title: The amount is invalid
    given: the amount is empty, negative or not a number
    when: the user saves the entry
    outcome: the system refuses it and states what is accepted
    rules:
      - keyword: must
        text: The user can enter decimals, and can record several entries on one day.
rules:
  - keyword: must
    text: The user can correct or delete an entry, and every total that includes it is worked out again.
  - keyword: must
    text: The user can add an entry for an earlier day.
edges:
  - situation: A timer is still running at midnight
    handling: The time is split between the two days
    if: timer
  - situation: A day has no entries
    handling: The system shows it as not recorded, and leaves it out of averages
    if: daily, day, average
noGos:
  - subject: Filling in entries from other apps or devices
    reason: each source needs its own connection and rules for duplicates
    kind: deferred
    unless: import, sync, automatically
consider:
  - What does one entry hold?
  - Which totals does it change?
question: What does the user get back for the effort of entering this every day?
