# Model-written and model-labelled. The outline format is described in test/advice/fixtures.ts.
domains:
  checkout: Cart, payment and orders
  account: Sign-in and profile
  loyalty: Points, tiers and rewards
  delivery: Shipping, couriers and tracking
  catalogue: Products, search and reviews
pitches:
  checkout/stock-reservation: |
    # Stock reservation
    S Reserve at checkout
    M The shop reserves the goods in the cart for 20 minutes.
    M A shopper can apply 1 coupon to an order.
    X The shop stores the card's security code.
  account/sessions: |
    # Sessions
    S Stay signed in
    M A session ends after 30 days without a visit.
    M A password has at least 10 characters.
    M The shop emails the shopper when their password changes.
  loyalty/earning: |
    # Earning points
    S Earn on an order
    M The shop credits 1 point for each euro spent.
  delivery/parcel-tracking: |
    # Parcel tracking
    S Follow a parcel
    M The shop refreshes the parcel's status every 15 minutes.
    X The shop changes the delivery address after dispatch.
  catalogue/ratings: |
    # Ratings
    S Rate a product
    M A shopper can edit a rating for 14 days.
    X The shop shows the reviewer's surname.
drafts:
  - domain: checkout
    sound: |
      # Coupon at checkout
      B Shoppers with a printed coupon phone us because the site has nowhere to use it; that is 60 calls a week.
      S Apply a coupon
      G a shopper with goods worth 40 euros in the cart
      W they enter a coupon code
      T the total drops by the coupon's value
      M The shop shows the discount as its own line within 1 second.
      X The shop lets the total fall below 0.
      S Coupon is not valid
      G a coupon code that has expired
      W the shopper applies it
      T the code is refused and the shop shows its end date
      M The shop leaves the total unchanged.
      E No network connection | The shop keeps the code and shows a retry button
      E The cart changes afterwards | The shop works the discount out again
      N Gift cards — they are a way to pay, not a discount
    gaps:
      untestable: [the total drops by the coupon's value, the shopper feels rewarded]
      no-number: M The shop blocks the coupon field after too many attempts.
      missing-actor: M Each new coupon is approved before it goes live.
      silent-failure:
        [the code is refused and the shop shows its end date, the code is refused and the attempt is logged]
      no-invalid-case: [they enter a coupon code, they enter a coupon code and their postcode]
      contradiction: M The shop shows the discount as its own line within 3 seconds.
      pitch: M A shopper can apply 3 coupons to an order.
      hidden-dependency: M The shop doubles the discount for shoppers in the gold tier.
      two-features: "S Download an invoice\nG a business buyer with a past purchase\nW they press Invoice\nT a PDF with the VAT number is downloaded\nM The invoice carries the company's legal address."
      overloaded-story:
        [they enter a coupon code, "they enter a coupon code, pick a gift wrap, change the quantity and pay"]
  - domain: account
    sound: |
      # Password reset
      B Shoppers who forget their password have to call support, which takes 2 days to answer.
      S Ask for a reset link
      G a shopper who cannot sign in
      W they type their email address and press Reset
      T the shop sends a reset link to that address
      M The reset link expires after 30 minutes.
      X The shop reveals whether the address has an account.
      S Link has expired
      G a reset link older than 30 minutes
      W the shopper opens it
      T the reset fails and the page offers a new link
      M The shop keeps the old password until a new one is saved.
      E The email address is malformed | The shop shows the expected format
      E The mail provider is down | The shop says the link may be late and retries for 10 minutes
      N Reset by text message — we hold no verified phone numbers
    gaps:
      untestable: [the shop sends a reset link to that address, getting back in is quick and painless]
      no-number: [The reset link expires after 30 minutes., The reset link expires after a short time.]
      missing-actor: M Suspicious requests are investigated within 1 day.
      silent-failure: [The shop says the link may be late and retries for 10 minutes, The shop retries for 10 minutes]
      no-invalid-case: [E The email address is malformed | The shop shows the expected format, ""]
      contradiction: M A reset link stays valid for 24 hours.
      pitch: M The new password has at least 8 characters.
      hidden-dependency: M The shop freezes the shopper's points until the reset is complete.
      two-features: "S Choose a dark theme\nG a shopper on the settings page\nW they switch on Dark\nT every page uses the dark colours\nM The shop remembers the theme on that device."
      overloaded-story: "W they open the link\nT a form asks for a new password\nW they submit the form\nT they are signed in\nA other devices are signed out"
  - domain: delivery
    sound: |
      # Delivery slots
      B One in 5 parcels comes back because nobody is at home.
      S Pick a slot
      G a shopper whose parcel has not left the warehouse
      W they choose a slot on Tuesday morning
      T the slot is booked and appears on the parcel's page
      M The shop offers slots for the next 7 days.
      M The shop lets the shopper change the slot until 18:00 on the day before.
      H The shop reminds the shopper 2 hours before the slot.
      S Slot is taken
      G a slot that has just filled up
      W the shopper confirms it
      T the booking fails and the shop suggests the 3 nearest slots
      X The shop books more than 12 parcels into one slot.
      E The courier cancels the round | The shop texts the shopper a link to rebook
      E No slots are left | The page says so and gives the usual delivery date
      N Evening slots — the courier's contract ends at 18:00
    gaps:
      untestable: [the slot is booked and appears on the parcel's page, the booking is handled properly]
      no-number: [until 18:00 on the day before, until the cut-off]
      missing-actor: M The shopper is contacted when the van runs late.
      silent-failure:
        [the booking fails and the shop suggests the 3 nearest slots, the booking fails and the slot stays full]
      no-invalid-case: M The shopper can type a door code for the driver.
      contradiction: X The shop reminds the shopper 2 hours before the slot.
      pitch: M The shop refreshes the status of a parcel every 15 minutes.
      hidden-dependency: M The shop adds the slot's fee to the payment.
      two-features: "S Print a return label\nG a shopper with an unwanted jumper\nW they press Return\nT a prepaid label opens as a PDF\nM The label carries a barcode."
      overloaded-story:
        [
          "T the slot is booked and appears on the parcel's page",
          "T the slot is booked\nA the van's route is planned again\nA a calendar file is sent\nA the warehouse gets a picking time\nA the neighbour is asked to stand by\nA the invoice is updated",
        ]
  - domain: catalogue
    sound: |
      # Back-in-stock alerts
      B A third of visits to sold-out products never come back.
      S Ask for an alert
      G a signed-in shopper on a sold-out product
      W they press Notify me
      T the button reads "We will email you"
      M The shop emails the alert within 10 minutes of the restock.
      M The shop keeps at most 50 alerts for one shopper.
      S Cancel an alert
      G a shopper with an alert
      W they press Stop in the email
      T the alert is removed from their list
      X The shop sends a cancelled alert.
      S Alert limit is reached
      G a shopper with 50 alerts
      W they press Notify me
      T the request is refused and the shop lists their alerts so that they can drop one
      M The shop keeps the existing alerts.
      E The product is withdrawn | The shop deletes its alerts and emails those waiting
      N Alerts by push — the app has no push yet
    gaps:
      untestable: M The alert email is attractive and easy to read.
      no-number: [within 10 minutes of the restock, soon after the restock]
      missing-actor: M Someone checks the stock figure before alerts go out.
      silent-failure: E The email bounces | The alert is dropped
      no-invalid-case: [they press Notify me, they fill in the size they want and press Notify me]
      contradiction: M The shop keeps up to 20 alerts for each shopper.
      pitch: M The shop shows the reviewer's surname.
      hidden-dependency: M Another service decides who is alerted first.
      two-features: "S Compare two kettles\nG a shopper viewing a kettle\nW they tick Compare on a second one\nT a table sets their specifications side by side\nM The table holds up to 4 columns."
      overloaded-story: "M The shop shows the price in the email.\nM The shop records the variant.\nM The shop offers a similar product.\nM The shop counts demand for buyers.\nH The shop translates the email.\nX The shop alerts for a restock below 3 units."
