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
    unless: loan, borrow, library, librarian, in stock
rules:
  - keyword: must_not
    text: The system gives the same place or item to two people, even when requests arrive together.
  - keyword: must
    text: Every confirmation states the date, time, time zone and cancellation deadline.
    unless: loan, borrow, library, librarian, in stock
  - keyword: must
    if: reschedule, change, move, appointment, slot
    text: Rescheduling releases the old slot only after the new one is secured.
    unless: loan, borrow, library, librarian, in stock
  - keyword: must
    text: A cancellation frees the slot at once and notifies both parties.
    unless: loan, borrow, library, librarian, in stock
  - keyword: must
    if: loan, borrow, library, librarian, in stock
    text: Reservations for the same item are served in the order that they were made.
  - keyword: must
    text: The user can see their reservations and cancel each one.
edges:
  - situation: The same booking is submitted twice
    handling: The system creates one booking and sends one confirmation
  - situation: Availability changes after bookings were made
    handling: Existing bookings stand, and the host is told which now conflict
    unless: loan, borrow, library, librarian, in stock
  - situation: The user abandons a booking midway
    handling: Any hold on the slot expires and it becomes available again
    unless: loan, borrow, library, librarian, in stock
  - situation: A reserved item is never collected
    handling: The reservation lapses after a stated time, and the item goes to the next person
    if: loan, borrow, library, librarian, in stock
noGos:
  - subject: A waiting list
    reason: freed places need their own offer and expiry rules
    kind: deferred
    unless: waitlist, waiting list, wait list, loan, borrow, library, librarian, in stock
  - subject: Recurring bookings
    reason: each date can conflict on its own
    kind: deferred
    unless: recurring, repeat, series, loan, borrow, library, librarian, in stock
consider:
  - Confirmed at once or after approval?
  - How late can it be cancelled?
  - Is a gap needed between bookings?
question: Who bears the cost when someone does not turn up?
