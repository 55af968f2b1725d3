# Model-written and model-labelled. The checks were tuned on it.
domains:
  listings: Storage units, sizes, photos and availability
  leases: Renting a unit, notice, renewals and moving out
  access: Gate codes, door locks, opening hours and visitor passes
  payments: Monthly charges, saved cards, deposits, receipts and refunds
  claims: Insurance cover, damage reports and payouts

pitches:
  leases/notice: |
    # Leaving a unit
    S A renter gives notice
    M A renter gives at least 14 days' notice before moving out.
    M A renter holds at most 4 units.
    X End a lease without telling the renter.
  access/hours: |
    # Gate hours
    S A renter drives in
    M The gate opens only between 06:00 and 22:00.
    M Only a site manager can cut a lock.
    X Give a renter's gate code to another person.
  payments/deposits: |
    # Deposits
    S A renter gets the deposit back
    M The system returns a deposit only to the account that paid it.
    M A finance lead approves every write-off above $200.
    X Charge a fee for a receipt.
  claims/evidence: |
    # Claim evidence
    S An assessor decides a claim
    M The system keeps claim photos for 7 years.
    X Pay a claim before an assessor has seen the unit.
    X Show a claim to the renter's neighbours.

drafts:
  - domain: listings
    sound: |
      # Hold a unit
      B People find a unit online and lose it while they arrange a van.
      S A visitor holds a unit
      G a signed-in visitor is looking at a free unit
      W they enter a move-in date and press Hold
      T the page shows "Held for you" and the time the hold ends
      M The system holds the unit for 48 hours.
      M A visitor can have at most 2 holds at once.
      M The page confirms the hold within 2 seconds.
      X Show a held unit in search results.
      S The hold is refused
      G the hold form is open
      W they submit an empty date or one in the past
      T the form shows "Choose a future date"
      E Someone else took the unit first | The page tells the visitor and offers similar units
      E The hold cannot be saved | The page shows "Not held, try again"
      N Paid holds — we want no barrier
    gaps:
      contradiction: M The visitor has a week to make up their mind before the unit is offered to others.
      contradiction 2: M Visitors are welcome to reserve as many units as they need.
      contradiction 3: M Held units stay in the search results with a "Popular" badge.
      contradiction 4: E A visitor with 2 holds asks for another | The system grants the third hold
      no-number: ["within 2 seconds", "with barely any wait"]
      no-number 2: ["for 48 hours", "for as long as seems fair"]
      silent-failure: ['The page shows "Not held, try again"', "The request is dropped and the unit stays on sale"]
      hidden-dependency: M Holding a unit puts the first deposit on the visitor's saved card.
      hidden-dependency 2: M The page books a van for the move-in date through U-Haul.
      overloaded-story:
        ["S A visitor holds a unit", "S A visitor holds a unit, compares sites, orders boxes and invites a flatmate"]
      untestable: M Holding a unit is no harder than it needs to be.
      pitch: M A business renter with 4 units can hold and rent a fifth.

  - domain: leases
    sound: |
      # Move to another unit
      B Renters who outgrow a unit must close one lease and open another.
      S A renter asks to switch units
      G a renter is on the lease page
      W they pick a free unit and press Switch
      T the page shows the new unit number
      M A site manager approves or declines the switch within 24 hours, and the app shows the renter the result.
      M Only the renter named on the lease can ask for a switch.
      M The renter keeps both units for 3 days.
      X Change a switch after the site manager has approved it.
      S The switch is refused
      G the unit was just taken
      W the renter presses Switch
      T the page shows "That unit has gone"
      E The site manager does not answer in time | The system alerts the area manager and tells the renter
      N Switching between sites — each site has its own lease
    gaps:
      contradiction: M Site managers get two business days to make a decision.
      contradiction 2: M A family member may request the switch by phone for the renter.
      contradiction 3: E The renter picked the wrong unit and the switch is already approved | The renter picks a different one and the switch is updated
      contradiction 4: M The old unit must be handed back one week after the switch.
      missing-actor:
        [
          "A site manager approves or declines the switch within 24 hours",
          "The old unit is swept and photographed within 24 hours",
        ]
      missing-actor 2: M A walk-through of the old unit takes place before the keys change hands.
      pitch: M If the renter leaves a padlock on the old unit, the cleaner cuts it off.
      pitch 2: M Any deposit left over from the old unit is returned as store credit.
      hidden-dependency: M The switch carries the renter's insurance cover over and issues a new gate code.
      no-invalid-case: M The renter also gives the registration number of their van.
      silent-failure:
        ["The system alerts the area manager and tells the renter", "The request lapses and is removed from the queue"]

  - domain: access
    sound: |
      # Visitor passes
      B Renters lend their own code to movers.
      S A renter creates a pass
      G a renter is on the Access page
      W they enter the visitor's name and press Create
      T the page shows a 6-digit pass
      M A pass works for one entry.
      M A pass stops working at 22:00 on the chosen day.
      M A renter can create up to 5 passes a month.
      X Open any unit other than the renter's own with a pass.
      S The pass is refused
      G the pass form is open
      W they submit an empty name
      T the form shows "Enter a name"
      E The gate cannot read the pass | The gate screen shows the office phone number
      N Standing passes — too easy to forget
    gaps:
      contradiction: M Movers can come and go on the same pass as often as the job requires.
      contradiction 2: E The visitor arrives at 23:15 | The gate lets them in as usual
      contradiction 3: M Each month a renter is entitled to a dozen passes.
      contradiction 4: M An unused pass remains good indefinitely.
      pitch: M Pass holders can drive in at any hour of the night.
      pitch 2: M The pass email includes the renter's own gate code as a backup.
      no-number: ["up to 5 passes a month", "a modest batch of passes each month"]
      hidden-dependency: M The pass is sent to the visitor over WhatsApp.
      silent-failure:
        ["The gate screen shows the office phone number", "The gate stays shut and the attempt is counted"]
      overloaded-story:
        [
          "the page shows a 6-digit pass",
          "the page shows a pass, after which the renter changes their own code, books the loading bay, reports a broken light and rates the site",
        ]
      untestable: M The pass screen gives movers a good first impression.

  - domain: payments
    sound: |
      # Change the billing day
      B Rent falls due before payday for many renters.
      S A renter moves their billing day
      G a renter is on the Billing page
      W they enter a day of the month and press Save
      T the page shows the next billing date
      M The billing day is from 1 to 28.
      M A renter can change the day once every 6 months.
      M A renter can make the change until 3 days before the next charge.
      X Charge a fee for the change.
      S The day is refused
      G the form is open
      W they submit a value that is not a whole number from 1 to 28
      T the form shows "Enter 1 to 28"
      E The renter is in arrears | The page refuses and shows the amount owed
      N Weekly billing — our ledger is monthly
    gaps:
      contradiction: M Renters can move the date right up to the morning of the charge.
      contradiction 2: E The renter moves the day by more than 10 days | The system adds a $5 admin fee to the next bill
      contradiction 3: M A renter may pick a new day every month.
      no-number: ["once every 6 months", "only once in a while"]
      no-number 2: ["until 3 days before the next charge", "provided there is enough time before the next charge"]
      missing-actor: M Requests from renters in arrears need to be looked through one by one.
      pitch: M A clerk writes off up to $500 of the gap between the two dates on their own authority.
      hidden-dependency: M The new date is pushed to QuickBooks each night.
      no-invalid-case: M The renter notes their payday and monthly income on the same form.

  - domain: claims
    sound: |
      # Report water damage
      B Damage reports arrive by phone with no photos.
      S A renter reports damage
      G a renter is on the unit page
      W they attach photos and press Report
      T the page shows a claim number
      M A renter can report damage within 30 days of finding it.
      M A report has at most 10 photos.
      M Only an assessor can close a report.
      M The app reminds the assessor once, after 2 days.
      X Tell the renter the assessor's private notes.
      S The report is refused
      G the report form is open
      W they attach a file that is not a photo
      T the form shows "Photos only"
      E The upload fails | The app shows "Not sent" and keeps the photos
      N Theft — the police handle it
    gaps:
      contradiction: M Reports are accepted up to a quarter of a year after the damage comes to light.
      contradiction 2: E The renter finds that nothing was harmed after all | The renter closes the report from the unit page
      contradiction 3: M The app keeps nudging the assessor every day until they respond.
      contradiction 4: M The claim page lets the renter read everything the assessor wrote, private notes included.
      pitch: M Photos are wiped 12 months after the report is closed.
      pitch 2: M Claims under $50 are paid straight away, with no visit from an assessor.
      missing-actor: M The unit is to be dried out and the contents valued within 5 days.
      hidden-dependency: M The report attaches that week's rainfall from the National Weather Service.
      silent-failure: ['The app shows "Not sent" and keeps the photos', "The app moves on to the next photo"]
      untestable: M The form is kind to someone who has just had bad news.

  - domain: listings
    sound: |
      # Review a site
      B New renters ask what a site is like, and we have nothing to show.
      S A renter posts a review
      G a renter has had a unit for a month
      W they write a review and press Post
      T the review appears on the site page
      M A review is 20 to 600 characters long.
      M The page lists the newest review first.
      M A moderator checks each flagged review within 2 working days.
      X Show the reviewer's surname or unit number.
      X Let a site manager remove a review.
      S The review is refused
      G the review form is open
      W they submit text that is too short or too long
      T the form shows "Write 20 to 600 characters"
      E The renter has reviewed this site before | The form refuses and shows the earlier review
      N Star ratings — too few reviews to average
    gaps:
      contradiction: M Every review is signed with the renter's full name and unit.
      contradiction 2: E A review is unfair to the staff | The site manager takes it down
      contradiction 3: M Renters can write up to 2,000 characters.
      contradiction 4: M Moderators have until the end of the following week, 10 days at most, to deal with a flag.
      missing-actor: ["A moderator checks each flagged review", "Each flagged review is read"]
      no-number: ["within 2 working days", "at the first opportunity"]
      pitch: M The site page lists recent damage claims so that neighbours can see them.
      two-features: |
        S A driver finds the loading bay
        G a driver has arrived at the site
        W they open the map
        T the map marks the nearest free bay
