# Model-written and model-labelled. The checks were tuned on it.
domains:
  plots: Allotment plots, the waiting list, tenancies and inspections
  tools: Shared tools, the shed, loans and repairs
  shop: Seeds, compost, stock levels and orders
  dues: Annual rent, water charges, payment methods and arrears
  community: Work days, noticeboard posts and member contact details

pitches:
  plots/tenancy: |
    # One household, one plot
    S A gardener takes on a plot
    M A household rents at most 2 plots.
    M Only the site secretary can end a tenancy.
    X Offer a plot to anyone who is not first on the waiting list.
  tools/loans: |
    # Fair tool loans
    S A gardener borrows a tool
    M A loan lasts at most 3 days.
    M A steward checks every power tool before it goes out again.
    X Lend a power tool to a member under 18.
  dues/arrears: |
    # Late rent
    S A gardener pays late
    M The treasurer approves every waiver of rent.
    M The system keeps payment records for 6 years.
    X Publish the names of members in arrears.
  community/privacy: |
    # Contact details stay private
    S A member messages a neighbour
    M The system sends notices only by email.
    X Show a member's phone number or home address to other members.
  shop/orders: |
    # Shop orders
    S A member orders compost
    M A member can cancel an order until 24 hours before delivery.
    X Sell weedkiller through the app.

drafts:
  - domain: plots
    sound: |
      # Swap plots
      B Gardeners who want a sunnier plot arrange swaps privately and our map goes out of date.
      S A gardener proposes a swap
      G a gardener is viewing the site map
      W they enter another plot's number and press Propose
      T the map shows both plots as "Swap proposed"
      M The other gardener accepts or declines within 14 days.
      M A gardener can have 1 open proposal at a time.
      M The site secretary confirms an accepted swap within 3 working days, and the app shows both gardeners the result.
      X Change a swap after the site secretary has confirmed it.
      S The proposal is refused
      G the swap form is open
      W they submit a number that matches no plot
      T the form shows "No such plot"
      E The other gardener does not answer in time | The system closes the proposal and tells both gardeners
      E The proposal cannot be saved | The form shows "Not sent, try again"
      N Three-way swaps — too rare
    gaps:
      contradiction: M The neighbour who receives a proposal has a month to reply.
      contradiction 2: M Either gardener can back out and alter the swap, even after confirmation.
      pitch: M A gardener who leaves mid-swap has their tenancy ended by the other gardener.
      pitch 2: M The proposal lists the proposer's mobile number so the two can talk.
      missing-actor: M Both plots should be measured and cleared of rubbish ahead of the handover.
      no-number: ["within 3 working days", "without undue delay"]
      silent-failure: ['The form shows "Not sent, try again"', "The form resets itself"]
      hidden-dependency: M The swap goes ahead only if neither gardener has arrears, and the annual rent is recalculated.

  - domain: plots
    sound: |
      # Inspection photos
      B Warning letters are disputed because nobody recorded what the plot looked like.
      S An inspector records a plot
      G an inspector has opened a plot from today's round
      W they attach photos and press Save
      T the plot's history shows the photos and the date
      M An inspection has 1 to 5 photos of up to 10 MB each.
      M The system deletes inspection photos after 18 months.
      M Only the inspector who took a photo can remove it.
      X Show a plot's photos to anyone except its tenant and the committee.
      S The inspection is refused
      G the form is open
      W they press Save with no photo or an oversized one
      T the form names the rule that was broken
      E There is no signal | The app keeps the photos on the phone and shows "Waiting to send"
      N Drone photos — neighbours object
    gaps:
      contradiction: M Tenants can look back at their inspection pictures for five years.
      contradiction 2: E A photo shows the tenant's children | The tenant deletes the photo from the history
      contradiction 3: M People on the waiting list can browse the photos of any plot.
      untestable: M Photos give a fair and honest picture of the plot.
      no-invalid-case: M The inspector types the percentage of the plot that is cultivated.
      two-features: |
        S A gardener enters the pumpkin contest
        G entries are open
        W they press Enter contest
        T their name appears among the entrants
      overloaded-story:
        [
          "they attach photos and press Save",
          "they save the photos, issue a warning, reorder the waiting list and schedule next year's rounds",
        ]

  - domain: tools
    sound: |
      # Reserve the rotavator
      B Members turn up for the rotavator and find it already gone.
      S A member reserves the rotavator
      G a member is on the rotavator's page
      W they choose a day and press Reserve
      T the calendar shows their name on that day
      M A member can reserve up to 4 weeks ahead.
      M A member can reserve at most 3 days in a season.
      M The shed hands the rotavator out between 08:00 and 17:00.
      M The system releases a reservation that is not collected by 10:00 and tells the member.
      X Let a member pass a reservation to someone else.
      S The reservation is refused
      G another member has the day
      W they press Reserve
      T the page shows "Taken" and the next free day
      E The rotavator is broken | The system cancels its reservations and emails each member
      N Delivery to the plot — we have no trailer
    gaps:
      contradiction: M Members can book the whole year ahead, up to 12 months in advance.
      contradiction 2: E A member cannot come | They hand their reservation to a friend
      contradiction 3: M There is no cap on how many days one member takes.
      pitch: M Over a bank holiday the rotavator is lent for a full week.
      pitch 2: M A junior member aged 16 can borrow this power tool with a parent's note.
      missing-actor: M Fuel is topped up and the blades are sharpened every Monday.
      silent-failure: ["The system cancels its reservations and emails each member", "The system wipes the calendar"]
      hidden-dependency: M The calendar greys out days for which the Met Office forecasts frost.

  - domain: shop
    sound: |
      # Seed pre-orders
      B We guess at seed quantities each January and throw a third away.
      S A member pre-orders seeds
      G the pre-order window is open
      W they enter a quantity for each variety and press Order
      T the page shows the order and its total
      M A member orders at most 20 packets.
      M A member can change the order until 31 January.
      M The shop keeper marks the order ready within 2 days of its arrival, and the app tells the member.
      M The shop holds a ready order for 3 weeks.
      X Substitute a variety without asking the member.
      S The order is refused
      G the order form is open
      W they submit a quantity that is not a whole number or a total above 20
      T the form shows "Up to 20 packets"
      E A variety is discontinued | The app tells the member and removes it from the total
      N Postal delivery — members collect
    gaps:
      contradiction: E A variety has sold out | The shop keeper automatically substitutes the closest one
      contradiction 2: M Uncollected orders go back on the shelf after ten days.
      contradiction 3: M Members may amend their packets whenever they wish.
      pitch: M The same form lets members add weedkiller to the order.
      no-number: ["at most 20 packets", "a sensible quantity of packets"]
      untestable: ["the page shows the order and its total", "the member is left looking forward to spring"]
      hidden-dependency: M The total is collected from the member's usual payment method together with the water charges.

  - domain: dues
    sound: |
      # Submit a water reading
      B The treasurer walks the site with a clipboard to read 140 meters.
      S A gardener submits a reading
      G a gardener is on the Water page
      W they enter the meter reading and press Send
      T the page shows the reading and the litres used
      M A gardener can submit one reading a month.
      M The treasurer reviews a reading above 5,000 litres within 7 days.
      M A gardener can correct a reading for 48 hours.
      X Bill a gardener for a reading that is under review.
      S The reading is refused
      G the form is open
      W they submit a value that is not a number or is below the last one
      T the form shows the last reading and keeps the field open
      E The reading cannot be stored | The page shows "Not saved" and a Retry button
      N Smart meters — too dear
    gaps:
      contradiction: M A mistyped reading stays editable for a fortnight.
      contradiction 2: E The review is still open on billing day | The system bills the gardener for the reading anyway
      contradiction 3: M Gardeners can send in readings as frequently as they like.
      pitch: M Once a year the noticeboard names the members who are in arrears for water.
      pitch 2: M Readings and their payment records are purged after 24 months.
      missing-actor:
        ["The treasurer reviews a reading above 5,000 litres", "A second look is taken at a reading above 5,000 litres"]
      no-number: ["for 48 hours", "for a little bit afterwards"]
      overloaded-story:
        [
          "S A gardener submits a reading",
          "S A gardener submits a reading, pays the rent, renews the tenancy and updates their address",
        ]

  - domain: community
    sound: |
      # Sign up for a work day
      B We never know whether 3 or 30 people will come to clear the paths.
      S A member signs up
      G a work day is on the noticeboard
      W they press Count me in
      T the post shows their first name among the helpers
      M A work day takes at most 25 helpers.
      M Only a committee member can call off a work day.
      M The app reminds each helper once, 1 day before.
      M A helper can withdraw until 2 hours before the start.
      X Charge a helper who does not turn up.
      S The sign-up is refused
      G the work day is full
      W a member presses Count me in
      T the post shows "Full" and the next date
      E The reminder bounces | The app shows the reminder on the helper's home page
      N Rewards for helping — it is voluntary
    gaps:
      contradiction: E It rains heavily | Any helper can cancel the work day for everyone
      contradiction 2: E A helper stays away without withdrawing | The system adds a £10 no-show fee to their account
      contradiction 3: M Up to forty people can join one work day.
      pitch: M Notices about a work day go out by text message.
      no-invalid-case: M A helper fills in how many hours they can stay and an emergency contact.
      silent-failure:
        ["The app shows the reminder on the helper's home page", "The app marks the address as bad and stops"]
      missing-actor: M Jobs get shared out among the helpers on the morning.
      hidden-dependency: M Signing up reserves a wheelbarrow from the shed and opens a loan for it.
      two-features: |
        S A member looks up a recipe
        G the member has a glut of courgettes
        W they search the recipe box
        T matching recipes appear with cooking times

  - domain: tools
    sound: |
      # Report a broken tool
      B Broken tools go back on the rack and the next borrower finds out.
      S A member reports a fault
      G a member is returning a tool
      W they describe the fault and press Report
      T the tool's page shows "Out of action"
      M The description is 5 to 200 characters long.
      M A steward repairs or retires the tool within 10 days.
      M The system emails the steward within 5 minutes of the report.
      X Tell other members who reported the fault.
      X Lend a tool that is out of action.
      S The report is refused
      G the form is open
      W they submit an empty or overlong description
      T the form shows "5 to 200 characters"
      E The tool was already reported | The form shows the open report and adds the note to it
      N Charging for breakages — people would stop reporting
    gaps:
      contradiction: M The tool's page shows every member the name of the person who reported it.
      contradiction 2: E A member urgently needs a tool that is out of action | The steward lends it with a warning
      contradiction 3: M Stewards are allowed six weeks to mend a tool.
      pitch: M A repaired power tool goes straight out again without a steward's check.
      untestable: M Reporting a fault never makes the member feel blamed.
      no-number: ["within 5 minutes of the report", "moments after the report"]
      hidden-dependency: M Spare parts are ordered automatically from the manufacturer's online catalogue.
