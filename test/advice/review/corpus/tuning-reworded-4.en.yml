domains:
  catalog: Books, editions, subjects and search
  loans: Borrowing, renewals, returns and holds
  accounts: Library cards, households and contact details
  fines: Overdue fines, lost-item fees and payments
  spaces: Study rooms, computers and printing

pitches:
  loans/period: |
    # Loan period
    S A patron borrows a book
    M A loan lasts 21 days.
    M A patron can have up to 15 books on loan.
    X Lend a reference book.
  fines/cap: |
    # Fines
    S A patron returns a book late
    M The fine is at most $10 per book.
    M Only a branch manager can waive a fine.
  accounts/privacy: |
    # Reading privacy
    S A patron's history stays private
    X Show a patron's loan history to other members of their household.
    M The system erases loan history 30 days after the return.
  spaces/printing: |
    # Printing
    S A patron prints
    M A patron can print 20 pages a day for free.
  catalog/search: |
    # Search
    S A patron searches
    M Search results list available books first.

drafts:
  - domain: loans
    sound: |
      # Place a hold
      B Patrons phone to ask whether a popular book has come back.
      S A patron places a hold
      G every copy of a book is out
      W the patron presses Place hold
      T the page shows their position in the queue
      M A patron can have at most 8 holds.
      M A returned copy goes to the patron who placed their hold first.
      X Let a patron renew a book that someone else has a hold on.
      S The book arrives
      G the patron is first in the queue
      W a copy is returned
      T the patron gets an email naming the pickup branch
      M The branch keeps the book on the hold shelf for 7 days.
      M A patron may cancel a hold at any time.
      E The patron already has 8 holds | The page says "Cancel a hold to add another"
      N Holds across library systems — there is no agreement yet
    gaps:
      contradiction: "M A book waits on the hold shelf for 72 hours before it goes to the next patron."
      contradiction 2: "E A borrower asks to renew a book that has a hold | The renewal goes through and the hold waits"
      contradiction 3: "M Patrons can place as many holds as they want."
      pitch: "M A book collected from the hold shelf is lent for two weeks."
      missing-actor: "M Holds on damaged books are reviewed and a replacement is ordered."
      hidden-dependency: "M A patron with unpaid overdue fines sees the Place hold button greyed out."
      no-number: ["for 7 days", "for a few days"]
      untestable:
        ["the page shows their position in the queue", "the patron has a good sense of how long the wait will be"]
      silent-failure: ['The page says "Cancel a hold to add another"', "The hold is rejected and nothing is saved"]
      two-features: "S A librarian schedules story time\nG the librarian is in the events calendar\nW they choose Saturday morning and a picture theme\nT the calendar shows the session"

  - domain: spaces
    sound: |
      # Book a study room
      B Students occupy rooms all day by leaving a bag in them.
      S A patron books a room
      G a patron is viewing today's free rooms
      W they choose a slot and confirm
      T the slot shows "Yours" and a door code
      M A booking is between 30 minutes and 3 hours long.
      M The door code works from 5 minutes before the booking.
      M Only cardholders aged 14 or over can book a room.
      X Show who has booked a room to other patrons.
      S The patron does not turn up
      G a booking has started
      W 15 minutes pass without the door being opened
      T the booking is released and the patron gets a text message
      M A patron can extend a booking once.
      E The room is closed for repairs | The patron gets an email with two other free rooms
      N Recurring bookings — they crowd out casual visitors
    gaps:
      contradiction: "M A patron may book a room for up to 5 hours."
      contradiction 2: "M The room calendar displays the name of the patron who booked each slot to everyone."
      contradiction 3: "M A booking can be extended repeatedly while the room is free."
      pitch: "M A patron with a room booking can print 50 pages a day for free."
      missing-actor: "M Rooms left untidy are reported and the booker is warned."
      hidden-dependency: "M Door codes are issued by the building owner's access control system."
      no-number: "M Patrons who often miss their bookings cannot book for a while."
      untestable: "M The calendar is uncluttered and pleasant to use."
      no-invalid-case: "S A patron names their study group\nG the patron has a booking\nW they type a group name and the number of people\nT the door display shows both"
      two-features: "S A patron suggests a purchase\nG the patron found nothing in a search\nW they press Suggest this title\nT the page thanks them and lists the suggestion"

  - domain: accounts
    sound: |
      # Sign up online
      B People must visit a branch during opening hours to get a card.
      S A resident gets a digital card
      G a resident is on the sign-up page
      W they enter their name and postcode and press Join
      T the page shows a card number and barcode
      M A digital card is valid for 90 days until an ID is shown at a desk.
      M The confirmation link expires after 24 hours.
      M An email address is required to sign up.
      X Issue a second card to the same email address.
      S The postcode is outside the city
      G the form is open
      W the resident enters an invalid postcode or one outside the city
      T the form says "Cards are for city residents"
      M Only a librarian can upgrade a digital card to a full card.
      E The confirmation email bounces | The page tells the resident to check the address
      N Cards for children — a guardian has to sign in person
    gaps:
      contradiction: "M A resident has three days to use the confirmation link."
      contradiction 2: "M A resident can sign up without an email address."
      contradiction 3: "M A volunteer at the desk may upgrade a digital card to a full card."
      pitch: "M The head of a household can see the loan history of everyone in it."
      missing-actor: "M Sign-ups that look suspicious are held and then approved or deleted."
      hidden-dependency: "M The postcode is validated against the national address register."
      no-number: ["after 24 hours", "after a short time"]
      untestable: "M Signing up feels quick and painless."
      silent-failure: ["The page tells the resident to check the address", "The failure is logged"]

  - domain: fines
    sound: |
      # Pay a fine online
      B The desk takes only coins, so small fines go unpaid for years.
      S A patron pays
      G a patron owes a fine
      W they press Pay and confirm
      T the balance shows $0.00
      M The smallest online payment is $2.
      M The system emails a receipt within 10 minutes.
      M A payment clears the oldest fine first.
      X Store the patron's card number.
      X Add a surcharge to an online payment.
      S The card is declined
      G the patron is paying
      W the bank declines the card
      T the page says "Payment declined" and the balance stays the same
      M The system keeps payment records for 6 years.
      E The patron presses Pay twice | The system takes one payment and shows one receipt
      N Instalments — fines are small
    gaps:
      contradiction: "M The system saves the patron's card number for the next payment."
      contradiction 2: "M A partial payment is put toward the newest fine first."
      contradiction 3: "M Payment records are deleted after 18 months."
      pitch: "M Any desk clerk can waive a fine from the payment page."
      missing-actor: "M Fines that a patron disputes are put on hold and decided later."
      hidden-dependency: "M Payments are taken by an external card processor."
      no-number: ["within 10 minutes", "promptly"]
      untestable: "M The payment page looks trustworthy."
      silent-failure:
        [
          'the page says "Payment declined" and the balance stays the same',
          "the payment fails and the balance stays the same",
        ]
      two-features: "S A patron joins the summer reading challenge\nG the challenge is open\nW the patron picks a goal of ten novels\nT a progress ring appears on their profile"
