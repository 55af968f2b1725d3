domains:
  shifts: Rotas, shift swaps and availability
  clock: Clocking in and out, breaks and timesheets
  leave: Holiday requests, sick days and leave balances
  payroll: Pay runs, payslips and overtime rates
  people: Staff profiles, contracts and training certificates

pitches:
  payroll/payslips: |
    # Payslips
    S A worker reads a payslip
    M The system publishes payslips 2 days before payday.
    X Send a payslip as an email attachment.
    M Only a payroll officer can reopen a closed pay run.
  shifts/rest: |
    # Rest between shifts
    S A manager plans the week
    M A worker has at least 11 hours of rest between two shifts.
    X Schedule a worker under 18 for a night shift.
  leave/carry-over: |
    # Carrying leave over
    S A worker keeps unused days
    M A worker can carry over up to 5 days of leave into the next year.
  clock/breaks: |
    # Breaks
    S A worker takes a break
    M The system deducts a 30-minute break from any shift longer than 6 hours.
  people/leavers: |
    # People who leave
    S A worker leaves
    M The system disables a leaver's account on their last day.
    M The system keeps a leaver's timesheets for 7 years.

drafts:
  - domain: shifts
    sound: |
      # Swap a shift
      B Swaps are agreed in a group chat, and the rota is wrong by Friday.
      S A worker offers a swap
      G a worker has a shift next week
      W they pick a colleague's shift and press Offer swap
      T the colleague sees the offer in their inbox
      M A swap can be offered until 48 hours before the earlier shift starts.
      M A worker can have at most 3 open swap offers.
      M An offer lapses if it is not answered within 24 hours.
      X Swap shifts between workers in different roles.
      S The manager confirms
      G both workers have agreed
      W the store manager presses Confirm
      T the rota shows both shifts under their new names
      M Only the store manager can confirm a swap.
      M The system notifies both workers within 2 minutes of the confirmation.
      E One of the shifts is deleted meanwhile | The offer closes and both workers see "This shift no longer exists"
      N Swaps across stores — contracts are tied to one store
    gaps:
      contradiction: "M A shift supervisor may confirm swaps while the manager is away."
      contradiction 2: "M A colleague has three days to answer an offer before it lapses."
      contradiction 3: "M Workers can offer a swap right up to the start of the shift."
      contradiction 4: "E A cashier and a baker want to trade | The swap goes through although their roles are different"
      pitch: "M A swap is allowed as long as each worker still gets 8 hours of rest between shifts."
      missing-actor: "M Swaps that would cause overtime are flagged and then cleared or refused."
      hidden-dependency: "M A swap is offered only to colleagues whose training certificates cover the shift."
      no-number: ["at most 3 open swap offers", "only a limited quantity of open swap offers"]
      untestable:
        ["the rota shows both shifts under their new names", "everyone is on the same page about who works when"]
      silent-failure:
        [
          'The offer closes and both workers see "This shift no longer exists"',
          "The swap fails and the offer is removed",
        ]
      two-features: "S A worker orders a new uniform\nG the worker is on the Kit page\nW they choose a shirt size and press Order\nT the page shows the expected delivery week"

  - domain: clock
    sound: |
      # Clock in from a phone
      B The queue at the single wall terminal makes people late.
      S A worker clocks in
      G a worker is at their store
      W they tap Clock in
      T the app shows the time they clocked in
      M Clocking in works within 100 metres of the store.
      M A worker can clock in at most 10 minutes before the shift starts.
      M The system rounds clock times down to the minute.
      X Record a worker's location after they have clocked in.
      X Let a worker edit their own clock times.
      S The worker is too far away
      G the worker is 2 km from the store
      W they tap Clock in
      T the app says "Move closer to the store to clock in"
      M The system clocks a worker out automatically 12 hours after they clocked in.
      E Location access is off | The app explains how to turn it on
      N Face recognition — the union has objected
    gaps:
      contradiction: "M The app logs each worker's location every 15 minutes throughout the shift."
      contradiction 2: "E A worker forgot to clock out | The worker corrects the clock-out time themselves the next morning"
      contradiction 3: "M Workers may clock in as much as half an hour ahead of their shift."
      contradiction 4: "M A worker standing up to 500 metres from the store can clock in."
      pitch: "M The system takes a 45-minute break off every shift that is longer than 6 hours."
      missing-actor: "M Clock-ins from outside the area are queried and the hours are adjusted."
      hidden-dependency: "M The store's position is looked up from its address through a mapping service."
      no-number: ["12 hours after they clocked in", "when the shift has run unreasonably long"]
      untestable: "M Clocking in is quick enough that nobody minds doing it."
      silent-failure: "E The phone cannot reach the server | The clock-in is thrown away"
      no-invalid-case: "S A worker notes their mileage\nG the worker has clocked out\nW they enter the kilometres driven\nT the timesheet shows the distance"

  - domain: leave
    sound: |
      # Request time off
      B Paper forms get lost, and people book flights before they have an answer.
      S A worker requests leave
      G a worker is on the Leave page
      W they select the dates and press Request
      T the request is listed as "Pending"
      M A request is made at least 14 days before the first day off.
      M One request covers no more than 15 working days.
      M The manager answers a request within 5 days.
      M Requests for the same dates are granted in the order they were made.
      X Approve a request automatically.
      S The balance is too low
      G the worker has 2 days left
      W they request 5 days
      T the page says "You have 2 days left" and nothing is sent
      M A worker can cancel a pending request at any time.
      X Show the reason for a worker's leave to their colleagues.
      E The manager is on leave too | The request goes to the deputy and the worker is told
      N Unpaid leave — it needs a contract change
    gaps:
      contradiction: "M A request that the manager has not answered is approved automatically."
      contradiction 2: "M The team calendar tells colleagues who is off and for what reason."
      contradiction 3: "M A worker can ask for leave with as little as one week's notice."
      contradiction 4: "M A pending request can be cancelled only during the first 24 hours."
      pitch: "M Up to 10 unused days of leave roll over into the following year."
      missing-actor: "M Leave over Christmas is allocated fairly after all requests have been weighed up."
      hidden-dependency: "M Approving a request removes the worker from the rota for those dates."
      no-number: ["within 5 days", "within a sensible timeframe"]
      untestable: "M The Leave page gives workers a clear picture of where they stand."
      two-features: "S A manager prints the fire drill checklist\nG the manager is in the Safety section\nW they press Print\nT a one-page checklist opens in the print dialog"

  - domain: payroll
    sound: |
      # Get paid early
      B Workers take payday loans to bridge the last week of the month.
      S A worker draws an advance
      G a worker has earned wages this month
      W they choose an amount on the slider and confirm
      T the app shows "On its way" with the amount
      M An advance is at most 50% of the wages earned so far.
      M A worker can draw 2 advances per month.
      M The system pays an advance only into the worker's salary account.
      X Charge a fee for an advance.
      X Tell a worker's manager about an advance.
      S The transfer is rejected
      G the worker's bank is unavailable
      W the system sends the advance
      T the app says "Not paid. Try again later"
      M The system deducts the advance from the next payslip.
      M A worker must have finished probation to draw an advance.
      E The worker has drawn 2 advances already | The slider is disabled and the app shows the date of the next one
      N Loans beyond earned wages — we are not a lender
    gaps:
      contradiction: "M Each advance costs the worker $2."
      contradiction 2: "M Managers receive a weekly list of the advances their staff have drawn."
      contradiction 3: "M A worker can draw up to three quarters of what they have earned, that is 75%."
      contradiction 4: "M An advance can be paid onto a prepaid card of the worker's choice."
      pitch: "M The system emails the payslip to the worker as a PDF attachment, with the advance marked."
      missing-actor: "M Workers who draw the maximum every month are referred for money advice."
      hidden-dependency: "M The money is sent through the instant payments network of our banking partner."
      no-number: ["2 advances per month", "advances until a monthly ceiling is hit"]
      untestable: "M The wording avoids making workers feel judged."
      silent-failure: ['the app says "Not paid. Try again later"', "the advance goes back to the available amount"]
      no-invalid-case: "S A worker sets a savings goal\nG the worker is on the advance page\nW they type a target amount and a date\nT the page shows progress toward the goal"

  - domain: people
    sound: |
      # Invite a new starter
      B Managers retype each new starter's details from a paper form.
      S A manager sends an invitation
      G a manager is on the Staff page
      W they enter an email address and press Invite
      T the person is listed as "Invited"
      M An invitation link is valid for 7 days.
      M An invitation link can be used once.
      M The system sends one reminder, 2 days after the invitation.
      X Show an invited person the rota before they have accepted.
      S The address is refused
      G the invite form is open
      W the manager enters a malformed email address
      T the field says "Check this address"
      M The manager can revoke an invitation until it is accepted.
      M The system deletes an unaccepted invitation's details after 30 days.
      E The person already works at another store | The form says so and offers a transfer
      N Bulk invitations — stores hire one person at a time
    gaps:
      contradiction: "M A new starter can open the invitation link for up to 48 hours."
      contradiction 2: "M The same link can be reused by any number of people."
      contradiction 3: "M The invitation page displays next week's rota to the invited person before they accept."
      contradiction 4: "M The details of an invitation that was never accepted are stored indefinitely."
      pitch: "M A leaver who is invited back finds their timesheets only if they left under 2 years ago, as older ones are erased."
      missing-actor: "M The new starter's right to work is verified before the first shift."
      no-number: ["2 days after the invitation", "if the invitation has sat unanswered for a bit too long"]
      untestable: "M The invitation email makes a great first impression."
      silent-failure: "E The invitation email bounces | The invitation stays in the list as it was"
      two-features: "S A worker votes for the summer party venue\nG a poll is running\nW the worker taps one of three venues\nT the poll shows the share of votes for each"

  - domain: clock
    sound: |
      # Approve timesheets
      B Hours are corrected by phone on the day that pay is calculated.
      S A manager approves the week
      G the week has ended
      W the manager presses Approve on a timesheet
      T the timesheet is marked "Approved"
      M Timesheets are due for approval by Tuesday at noon.
      M An approved timesheet is read-only.
      M A correction requires a written reason.
      X Let a manager approve their own timesheet.
      S A timesheet has a gap
      G a shift has no clock-out
      W the manager presses Approve
      T the page highlights the shift and says "Add the missing time"
      M The list shows timesheets with the most hours first.
      M The system keeps the history of corrections for 24 months.
      E Two managers approve at the same moment | The first approval counts and the other manager sees "Already approved"
      N Approval by text message — it leaves no trail
    gaps:
      contradiction: "M A manager can still change the hours on a timesheet after approving it."
      contradiction 2: "M Small corrections can be saved without a reason."
      contradiction 3: "E The store has only one manager | That manager approves their own timesheet"
      contradiction 4: "M Correction history is purged after 90 days."
      pitch: "M A store manager may reopen a closed pay run to add a late timesheet."
      missing-actor: "M Timesheets with over 60 hours get a second look before they count."
      hidden-dependency: "M Each timesheet shows its cost, worked out from the worker's overtime rates."
      no-number: "M Timesheets whose hours differ a lot from the plan are highlighted."
      untestable: "M Approving a whole team's week takes hardly any effort."
