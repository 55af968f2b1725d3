# Model-written and model-labelled. The checks were tuned on it.
domains:
  reservations: Room search, bookings, booking changes, cancellations and waiting lists
  stay: Check-in, room keys, check-out and messages between guests and the front desk
  housekeeping: Room cleaning, room status, linen, supplies and lost property
  dining: Restaurant tables, menus, room service and kitchen orders
  billing: Guest bills, payment cards, deposits, invoices and refunds

pitches:
  reservations/booking-terms: |
    # Plain booking terms
    S A guest knows the terms before booking
    M A booking covers at most 28 nights.
    M A guest can cancel a flexible booking for free until 48 hours before arrival.
    X Confirm more bookings for a night than the hotel has rooms.
  stay/room-security: |
    # Only the guest gets in
    S A guest trusts that their room is private
    M A receptionist checks photo ID before a person gets their first key of a stay.
    M Every room key stops working at check-out.
    X Give a guest's room number to a caller or visitor.
  housekeeping/room-readiness: |
    # Inspected rooms, undisturbed guests
    S A supervisor releases a cleaned room
    M Only a housekeeping supervisor can mark a room Ready.
    M Housekeeping keeps lost property for 90 days.
    X Send an attendant into a room while Do Not Disturb is on.
  dining/safe-service: |
    # Serve food and drink safely
    S A guest sees what is in a dish before ordering
    M Every menu lists the allergens of each dish.
    M A waiter checks proof of age before handing over alcohol.
    X Swap a dish or an ingredient without the guest's agreement.
  billing/money-controls: |
    # Controls on guest money
    S A guest gets an overcharge put right
    M The system pays refunds only to the card that was charged.
    M A duty manager approves every write-off above $50.
    X Change or delete an invoice after it is issued.

drafts:
  - domain: reservations
    sound: |
      # Add nights to a booking
      B Guests who want to stay longer phone the reservations office, which took 310 such calls in October.
      S A guest adds nights before arriving
      G a signed-in guest has a confirmed booking open
      W they pick a later departure date and press Extend
      T the booking page shows the new departure date and the number of nights
      M A guest can extend a booking until 18:00 hotel time on the day before arrival.
      M The app limits an extended booking to 28 nights in total.
      M The system keeps the same room type for the added nights.
      X Change the arrival date when a guest extends.
      S The departure date is refused
      G the guest is on the Extend page
      W they pick a date that is not after the current departure or makes the booking longer than 28 nights
      T the app shows the range of allowed dates and leaves the booking unchanged
      E The room type is sold out on an added night | The app refuses the extension and shows the guest which night is full
      E The deadline to extend has passed | The app disables Extend and shows the guest the deadline
      E The extension cannot be saved | The app tells the guest "Not extended, your booking is unchanged" and offers Try again
      N Shortening a booking — only 2% of the calls ask for it
    gaps:
      contradiction: M Guests can still add nights in the app on the morning they arrive.
      untestable:
        [
          "the booking page shows the new departure date and the number of nights",
          "the guest feels that staying longer was no hassle at all",
        ]
      no-number: ["until 18:00 hotel time on the day before arrival", "until fairly close to arrival"]
      silent-failure:
        [
          'The app tells the guest "Not extended, your booking is unchanged" and offers Try again',
          "The system rolls back to the old dates and logs the error",
        ]
      no-invalid-case: M The guest types in how many people will be staying on the added nights.
      pitch: M Guests on the corporate rate can make a fresh booking of up to 60 nights from the same page.

  - domain: reservations
    sound: |
      # Waiting list for sold-out nights
      B We were sold out on 41 nights last year, and rooms freed by late cancellations stayed empty on 17 of them.
      S A guest joins the waiting list
      G a signed-in guest's search shows a sold-out room type
      W they press Join waiting list
      T the app shows their position on the list for those dates
      M A guest can be on at most 3 waiting lists at once.
      S A guest takes a freed room
      G the app is showing the guest an offer for a freed room
      W they press Accept
      T the app shows a confirmed booking with its reference
      M The system offers a freed room to the guest who joined the list earliest.
      M The system holds an offered room for 6 hours.
      M The reservations agent closes each list at noon on its arrival date.
      X Offer one room to two guests at the same time.
      E The guest tries to join a fourth list | The app refuses and shows the guest their 3 current lists
      E The offer runs out | The app tells the guest it has expired and offers the room to the next guest
      E Joining or accepting cannot be saved | The app shows the guest "That did not go through" and a Try again button
      N Waiting lists for groups — the sales team agrees each group by contract
    gaps:
      contradiction: M When a room frees up, everyone on the list gets the offer together and the first to accept has it.
      missing-actor:
        [
          "The reservations agent closes each list at noon on its arrival date.",
          "Each list is to be closed at noon on its arrival date.",
        ]
      hidden-dependency: M The system counts a room as freed once the outside distribution partner's feed reports the cancellation.
      overloaded-story:
        [
          "the app shows a confirmed booking with its reference",
          "the app shows a confirmed booking with its reference\nW they switch to twin beds and pick a high floor\nT the booking lists both preferences\nW they leave their other waiting lists\nT the app removes those entries and moves the other guests up\nW they cancel their backup booking and download the confirmation\nT the backup shows Cancelled, a PDF opens and the trip appears on the home screen",
        ]
      untestable: M The offer screen should come across as exciting without being pushy.
      no-number: ["holds an offered room for 6 hours", "holds an offered room for a few hours"]

  - domain: stay
    sound: |
      # Share a room key with a companion
      B Couples get one phone key per room, so the second person queues at the desk for a plastic card.
      S A guest invites a companion
      G a checked-in guest is on the Keys page
      W they enter the companion's 8-digit app ID and press Invite
      T the Keys page lists the companion as "Waiting for ID check"
      M A guest can share a key with at most 3 companions.
      M A receptionist activates the companion's key after checking their photo ID at the desk.
      M The system ends every shared key at check-out.
      X Let a companion invite another person.
      S A guest takes a shared key back
      G the Keys page lists a companion with an active key
      W the guest presses Remove beside that companion
      T the companion's key shows "Ended" within 30 seconds
      E The app ID is empty, not 8 digits or unknown | The app shows the guest "Check the ID" and sends no invitation
      E The guest invites a fourth companion | The app refuses and shows the guest the limit of 3
      E The invitation cannot be sent | The app shows the guest "Invitation not sent" and a Try again button
      E The key cannot be ended | The app warns the guest that the key still works and alerts the receptionist
      N Keys on smartwatches — under 1% of guests use our app on a watch
    gaps:
      contradiction: M A companion can pass the invitation on to anyone else in the party from their own phone.
      silent-failure:
        [
          "The app warns the guest that the key still works and alerts the receptionist",
          "The system retries 3 times, then gives up and the key stays active",
        ]
      no-invalid-case: M The guest can type a date and time at which a companion's key should end early.
      missing-actor: M Invitations still waiting at 22:00 are gone through and chased up.
      hidden-dependency: M The Invite button unlocks only once billing has marked the room's deposit as held.
      pitch: M Guests who arrive after midnight get their own first key straight in the app, with no ID check, so they can skip the desk.

  - domain: stay
    sound: |
      # Ask for a late check-out
      B The front desk takes about 45 calls each morning from guests asking to keep their room past 11:00.
      S A guest asks to leave later
      G a checked-in guest is on the My stay page
      W they choose 12:00, 13:00 or 14:00 and press Request
      T the page shows "Requested" with the chosen time
      M A guest can send a request until 09:00 on the day of departure.
      M A receptionist approves or declines each request within 20 minutes.
      X Move the check-out time before a receptionist approves the request.
      S A receptionist approves a request
      G the desk queue shows an open request
      W the receptionist presses Approve
      T the guest's My stay page shows the new check-out time
      M The system keeps the guest's room key working until the approved check-out time.
      E The receptionist declines | The app tells the guest that check-out stays at 11:00
      E The guest presses Request after the deadline or with no time chosen | The app sends nothing and shows the guest the reason
      E The request does not reach the desk queue | The app shows the guest "Request not sent" and the desk's phone number
      E Nobody has answered after 20 minutes | The system alerts the duty manager and tells the guest about the delay
      N Check-out after 14:00 — the next guests arrive at 15:00
    gaps:
      contradiction: M The new check-out time takes effect the moment the guest presses Request.
      overloaded-story:
        [
          'the page shows "Requested" with the chosen time',
          "the page shows \"Requested\" with the chosen time\nW they ask for a porter, reserve space in the luggage room and set a wake-up call\nT the desk gets a porter task, the app shows a luggage ticket and the call is scheduled\nW they message the desk about a taxi\nT the message appears in the chat\nW they remove a companion's key and rate their stay\nT the key ends, the rating is saved and a thank-you screen opens",
        ]
      untestable:
        ["the guest's My stay page shows the new check-out time", "the guest gets a proper five-star send-off"]
      no-number: M The app hides the Request button on days when too many rooms already have a late check-out.
      silent-failure:
        [
          'The app shows the guest "Request not sent" and the desk''s phone number',
          "The system discards it and check-out stays at 11:00",
        ]
      missing-actor:
        [
          "A receptionist approves or declines each request within 20 minutes.",
          "Each request needs a yes or no within 20 minutes.",
        ]

  - domain: housekeeping
    sound: |
      # Cleaning lists on attendants' phones
      B Attendants work from printed lists, so supervisors walk the floors to learn which rooms are done.
      S An attendant finishes a room
      G a signed-in attendant has a room from their list open
      W they press Cleaned
      T the room shows "Awaiting inspection" on the supervisor's board within 10 seconds
      M The housekeeping supervisor assigns the day's rooms by 08:00.
      M The app allows at most 16 rooms on one attendant's list per shift.
      X Show guest names on an attendant's list.
      S An attendant records the towels used
      G the attendant has a room from their list open
      W they enter the number of towels replaced and press Save
      T the room's record shows that number
      M The app accepts a whole number of towels from 0 to 20.
      E The towel count is empty, not a whole number or outside 0 to 20 | The app shows the attendant the allowed range and saves nothing
      E Do Not Disturb is on | The app tells the attendant to skip the room and flags it to the supervisor
      E The supervisor assigns a 17th room | The app refuses and shows the supervisor the limit
      E An update cannot be saved | The app shows the attendant "Not saved" and a Try again button
      N Ranking attendants by speed — it rewards rushed cleaning
    gaps:
      contradiction: M Each row on the attendant's list has the room number and the guest's surname, so they can greet people properly.
      no-invalid-case: M The attendant also keys in the minutes spent on the room, and the app saves them on the room's record.
      hidden-dependency: M The app orders each list by the expected arrival times that reservations collects from incoming guests.
      overloaded-story:
        [
          "the room's record shows that number",
          "the room's record shows that number\nW they tick off the toiletries, request a spare duvet and flag a stained carpet\nT stock goes down, the linen room gets a request and a deep-clean task opens\nW they hand two rooms to a colleague\nT both lists update and the colleague gets a notice\nW they start a break, come back and close their shift\nT the board shows the break, the shift ends and a day summary appears",
        ]
      pitch: M On days with over 100 departures, attendants with a year's service mark their own rooms Ready.
      untestable: M The list must be intuitive even for agency staff on their first day.

  - domain: housekeeping
    sound: |
      # Lost property register
      B Found items go into a paper book, and it takes staff about 25 minutes to answer one enquiry.
      S An attendant registers a found item
      G a signed-in attendant is on the Found item form
      W they enter a description and press Register
      T the app shows a tag number and the status "In store"
      M The form accepts a description of 3 to 200 characters.
      M The housekeeping supervisor locks jewellery, cash and passports in the safe within 1 hour of registration.
      M The housekeeping supervisor disposes of unclaimed items after 90 days.
      S A supervisor hands an item back
      G the owner is at the housekeeping office and has shown photo ID
      W the supervisor presses Returned on the item
      T the register shows "Returned" with the date and the supervisor's name
      X Let any member of staff delete an entry from the register.
      E The description is under 3 or over 200 characters | The app shows the attendant the allowed length and keeps their text
      E The entry cannot be saved | The app shows the member of staff "Not saved" and a Try again button
      E The item is already marked Returned | The app refuses a second return and shows the supervisor who returned it
      N Posting items abroad — we have nobody trained in customs forms
    gaps:
      contradiction: E The same item was registered twice | The supervisor deletes the second entry from the register and the app confirms it
      no-number: ["locks jewellery, cash and passports in the safe", "locks anything above a certain value in the safe"]
      silent-failure: E The tag number cannot be generated | The system drops the entry and resets the form
      missing-actor:
        [
          "The housekeeping supervisor disposes of unclaimed items after 90 days.",
          "Unclaimed items are taken out of the store and disposed of after 90 days.",
        ]
      hidden-dependency: M The app texts the room's last occupant about the item through our messaging vendor.
      overloaded-story:
        [
          "they enter a description and press Register",
          "they enter a description and press Register\nW they pick a category, choose a shelf and link the other items from the same room\nT the category is saved, the shelf shows as taken and the items are grouped\nW they open the enquiries, match one to the item and book a collection slot\nT the enquiry closes and the slot appears in the office diary\nW they export this week's finds and sign off the store count\nT a spreadsheet downloads and the count is locked",
        ]

  - domain: dining
    sound: |
      # Order breakfast to the room
      B About 12 paper door hangers a week go missing before they reach the kitchen.
      S A guest orders tomorrow's breakfast
      G a signed-in guest is on the Breakfast menu, which lists each dish's allergens
      W they choose dishes and a delivery slot and press Order
      T the app shows an order number, the dishes and the slot
      M A guest can place or cancel an order until 23:00 on the night before.
      M The app offers 15-minute slots from 06:30 to 10:30.
      M The app takes at most 8 orders for one slot.
      M A waiter brings the tray to the room within the chosen slot.
      M A waiter collects the tray within 90 minutes of delivery.
      X Take an order for a dish the chef has marked sold out.
      S An order is refused
      G the guest is on the Breakfast menu
      W they press Order with no dish, with no slot, with a full slot or after 23:00
      T the app shows the guest the reason and places no order
      E A dish runs out after the order | The app tells the guest and asks them to choose another dish or cancel
      E The order does not reach the kitchen screen | The app tells the guest it was not placed and shows the room service number
      N Lunch and dinner orders — the night-before cut-off does not suit them
    gaps:
      contradiction: M The first delivery slot guests can pick starts at 05:45, for those with early flights.
      untestable: M Breakfast arrives looking every bit as appetising as it does in the restaurant.
      no-invalid-case: M Next to each dish there is a box where the guest types the number of portions.
      pitch:
        [
          "The app tells the guest and asks them to choose another dish or cancel",
          "The chef sends the closest dish on the menu instead and the waiter leaves a card telling the guest about the swap",
        ]
      missing-actor:
        [
          "A waiter collects the tray within 90 minutes of delivery.",
          "Trays get picked up within 90 minutes of delivery.",
        ]
      silent-failure:
        [
          "The app tells the guest it was not placed and shows the room service number",
          "The system marks it as failed in the database and makes no further attempt",
        ]

  - domain: dining
    sound: |
      # Book a restaurant table in the app
      B The restaurant phone is unattended until 17:00, and we miss about 20 table requests a day.
      S A guest books a table
      G a signed-in guest is on the Restaurant page
      W they enter a party size, pick one of the listed times and press Book
      T the app shows the booked date, time and party size
      M The app accepts parties of 1 to 8 people.
      M The app lists free times for the next 14 days.
      M The host holds a table for 15 minutes after the booked time.
      X Give one guest more than one table on the same evening.
      S A guest cancels a table
      G the guest has a table booked for a time still to come
      W they press Cancel table
      T the booking shows "Cancelled" and its time is listed as free again
      E The party size is empty or not a whole number from 1 to 8 | The app shows the guest the allowed sizes and books nothing
      E Another guest has just taken the time | The app tells the guest and refreshes the list of times
      E The guest already has a table that evening | The app refuses and shows the guest the existing booking
      E The booking or cancellation cannot be saved | The app shows the guest "Nothing was changed" and a Try again button
      N Private dining room — the events manager quotes each party separately
    gaps:
      contradiction: M The host gives a table away as soon as the party is five minutes late.
      no-number: ["free times for the next 14 days", "free times a reasonable way ahead"]
      hidden-dependency: M Half-board guests see their included dinner on the page, going by the package that reservations holds for their room.
      overloaded-story:
        [
          "the app shows the booked date, time and party size",
          "the app shows the booked date, time and party size\nW they choose the terrace, add a high chair and mark the dinner as a birthday\nT the floor plan updates, the host gets a set-up task and the pastry chef gets a cake request\nW they pre-order starters and a bottle of water\nT the kitchen screen lists the pre-order\nW they invite their companions and switch on a reminder\nT each companion gets an invitation and the reminder is scheduled",
        ]
      pitch: M To keep the Restaurant page short, its dinner menu gives dish names and prices only, with the allergen details left off.
      no-invalid-case:
        [
          "E The party size is empty or not a whole number from 1 to 8 | The app shows the guest the allowed sizes and books nothing\n",
          "",
        ]

  - domain: billing
    sound: |
      # Query a charge on the bill
      B Arguments about charges add an average of 7 minutes to one check-out in ten.
      S A guest queries a charge
      G a signed-in guest is viewing their open bill
      W they press Query beside a charge
      T the charge shows "Under review" with the time of the query
      M A guest can query each charge once.
      M A billing clerk upholds or writes off a queried charge within 4 hours.
      X Collect payment for a charge while it is under review.
      S A clerk writes off a charge
      G a billing clerk has a queried charge of $50 or less open
      W they press Write off
      T the guest's bill shows the charge as "Removed" and a total lower by that amount
      M A duty manager approves a write-off above $50 before it reaches the bill.
      E The clerk upholds the charge or the manager refuses the write-off | The app tells the guest that the charge stands
      E The guest queries the same charge again | The app refuses and shows the guest the status of the first query
      E The query or write-off cannot be saved | The app shows the person who made it "Not saved" and a Try again button
      E No decision after 4 hours | The system alerts the duty manager and tells the guest about the delay
      N Queries on issued invoices — those need a credit note
    gaps:
      contradiction: M At check-out the system takes the whole balance from the guest's card, queried charges included.
      untestable:
        [
          'the charge shows "Under review" with the time of the query',
          "the guest is reassured that we are taking them seriously",
        ]
      silent-failure:
        [
          "The system alerts the duty manager and tells the guest about the delay",
          "The query times out and falls off the queue",
        ]
      missing-actor: M The previous day's write-offs are checked and signed off by 10:00 each morning.
      overloaded-story:
        [
          'the guest''s bill shows the charge as "Removed" and a total lower by that amount',
          "the guest's bill shows the charge as \"Removed\" and a total lower by that amount\nW they split the rest of the bill in two, move the parking to the second half and release the deposit\nT two bills appear, the parking moves and the deposit shows Released\nW they take payment and issue both invoices\nT the balance is zero and the guest gets two PDFs\nW they close the query, close their till and export the day's write-offs\nT the queue updates, the till locks and a report downloads",
        ]
      pitch: M If the guest has already paid for a written-off charge, the clerk hands the amount back in cash, whichever card they paid with.

  - domain: billing
    sound: |
      # Company details on an invoice
      B Business guests ask for about 150 replacement invoices a month because their company's name is missing.
      S A guest adds company details
      G a signed-in guest has a bill with no invoice issued yet
      W they enter a company name and tax number and press Save
      T the invoice preview shows the company name and tax number
      M The form accepts a company name of 2 to 80 characters and a tax number of exactly 9 digits.
      M A guest can edit the details until the invoice is issued.
      M The app keeps at most 5 saved companies for each guest.
      M The app offers the issued invoice as a PDF for 24 months.
      X Change any amount on the bill when company details are added.
      S The details are refused
      G the guest is on the Company details form
      W they save a name outside 2 to 80 characters or a tax number that is not 9 digits
      T the form marks the wrong field, states its format and saves nothing
      E The guest saves a sixth company | The app asks the guest to remove one first
      E The details cannot be saved | The app shows the guest "Not saved" and keeps what they typed
      E The PDF cannot be produced | The app tells the guest and opens a task for a billing clerk
      N Billing the company directly — that needs a credit agreement
    gaps:
      contradiction: M Saving a company takes the 10% business discount off the room charges on the bill.
      no-number: ["as a PDF for 24 months", "as a PDF for as long as guests are likely to need it"]
      no-invalid-case: M The guest can also enter their company's purchase order number, which the app prints on the invoice.
      hidden-dependency: M The app fills in the company's registered address from an external business lookup.
      pitch: E The guest spots a typo in the name after the invoice is issued | A billing clerk corrects it on the issued invoice itself and the app tells the guest
      silent-failure:
        [
          "The app tells the guest and opens a task for a billing clerk",
          "The system skips that invoice and carries on with the next one",
        ]
