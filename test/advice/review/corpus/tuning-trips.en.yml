# Model-written and model-labelled. The checks were tuned on it.
domains:
  trips: Ride requests, routes and pick-ups
  drivers: Driver onboarding, shifts and vehicles
  wallet: Fares, tips and payouts
  safety: Incidents and emergency contacts
  growth: Referrals and promotions
pitches:
  trips/cancelling: |
    # Cancelling a ride
    S Cancel
    M A rider can cancel without a fee for 2 minutes after a match.
    M The driver waits 5 minutes at the pick-up point.
  drivers/rest: |
    # Rest breaks
    S Rest
    M The app takes a driver offline after 10 hours of driving.
    X The app shows the rider's phone number to the driver.
  wallet/payouts: |
    # Weekly payouts
    S Pay out
    M The app pays drivers every Monday.
    X The app takes a commission on tips.
  safety/sos: |
    # SOS button
    S Call for help
    M The app keeps trip recordings for 14 days.
  growth/referral: |
    # Refer a friend
    S Refer
    M A referral credit expires after 60 days.
drafts:
  - domain: trips
    sound: |
      # Add a stop
      B Riders who need to drop someone off book two rides and wait twice.
      S Add a stop on the way
      G a rider on a trip
      W they tap Add stop and pick a place on the map
      T the new route and arrival time appear on both phones
      M A trip has at most 2 stops.
      M The driver waits up to 3 minutes at each stop.
      X The app changes the final destination when a stop is added.
      S Stop is outside the city
      G a place outside the service area
      W the rider picks it
      T the stop is refused and the map outlines the area served
      M The app keeps the current route.
      E The driver's phone is offline | The rider sees "Waiting for your driver to confirm"
      N Reordering stops — few trips have two
    gaps:
      untestable:
        [the new route and arrival time appear on both phones, the detour causes as little disruption as possible]
      no-number: [up to 3 minutes at each stop, a short while at each stop]
      missing-actor: M Disputes about waiting time are settled the same day.
      silent-failure:
        [the stop is refused and the map outlines the area served, the stop is refused and the trip carries on]
      no-invalid-case: [pick a place on the map, type an address]
      contradiction: M A trip can have up to 4 stops.
      pitch: M The driver waits 10 minutes at the pick-up point.
      hidden-dependency: M The app recalculates the fare for each stop.
      two-features: "S Quiet mode\nG a rider who prefers silence\nW they switch on Quiet\nT the driver sees a no-chat icon\nM The preference is remembered."
      overloaded-story: "W they drag the stops into another order\nT the route is redrawn\nW they invite a friend to join\nT the friend gets a link"
  - domain: wallet
    sound: |
      # Tipping after the ride
      B Riders without cash cannot tip, and drivers name it as their top complaint.
      S Leave a tip
      G a rider whose ride has ended
      W they tap one of the three suggested tips
      T the tip is charged and added to the receipt
      M Riders can tip for 72 hours after the ride.
      M The app tells the driver about a tip within 5 minutes.
      S Tip is declined by the bank
      G a card with no funds
      W the rider confirms a tip
      T the charge fails and the app offers their other cards
      X The app tells the driver about a tip that failed.
      E The rider taps twice | One tip is charged
      N Tips before the ride — they would distort matching
    gaps:
      untestable: [the tip is charged and added to the receipt, the driver feels appreciated]
      no-number: M The app asks for confirmation when a tip is unusually high.
      missing-actor: M Tips given by mistake are refunded on request.
      silent-failure: [the charge fails and the app offers their other cards, the charge fails and the tip is discarded]
      no-invalid-case: M Riders can enter their own amount.
      contradiction: M Riders can tip up to 30 days after the ride.
      pitch: M The app takes a commission on tips.
      hidden-dependency: M The app hides the tip screen when the ride has an open incident.
      two-features: "S Yearly tax summary\nG a driver in January\nW they open Documents\nT a statement of last year's earnings downloads\nM The statement lists each month."
      overloaded-story:
        [
          they tap one of the three suggested tips,
          "they rate the ride, pick a compliment, choose a tip and split it with a friend",
        ]
  - domain: drivers
    sound: |
      # Licence renewal
      B 120 drivers a month are locked out on the day their licence runs out.
      S Upload a renewed licence
      G a driver whose licence ends within 30 days
      W they photograph the new licence
      T the licence shows as "Under review"
      M A compliance agent checks the licence within 2 working days.
      M The app reminds the driver 30 days before the licence ends.
      H The app lets the driver keep working during the review.
      S Photo is unreadable
      G a blurred photo
      W the agent rejects it
      T the driver gets a push message asking for a new photo
      M The app deletes a rejected photo after 7 days.
      E The upload is interrupted | It resumes when the app is next opened
      N Foreign licences — each country needs its own check
    gaps:
      untestable: M The instructions for the photo are easy to follow.
      no-number: [30 days before the licence ends., well ahead of the end date.]
      missing-actor: [A compliance agent checks the licence, The licence is checked]
      silent-failure: E The licence registry times out | Retry every hour
      no-invalid-case: [they photograph the new licence, they fill in the expiry date]
      contradiction: X The app lets the driver keep working during the review.
      pitch: M After 12 hours of driving the app takes the driver offline.
      hidden-dependency: M The app pauses payouts while the licence is out of date.
      two-features: "S Fuel price map\nG a driver low on petrol\nW they open Fuel\nT nearby stations are listed by price\nM Prices are at most 1 day old."
      overloaded-story: "M The app crops the photo.\nM The app reads the category.\nM The app compares the face with the selfie.\nM The app archives the old licence.\nM The app tells the insurer.\nX The app keeps the photo on the phone."
  - domain: safety
    sound: |
      # Share my trip
      B Riders travelling at night send screenshots to friends so that someone knows where they are.
      S Share live location
      G a rider on a trip
      W they tap Share and choose a contact
      T the contact receives a link to a live map
      M The map updates every 10 seconds.
      M The link stops working 15 minutes after drop-off.
      X The map shows the rider's home address.
      S Link has expired
      G a trip that ended an hour ago
      W the contact opens the link
      T the page says the trip is over
      X The page shows the last position.
      E The rider's phone loses signal | The map shows the time of the last position
      N Automatic sharing of every trip — later
    gaps:
      untestable: [the contact receives a link to a live map, the rider feels safer]
      no-number: [every 10 seconds, frequently]
      missing-actor: M The police are contacted if the car leaves the city.
      silent-failure: [the page says the trip is over, the request is rejected with no content]
      no-invalid-case: [choose a contact, type a phone number]
      contradiction: M The live map updates every 30 seconds.
      pitch: M Trip recordings are kept for 14 days.
      hidden-dependency: M The page advertises the current promotion to the contact.
      two-features: "S Report lost property\nG a rider who left a bag behind\nW they describe the bag\nT the depot gets a ticket\nM The depot answers within 1 day."
      overloaded-story:
        [
          the contact receives a link to a live map,
          "the contact receives a link, the driver is told, recording starts, the plate is sent, a timer is set and support is put on standby",
        ]
  - domain: growth
    sound: |
      # Ride streak bonus
      B Half of new riders take no second ride in their first month.
      S Complete a streak
      G a rider with 4 rides this week
      W they finish a fifth
      T a 5 euro credit appears in their offers
      M A week runs from Monday to Sunday in the rider's time zone.
      M A rider earns at most 1 bonus a week.
      M The bonus is applied automatically to the next ride.
      S Cancelled ride
      G a rider with 4 rides this week
      W they cancel a fifth
      T the counter still reads 4 of 5
      X A cancelled ride counts towards the streak.
      E A ride crosses midnight on Sunday | It counts for the week it started in
      N Streaks for business accounts — the employer pays
  - domain: drivers
    sound: |
      # Heading home
      B Drivers end shifts early for fear of a last ride in the wrong direction.
      S Set a home direction
      G a driver who is online
      W they turn on Heading home
      T only rides that end closer to home are offered
      M A driver can use Heading home 2 times a day.
      M Heading home switches off after 60 minutes.
      S Daily limit reached
      G a driver who has used it twice today
      W they turn it on
      T the switch stays off and a note gives the time it resets
      M The count resets at midnight.
      E No home address is saved | The app asks for one
      N Other destinations — home covers most requests
