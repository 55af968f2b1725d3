# What holds for any kind of feature. "The user" and "the system" become the author's own words for them.

# The six standard edge cases. `words` recognise a case that someone has written. Where no kind matches, a case is
# recommended when one entry of `applies` fits the first story.
candidates:
  network:
    situation: No network connection
    words: network, offline, connection, internet, no signal
    applies:
      - { on: [screen], by: person, if: "submits the form, submits a, poor connection, mobile data" }
    handling:
      screen: The system keeps what the user entered, says that nothing was saved, and lets them send it again
      command: The system names the host that it could not reach, changes nothing and exits with a non-zero code
      library: The call raises an error that tells a lost connection from a refusal
      api: A caller that got no response can send the same request again, and it takes effect only once
      unattended: The system holds the work and carries it out once when the connection is back
  empty:
    situation: Nothing to show yet
    words: nothing to show, empty list, empty data, empty state, list is empty, no data, no item
    applies:
      - { on: [screen], if: "list of their, list of my, overview of their, ranking, leaderboard" }
      - { on: [command, api], if: "a list of their, a list of my, that match, matching" }
    handling:
      screen: The system says that there are none yet and how the first one gets there, in place of a blank area
      command: The system says on standard error that it found nothing, leaves standard output empty and exits with 0
      library: The call returns an empty result, not an error
      api: The system answers with success and an empty list, not with an error
      unattended: The system sends nothing, and records that it ran and found nothing to do
  permission:
    situation: Missing permission or expired sign-in
    words: permission, session, expired sign-in, sign-in has expired, sign-in expires, signed out, logged out, expired auth, unauthorised, unauthorized
    applies:
      - {
          on: [screen, api],
          by: person,
          if: "an admin, the admin, an administrator, a moderator, the owner, a manager",
        }
    handling:
      screen: The system changes nothing and says which role is needed, even when the page was opened by a direct link
      command: The system names what it was not allowed to read or change, and exits with a non-zero code
      library: The call raises an error that names the missing right, and changes nothing
      api: The system answers 401 to a caller who is not signed in and 403 to one who lacks the right, and changes nothing
      unattended: The system checks access when the work runs, and skips anyone who has lost it since
  concurrency:
    situation: Two changes at the same time
    words: same time, at once, two tabs, two devices, concurrent, concurrency, simultaneous, simultaneously
    applies:
      - { on: [screen, api], if: "teammate, collaborator, last seat, in stock, assigns, reassign" }
      - { on: [job] }
    handling:
      screen: The system keeps the first change, and shows it to whoever made the second before they decide again
      command: The second run stops with a message that another is in progress, and changes nothing
      library: The first call takes effect and the second raises a conflict error
      api: The system applies the first request and answers the second with a conflict and the current state
      unattended: The system handles each item once, even when two runs or events overlap
  external:
    situation: An outside app or service is missing or down
    words: outside app, external app, external service, third party, not installed, provider is down, service is down
    applies:
      - { if: "third party, external service, external app, integrate with, integration with" }
    handling:
      screen: The system names the service that is unavailable, and everything that does not need it keeps working
      command: The system names the missing program or service and exits with a non-zero code before changing anything
      library: The call raises an error that names the service, and returns no partial result
      api: The system answers with a temporary error that names the service, and stores no partial result
      unattended: The system retries at growing intervals, and records a failure that an admin can see when it gives up
  extreme:
    situation: Extreme input (very long, emoji, right-to-left)
    words: extreme input, very long, emoji, unicode, right-to-left, max length
    applies:
      - {
          on: [screen],
          by: person,
          if: "types a, enters a name, enters a title, writes a, rename, free text, custom name",
        }
    handling:
      screen: The system keeps emoji and any script as typed, states the length limit before saving, and never cuts text off silently
      command: The system takes spaces, quotes and any script in names and paths as they are given
      library: The call passes any script on unchanged, and raises an error that names the argument when a value is over the limit
      api: The system stores any script unchanged, and refuses a value over the limit with an error that names the field and the limit
      unattended: The system passes any script on unchanged, and one oversized item does not hold up the others

# What a line may presuppose with `needs`, and the words of a request that show it.
premises:
  people: other users, another user, other people, each user, member, team, admin, administrator, account, customer, colleague, moderator, permission, role, organization, organisation, workspace, agent, staff, employee, student, teacher, a manager, community, forum, shopper, patient, signed in, logged in
  server: server, website, site, web, cloud, online, backend, database, api, endpoint, self-hosted, instance, member, team, admin, customer, forum, shopper, staff, signed in, logged in
  mobile: android, ios, phone, mobile, tap

# What to think about when there is nothing to recommend, by topic. `if` is looked for in the title and the first story.
consider:
  - if: to playlist, to a playlist, to the playlist, queue
    happy: Where in the list does it go, and does playback change?
    rule: Does the list survive a restart, and may it hold the same thing twice?
    alternate: What if something in the list can no longer be played?
    edge: What if shuffle or repeat is on?
  - if: timer, stopwatch, countdown
    happy: What starts, pauses and stops the timer?
    rule: Does the timer keep running when its screen is closed?
    alternate: What if another timer is running already?
    edge: What if someone forgets to stop it, or the device restarts?
  - if: log time, log my time, time entry, timesheet, time tracking, billable
    happy: Is the time typed in, or measured with a timer?
    rule: How is the time rounded, and who may correct it later?
    alternate: What if the period is already closed or billed?
    edge: What if two entries overlap, or one passes midnight?
    no-go: Are invoices and reports on this time part of it?
  - if: recording, record the stream, record audio, record video
    happy: Where is the recording saved, and under what name?
    rule: How long can a recording be, and is it split into several files?
    alternate: If the disk fills up or the source drops, is what was recorded kept?
    edge: What if the source stops and comes back a moment later?
    no-go: Does recording ever start by itself?
  - if: download
    happy: In which format and quality, and into which folder?
    rule: How is the downloaded file named?
    alternate: If the download breaks off, does it resume or start again?
    edge: What if it was downloaded before?
  - if: price, cost, fee, discount, tax
    happy: Is the amount with or without tax, and in which currency?
    rule: When two prices or rates apply, which wins, and how is it rounded?
    alternate: What if no amount has been set, or it is zero or negative?
    edge: What if the amount changes after an order or invoice was made?
    no-go: Are past orders and invoices recalculated?
  - if: invoice, receipt
    unless: see their, view, download, list of
    rule: Can it still be changed once the document has been sent or paid?
    alternate: What if the document is already sent or paid?
    edge: What if the document is copied, cancelled or partly paid?
    no-go: Do quotes and credit notes get it too?
  - if: place an order, their order, ordering, pre-order
    rule: Until which stage of the order is this possible?
    alternate: What if the order cannot be fulfilled after all?
    edge: What if the order is cancelled, or never collected?
    no-go: Are payment and refunds part of it?
  - if: by default, default, prefill, pre-fill, template
    happy: Who sets the default, and for whom does it hold?
    rule: Can the default be overridden for a single case?
    edge: When the default changes, do existing entries change with it?
    no-go: Is there one default, or several to choose from?
  - if: per user, per customer, per project, per feed, per item, per podcast, per folder, per app
    rule: Which wins, the general setting or the specific one?
    edge: What applies where nothing specific has been set?
    no-go: Can many be set at once?
  - if: automatically, automatic, auto
    happy: What exactly sets it off, and is the user told that it happened?
    rule: Is it on for everyone, or only for those who turn it on?
    alternate: If it fails while nobody is looking, how does anyone find out?
    edge: What if the user has already done it by hand?
  - if: color, colour, highlight
    happy: Who picks the colours, and from how many?
    rule: Does the same thing get the same colour every time, and for everyone?
    edge: Can it be read in the dark theme, and by someone colour-blind?
    no-go: Can people pick any colour of their own?
  - if: on the map, on a map, location, gps
    rule: How exact must the location be, and who may see it?
    alternate: What if location access is denied, or there is no signal?
    edge: What if many points fall on the same spot?
  - if: calendar, timetable, appointment, agenda
    rule: Does it apply to one date, or to every repeat?
    alternate: What if the time is already taken, or has passed?
    edge: What about entries that overlap, or last all day?
    no-go: Is syncing with other calendars part of it?
  - if: preview, thumbnail
    happy: What opens the preview, and how much does it show?
    rule: Does a preview count as having opened or read it?
    alternate: What is shown when no preview can be made?
    no-go: Which types get no preview?
  - if: mark as, mark all, unread
    rule: Can the mark be taken back, and does it change any count?
    edge: What about something that arrives while it is being marked?
  - if: move to, move a, move files, moving, transfer
    rule: What moves with it, and do old links still work?
    alternate: What if the destination already has one of that name?
    no-go: Can several be moved at once?
  - if: link to, jump to, go to, button to open
    happy: Does it open in place or in a new tab, and where does Back lead?
    alternate: What if the destination is gone, or closed to this person?
    edge: What happens to unsaved input on the way?
  - if: logged in, signed in, guest
    rule: What differs between someone who is signed in and someone who is not?
    alternate: What does someone get whose sign-in has just expired?
  - if: landscape, tablet, full screen, fullscreen, layout, split view, resize
    rule: Is the choice remembered, and separately for each device?
    alternate: What happens on a screen that is too small for it?
    edge: What if the device is rotated or the window resized midway?
    no-go: Which screens and devices keep today's layout?
  - if: customizable, customize, customise
    happy: Do people pick from a list, or enter anything they like?
    rule: How does someone get back to the original?
    edge: What happens to their own version when the built-in one is updated?
    no-go: Which neighbouring parts stay fixed?
  - if: multiple accounts, multiple profiles, switch account, multi-account
    rule: Which settings and data are shared between the accounts?
    alternate: What if one account's sign-in has expired?
    edge: Do the other accounts still get notifications?
  - if: an email, by email, send email
    happy: Who exactly gets the email, and what does it say?
    alternate: If the email cannot be sent, does the rest still go ahead?
    edge: What if the recipient has no address, or has opted out?
  - if: submit, apply for, register for, sign up for, enrol
    rule: Until when can it be sent, changed or withdrawn?
    alternate: What is someone told who is too late?
    edge: What if the same person sends it twice?
  - if: team, teammate, group of people
    rule: Which members may do this, and which may only see it?
    edge: What if someone joins or leaves afterwards?
  - if: admin, administrator, a manager, moderator, supervisor, staff
    rule: Which roles may do this, and is it recorded who did?
    alternate: What does someone without that role get?
  - if: editable, edit
    rule: Who may change it, and is the old value kept anywhere?
    alternate: Which new values are refused?
    edge: What happens to things that were made from the old value?
  - if: delete, clear, reset, purge
    unless: restore, undo
    rule: Can it be undone, and for how long?
    alternate: What if something else still depends on what would go?
  - if: limit, maximum, minimum, threshold
    happy: What is the limit, and who can change it?
    rule: Is anyone exempt from the limit?
    alternate: What is someone told who goes over the limit?
    edge: What about things that are over the limit already?
  - if: file format, file type, open a file, read from, codec
    alternate: What if the file is damaged, or uses a part of the format that is not supported?
    no-go: Is the format only read, or written too?
  - if: overwrite, output file, out-file, save to, to a file
    edge: What if the file is already there, or its folder is not?
  - on: [screen]
    if: list of, history, overview, ranking, leaderboard
    happy: What does each row show, and in what order?
    rule: In what order, and how many at most?
    edge: What if there are none, or thousands?
    no-go: Are searching and exporting the list part of it?
  - on: [screen]
    if: option, setting, toggle, configurable
    approach: Why a choice, and not a new default for everyone?
    rule: What is the default for those who never touch it?
  - on: [command]
    unless: script, scripting, ci, pipe
    audience: A person at a terminal, a script, or both?
  - on: [command]
    happy: What exactly is typed, and what is printed?
    rule: What must stay the same for scripts that exist?
    alternate: What is printed, and with which exit code?
    edge: What if it runs in a script, or is interrupted?
    handling: What is printed, and with which exit code?
    no-go: Do the other commands get it too?
  - on: [library]
    happy: What does the caller pass, and what is returned?
    rule: What must stay the same for code that calls the library today?
    alternate: Which error is raised, and can the caller tell it from the others?
    handling: Which error is raised, and what does it say?
  - on: [api]
    happy: What does the caller send, and what comes back?
    rule: Which credential and permission does the call need?
    alternate: Which status does the caller get, and may they send it again?
    handling: Which status and message does the caller get?
  - on: [api, webhook]
    if: create, submit, send, post, toggle, generate, trigger
    edge: What if the same request arrives twice?
  - on: [webhook, job, mail]
    happy: Which event or time sets it off, and who gets what?
    rule: How late may it be, and may it ever happen twice?
    alternate: "Nobody is watching when it fails: who finds out, and is it tried again?"
    edge: What if things have changed by the time it runs?
    handling: Who finds out, and how?
  - on: [screen]
    by: person
    handling: What is the user told, and what can they do next?

fields:
  - field: Email address
    words: email, e-mail
    entry: Typed
    accepted: One address with a name, an at sign and a domain, up to 254 characters
    situation: The email address is invalid
    invalid: The system keeps what was typed and shows the expected format beside the field
  - field: Password
    words: password, passphrase
    entry: Typed or pasted, hidden by default
    accepted: 8 to 64 characters of any kind
    situation: The password is wrong or has the wrong length
    invalid: The system clears the field and says that the password was not accepted
  - field: Phone number
    words: phone, mobile number
    entry: Typed on a number pad
    accepted: 7 to 15 digits with an optional country code; spaces and dashes are ignored
    situation: The phone number is invalid
    invalid: The system keeps what was typed and shows an example number beside the field
  - field: Code
    words: code, pin
    entry: Typed or pasted
    accepted: A code that exists and is still in force; case and surrounding spaces are ignored
    situation: The code is wrong or has expired
    invalid: The system applies nothing, keeps what was typed and says that the code was not accepted
  - field: Card number
    words: card number, card details
    entry: Typed on a number pad
    accepted: 13 to 19 digits with a correct check digit
    situation: The card number is invalid
    invalid: The system charges nothing and asks for the number again beside the field
  - field: Amount
    words: amount, price, budget
    entry: Typed on a number pad
    accepted: A number above 0 with no more decimals than the currency has
    situation: The amount is empty, zero or not a number
    invalid: The system saves nothing and shows the allowed range beside the field
  - field: Quantity
    words: quantity
    entry: Typed or changed with plus and minus buttons
    accepted: A whole number from 1 to 99
    situation: The quantity is invalid
    invalid: The system keeps the previous quantity and shows the allowed range
  - field: Date
    words: date, birthday, birthdate
    entry: Picked from a calendar or typed
    accepted: A day that exists in the calendar
    situation: The date is invalid
    invalid: The system saves nothing and shows the expected format beside the field
  - field: Name
    words: name, nickname, title
    entry: Typed
    accepted: 1 to 100 characters in any script; surrounding spaces are dropped
    situation: The name is empty or longer than 100 characters
    invalid: The system keeps what was typed and shows the allowed length beside the field
  - field: Search text
    words: search, query, keyword
    entry: Typed or pasted
    accepted: 1 to 100 characters in any script
    situation: The search text is empty or longer than 100 characters
    invalid: The system runs no search and shows the allowed length
  - field: Message
    words: message, comment, note, review, reason, description
    entry: Typed or pasted
    accepted: 1 to 500 characters in any script
    situation: The text is empty or longer than 500 characters
    invalid: The system keeps what was typed and shows the allowed length beside the field
  - field: Link
    words: url, link, web address
    entry: Typed or pasted
    accepted: One http or https address, up to 2,000 characters
    situation: The link is invalid
    invalid: The system keeps what was typed and shows an example link beside the field
# Only words that name the same thing in any product. Near-synonyms (delete and archive) would raise false alarms.
synonyms:
  - cart, basket, trolley, shopping bag
  - sign in, log in, log on
  - signs in, logs in, logs on
  - signed in, logged in, logged on
  - signed-in, logged-in
  - sign-in, login, log-in, logon
  - sign out, log out
  - sign-up, signup
  - coupon, voucher, promo code, discount code
  - wishlist, wish list, favourites list, favorites list
  - seller, merchant
  - shopper, buyer, purchaser
  - refund, reimbursement
  - shipping address, delivery address
  - shipping fee, delivery fee, shipping cost, delivery charge
  - postcode, postal code, zip code
  - parcel, shipment, consignment
  - booking, reservation
  - profile photo, profile picture, avatar
  - username, user name, screen name
  - one-time code, verification code, passcode
  - two-factor, two-step, multi-factor
  - text message, SMS
  - trash, recycle bin
  - loyalty point, reward point, bonus point
  - gift card, gift certificate
  - out of stock, sold out
  - help centre, help center, knowledge base
