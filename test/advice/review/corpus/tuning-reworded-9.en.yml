# Model-written and model-labelled. The checks were tuned on it.
domains:
  accounts: Sign-up, identity checks, profiles and closing an account
  cards: Debit cards, PINs, freezing and spending controls
  transfers: Payees, one-off and standing payments, and limits
  savings: Savings pots, interest and round-ups
  help: Chat with agents, disputes and complaints

pitches:
  cards/controls: |
    # Card controls
    S A customer freezes a card
    M Only the cardholder can unfreeze a card.
    M A customer holds at most 3 active cards.
    X Show a card's PIN to a support agent.
  transfers/limits: |
    # Transfer limits
    S A customer sends money
    M A customer can send at most £5,000 a day.
    X Send money to a new payee before the customer confirms with their passcode.
  savings/interest: |
    # Interest
    S A customer earns interest
    M The system pays interest only into the pot that earned it.
    X Charge for withdrawing from a pot.
  help/records: |
    # Chat records
    S An agent closes a chat
    M The system keeps a chat transcript for 6 years.
    M A team lead approves every goodwill payment above £50.

drafts:
  - domain: cards
    sound: |
      # One-time virtual cards
      B Customers worry about giving their real card number to unfamiliar shops.
      S A customer creates a virtual card
      G a signed-in customer is on the Cards page
      W they enter a spending limit and press Create
      T the page shows a new card number
      M A virtual card works for one payment.
      M An unused virtual card expires after 24 hours.
      M The limit is from £1 to £500.
      X Reuse a virtual card's number.
      S The limit is refused
      G the form is open
      W they submit an empty limit or one outside £1 to £500
      T the form shows "Enter £1 to £500"
      E The card cannot be created | The page tells the customer to try again
      N Virtual cards for subscriptions — they need a lasting number
    gaps:
      contradiction: M A card that has not been used stays valid for a week.
      contradiction 2: M A shop can charge the same virtual card any number of times.
      pitch: M A support agent can see the virtual card's PIN while helping in chat.
      no-number: ["after 24 hours", "after a brief window"]
      silent-failure: ["The page tells the customer to try again", "The spinner stops and nothing else changes"]
      hidden-dependency: M Each payment feeds the customer's round-ups into their savings pots.
      untestable: M Creating a card gives the customer a feeling of safety.
  - domain: transfers
    sound: |
      # Undo a payment
      B About 90 customers a month pay the wrong person and call us within a minute.
      S A customer undoes a payment
      G the customer has just sent a payment
      W they press Undo
      T the payment shows "Cancelled" and the balance is restored
      M A customer can undo a payment for 30 seconds.
      M Only the sender can undo a payment.
      X Tell the payee about a cancelled payment.
      S It is too late
      G 30 seconds have passed
      W the customer presses Undo
      T the app shows "Already sent"
      E The undo fails | The app shows "We could not stop this payment"
      N Undo for card payments — the scheme does not allow it
    gaps:
      contradiction: M The sender has two minutes to call a payment back.
      contradiction 2: E The sender's phone dies | The other holder of a joint account undoes the payment
      contradiction 3: M The payee gets a notification that the payment was cancelled.
      pitch: M After an undo the customer may send up to £10,000 that day.
      missing-actor: M Accounts with frequent undos are flagged and looked at for fraud.
      no-invalid-case: M The customer types a reference for the corrected payment and its sort code.
      overloaded-story:
        ["they press Undo", "they undo the payment, delete the payee, order a new card and open a savings pot"]
  - domain: savings
    sound: |
      # Locked pots
      B Savers tell us they raid their pots and want to be stopped.
      S A customer locks a pot
      G a customer is viewing a pot
      W they enter an unlock date and press Lock
      T the pot shows a padlock and the date
      M A lock lasts at most 12 months.
      M A customer can lock up to 5 pots.
      M The app reminds the customer 3 days before the lock ends.
      X Let a customer withdraw from a locked pot.
      S The date is refused
      G the lock form is open
      W they submit a date in the past or more than 12 months away
      T the form shows the allowed dates
      E The reminder cannot be delivered | The app shows it on the home screen
      N Higher interest for locked pots — pricing is separate
    gaps:
      contradiction: M Savers can lock money away for as long as two years.
      contradiction 2: E The customer has an emergency | They withdraw from the locked pot straight away
      pitch: M Interest earned by a locked pot is paid into the main account.
      pitch 2: M Withdrawing on the day of unlocking costs a £2 fee.
      missing-actor: M Hardship requests need to be assessed before a lock is lifted.
      hidden-dependency: M Locking a pot pauses any standing payments that draw on it.
      two-features: |
        S A customer changes the app icon
        G a customer is in appearance settings
        W they pick the purple icon
        T the phone's home screen shows it
  - domain: help
    sound: |
      # Rate a chat
      B We cannot tell which answers helped.
      S A customer rates a chat
      G an agent has closed the chat
      W the customer picks 1 to 5 stars
      T the chat shows "Thanks" and the stars
      M A customer can rate a chat within 7 days of its closing.
      M A team lead reads every 1-star rating within 2 working days.
      X Change a rating after it is sent.
      X Show an agent which customer gave a rating.
      S The rating is refused
      G the chat closed 8 days ago
      W the customer picks a star
      T the chat shows "Rating has closed"
      E The rating cannot be saved | The chat shows "Not saved" with a Retry button
      N Written comments — later
    gaps:
      contradiction: M Customers may come back and alter their stars whenever they like.
      contradiction 2: M The agent's dashboard lists each rating beside the customer's name.
      pitch: M The transcript of a rated chat is erased after 90 days.
      pitch 2: M An agent can give a £100 goodwill payment after a 1-star rating without approval.
      no-number: ["within 2 working days", "before it goes stale"]
      missing-actor: ["A team lead reads every 1-star rating", "Every 1-star rating is followed up"]
      untestable: M The prompt is light-hearted and never naggy.
      silent-failure: ['The chat shows "Not saved" with a Retry button', "The rating is lost"]
