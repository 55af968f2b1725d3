domains:
  leases: Lease agreements, renewals, notices and move-out
  rent: Rent collection, late fees, deposits and statements
  repairs: Repair requests, contractors and work orders
  listings: Vacant units, viewings and rental applications
  building: Amenities, parking, door access and announcements

pitches:
  rent/late-fee: |
    # Late fees
    S A tenant pays after the due date
    M The system adds a late fee of $40 once rent is 5 days overdue.
    X Charge more than one late fee in a month.
    M A deposit is returned only to the account it was paid from.
  leases/notice: |
    # Giving notice
    S A tenant gives notice
    M A tenant gives notice at least 30 days before moving out.
    M Only the property manager can end a lease early.
  repairs/entry: |
    # Entering a home
    S A contractor visits
    M The system tells the tenant 24 hours before a contractor enters the unit.
    X Give a contractor the tenant's phone number.
  listings/applications: |
    # Rental applications
    S A prospect applies
    M The system erases a declined application after 6 months.
    M An applicant can have at most 3 open applications.
  building/guest-codes: |
    # Guest door codes
    S A tenant lets a guest in
    M A guest code opens the front door for 12 hours.
    X Let a guest code open the garage.

drafts:
  - domain: repairs
    sound: |
      # Report a repair
      B Tenants phone the office about leaks, and half of the calls go to voicemail.
      S A tenant reports a fault
      G a tenant is on the Repairs page
      W they pick a room, attach photos and press Send
      T the request is listed as "Received" with its number
      M A request carries up to 6 photos of at most 8 MB each.
      M The property manager replies to a request within 2 working days.
      M The tenant can withdraw a request until a contractor is assigned.
      X Show one tenant's requests to another tenant.
      S A photo is turned down
      G the form is open
      W the tenant attaches a photo larger than 8 MB
      T the form says "Photos can be up to 8 MB" and keeps the other photos
      M The system closes a request 14 days after the contractor marks it done.
      E The same fault is reported twice by one tenant | The form shows the earlier request and asks whether to add to it
      N Emergency call-outs — those stay on the phone line
    gaps:
      contradiction: "M A tenant is able to add as many as ten pictures when reporting a fault."
      contradiction 2: "M Tenants may take back a request at any stage, even once the contractor is on the way."
      contradiction 3: "M Neighbours on the same floor can browse each other's open requests."
      contradiction 4: "M A finished request remains open for a month before it is closed automatically."
      pitch: "M The work order lists the tenant's name and phone number so that the contractor can call ahead."
      missing-actor: "M Requests that would cost over $500 are escalated and a quote is obtained first."
      hidden-dependency: "M The request is forwarded to the plumbing firm's dispatch software, which returns an arrival window."
      no-number: ["within 2 working days", "within the agreed response time"]
      untestable: "M The form is short and simple enough for elderly tenants."
      silent-failure: "E The photo upload breaks off | The photo is left out of the request"
      two-features: "S A tenant reads the recycling calendar\nG the tenant is on the home page\nW they open the Recycling tab\nT the page shows the collection days for this month"

  - domain: rent
    sound: |
      # Pay rent automatically
      B A third of late payments come from tenants who simply forgot.
      S A tenant turns on autopay
      G a tenant has a verified bank account
      W they choose a day of the month and confirm
      T the Rent page reads "Autopay is on" with the next date
      M The system collects the rent at 9 am on the chosen day.
      M The system emails the tenant 3 days before each collection.
      M Only the leaseholder can turn autopay on or off.
      X Collect more than the monthly rent through autopay.
      S A collection bounces
      G autopay is on
      W the bank declines the collection
      T the tenant gets an email titled "Your rent was not collected"
      M The system retries a declined collection once, 48 hours later.
      X Turn autopay off because of a declined collection.
      E The tenant has already paid this month | The system skips the collection and the Rent page says "Already paid"
      N Paying by card — the fees are too high
    gaps:
      contradiction: "M A roommate who is not on the lease may switch autopay off."
      contradiction 2: "E The second attempt is declined too | Autopay is switched off and the tenant is told why"
      contradiction 3: "M After a decline the system tries the collection again up to three times."
      contradiction 4: "M The heads-up email goes to the tenant one week ahead of each collection."
      pitch: "M A late fee of $25 is applied when the rent is five days overdue."
      missing-actor: "M An overpayment is looked into and then sent back."
      hidden-dependency: "M Autopay stops on the move-out date recorded in the tenant's notice."
      no-number: ["once, 48 hours later", "a number of times over the following days"]
      untestable: "M The reminder email strikes a friendly, non-threatening tone."
      silent-failure:
        [
          'the tenant gets an email titled "Your rent was not collected"',
          "the payment is marked as failed in the ledger",
        ]
      no-invalid-case: "S A tenant splits the rent\nG autopay is on\nW they fill in the share that each roommate pays\nT the Rent page lists each share"
      two-features: "S A manager orders new mailbox labels\nG the manager is on the supplies page\nW they select a label design and press Order\nT the page shows the delivery date of the labels"

  - domain: building
    sound: |
      # Book the party room
      B The paper sheet in the lobby leads to double bookings every holiday season.
      S A resident books the room
      G a resident is viewing the room's calendar
      W they select a free slot and confirm
      T the slot shows their unit number
      M A booking lasts at most 4 hours.
      M A resident can book no earlier than 60 days ahead.
      M A household holds one upcoming booking at a time.
      M The room is given to whoever confirms first.
      X Charge a resident for booking the room.
      S A resident cancels
      G the resident has a booking
      W they press Cancel
      T the slot is free again on the calendar
      M A resident can cancel up to 12 hours before the booking starts.
      M The system sends the cancellation receipt within 5 minutes.
      E The slot was taken a moment ago | The calendar says "Just taken" and refreshes
      N Booking the gym — it has no capacity problem
    gaps:
      contradiction: "M Residents may keep the room for a whole 6 hours in one booking."
      contradiction 2: "M Each booking adds a $20 room fee to the resident's account."
      contradiction 3: "E A resident cancels 30 minutes before the start | The booking is cancelled as usual and the slot is freed"
      contradiction 4: "M A household can have 3 upcoming bookings."
      pitch: "M A guest code issued for a party stays valid for two days."
      missing-actor: "M After each party the room is checked and any damage is billed."
      hidden-dependency: "M A resident whose rent statement shows arrears cannot see the Confirm button."
      no-number: "M Residents who cancel too often lose the right to book."
      untestable: ["the slot shows their unit number", "the resident is left in no doubt that the room is theirs"]
      no-invalid-case: "S A resident says how many are coming\nG the resident has a booking\nW they put down the number of guests and a contact number\nT the concierge sees both on the booking"
      two-features: "S A resident downloads a tax certificate\nG the resident is on the Documents page\nW they select last year\nT a PDF of the certificate downloads"

  - domain: leases
    sound: |
      # Renew a lease online
      B Renewals are signed on paper and take three weeks on average.
      S A tenant accepts a renewal
      G the tenant has a renewal offer
      W they press Accept
      T the lease shows its new end date
      M A renewal offer stays open for 21 days.
      M Every adult on the lease must sign before the renewal takes effect.
      M The property manager alone sets the new rent.
      X Change the rent in an offer that has been sent.
      S The offer has run out
      G the offer is more than 21 days old
      W the tenant opens it
      T the page says "This offer has expired" and shows the office's number
      M The system reminds the tenant 7 days before the offer expires.
      M The system keeps an expired offer in the tenant's documents for 2 years.
      E One signer declines | The others see "Declined by a co-tenant" and the offer closes
      N Negotiating in the app — that is done in person
    gaps:
      contradiction: "M Tenants have six weeks to respond to a renewal offer."
      contradiction 2: "M A leasing assistant can set the new rent for units in their building."
      contradiction 3: "E The manager made a typo in a sent offer | The manager corrects the rent in that offer and the tenant sees the new figure"
      contradiction 4: "M The renewal takes effect as soon as any one adult on the lease has signed."
      pitch: "M A tenant who declines may give notice as late as two weeks before moving out."
      missing-actor: "M A tenant's request for a lower rent is considered and either granted or turned down."
      hidden-dependency: "M The new rent is capped by the figure published in the city's rent index."
      no-number: ["7 days before the offer expires", "ahead of time"]
      untestable: "M The offer explains the new terms in plain, jargon-free language."
      silent-failure: "E The signature cannot be stored | The renewal stays unsigned"

  - domain: listings
    sound: |
      # Self-guided viewings
      B Prospects want evening viewings, when no agent is at work.
      S A prospect lets themselves in
      G a prospect has a confirmed viewing
      W they tap Unlock at the door
      T the door opens and the app shows a 30-minute countdown
      M The Unlock button works from 10 minutes before the viewing until it ends.
      M Viewings take place only between 8 am and 8 pm.
      M A prospect must upload an ID before the first viewing.
      X Offer a self-guided viewing of an occupied unit.
      S The lock does not respond
      G the lock is offline
      W the prospect taps Unlock
      T the app says "The door did not open" and shows the agent's number
      M The system deletes a prospect's ID 30 days after the viewing.
      M The agent can read the door log at any time.
      E The prospect is 20 minutes late | The app offers the next free viewing
      N Group viewings — one party at a time is safer
    gaps:
      contradiction: "M Prospects can schedule a viewing at any hour of the day or night."
      contradiction 2: "M A prospect may attend a first viewing without uploading an ID."
      contradiction 3: "M The uploaded ID is retained for one year after the viewing."
      contradiction 4: "M Units that are still occupied are also offered for self-guided viewings on weekends."
      pitch: "M After a viewing, an applicant may keep five applications open at once."
      missing-actor: "M Prospects who leave a unit unlocked are barred from further viewings."
      hidden-dependency: "M The ID is matched to a selfie by a verification vendor."
      no-number: "M The app ends the viewing early if the prospect strays far from the unit."
      untestable: "M Unlocking is smooth and needs no explanation."
      two-features: "S An owner compares yearly returns\nG an owner is signed in to the investor dashboard\nW they choose two buildings\nT a chart shows the yield of each building by year"

  - domain: building
    sound: |
      # Announcements to residents
      B Notices taped in the lift are missed by anyone who takes the stairs.
      S A manager posts an announcement
      G the manager has written an announcement
      W they press Post
      T it appears at the top of every resident's feed
      M The feed lists announcements newest first.
      M An announcement is sent by push notification only.
      M A manager can edit an announcement for 15 minutes after posting it.
      X Send a notification between 10 pm and 7 am.
      X Reveal who has read an announcement.
      S Posting fails
      G the manager is offline
      W they press Post
      T the editor says "Not posted" and keeps the text
      M The system removes an announcement from the feed after 90 days.
      E A resident has muted announcements | The feed still shows it, with no notification
      N Comments — the feed is not a forum
    gaps:
      contradiction: "M The feed shows the oldest announcement first."
      contradiction 2: "M Each announcement also goes out to residents as a text message."
      contradiction 3: "M The manager sees the names of the residents who have read each announcement."
      contradiction 4: "M A posted announcement can be reworded no matter how much time has passed."
      missing-actor: "M An announcement that residents complain about is taken down or rewritten."
      hidden-dependency: "M Announcements are translated into each resident's language by a cloud service."
      no-number: ["after 90 days", "once it is no longer recent"]
      untestable: "M Urgent announcements grab the resident's attention."
      silent-failure: ['the editor says "Not posted" and keeps the text', "the announcement is not posted"]
      no-invalid-case: "S A manager sets an end date\nG an announcement is being written\nW the manager specifies the date on which it comes down\nT the announcement shows that date"

  - domain: rent
    sound: |
      # Download a rent statement
      B Tenants ask the office for proof of payment when they apply for a loan.
      S A tenant downloads a statement
      G a tenant is on the Rent page
      W they choose a year and press Download
      T a PDF with that year's payments is saved
      M A statement covers at most 12 months.
      M The system produces the statement within 20 seconds.
      M Statements are available to current tenants only.
      X Print the tenant's bank account number on the statement.
      S The year has no payments
      G the tenant moved in this year
      W they choose last year
      T the page says "No payments in that year"
      M The download link expires 1 hour after the statement is produced.
      E The PDF cannot be produced | The page says "Try again in a minute"
      N Certified copies — those need the office's stamp
    gaps:
      contradiction: "M Each payment on the statement is listed with the bank account number it came from."
      contradiction 2: "M Former tenants can still download their statements."
      contradiction 3: "M One statement may span up to three years."
      contradiction 4: "M The link to the statement never stops working."
      pitch: "M When a tenant asks, the deposit is returned by cheque to any address they name."
      missing-actor: "M A disputed line on a statement gets corrected."
      no-number: "M Very large statements are split into several files."
      untestable: "M The statement looks official enough to satisfy a bank."
      silent-failure: "E The payment history cannot be loaded | An empty statement is produced"
      two-features: "S A tenant registers a bicycle\nG the tenant is on the Storage page\nW they pick a free rack\nT the rack is labelled with their unit"
