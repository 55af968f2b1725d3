name: Scheduling
words: schedule, reschedule, booking, book a, appointment, reservation, slot, calendar
failure:
  title: The chosen time is not available
  given: the time a user chose has passed or was taken
  when: they confirm that time
  outcome: the request is refused and the system shows the next 3 available times
  rules:
    - keyword: must
      text: The system keeps the user's other details when it refuses a time.
    - keyword: must
      text: The system leaves an earlier arrangement in place until a new time is confirmed.
rules:
  - keyword: must
    text: The system shows each time in the user's time zone and names that zone.
  - keyword: must_not
    text: The system accepts a time in the past.
candidates:
  concurrency: The system gives the time to the first request and shows the second the next available times
  empty: The system says that no time is available and shows the next date that has one
edges:
  - situation: The clocks change before the scheduled time
    handling: The system keeps the local time that was chosen
noGos:
  - subject: Repeating schedules
    reason: changing one occurrence or the whole series needs its own design
    kind: deferred
    unless: repeat, recurring, weekly, daily
  - subject: Syncing with outside calendars
    reason: each calendar needs its own connection
    kind: deferred
    unless: sync, google, outlook
question: How late can it be changed or cancelled, and who is told?
