name: Bookings
words: booking, reservation, appointment, book a, reserve a, reserve
hints: slot, availability, capacity, reschedule, guest, reserve, reserved, hold, available, pick up
unless: stock reservation, dhcp, cpu reservation, memory reservation
on: [screen, api]
failures:
  - if: cancel a booking, cancel booking, cancel a reservation, cancel reservation, cancel their, cancel an appointment
    title: Too late to cancel
    given: the cancellation deadline has passed
    when: the user cancels
    outcome: the system refuses and states the deadline and whom to contact
    rules:
      - keyword: must
        text: The booking stays as it was.
  - title: The slot was just taken
    given: someone else took the last place after the user chose it
    when: the user confirms
    outcome: the system refuses the booking and offers other free times
    rules:
      - keyword: must
        text: The details the user entered are kept.
rules:
  - keyword: must_not
    text: Confirmed bookings exceed a slot's capacity, even when requests arrive together.
  - keyword: must
    text: Every confirmation states the date, time, time zone and cancellation deadline.
  - keyword: must
    text: Rescheduling releases the old slot only after the new one is secured.
  - keyword: must
    text: A cancellation frees the slot at once and notifies both parties.
edges:
  - situation: The same booking is submitted twice
    handling: The system creates one booking and sends one confirmation
  - situation: Availability changes after bookings were made
    handling: Existing bookings stand, and the host is told which now conflict
  - situation: The user abandons a booking midway
    handling: Any hold on the slot expires and it becomes available again
noGos:
  - subject: A waiting list
    reason: freed places need their own offer and expiry rules
    kind: deferred
    unless: waitlist, waiting list, wait list
  - subject: Recurring bookings
    reason: each date can conflict on its own
    kind: deferred
    unless: recurring, repeat, series
consider:
  - Confirmed at once or after approval?
  - How late can it be cancelled?
  - Is a gap needed between bookings?
question: Who bears the cost when someone does not turn up?
