domains:
  events: Event pages, sessions, speakers and the agenda
  tickets: Ticket types, orders, transfers and the waiting list
  checkin: Badges, door scanning and attendance
  finance: Invoices, payouts, taxes and discount codes
  messaging: Announcements, email campaigns and attendee chat

pitches:
  tickets/refunds: |
    # Ticket refunds
    S An attendee asks for money back
    M An attendee can get a refund until 7 days before the event.
    X Refund a ticket that has been scanned.
  finance/payouts: |
    # Payouts
    S An organiser is paid
    M The system pays the organiser 5 days after the event ends.
    M Only the account owner can change the payout bank account.
  messaging/limits: |
    # Campaign limits
    S An organiser emails attendees
    M An organiser can send at most 2 campaigns a day.
    X Email an attendee who has opted out.
  events/recordings: |
    # Session recordings
    S An attendee rewatches a talk
    M The system keeps a session recording for 90 days.
  checkin/badges: |
    # Badges
    S A volunteer prints a badge
    X Print an attendee's email address on a badge.

drafts:
  - domain: tickets
    sound: |
      # Give a ticket to someone else
      B Attendees who cannot come email the organiser, who edits the name by hand.
      S An attendee transfers a ticket
      G an attendee holds a ticket
      W they enter the recipient's email address and confirm
      T the ticket reads "Waiting for the recipient"
      M A ticket can be transferred at most 2 times.
      M Transfers close 3 hours before the event starts.
      M The recipient has 48 hours to accept the transfer.
      X Let the old barcode open the door after a transfer.
      S The address is refused
      G the transfer form is open
      W the attendee enters a malformed email address
      T the field says "Check this email address"
      M Only the ticket's holder can start a transfer.
      M The system emails the recipient within 1 minute.
      E The recipient does not accept in time | The ticket returns to the holder, who gets an email saying so
      N Reselling at a price — that needs a marketplace licence
    gaps:
      contradiction: "M An event organiser may start a transfer for any ticket."
      contradiction 2: "M A pending transfer expires after 5 days if the recipient has not accepted it."
      contradiction 3: "M A ticket may change hands an unlimited number of times."
      pitch: "M The recipient of a transferred ticket can get a refund up to 24 hours before the event."
      missing-actor: "M Transfers of VIP tickets are cleared before they complete."
      hidden-dependency: "M The recipient's invoice is reissued with the taxes of their own country."
      no-number: ["within 1 minute", "without much of a wait"]
      untestable:
        ['the ticket reads "Waiting for the recipient"', "the attendee feels sure that the ticket is in good hands"]
      silent-failure: ["The ticket returns to the holder, who gets an email saying so", "The transfer is dropped"]
      two-features: "S An organiser reorders the sponsor logos\nG the organiser is in the page designer\nW they drag a logo to the top\nT the footer shows the logos in the new order"

  - domain: events
    sound: |
      # Submit a talk proposal
      B Proposals arrive in three inboxes, and two were overlooked last year.
      S A speaker submits a proposal
      G the call for papers is open
      W the speaker enters a title and an abstract and presses Submit
      T the proposal is listed as "Submitted"
      M An abstract is at most 1,500 characters long.
      M A speaker can submit up to 3 proposals per event.
      M A speaker can edit a proposal until the call closes.
      X Show a speaker's name to reviewers.
      S The abstract is too long
      G the form is open
      W the speaker enters an empty title or an abstract over the limit
      T the field shows the allowed length in red
      M The form saves a draft every 30 seconds.
      M The system emails each speaker the decision within 2 days of the final selection.
      E The call closes while the speaker is typing | The form says "The call has closed" and keeps the text
      N Co-speakers — one contact per talk is enough for now
    gaps:
      contradiction: "M Reviewers see each proposal with the speaker's name and photo."
      contradiction 2: "M Speakers are free to revise a proposal at any time, including after the call has closed."
      contradiction 3: "E A speaker submits a fourth proposal | It is accepted and listed with the others"
      pitch: "M The recording of an accepted talk stays available for one year."
      missing-actor: "M Borderline proposals are discussed and a final ranking is agreed."
      hidden-dependency: "M Each abstract is checked for plagiarism by an outside service."
      no-number: ["every 30 seconds", "at short intervals"]
      untestable: "M The form is welcoming to first-time speakers."
      silent-failure: "E The draft cannot be saved | The latest changes are lost"
      no-invalid-case: "S A speaker asks for travel support\nG the speaker has a proposal\nW they type the fare and their departure city\nT the organiser sees both on the proposal"

  - domain: checkin
    sound: |
      # Scan tickets offline
      B The venue's network fails when 2,000 people arrive at once.
      S A volunteer scans without a connection
      G the scanner has downloaded the guest list
      W the volunteer scans a ticket
      T the screen turns green and shows the attendee's first name
      M The scanner shows the result within 1 second.
      M The scanner refreshes the guest list every 5 minutes while it is online.
      M A ticket admits one person once.
      X Store attendees' phone numbers on the scanner.
      S The ticket is unknown
      G the scanner is offline
      W the volunteer scans a ticket that is not on the list
      T the screen turns red and says "Send to the help desk"
      M The scanner erases the guest list 24 hours after the event ends.
      M Only a door lead can override a red result.
      E The battery dies | The scans are still there when the scanner restarts, and it shows how many are waiting
      N Selling tickets at the door — payments need a connection
    gaps:
      contradiction: "M The guest list remains on the scanner for a week after the event."
      contradiction 2: "E The queue is long and no door lead is nearby | Any volunteer overrides the red result"
      contradiction 3: "M The downloaded guest list holds each attendee's name, ticket type and phone number."
      pitch: "M After a scan, the badge printer prints the attendee's name and email address."
      missing-actor: "M Duplicate scans are investigated after the event."
      no-number: "M The scanner warns the volunteer when the guest list is out of date by too much."
      untestable: "M The result is easy to read in bright sunlight."
      silent-failure:
        ['the screen turns red and says "Send to the help desk"', "the scan is rejected and written to the log"]
      two-features: "S An attendee rates the catering\nG the attendee has opened the feedback survey\nW they give lunch four stars\nT the survey thanks them"

  - domain: finance
    sound: |
      # Discount codes
      B Organisers refund part of the price by hand to give partners a discount.
      S An organiser creates a code
      G an organiser is on the Discounts page
      W they enter a code and a percentage and save
      T the code is listed as "Active"
      M A discount is between 5% and 80%.
      M An order takes one discount code.
      M A code stops working when the event starts.
      X Apply a discount to the booking fee.
      S The values are refused
      G the form is open
      W the organiser enters a duplicate code or a percentage out of range
      T the form names the wrong field and keeps the rest
      M The organiser can deactivate a code at any time.
      X Change the percentage of a code that has been used.
      E A buyer uses a deactivated code | Checkout says "This code is no longer valid"
      N Fixed-amount discounts — they complicate currencies
    gaps:
      contradiction: "M A buyer can stack up to three discount codes on one order."
      contradiction 2: "M The discount is taken off the whole total, including the booking fee."
      contradiction 3: "M Organisers may give a discount of as much as 100%."
      pitch: "M A finance assistant can change the payout bank account from the Discounts page."
      missing-actor: "M Codes that leak onto coupon sites are tracked down and disabled."
      hidden-dependency: "M Creating a code sends an email campaign to everyone on the waiting list."
      no-number: "M A code can be used only a certain number of times."
      untestable: "M Codes are short and catchy."
      no-invalid-case: "S An organiser limits a code\nG a code is active\nW they enter an end date and a number of uses\nT the list shows both next to the code"

  - domain: messaging
    sound: |
      # Questions for the speaker
      B Passing a microphone around takes a third of the question time.
      S An attendee asks a question
      G a session is live
      W the attendee writes a question and presses Ask
      T the question appears in the session's list
      M The list shows the question with the most votes first.
      M An attendee can vote once for each question.
      M Questions open 10 minutes before the session starts.
      X Let an attendee vote for their own question.
      S The moderator hides a question
      G a question is in the list
      W the moderator presses Hide
      T the question leaves the list for everyone else
      M Only the moderator can hide a question.
      M The system deletes a session's questions 30 days after the session.
      E The question is empty or over 280 characters | The box says "Use 1 to 280 characters"
      N Replies to questions — this is not a chat
    gaps:
      contradiction: "M The speaker can also hide questions in their own session."
      contradiction 2: "M Attendees can post questions from an hour before the session begins."
      contradiction 3: "M A session's questions are archived permanently."
      missing-actor: "M Off-topic questions get merged or removed."
      hidden-dependency: "M Questions are translated live for the speaker by a third-party engine."
      no-number: ["30 days after the session", "some time after the session"]
      untestable: ["the question appears in the session's list", "the attendee feels heard"]
      silent-failure: "E The question cannot be sent | It is discarded"
      two-features: "S An organiser books a shuttle bus\nG the organiser is on the Logistics page\nW they select a pickup point and a coach size\nT the page shows the driver's name"
