# What holds for any kind of feature. "The user" and "the system" become the author's own words for them.

# The six standard edge cases. `words` recognise a case that someone has written.
candidates:
  network:
    situation: No network connection
    words: network, offline, connection, internet, no signal
    handling:
      screen: The system keeps what the user entered, says that nothing was saved, and lets them send it again
      command: The system names the host that it could not reach, changes nothing and exits with a non-zero code
      library: The call raises an error that tells a lost connection from a refusal
      api: A caller that got no response can send the same request again, and it takes effect only once
      unattended: The system holds the work and carries it out once when the connection is back
  empty:
    situation: Nothing to show yet
    words: nothing to show, empty list, empty data, empty state, list is empty, no data, no item
    handling:
      screen: The system says that there are none yet and how the first one gets there, in place of a blank area
      command: The system says on standard error that it found nothing, leaves standard output empty and exits with 0
      library: The call returns an empty result, not an error
      api: The system answers with success and an empty list, not with an error
      unattended: The system sends nothing, and records that it ran and found nothing to do
  permission:
    situation: Missing permission or expired sign-in
    words: permission, session, expired sign-in, sign-in has expired, sign-in expires, signed out, logged out, expired auth, unauthorised, unauthorized
    handling:
      screen: The system changes nothing and says which role is needed, even when the page was opened by a direct link
      command: The system names what it was not allowed to read or change, and exits with a non-zero code
      library: The call raises an error that names the missing right, and changes nothing
      api: The system answers 401 to a caller who is not signed in and 403 to one who lacks the right, and changes nothing
      unattended: The system checks access when the work runs, and skips anyone who has lost it since
  concurrency:
    situation: Two changes at the same time
    words: same time, at once, two tabs, two devices, concurrent, concurrency, simultaneous, simultaneously
    handling:
      screen: The system keeps the first change, and shows it to whoever made the second before they decide again
      command: The second run stops with a message that another is in progress, and changes nothing
      library: The first call takes effect and the second raises a conflict error
      api: The system applies the first request and answers the second with a conflict and the current state
      unattended: The system handles each item once, even when two runs or events overlap
  external:
    situation: An outside app or service is missing or down
    words: outside app, external app, external service, third party, not installed, provider is down, service is down
    handling:
      screen: The system names the service that is unavailable, and everything that does not need it keeps working
      command: The system names the missing program or service and exits with a non-zero code before changing anything
      library: The call raises an error that names the service, and returns no partial result
      api: The system answers with a temporary error that names the service, and stores no partial result
      unattended: The system retries at growing intervals, and records a failure that an admin can see when it gives up
  extreme:
    situation: Extreme input (very long, emoji, right-to-left)
    words: extreme input, very long, emoji, unicode, right-to-left, max length
    handling:
      screen: The system keeps emoji and any script as typed, states the length limit before saving, and never cuts text off silently
      command: The system takes spaces, quotes and any script in names and paths as they are given
      library: The call passes any script on unchanged, and raises an error that names the argument when a value is over the limit
      api: The system stores any script unchanged, and refuses a value over the limit with an error that names the field and the limit
      unattended: The system passes any script on unchanged, and one oversized item does not hold up the others

# What a line may take for granted about the product. A line that has a phrase of `named`, or lists the premise under
# `needs`, is offered only if the request has a phrase of `named` or `shown`, or the kind `has` the premise.
premises:
  people:
    named: other users, other people, who may, who can, who else, someone else, each user, per user, the owner, the author, is notified
    shown: another user, member, team, teammate, admin, administrator, customer, colleague, moderator, permission, role, our organization, our organisation, workspace, staff, employee, student, teacher, a manager, community, forum, shopper, patient, signed in, logged in
  admin:
    named: administrator, operator
    shown: admin, moderator, a manager, staff, self-hosted, our instance, my instance, our organization, our organisation, workspace
  role:
    named: role
    shown: permission, admin, administrator, moderator
  account:
    named: account, sign in, signed in, sign-out, signing in
    shown: login, log in, logged in, sign up, member, customer, shopper, password, profile
  server:
    shown: server, website, site, web, cloud, online, backend, api, endpoint, self-hosted, our instance, my instance, member, team, admin, customer, forum, shopper, staff, signed in, logged in
  devices:
    named: other devices, across devices, per device
    shown: sync, devices, account
  notification:
    named: notification
    shown: notify, notified, alert, remind, reminder, push
  search:
    named: search
  filter:
    named: filter
  sort:
    named: sort
    shown: order by, alphabetical, alphabetically
  drag:
    named: drag
  export:
    named: export
    shown: csv, excel
  attachment:
    named: attachment
    shown: attach, upload, photo, image, picture

# What to think about when no kind matches. A topic counts when one of its `words` is in the title's subject and one of
# its `hints` anywhere in the request.
topics:
  - words: to playlist, to a playlist, to the playlist, to queue, to the queue, play next
    hints: song, track, episode, album, video, listen
    happy: Where in the list does it go, and does playback change?
    edge: What if it is in the list already?
  - words: timer, stopwatch
    hints: start, stop, pause, sleep, pomodoro
    rule: Does the timer keep running when its screen is closed?
    alternate: What if another timer is running already?
  - words: log time, log my time, time entry, time tracking
    hints: hours, billable, spent, timesheet
    rule: How is the time rounded, and can it be corrected later?
    edge: What if two entries overlap, or one passes midnight?
  - words: recording, record the stream, record audio, record video
    hints: stream, microphone, camera, broadcast, live, mp3, mp4
    unless: play, delete, list, share, rename
    happy: Where is the recording saved, and under what name?
    alternate: If the disk fills up or the source drops, is what was recorded kept?
  - words: download
    hints: episode, video, song, album, chapter, offline
    unless: delete, cancel, pause, show, sort, count, location, folder, speed
    alternate: If the download breaks off, does it resume or start again?
    edge: What if it was downloaded before?
  - words: discount, fee, surcharge
    hints: order, invoice, checkout, customer
    rule: Is it worked out before or after tax, and how is it rounded?
    edge: What if the amount changes after an order or invoice was made?
  - words: invoice
    hints: edit, change, merge, split, correct, consolidate
    alternate: What if the invoice is already sent or paid?
    no-go: Do quotes and credit notes get it too?
  - words: color code, colour code, color coding, colour coding, custom color, custom colour, assign color, assign colour
    hints: distinguish, tell apart, at a glance, pick, choose
    happy: Are the colours picked from a fixed set, or freely?
    edge: Can it be read by someone colour-blind?
  - words: preview, thumbnail
    hints: file, pdf, attachment, link, document
    unless: disable, hide, size
    alternate: What is shown when no preview can be made?
    no-go: Which types get no preview?
  - words: move
    hints: to another, to a different, into another, from one
    rule: What moves with it, and what stays behind?
    no-go: Can several be moved at once?
  - words: multiple accounts, multiple profiles, switch account, multi-account
    hints: log in, log out, sign in, sign out, login, work, personal
    rule: Which settings and data are shared between the accounts?
    alternate: What if one account's sign-in has expired?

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
