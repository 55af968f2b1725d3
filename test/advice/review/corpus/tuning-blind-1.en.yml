# Model-written and model-labelled. The checks were tuned on it.
domains:
  search: Finding hotels, with filters, sorting, maps and saved lists
  reservations: Booking rooms, changing or cancelling a stay, guest details and arrival
  payments: Cards, charges, refunds, gift cards and receipts
  reviews: Guest ratings, written reviews, review photos and hotel replies
  loyalty: Membership, points, tiers and member benefits

pitches:
  search/honest-results: |
    # Results you can book at the price shown
    S A traveller compares hotels for chosen dates
    M Every price in search results includes taxes and mandatory fees.
    M Search results show 25 hotels per page.
    X Show a sold-out hotel in search results.
  reservations/checkout-hold: |
    # Hold rooms during checkout
    S A guest finishes booking without losing the room
    M The site holds the chosen rooms for 15 minutes from the start of checkout.
    M One reservation contains at most 4 rooms.
    X Accept a reservation longer than 28 nights.
  payments/card-refunds: |
    # Refunds for card payments
    S A guest gets their money back after cancelling
    M A card payment is refunded to the card that was charged.
    X Keep a card's security code after the charge is authorised.
  reviews/verified-stays: |
    # Reviews from real stays
    S A guest reviews a hotel after checking out
    M Only a guest who completed a stay can review that hotel.
    M The review form closes 60 days after check-out.
    X Let hotel staff edit or delete a guest's review.
  loyalty/earning-points: |
    # Earn points on every stay
    S A member collects points for a completed stay
    M Members earn 10 points for each dollar of the room rate.
    M Points expire 24 months after the day they were earned.
    X Move points from one member's account to another's.

drafts:
  - domain: search
    sound: |
      # Shortlist hotels for later
      B Travellers tell us they keep a dozen tabs open because there is no way to come back to a hotel they liked.
      S A traveller saves a hotel
      G a signed-in traveller is looking at search results
      W they tap the heart on a hotel
      T the heart turns solid and the hotel appears first on their shortlist
      M A shortlist holds up to 40 hotels.
      M Only the owner of a shortlist can add or remove its hotels.
      M The owner may open the shortlist on any device where they are signed in.
      S The shortlist is full
      G a traveller already has 40 hotels saved
      W they tap the heart on another
      T the heart stays empty and they see "Your shortlist is full. Remove a hotel to add this one."
      X Drop a saved hotel to make room for a new one.
      E The connection drops while saving | The heart goes back to empty and the traveller sees "Not saved. Try again."
      E A saved hotel leaves the site | It stays on the shortlist, greyed out and labelled "No longer listed".
      N Several named shortlists — nine in ten travellers we interviewed plan one trip at a time
    gaps:
      contradiction: |
        M A travel companion may remove hotels from someone else's shortlist.
      untestable:
        [
          "the heart turns solid and the hotel appears first on their shortlist",
          "saving feels effortless and the shortlist looks inviting",
        ]
      silent-failure:
        [
          'The heart goes back to empty and the traveller sees "Not saved. Try again."',
          "The save is abandoned and the error goes to the log.",
        ]
      pitch: |
        M Search results keep showing a saved hotel even when it is sold out.
      two-features: |
        S A hotel manager plans the housekeeping rota
        G a manager has six cleaners on duty tomorrow
        W the manager drags a cleaner onto the third floor
        T the rota shows that cleaner's name beside the third floor
      hidden-dependency: |
        M Each saved hotel shows how many free nights the traveller's points balance and tier would buy there.

  - domain: reservations
    sound: |
      # Tell the hotel when you will arrive
      B Small hotels close the desk in the evening and spend hours phoning guests to ask when they are coming.
      S A guest gives an arrival time
      G a guest has a confirmed reservation starting next week
      W they enter 21:30 as their arrival time and save
      T the reservation page and the hotel's arrivals list both read "Arriving 21:30"
      M Guests can set or change the arrival time until 48 hours before check-in opens.
      M The hotel's arrivals list shows a saved time within 60 seconds.
      X Change the room price because of the arrival time.
      S The time cannot be accepted
      G the hotel takes arrivals from 15:00 to 23:00
      W the guest enters something that is not a time in that range
      T the field shows "Enter a time between 15:00 and 23:00" and the earlier value is kept
      M The page displays arrival times in the hotel's time zone.
      E The guest opens the page after the cut-off | The field is read-only, with the hotel's phone number beneath it.
      E The guest never gives a time | The arrivals list reads "Time not given".
      N Early check-in — hotels price it separately and need their own approval step
    gaps:
      contradiction: |
        M The arrival time becomes read-only for guests 3 days before check-in opens.
      no-number: ["within 60 seconds", "after a short delay"]
      missing-actor: |
        M Arrivals after 22:00 must be approved or declined before the day of the stay.
      no-invalid-case: |
        S A guest leaves a number for the night of arrival
        G a guest has saved an arrival time
        W they type in a mobile number and save
        T the number appears beside their name on the arrivals list
      hidden-dependency: |
        M When the guest's flight is delayed, the site moves the arrival time to match the live landing time.
      overloaded-story:
        [
          "W they enter 21:30 as their arrival time and save\nT the reservation page and the hotel's arrivals list both read \"Arriving 21:30\"",
          "W they pick an arrival time, add a second guest, request a cot, switch to a twin room and reserve parking\nT the arrivals list updates, the guest count rises, a cot is set aside, the room type changes and a parking pass appears",
        ]

  - domain: payments
    sound: |
      # Pay with a gift card
      B We have sold our own gift cards since March, but guests still have to phone support to spend them. Balances are already kept in the payments ledger.
      S A guest puts a gift card towards a stay
      G a guest owes $300 and holds a gift card worth $100
      W they enter its code on the payment page
      T the page lists a $100 gift card credit and $200 left to pay
      M A guest can apply up to 3 gift cards to one payment.
      M The ledger deducts from a gift card only when the whole payment succeeds.
      X Pay out a gift card balance as cash.
      S A code is refused
      G a guest is on the payment page
      W they enter a code that is malformed, unknown, expired or used up
      T they see "This code can't be used. Check it or try another." and the amount due stays the same
      M After 5 refused codes in a row, the page disables the code field for 30 minutes and shows the time remaining.
      E The gift card is worth more than the amount due | The difference stays on the gift card and the page shows the remaining balance.
      E The guest tries a fourth gift card | The page leaves it unspent and says "You can use up to 3 gift cards per payment."
      N Other retailers' gift cards — we have no way to settle with their issuers
    gaps:
      contradiction:
        [
          "The difference stays on the gift card and the page shows the remaining balance.",
          "We pay the guest the leftover balance in cash and the page shows the amount.",
        ]
      no-number:
        [
          "After 5 refused codes in a row, the page disables the code field for 30 minutes",
          "After too many refused codes, the page disables the code field for a while",
        ]
      silent-failure: |
        E The balance lookup times out | The attempt is dropped and no credit is applied.
      pitch: |
        M When a guest cancels a stay paid by credit card, we issue the refund as a new gift card instead.
      missing-actor: |
        M A gift card reported stolen is investigated and its balance is restored if the claim is upheld.

  - domain: reviews
    sound: |
      # Photos in reviews
      B Readers trust guests' pictures more than a hotel's own, and today a review can contain only text.
      S A reviewer adds a photo
      G a guest who completed a stay is writing their review
      W they attach a JPEG of the room and publish
      T the review appears with a thumbnail of that photo under its text
      M A review carries no more than 6 photos.
      M Each photo is a JPEG or PNG of at most 10 MB.
      M The site strips location data from every photo before publishing it.
      S A file is turned down
      G a guest is attaching photos to a review
      W they choose a file that is too large, damaged or of another type
      T they see the file's name with "Use a working JPEG or PNG up to 10 MB", and their text stays in the form
      M Authors can remove their own photos at any time.
      X Use a guest's photo in advertising.
      E The guest picks a seventh photo | The form keeps the first six and says "Six photos is the limit."
      E An upload is interrupted | That photo shows "Upload failed" with a Retry button.
      N Video — storage would cost more than this year's budget allows
    gaps:
      contradiction: |
        M An author has 14 days from publication to take a photo down; after that it is permanent.
      untestable: |
        M Thumbnails look crisp and do the hotel justice.
      missing-actor: |
        M Reported photos are assessed and, where they show another guest's face, taken down.
      pitch: |
        M Guests can still submit a review up to 90 days after check-out.
      no-number:
        ["from every photo before publishing it.", "from every photo and shrinks very wide ones before publishing."]
      two-features: |
        S A traveller books an airport taxi
        G a traveller lands in Lisbon on Friday
        W they choose a saloon car from the transfer list
        T they see the driver's name and the pick-up point

  - domain: loyalty
    sound: |
      # Invite a friend to join
      B Members who join on a friend's advice stay with us longer, but we do nothing to thank the friend.
      S A member is rewarded for an invitation
      G a member has passed their invitation code to a friend
      W the friend joins the programme with that code
      T the member's points history shows "Referral bonus: 500 points"
      M The programme credits the bonus within 24 hours of the friend joining.
      M A member earns at most 10 referral bonuses in a calendar year.
      M Members may share their code with as many people as they like.
      S The code does not work
      G a visitor is filling in the membership form
      W they enter an invitation code that matches no current member
      T the form says "We don't recognise that code" and lets them correct it or join without one
      X Reveal the friend's name or email address to the inviting member.
      E An eleventh friend joins in the same year | The friend joins as usual and the member's history reads "Yearly referral limit reached", with no points.
      N Cash rewards — they would bring tax reporting duties in several countries
    gaps:
      contradiction: |
        M The inviting member's points history gives the full name of each friend who joined.
      pitch: |
        M A member can send up to 2,000 of their own points to the friend's account as a welcome present.
      hidden-dependency: |
        M The programme adds 200 points once the friend's first card charge has settled and their hotel review is published.
      untestable:
        ['the member''s points history shows "Referral bonus: 500 points"', "the member feels properly appreciated"]
      no-invalid-case: |
        S A member chooses their own invitation code
        G a member is on the invitations page
        W they type a code of their own and save it
        T the page shows the new code in place of the old one
      overloaded-story: |
        S A member manages their invitations
        G a member has invited several friends
        W they regenerate their code, cancel two invitations, resend a third, export the history and leave the referral scheme
        T the old code stops working, the two invitations vanish, the third is marked resent, a file downloads and the invitations tab is hidden

  - domain: reservations
    sound: |
      # Correct the lead guest's name
      B A misspelt name is the commonest reason people call us about a reservation, and agents simply retype it.
      S The booker fixes a name
      G the booker is viewing a reservation whose stay has not begun
      W they change the lead guest from "Jon Reed" to "John Reed" and confirm
      T the reservation shows "John Reed" under the same confirmation number
      M Only the booker can change the lead guest's name.
      M Hotel staff may view the previous names on a reservation.
      M A name is between 2 and 70 characters long.
      X Charge a fee for a name change.
      S The new name is rejected
      G the booker is editing the name
      W they submit one that is blank, too short or too long
      T the old name remains and the form says "Enter a name of 2 to 70 characters"
      M The site keeps a record of each name change for 12 months.
      E The guest has already checked in | The name is read-only, with the note "Names can't be changed after check-in."
      N Moving a reservation to another account — it would open the door to reselling rooms
    gaps:
      contradiction:
        [
          "Hotel staff may view the previous names on a reservation.",
          "Front desk staff may overwrite the lead guest's name when they spot a typo.",
        ]
      silent-failure:
        [
          'the old name remains and the form says "Enter a name of 2 to 70 characters"',
          "validation fails and the change is discarded",
        ]
      no-number: ["for 12 months", "for a limited period"]
      missing-actor: |
        M A change of surname has to be signed off before it takes effect.
      hidden-dependency: |
        M The site checks the new name against the national passport register before saving it.
      two-features: |
        S A visitor browses hotels on a map
        G a visitor has searched for Edinburgh
        W they switch to the map view
        T each hotel appears as a pin at its address

  - domain: payments
    sound: |
      # Receipts made out to a company
      B Business travellers need their employer's name on the receipt, and support edits about 900 of them by hand each month.
      S A guest downloads a company receipt
      G a guest is viewing a completed payment
      W they enter a company name and choose Download
      T they get a PDF showing that company name, the amount paid, the tax and the payment date
      M The PDF is ready within 10 seconds of the request.
      M Receipts stay available for 2 years after the payment date.
      X Print more than the last 4 digits of a card number.
      S The company name is unusable
      G a guest is filling in the receipt form
      W they leave the company name empty or type more than 120 characters
      T no file downloads and the field reads "Enter a company name of up to 120 characters"
      M A reissued receipt keeps its original receipt number and is marked "Copy".
      E The PDF cannot be produced | The guest sees "We couldn't create your receipt" and a Try again button.
      E The payment was partly refunded | The receipt lists the refund on its own line, followed by the net total.
      N Monthly statements for companies — we have no company accounts to group payments under
    gaps:
      contradiction: |
        M A guest can download a receipt for 18 months from the payment date, and no longer.
      untestable:
        [
          "a PDF showing that company name, the amount paid, the tax and the payment date",
          "a professional-looking PDF with a sensible level of detail",
        ]
      silent-failure:
        [
          'The guest sees "We couldn''t create your receipt" and a Try again button.',
          "The job is marked as failed and the on-call engineer is paged.",
        ]
      no-invalid-case: |
        S A guest adds a VAT number to the receipt
        G a guest is filling in the receipt form
        W they key in their employer's VAT number and choose Download
        T the PDF shows the VAT number under the company name
      overloaded-story: |
        S A guest sorts out a trip's paperwork
        G a guest has three completed payments
        W they merge two receipts, split the third by night, switch the language, change the billing country and archive the originals
        T a combined PDF downloads, nightly receipts appear, the labels are translated, the address changes and the originals move to the archive

  - domain: search
    sound: |
      # Filter by nightly budget
      B Travellers on a budget page through hotels they cannot afford, and a third of them leave before the second page.
      S A traveller sets a ceiling
      G a traveller has results for Rome on screen
      W they enter 150 as the most they will pay per night
      T the list contains only hotels whose displayed nightly price is $150 or less
      M The filtered list loads within 2 seconds.
      M The site remembers the budget in that browser for 7 days, unless the traveller clears it sooner.
      X Show a hotel priced above the budget while the filter is on, sponsored or otherwise.
      S The amount makes no sense
      G the budget field is open
      W the traveller enters anything other than a whole number from 1 to 9,999
      T the list stays as it was and the field says "Enter a whole amount from 1 to 9,999"
      M Applying a budget leaves the traveller's sort order unchanged.
      E No hotel fits the budget | The page says "Nothing at this price" and offers a Clear budget button.
      N A minimum price — fewer than 1% of surveyed travellers wanted one
    gaps:
      contradiction:
        [
          'The page says "Nothing at this price" and offers a Clear budget button.',
          "The filter stays on and the page lists the five cheapest hotels that cost more.",
        ]
      no-number: ["for 7 days", "for a few days"]
      pitch: |
        M Prices in the search results include all taxes and compulsory fees.
      hidden-dependency: |
        M For Gold members, the filter compares the budget with the price left after their tier discount and points are taken off.
      untestable: |
        M The budget control is intuitive enough for anyone to use.
      no-invalid-case: |
        S A traveller budgets for the whole trip
        G a traveller has opened the trip total tab
        W they type a total to spend and the number of people sharing it
        T the page shows the resulting nightly budget per person
