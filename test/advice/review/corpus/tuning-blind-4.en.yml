# Model-written and model-labelled. The checks were tuned on it.
domains:
  members: Sign-up, member profiles, driving licences and eligibility to drive
  reservations: Finding a car, booking it, and changing or cancelling a booking
  trips: Unlocking, driving, parking and returning a car, and items left behind
  fleet: Vehicle records, cleaning, maintenance, damage and depot work
  billing: Rates, payment cards, invoices, credits and refunds

pitches:
  members/driver-eligibility: |
    # Who may drive
    S An applicant finds out whether they qualify
    M A member must be at least 21 years old to drive.
    X Let a member drive on an expired licence.
    X Show a member's licence photo to anyone except verification staff.
  reservations/booking-limits: |
    # Fair booking limits
    S A member books without tying up the whole neighbourhood's cars
    M A booking lasts at most 72 hours.
    M A member holds at most 3 upcoming bookings.
    M A member can cancel for free until 2 hours before the start.
  trips/return-rules: |
    # Bring it back to its bay
    S A driver ends a trip where it began
    M A driver can end a trip only in the car's home bay.
    X Switch off the engine remotely while the car is moving.
    X Reveal a driver's route to another member.
  fleet/safety-hold: |
    # Keep unsafe cars off the road
    S A mechanic clears a car after a safety fault
    M Only a mechanic can release a car from a safety hold.
    M A mechanic inspects every car at least once every 90 days.
    X Put a car with an open brake or tyre fault into service.
  billing/refund-rules: |
    # Predictable refunds
    S A member gets money back after an overcharge
    M The system sends refunds only to the card that was charged.
    M A billing supervisor approves every refund above $100.
    X Display more than the last 4 digits of a card number.

drafts:
  - domain: members
    sound: |
      # Renew a licence on file
      B Members whose licence is running out email us a photo, and it sits in a shared inbox for a week.
      S A member sends in a renewed licence
      G a signed-in member is on the Licence page
      W they attach a photo of the new licence and press Send
      T the page shows "In review" and the time of submission
      M The page accepts one JPEG or PNG photo of up to 8 MB.
      M Verification staff approve or decline the photo within 24 hours.
      M The app shows the member the decision on the Licence page.
      X Replace the licence on file before verification staff approve the new one.
      S The photo is refused
      G the member is on the Licence page
      W they attach a file of another type or one larger than 8 MB
      T the page shows "Use a JPEG or PNG of up to 8 MB" and keeps the licence on file
      E The upload breaks off halfway | The app shows the member "Upload failed" and a Try again button
      E The photo is unreadable | Verification staff decline it and the app asks the member for a new one
      N Paper copies by post — we have no mail room
    gaps:
      contradiction: M Verification staff have three working days to reach a decision on a photo.
      missing-actor:
        [
          "Verification staff approve or decline the photo within 24 hours.",
          "The photo gets approved or declined within 24 hours.",
        ]
      silent-failure:
        ['The app shows the member "Upload failed" and a Try again button', "The app throws away the partial file"]
      pitch: M Depot cleaners can open a member's licence photo to check who is collecting the car.
      hidden-dependency: M The system pulls the member's penalty points from the state motor vehicle registry before the review starts.
      untestable: M Sending in a licence should feel like no chore at all.

  - domain: members
    sound: |
      # Pause a membership
      B People who leave town for a season close their account and then have to apply all over again.
      S A member pauses their membership
      G an active member is on the Membership page
      W they enter a number of weeks and press Pause
      T the page shows "Paused" and the date the pause ends
      M A pause lasts from 2 to 16 whole weeks.
      M A member can start at most 2 pauses in a calendar year.
      M The system sets the membership back to active at 00:00 on the end date.
      X Delete a member's profile during a pause.
      S The pause is refused
      G the member has the pause form open
      W they submit anything other than a whole number from 2 to 16
      T the form shows "Enter 2 to 16 weeks" and the membership stays active
      E The member has used both pauses this year | The page refuses and tells the member the date from which they can pause again
      E The system cannot reactivate the membership | The app shows the member "We could not end your pause" and alerts the membership team
      N Open-ended pauses — dormant profiles go out of date
    gaps:
      contradiction: M Members are free to start another pause at any time, however many they have taken.
      no-number:
        [
          "A member can start at most 2 pauses in a calendar year.",
          "A member can start a handful of pauses in a calendar year.",
        ]
      hidden-dependency: M Pausing cancels the member's upcoming bookings and credits the unused part of the monthly fee to their next invoice.
      silent-failure:
        [
          'The app shows the member "We could not end your pause" and alerts the membership team',
          "The job skips that member and carries on with the rest",
        ]
      no-invalid-case: M The member also types in a phone number where we can reach them while they are away.
      two-features: |
        S A member collects anniversary badges
        G a member joined exactly one year ago
        W they open their profile
        T the profile shows a "1 year" badge

  - domain: reservations
    sound: |
      # Extend a booking
      B Drivers who are running late phone support to ask for more time, about 400 times a month.
      S A member adds time to a booking
      G the member has a booking in progress and the car's next slot is free
      W they pick a later end time and press Extend
      T the booking page shows the new end time
      M The app offers extensions in 30-minute steps, up to 4 extra hours per booking.
      M Only the member who made the booking can extend it.
      M The app confirms the extension within 3 seconds.
      X Extend a booking past 72 hours in total.
      S The extension is refused
      G another member has booked the car for the next slot
      W the member picks an end time that overlaps that booking
      T the app shows "This car is booked after you" with the latest possible end time
      E The chosen time is in the past or over a limit | The app keeps the current end time and shows the member the allowed range
      E The extension cannot be saved | The app tells the member that the original end time still applies
      N Moving the next member to another car — they chose this one
    gaps:
      contradiction: M A support agent may extend a booking for a member who phones in.
      pitch:
        [
          "X Extend a booking past 72 hours in total.",
          "M A member on a full three-day booking can extend it to 76 hours.",
        ]
      no-number: ["within 3 seconds", "with minimal delay"]
      untestable: ["the booking page shows the new end time", "the booking page looks tidy and reassuring"]
      hidden-dependency: M The extra time goes on the member's saved card at the current hourly rate before the new end time takes effect.
      overloaded-story:
        [
          "they pick a later end time and press Extend",
          "they pick a later end time, swap to a bigger car, move next week's booking, cancel another one and save the station as a favourite",
        ]

  - domain: reservations
    sound: |
      # Waiting list for a full station
      B On Saturdays whole stations are booked out, and members keep refreshing in the hope of a cancellation.
      S A member waits for a car
      G every car at a station is booked for the period the member wants
      W the member enters the start and end times and presses Join list
      T the app shows their place in the queue
      M When a car comes free, the system holds it for the first member in the queue for 20 minutes and shows them the offer in the app.
      M The system removes a member from the queue 1 hour before their start time and tells them in the app.
      M A member can be on at most 2 waiting lists at once.
      S Joining the list fails
      G the member has the waiting list form open
      W they submit a start less than 2 hours away, an end that is not after the start, or a period over 72 hours
      T the form marks the wrong field, states the rule and adds nobody to the queue
      E The member does not accept within 20 minutes | The system offers the car to the next member and tells the first that the offer has lapsed
      E The member already has 3 upcoming bookings or is on 2 lists | The app refuses and tells the member which limit they have reached
      N Paying to jump the queue — first come, first served
    gaps:
      contradiction: M The member at the front of the queue has a full hour to take the held car.
      pitch: M A member who already has 3 upcoming bookings gets the held car as a fourth.
      no-number: ["at most 2 waiting lists at once", "a reasonable number of waiting lists at once"]
      missing-actor: M Each station's queue is to be reviewed and cleared of duplicates every Friday.
      silent-failure: E The hold on the freed car fails | The queue entry is dropped and the car goes back into search
      two-features: |
        S A member searches for pet-friendly cars
        G the member is on the search map
        W they switch on the "Pets allowed" filter
        T the map shows only cars that allow pets

  - domain: trips
    sound: |
      # Unlock with a backup code
      B When a driver's phone dies mid-trip, they are locked out until one of our vans arrives.
      S A driver unlocks the car from the windscreen keypad
      G the driver is on a trip and noted the 6-digit code that the app showed at its start
      W they type the code on the keypad
      T the doors unlock within 2 seconds
      M The system creates a new code for every trip.
      M The code stops working the moment the trip ends.
      X Show the code to anyone except the trip's driver.
      S The code is wrong
      G the car is locked
      W the driver types a code that is incomplete or does not match
      T the keypad shows "Wrong code" and the number of tries left
      M After 5 wrong tries the keypad blocks entry for 15 minutes and shows the time remaining.
      E The door lock does not respond | The keypad shows the driver "Lock fault" and the helpline number
      N Codes chosen by the driver — people reuse their birthdays
    gaps:
      contradiction: E The driver comes back for a forgotten bag after ending the trip | The same code opens the car for another 30 minutes
      no-number:
        [
          "After 5 wrong tries the keypad blocks entry for 15 minutes",
          "After too many wrong tries the keypad blocks entry for a while",
        ]
      silent-failure:
        [
          'The keypad shows the driver "Lock fault" and the helpline number',
          "The car writes a fault code to its internal log and stays locked",
        ]
      pitch: M If the driver reports the code stolen, the system cuts the engine remotely, even while the car is being driven.
      untestable: M The keypad is intuitive, even for a flustered first-time driver.
      missing-actor:
        [
          "The system creates a new code for every trip.",
          "A new code needs to be issued and handed over for every trip.",
        ]

  - domain: trips
    sound: |
      # Report something left in the car
      B Drivers leave keys and sunglasses behind, and their messages reach us through four different channels.
      S A driver reports a lost item
      G the driver ended a trip within the last 7 days
      W they describe the item on that trip's page and press Report
      T the page shows a case number and the status "Searching"
      M The description is 10 to 300 characters long.
      M A lost-property agent marks the case "Found" or "Not found" within 48 hours, and the app shows the driver the result.
      M The lost-property desk keeps a found item for 30 days.
      X Give the driver the name of anyone who used the car afterwards.
      S The report is refused
      G the report form is open
      W the driver submits a description under 10 or over 300 characters
      T the form shows "Use 10 to 300 characters" and keeps the text
      E The trip ended more than 7 days ago | The page refuses the report and shows the driver the desk's phone number
      E The report cannot be saved | The form shows the driver "Not sent, try again"
      N Compensation for lost items — our terms exclude it
    gaps:
      contradiction: M The desk gives found items to charity two weeks after finding them.
      pitch: M The case page shows the driver a map of the route the next member drove, to help trace the item.
      missing-actor:
        [
          'A lost-property agent marks the case "Found" or "Not found" within 48 hours',
          'The car is searched and the case is marked "Found" or "Not found" within 48 hours',
        ]
      no-invalid-case: M The driver enters the item's value in dollars and the date they want to collect it.
      hidden-dependency: M A found item goes out with a FedEx label, and the case page follows the parcel's live tracking.
      overloaded-story:
        [
          'the page shows a case number and the status "Searching"',
          "the page shows a case number, and the driver then rates the trip, corrects its mileage, exports the route, reports a blocked bay and starts a new trip",
        ]

  - domain: fleet
    sound: |
      # Log a cleaning visit
      B Cleaners tick cars off on paper, so managers cannot tell when a car was last cleaned.
      S A cleaner records a finished car
      G a cleaner has opened a car from today's cleaning list
      W they attach photos and press Done
      T the car's record shows the cleaner's name and the time of the visit
      M A visit needs 2 to 6 JPEG photos of up to 5 MB each.
      M The system puts a car back on the cleaning list 10 days after its last visit.
      M Only a depot manager can delete a recorded visit.
      S The visit is refused
      G the cleaner is on the visit form
      W they press Done with the wrong number, type or size of photos
      T the form names the photo rule that was broken and the car stays on the list
      E The garage has no signal | The app keeps the visit on the phone, shows the cleaner "Not sent yet" and retries every 5 minutes
      N Ranking cleaners by speed — it rewards rushed work
    gaps:
      contradiction: E A cleaner logs a visit against the wrong car | The cleaner deletes the visit and records it again
      untestable: M The cleaner leaves the cabin looking fresh and welcoming.
      no-number: ["10 days after its last visit", "once enough time has passed since its last visit"]
      pitch: M A cleaner can lift a car's safety hold by pressing Done.
      no-invalid-case: M The cleaner keys in the odometer reading and the fuel percentage before finishing.
      two-features: |
        S A fleet manager lists an old car for sale
        G a car is more than 4 years old
        W the fleet manager presses Retire and sell
        T the car appears on the disposal list with its age and mileage

  - domain: fleet
    sound: |
      # Work orders for repairs
      B Repair jobs live on a depot whiteboard, and last quarter 11 of them were wiped off unfinished.
      S A depot manager opens a work order
      G the depot manager is viewing a car's record
      W they describe the fault, choose a mechanic and press Create
      T the order appears in that mechanic's queue within 30 seconds
      M The fault description is 20 to 500 characters long.
      M A mechanic has at most 8 open orders.
      M The mechanic closes the order or marks it "Waiting for parts" within 3 working days.
      X Change an order after it is closed.
      S The order is refused
      G the work order form is open
      W the depot manager submits it with no mechanic or with a description outside the allowed length
      T the form marks the field, states the rule and creates no order
      E The chosen mechanic already has 8 open orders | The form refuses and shows the depot manager the mechanics who have room
      E The mechanic misses the deadline | The system flags the order as overdue and alerts the depot manager
      N Spare parts stock — the depot orders parts job by job
    gaps:
      contradiction: M The mechanic can edit the notes on an order at any time, including after closing it.
      silent-failure: E The order fails to reach the mechanic's queue | The system gives up after 3 attempts and discards it
      missing-actor: M Somebody has to sign off the repair before the order closes.
      hidden-dependency: M Creating an order moves every booking on that car to the nearest free car and gives each affected member a $10 credit.
      pitch: M A car whose brake fault is still "Waiting for parts" goes back into service until the parts arrive.
      overloaded-story:
        [
          "S A depot manager opens a work order",
          "S A depot manager opens a work order, plans next month's shifts, registers new cars and audits the tool cabinet",
        ]

  - domain: billing
    sound: |
      # Dispute a line on an invoice
      B Members who disagree with a fee go straight to their bank because the app gives them nowhere to object.
      S A member disputes a charge
      G the member is viewing an invoice issued within the last 45 days
      W they pick a line, write a reason and press Dispute
      T the line is labelled "Under review" with a reference number
      M The reason is 20 to 1,000 characters long.
      M A billing agent upholds or rejects the dispute within 5 working days, and the app shows the member the decision and its grounds.
      M A member can dispute each line once.
      X Add late fees to a line that is under review.
      S The dispute is refused
      G the dispute form is open
      W the member submits a reason that is shorter or longer than allowed
      T the form shows "Write 20 to 1,000 characters" and keeps the text
      E The invoice is older than 45 days or the line was disputed before | The app refuses and tells the member which rule applies
      E The dispute cannot be saved | The app shows the member "Your dispute was not sent" and a Retry button
      N Disputing a whole invoice at once — agents decide line by line
    gaps:
      contradiction: M A member has six months from the invoice date to raise a dispute.
      pitch: M When a dispute is upheld, a billing agent refunds up to $250 without anyone else's approval.
      no-number: ["within 5 working days", "in due course"]
      untestable: M The agent's explanation is fair and sympathetic in tone.
      silent-failure:
        [
          'The app shows the member "Your dispute was not sent" and a Retry button',
          "The form closes and we count the error in our metrics",
        ]
      hidden-dependency: M For a cleaning fee, the agent's screen shows the cleaner's depot photos and the car's unlock history for that trip.

  - domain: billing
    sound: |
      # Redeem a gift code
      B We hand out driving credit at events, and agents currently add each amount to an account by hand.
      S A member turns a gift code into credit
      G a signed-in member is on the Credit page
      W they enter a 12-character code and press Redeem
      T the credit balance rises by the code's value within 5 seconds
      M A member's credit balance is capped at $300.
      M The system removes unused credit 12 months after redemption and warns the member in the app 14 days beforehand.
      X Accept the same code twice.
      S The code is refused
      G the member is on the Credit page
      W they enter a code that is malformed, unknown, expired or already used
      T the page says which of these applies and the balance stays the same
      E The code would take the balance above $300 | The page refuses it, leaves the code unused and tells the member about the cap
      E The balance cannot be updated | The system leaves the code unused and shows the member "Nothing was redeemed, try again"
      N Swapping credit for cash — credit is for driving
    gaps:
      contradiction: M Credit from a gift code never expires.
      no-invalid-case: M The member can pass part of the credit to a friend by typing an amount and the friend's member number.
      untestable:
        [
          "the credit balance rises by the code's value within 5 seconds",
          "the member enjoys a delightful moment of celebration",
        ]
      missing-actor: M Batches of codes are created and approved ahead of each event.
      two-features: |
        S A member downloads a yearly expense statement
        G the member had invoices last year
        W they press Download statement
        T they get a PDF with the total for each month
      overloaded-story:
        [
          "they enter a 12-character code and press Redeem",
          "they redeem a code, replace their payment card, switch rate plan, settle an overdue invoice and ask for a refund",
        ]
