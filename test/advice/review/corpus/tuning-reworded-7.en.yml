# Model-written and model-labelled. The checks were tuned on it.
domains:
  fixtures: Match schedule, pitches, kick-off times and postponements
  squads: Clubs, player registration, transfers and eligibility
  results: Scores, league tables and statistics
  discipline: Cards, suspensions, appeals and fines
  officials: Referees, appointments, expenses and assessments

pitches:
  fixtures/postponing: |
    # Postponing a match
    S A club asks for a new date
    M A club can postpone at most 2 matches in a season.
    M Only the fixtures secretary can change a kick-off time.
    X Schedule a youth match after 20:00.
  squads/registration: |
    # Registering players
    S A coach registers a player
    M A squad has at most 25 players.
    M A parent signs the form of every player under 16.
    X Show a child's date of birth on a public page.
  discipline/bans: |
    # Suspensions
    S A player serves a ban
    M The system keeps a disciplinary record for 5 years.
    X Let a suspended player appear on a team sheet.
  officials/pay: |
    # Paying referees
    S A referee is paid
    M The league pays referees only by bank transfer.
    M The treasurer pays an expense claim within 14 days.
    X Appoint a referee to a match of their own club.

drafts:
  - domain: results
    sound: |
      # Report a score
      B Scores reach us by text on Sunday night and the table is wrong until Tuesday.
      S A captain reports the score
      G the match has ended
      W the home captain enters both teams' goals and presses Send
      T the match page shows the score as "Unconfirmed"
      M The home captain sends the score within 6 hours of the final whistle.
      M The away captain confirms or disputes it within 2 days.
      M The system updates the table within 1 minute of confirmation.
      X Edit a score once both captains have agreed it.
      S The score is refused
      G the score form is open
      W the captain submits a blank or negative number
      T the form shows "Use whole numbers"
      E The away captain does not answer | The system confirms the score and tells both captains
      N Live scores — nobody is free to type during play
    gaps:
      contradiction: M The home captain has until 48 hours after the match to get the result in.
      contradiction 2: E The captains notice a typo after agreeing | Either captain corrects the score
      contradiction 3: M The standings are recalculated within half an hour of a confirmed score.
      missing-actor: M Disputed scores are looked into and put right by Friday.
      no-number: ["within 1 minute of confirmation", "right after confirmation, or near enough"]
      hidden-dependency: M Sending the score also issues suspensions and fines for any red cards.
      silent-failure: ["The system confirms the score and tells both captains", "The score sits unconfirmed"]

  - domain: squads
    sound: |
      # Team sheets on the phone
      B Paper team sheets get wet and go missing.
      S A coach hands in a team sheet
      G a coach has opened today's match
      W they tick the players and press Submit
      T the referee's screen shows the sheet
      M A sheet lists at most 16 players.
      M A coach can change the sheet until 15 minutes before kick-off.
      M Only the team's own coach can submit its sheet.
      X Show a sheet to the opposing coach before both are in.
      S The sheet is refused
      G the coach has ticked fewer than 7 players
      W they press Submit
      T the app shows "Pick at least 7"
      E The phone is offline | The app shows "Not sent" and tries again every 30 seconds
      N Formations — coaches keep those to themselves
    gaps:
      contradiction: M Names can be swapped in and out at any point, including half-time.
      contradiction 2: E The coach is stuck in traffic | The club secretary submits the sheet
      contradiction 3: M A coach may name up to eighteen players for a match.
      pitch: M A coach can put a suspended player on the sheet if an appeal is pending.
      pitch 2: M The public match page prints each child's name and date of birth.
      untestable: M The sheet is a doddle to fill in with cold hands.
      no-invalid-case: M The coach also types each player's shirt number.

  - domain: fixtures
    sound: |
      # Call off a match for weather
      B Teams drive an hour to find a flooded pitch.
      S A groundskeeper calls off a match
      G a groundskeeper has opened today's matches
      W they pick a match and press Call off
      T the match page shows "Called off"
      M A groundskeeper can call off a match until 3 hours before kick-off.
      M The system notifies both coaches within 2 minutes.
      M The fixtures secretary sets a new date within 10 days.
      X Count a weather call-off against a club's postponements.
      X Reinstate a match that was called off.
      S The call-off is refused
      G kick-off is 1 hour away
      W the groundskeeper presses Call off
      T the page shows "Too late, ring the referee"
      E A notification bounces | The app shows the groundskeeper that coach's phone number
      N Automatic call-offs — someone has to see the pitch
    gaps:
      contradiction: E The pitch dries out by lunchtime | The groundskeeper puts the match back on and reinstates its kick-off time
      contradiction 2: M The fixtures secretary has three weeks to find another date.
      contradiction 3: M Each weather call-off counts as one of the home club's postponements.
      pitch: M The groundskeeper can instead push the kick-off time back by an hour.
      pitch 2: M A club can postpone up to five matches per season for weather.
      missing-actor: M The pitch is walked at dawn on every match day.
      hidden-dependency: M The page shows the rain radar from AccuWeather beside each match.
      no-number: ["within 10 days", "before too long"]

  - domain: discipline
    sound: |
      # Appeal a red card
      B Appeals arrive as angry emails with no facts in them.
      S A club appeals
      G a club secretary is viewing a red card
      W they write the grounds and press Appeal
      T the card shows "Under appeal"
      M A club can appeal within 72 hours of the match.
      M A club can appeal each card once.
      M The panel decides within 7 days, and the app shows the club the decision.
      M An appeal needs a video clip.
      X Reveal the names of the panel to the club.
      S The appeal is refused
      G the form is open
      W they submit empty grounds
      T the form shows "Tell us why"
      E The clip fails to upload | The form shows "Upload failed" and keeps the text
      N Appeals against yellow cards — too many
    gaps:
      contradiction: M Clubs get a fortnight from the final whistle to lodge an appeal.
      contradiction 2: M A club that loses may appeal the same card again, as many times as it wishes.
      contradiction 3: E Nobody filmed the match | The appeal goes ahead without a clip
      contradiction 4: M The decision letter is signed with the name of each panel member.
      pitch: M Disciplinary records vanish 12 months after a successful appeal.
      untestable: M The decision is worded so that the club accepts it with good grace.
      overloaded-story:
        [
          'the card shows "Under appeal"',
          "the card is marked, and the secretary pays a fine, registers a replacement, moves the next match and emails the league",
        ]

  - domain: officials
    sound: |
      # Claim travel expenses
      B Referees post receipts in envelopes and wait for months.
      S A referee claims mileage
      G a referee has finished a match
      W they enter the distance and press Claim
      T the page shows the amount
      M A referee can claim up to 80 miles per match.
      M A referee can claim for 30 days after the match.
      M The system emails a summary to each referee every month.
      X Pay two claims for the same match.
      S The claim is refused
      G the claim form is open
      W they submit zero, text or more than 80 miles
      T the form shows "1 to 80 miles"
      E The claim cannot be saved | The page shows "Try again"
      N Meals — the clubs provide them
    gaps:
      contradiction: E A referee drove 120 miles | The system pays the whole distance
      contradiction 2: M Old matches can be claimed no matter how long ago they were played.
      contradiction 3: M The summary goes out weekly.
      pitch: M Referees who prefer it are paid in cash at the ground.
      pitch 2: M The treasurer settles expense claims within two months.
      missing-actor: M Unusually long journeys have to be justified and okayed.
      silent-failure: ['The page shows "Try again"', "The page goes back to the list of matches"]
      two-features: |
        S A referee takes a quiz on the laws
        G a new quiz is out
        W they answer ten questions
        T their mark appears with the right answers

  - domain: squads
    sound: |
      # Mid-season transfers
      B Players change clubs by word of mouth and end up registered twice.
      S A club requests a transfer
      G a club secretary is viewing a player of another club
      W they press Request transfer
      T the player's page shows "Transfer requested"
      M The old club answers within 7 days.
      M A player can transfer once in a season.
      M The transfer window closes at 18:00 on 31 March.
      M A transferred player waits 48 hours before playing.
      X Charge either club for a transfer.
      S The request is refused
      G the window has closed
      W the secretary presses Request transfer
      T the page shows "The window is closed"
      E The old club does not answer | The system completes the transfer and tells both clubs
      N Loans — not allowed by the county
    gaps:
      contradiction: E A request comes in at 21:30 on the last day | The system accepts it as normal
      contradiction 2: M The new club pays a £15 handling fee for each transfer.
      contradiction 3: M A player can move between clubs up to three times a season.
      contradiction 4: M A new signing must sit out a full week before their first match.
      pitch: M A club with 25 players can still take on a 26th by transfer.
      pitch 2: M A 14-year-old can transfer without a parent signing the form.
      hidden-dependency: M The player's goals and statistics move to the new club's league table entry.
