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

# What to think about when no kind is sure. A topic counts when one of its `words` is in the title's subject and one of
# its `hints`, if it has any, anywhere in the request, or when the story has one of its `told` phrases. A title with a
# phrase of `unless` rules it out. The narrowest come first.
topics:
  - words: to playlist, to a playlist, to the playlist, to queue, to the queue, play next
    hints: song, track, episode, album, video, listen
    happy: Where in the list does it go, and does playback change?
    alternate: What if something in the list can no longer be played?
    edge:
      - What if it is in the list already?
      - What if shuffle or repeat is on?
  - words: jump ahead, jump back, skip ahead, skip forward, skip back, skip the intro, rewind, fast forward, seek
    hints: episode, video, audio, track, player, podcast, playback
    rule:
      - How far does one jump go?
      - Can that distance be changed?
    edge: What if the jump would pass the start or the end?
  - words: speed up, slow down, playback speed, slow motion, auto-scroll, autoscroll
    hints: clip, video, audio, playback, hands-free, reading
    rule:
      - What are the slowest and the fastest speed?
      - Is the chosen speed kept for next time?
    edge: What if the speed is changed midway?
  - words: timer, stopwatch
    hints: start, stop, pause, sleep, pomodoro
    told: run the timer, run the work timer, start a timer
    happy: What starts, pauses and stops the timer?
    rule: Does the timer keep running when its screen is closed?
    alternate: What if another timer is running already?
    edge: What if someone forgets to stop it, or the device restarts?
  - words: log time, log my time, time entry, time tracking
    hints: hours, billable, spent, timesheet, time entry
    happy: Is the time typed in, or measured with a timer?
    rule: How is the time rounded, and can it be corrected later?
    alternate: What if the period is already closed or billed?
    edge: What if two entries overlap, or one passes midnight?
    no-go: Are invoices and reports on this time part of it?
  - words: recording, record the stream, record audio, record video
    hints: stream, microphone, camera, broadcast, live, mp3, mp4
    told: press record, tap record, hit record, start recording
    unless: play, delete, list, share, rename
    happy: Where is the recording saved, and under what name?
    rule: How long can a recording be?
    alternate: If the disk fills up or the source drops, is what was recorded kept?
    no-go: Is trimming it afterwards part of it?
  - words: re-download, redownload, re-fetch, refetch, regenerate, re-import, rescan, re-scan
    rule: Is the old copy replaced at once, or only when the new one is complete?
    alternate: What if the source is no longer there?
    edge: What if it is started again while the first is still running?
    no-go: Can many be redone at once?
  - words: download
    hints: episode, video, song, album, chapter, offline
    unless: delete, cancel, pause, show, sort, count, location, folder, speed, re-download
    happy: In which format and quality, and into which folder?
    rule: How is the downloaded file named?
    alternate: If the download breaks off, does it resume or start again?
    edge: What if it was downloaded before?
  - words: discount, fee, surcharge, tip
    hints: order, invoice, checkout, customer
    unless: show, display, list
    rule:
      - Is it worked out before or after tax?
      - How is it rounded?
    edge: What if the amount changes after an order or invoice was made?
    no-go: Are past orders and invoices recalculated?
  - words: convert, merge, consolidate, combine
    hints: lead, deal, invoice, order, ticket, contact, task, quote, record, customer
    unless: format, pdf, currency, unit, view, list
    happy: What is carried over, and what becomes of the original?
    rule:
      - Where both have a value, which is kept?
      - Can it be undone?
    alternate: In which state can this no longer be done?
    edge: What happens to links that point at the original?
  - words: invoice, from the invoice, on the invoice, on an invoice
    hints: edit, change, merge, split, correct, consolidate
    unless: show, display, view, download, list, send, print
    alternate: What if the invoice is already sent or paid?
    edge: What if the invoice is cancelled, or partly paid?
    no-go: Do quotes and credit notes get it too?
  - words: stock, sold out
    hints: purchase, buy, order, sell
    unless: show, display, badge, notify, tell me, alert, photo
    rule: Is the count lowered at checkout, or only on payment?
    alternate: What if the last one is sold while another is in a cart?
    edge: Does a refund or a cancelled order put one back?
  - words: book a, book an, reserve a, schedule a, schedule an
    hints: appointment, meeting, visit, slot, room
    rule:
      - How long does it last?
      - Until when can it be moved or cancelled?
    alternate: What if the time is already taken, or has passed?
    edge: What if the two sides are in different time zones?
    no-go: Is syncing with other calendars part of it?
  - words: remind, reminder
    hints: time, date, notification, notify, due
    unless: show, hide, list, delete, sound, sort
    happy: Does it go off once, or can it repeat?
    rule:
      - Can it be snoozed?
      - Does it still go off for something that is done or deleted?
    alternate: What if notifications are turned off on the device?
    edge:
      - What if the device is off at that time?
      - What if the time zone changes?
  - words: notify me, notify when, alert me, alert when, tell me when, email me, warn me, warn when, notification when, email when
    happy: Who exactly is told, and what does the message say?
    rule:
      - Is it sent once, or again while the cause lasts?
      - How is it turned off?
    alternate: What if the message cannot be delivered?
    edge: What if it is set off ten times within a minute?
  - words: play a sound, sound when, sound alert, audible, chime, beep
    unless: mute, disable, turn off
    rule: Does it sound once, or until someone reacts?
    alternate: What if the device is muted?
    edge: What if several come at once?
    no-go: Can people choose the sound?
  - words: on the map, on a map, on my route, along the route, marker
    hints: map
    rule: From which zoom level are they shown?
    alternate: What if there is no data for the area?
    edge: What if many fall on the same spot?
  - words: calendar events, my day, agenda, daily planner, day view, week view, month view, calendar view, in the calendar, on the calendar
    hints: event, meeting, appointment, invitation
    rule: Which calendars are included?
    edge: What about events that overlap, last all day or span several days?
  - words: color code, colour code, color coding, colour coding, custom color, custom colour, assign color, assign colour, colour the, color the, syntax highlighting
    happy: Are the colours fixed, or can people pick them?
    rule: Does the same thing get the same colour every time?
    edge: Can it be read on a dark background, and by someone colour-blind?
  - words: preview, thumbnail
    hints: file, pdf, attachment, link, document
    unless: disable, hide, size
    happy: What opens the preview, and how much does it show?
    rule: Does a preview count as having opened it?
    alternate: What is shown when no preview can be made?
    no-go: Which types get no preview?
  - words: move
    hints: to another, to a different, into another, from one
    rule:
      - What moves with it, and what stays behind?
      - Do old links still work?
    alternate: What if the destination already has one of that name?
    no-go: Can several be moved at once?
  - words: multiple accounts, multiple profiles, switch account, multi-account, several accounts, second account
    hints: log in, log out, sign in, sign out, login, work, personal
    rule: Which settings and data are shared between the accounts?
    alternate: What if one account's sign-in has expired?
    edge: Do the other accounts still get notifications?
  - words: nested, nesting, sub-album, subtask, sub-task, subcategory, sub-category, subpage, sub-page, folders inside, within folders
    unless: show, display, count, sync, search
    rule:
      - How many levels deep can it go?
      - Can one belong to two parents?
    alternate: What if one is put inside itself?
    edge: What happens to the inner ones when the outer one is deleted?
  - words: as a draft, as draft, without publishing, as a beta, unpublished, pre-release
    rule:
      - Who sees it before it is released?
      - Can a released one be taken back?
    alternate: What if someone opens a link to it too early?
    no-go: Is releasing it at a set time part of it?
  - words: rate whether, rate a, rate the, was this helpful, thumbs up
    rule:
      - Can someone change their rating?
      - Who sees the ratings?
    alternate: What if the same person rates it twice?
    edge: Do the ratings still count after it is rewritten?
    no-go: Can a comment go with the rating?
  - words: from a csv, from csv, from a spreadsheet, from excel, from a file
    unless: export, read
    happy: Which columns or fields must the file have?
    rule: Is what is there already added to, or replaced?
    alternate: If one row is wrong, is the rest still taken?
    edge: What if the same file is given twice?
  - words: selective, only the changed, only changed, only what changed, incremental, delta
    hints: sync, upload, backup, transfer
    rule: How is it checked that both sides end up the same?
    alternate: If it breaks off, does it resume or start again?
  - words: add pictures, add photos, add a photo, attach, paste an image, paste images
    hints: photo, picture, image, screenshot, file
    rule: How many at a time, and how large?
    alternate: If one of several fails, are the others kept?
    edge: What if the same one is added twice?
  - words: expired, expire, expiry, clean up, cleanup, clear out, purge
    hints: delete, remove, clear
    rule:
      - How is it decided that one is due to go?
      - Can it be brought back, and for how long?
    alternate: What if one that is still wanted is among them?
  - words: my own editor, external editor, external player, external app, open in, open with, launch the
    hints: app, editor, player, browser
    rule: Which program is opened when there are several?
    alternate: What if that program is not installed?
  - words: install, uninstall
    hints: package, dependency, plugin, extension
    rule: Which version is installed when none is named?
    alternate: If it fails halfway, is what was installed removed?
    edge: What if another version is installed already?
    no-go: Are updating and removing part of it?
  - words: headless, in ci, non-interactive, unattended
    rule: Which exit code tells a failed check from a run that could not start?
    alternate: What happens where it would normally ask a question?
    edge: What if it hangs?
  - words: after submitting, after sending, after posting, after saving, editable, edit other, edit an existing, edit existing
    hints: edit, change, correct
    rule:
      - Until when can it be changed?
      - Is the earlier version kept anywhere?
    alternate: What if it has been acted on already?
    edge: What if it is changed in two places at once?
    no-go: Which of its values stay fixed?
  - words: let admins, let guests, let managers, let moderators, let staff, allow admins, allow guests, allow managers, allow moderators, permission to, new role
    rule:
      - Is it recorded who did it?
      - Does everyone in that group get the right, or is it granted one by one?
    alternate: What does someone without the right get?
    edge: What if the right is taken away midway?
  - words: ask for a, request a, raise a ticket, apply for, propose, suggest a, report a problem
    unless: confirmation, password, before
    happy: Who receives it, and what must it contain?
    rule:
      - How does the sender learn what came of it?
      - Can it be changed or withdrawn once sent?
    alternate: If it cannot be sent, is what was written kept?
    edge: What if the same thing is sent twice?
  - words: mark as, mark a, mark all, mark an, flag as, label as
    rule:
      - Can the mark be taken back?
      - Does it change any order or count?
    edge: Does the mark stay when the item is edited?
  - words: limit, maximum, minimum, restrict, cap
    hints: allow, prevent, refuse, block, no more, at most, exceed, too many
    unless: increase, raise, remove, show, display, speed limit, which
    happy: What is the limit, and can it be changed?
    rule: Is anyone exempt from the limit?
    alternate: What is someone told who goes over the limit?
    edge: What about things that are over the limit already?
  - words: increase, raise the, lift the, extend
    hints: limit, maximum, at most, only up to, capped
    happy: What is the new limit, and is it fixed or a setting?
    alternate: What is someone told who goes over the new limit?
  - words: limit which, restrict which, restrict who, limit who, only allow, prevent, disallow, forbid
    unless: sleep, screen, crash, accidental
    rule: Is anyone exempt?
    alternate: What is someone told who tries anyway?
    edge: What about the ones that exist already and would not be allowed now?
  - words: per user, per customer, per project, per feed, per item, per podcast, per folder, per app, per channel, per device, per note, per book, for a single, for individual, for each, individually
    hints: setting, default, global, override, switch, turn, configure, option, different, special, specific
    rule:
      - Which wins, the general setting or the specific one?
      - What does a new one start with?
    edge: What happens to it when the general setting changes?
    no-go: Can many be set at once?
  - words: default, prefill, pre-fill, template, preset
    hints: new, every time, each time, create
    unless: by default, default browser, default app
    happy: Who sets it, and for whom does it hold?
    rule: Can it be overridden for a single case?
    alternate: What if it refers to something that has been deleted?
    edge: When it changes, do existing entries change with it?
  - words: period, interval, how often, how many days, date range, time range, frequency
    hints: choose, set, pick, select, configure
    rule:
      - What are the shortest and the longest allowed?
      - What applies until someone chooses?
    alternate: What if a value outside that range is given?
    edge: Does a change apply at once, or from the next period?
  - words: in one list, in one view, in one place, one inbox, unified, combined view, across projects, across accounts, across all, from all
    rule:
      - In what order are they mixed?
      - Does each row say where it comes from?
    alternate: If one source cannot be loaded, is the rest still shown?
    edge: What if the same thing is in two of them?
    no-go: Can things be changed from there, or only read?
  - words: summary, report, chart, graph, breakdown, totals, in my balance, forecast
    hints: count, total, sum, share, amount, how much, how many, month, percentage
    unless: export, print, download, colour, color, bug, abuse, report a, email
    happy: What exactly is counted, and over which period?
    rule:
      - What is left out of the figures?
      - How up to date must they be?
    alternate: What is shown when there is nothing to count yet?
    edge: Do past figures change when an old entry is corrected?
  - words: click a, jump to, link to, go to, shortcut to, button to open, edit link, drill down
    hints: click, tap, open, navigate
    unless: share, copy, send
    rule: Where does Back lead, and is the earlier place kept?
    alternate: What if the destination is gone, or empty?
  - words: to home screen, to the home screen, to my home screen
    rule: Which name and icon does the shortcut get?
    alternate: What does it open once its target has been removed?
    edge: What if it is added twice?
  - words: one button, all at once, in one go, in one click, submit all, restore all, delete all, select all, close all, in bulk, bulk
    happy: Which ones count as all of them?
    rule: Does it ask first, and can it be undone?
    alternate: If it fails for some, are the others still done?
    edge: What about the ones that are in that state already?
  - words: select multiple, choose multiple, more than one, multiple values, multiple assignees, multiple tags, multiple categories
    rule:
      - How many at most?
      - Is one of them the main one?
    edge: What if one of the chosen is deleted later?
  - words: my own, custom, customizable, customize, customise
    hints: add, create, define, set up, pick, choose, select
    unless: editor, see, show, view, server, domain, color, colour
    rule:
      - How many can there be?
      - How does someone get back to the original?
    alternate: What if one is removed while it is in use?
    no-go: Which built-in parts stay fixed?
  - words: automatically, automatic, auto
    unless: disable, turn off, stop, prevent, android auto, auto-scroll
    happy: What exactly sets it off, and is the user told that it happened?
    rule: Is it on for everyone, or only for those who turn it on?
    alternate: If it fails while nobody is looking, how does anyone find out?
    edge: What if the user has already done it by hand?
  - words: landscape, tablet, full screen, fullscreen, split view, resizable, two columns, side by side
    rule: Is the choice remembered?
    alternate: What happens on a screen that is too small for it?
    edge: What if the device is rotated or the window resized midway?
    no-go: Which screens keep today's layout?
  - words: support, against, compatible with
    hints: driver, backend, provider, database, package source, file format, codec
    rule: Which versions of it must work?
    alternate: What happens with something that it cannot do and the others can?
    no-go: Is moving existing data over part of it?
  - words: link a, link an, associate, relate, from an existing, from existing
    hints: linked, related, belongs, connected
    rule: Can one be linked to several?
    alternate: What if the two are linked already?
    edge: What happens to one when the other is changed or deleted?
  - words: hide, disable, turn off
    hints: setting, option, toggle, switch, checkbox
    rule: Where is it turned back on?
    edge: Is there a case in which it must still appear or happen?
  - words: api call, endpoint to, endpoint for, through api, through the api, via api, via the api
    unless: list, key, token, rate, docs, documentation, health, status
    rule: Does it need the same permission as doing this by hand?
    alternate: What does the caller get when what it names does not exist?
  - words: create, creating
    hints: with a name, name it, give it a name, named
    rule: Must the name be unique?
    alternate: What if one of that name exists already?
  - words: choose, select, pick
    hints: from a list, dropdown, drop-down, picker, from the list
    unless: all, multiple, text, date, time
    rule:
      - What applies until someone chooses?
      - Is the choice remembered for next time?
    alternate: What if there is nothing to choose from?
    edge: What if the chosen one is removed later?
  - words: show, display, say which, add a column
    hints: next to, beside, in its row, each row, column, along with
    unless: hide, only, all, when, dialog, message, warning
    rule: Is it always shown, or can it be turned off?
    alternate: What is shown where there is none?
    edge: What if it is too long for its place?
  - told: enter the amount, enter an amount, enter how many, enter how much, type the amount, enter the quantity, enter a number
    rule: Can the figure be corrected afterwards?
    alternate: What if the figure is zero, negative or implausibly large?
  - words: list of, overview, history, ranking, leaderboard
    told: see a list of, get a list of, shows a list of
    on: [screen]
    unless: delete, clear, export, print, sort, hide, based on
    happy: What does each row show?
    rule: In what order, and how far back or how many at most?
    edge: What if there are none, or thousands?
  - told: turn the option on, turn on the option, turn the setting on, turn on the setting, enable the option, enable the setting, switch the option on
    unless: option, setting, toggle
    rule: Is it on or off for those who never touch the setting?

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
