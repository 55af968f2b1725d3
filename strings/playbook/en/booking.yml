name: Bookings
words: booking, reservation, appointment, book a, reserve a, reserve
hints: slot, availability, capacity, reschedule, guest, reserve, reserved, hold, available, pick up
unless: stock reservation, dhcp, cpu reservation, memory reservation
on: [screen, api]
has: [people]
failures:
  - title: Too late to cancel
    given: the cancellation deadline has passed
    when: the user cancels
    outcome: the system refuses and states the deadline and whom to contact
    if: cancel a booking, cancel booking, cancel a reservation, cancel reservation, cancel their, cancel an appointment
    rules:
      - keyword: must
        text: Staff can still cancel for the user after the deadline.
  - title: The place was just taken
    given: someone else took the place after the user chose it
    when: the user confirms
    outcome: the system refuses the booking and shows what is still free
    unless: loan, borrow, library, librarian, in stock
    rules:
      - keyword: must_not
        text: The system books another place without the user choosing it.
rules:
  - keyword: must
    text: Reservations for the same item are served in the order that they were made.
    if: loan, borrow, library, librarian, in stock
  - keyword: must
    text: Rescheduling releases the old slot only after the new one is secured.
    if: reschedule, change, move, appointment, slot
    unless: loan, borrow, library, librarian, in stock
  - keyword: must
    text: A cancellation frees the slot at once and notifies both parties.
    if: cancel
    unless: loan, borrow, library, librarian, in stock
  - keyword: must
    text: The user can see their reservations and cancel each one.
    unless: seat
  - keyword: must
    text: Every confirmation states the date, time, time zone and cancellation deadline.
    if: appointment, slot, confirmation
    unless: loan, borrow, library, librarian, in stock
edges:
  - situation: A reserved item is never collected
    handling: The reservation lapses after a stated time, and the item goes to the next person
    if: loan, borrow, library, librarian, in stock
  - situation: Availability changes after bookings were made
    handling: Existing bookings stand, and the host is told which now conflict
    if: appointment, slot, schedule, availability
    unless: loan, borrow, library, librarian, in stock
  - situation: The user abandons a booking midway
    handling: Any hold on the slot expires and it becomes available again
    if: pay, payment, checkout, hold
    unless: loan, borrow, library, librarian, in stock
  - situation: The same booking is submitted twice
    handling: The system creates one booking and sends one confirmation
noGos:
  - subject: A waiting list
    reason: freed places need their own offer and expiry rules
    kind: deferred
    unless: waitlist, waiting list, wait list, loan, borrow, library, librarian, in stock
  - subject: Recurring bookings
    reason: each date can conflict on its own
    kind: deferred
    unless: recurring, repeat, series, loan, borrow, library, librarian, in stock, seat
    if: appointment, slot, room, class, desk
consider:
  - Confirmed at once or after approval?
  - How late can it be cancelled?
question: Who bears the cost when someone does not turn up?
