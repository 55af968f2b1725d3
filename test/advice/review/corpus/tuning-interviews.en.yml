# Pitches that came out of interviews with a model as the author, less their no-gos.
domains: {}
pitches: {}
drafts:
  - domain: any
    sound: |
      # Extend a loan
      S Extend from the profile page
      G a patron on the profile page with a loan that can be extended
      W they press Extend next to the loan
      T the new due date is shown
      M The app shows an Extend button next to each loan on the profile page.
      M The app pushes the due date back by 14 days each time a patron extends a loan.
      S Extension refused
      G a patron with a loan of a book that somebody else has a hold on
      W they press Extend next to the loan
      T the extension is refused and they are told to contact the desk
      X The app lets a patron extend a loan while somebody else has a hold on the book.
      X The app lets a patron extend a loan more than 2 times.
      M The app refuses a patron's extension when the loan is more than 3 calendar days overdue, and tells them to contact the desk.
      S Extend from the back office
      G a librarian in the back office with a loan that has reached the limit
      W they extend the loan
      T the new due date is shown
      M The app lets a librarian extend any loan from the back office, even past the limit or with a hold.
      M The app leaves a librarian's extension out of the count toward the loan's limit of 2 extensions.
      M The app lets a librarian pick any date as the new due date when they extend a loan.
      E A patron presses Extend on a loan that has reached the limit | The app keeps the due date, says that the limit is reached and tells the patron to contact the desk
      E Somebody places a hold after the loan was extended | The app keeps the new due date and refuses further extensions by the patron
      E A patron presses Extend again before the new date is shown | The app extends the loan only once
      E The connection is lost after a patron presses Extend | The app says that it could not confirm the extension and asks the patron to reload the profile page and check the due date before trying again
  - domain: any
    sound: |
      # API keys
      S Create a key
      G an admin
      W they create a key
      T the key is shown once
      M The API keeps a key valid until it is revoked or its end date has passed.
      M The API allows 5 keys for each account, not counting expired keys.
      M The app requires an admin to set an end date, 180 days out at most, for every new key.
      S Revoked key
      G a revoked key
      W a client calls the API with it
      T the call fails with status 401
      M The API rejects a revoked key within 60 seconds.
      M The API rejects an expired key with the same status 401 as a revoked key.
      H The app shows an admin each key's end date and whether it has expired.
      E Two keys have the same name | The app asks for another name
      E A client calls the API on the key's end date | The key works until the end of that day in UTC
      E The end date is missing, in the past or more than 180 days out | The app creates no key and shows the allowed dates
  - domain: any
    sound: |
      # Delete threshold for sync
      S Sync within the threshold
      G a user whose sync would delete no more files than the delete threshold allows
      W they run sync
      T sync finishes and those files are deleted
      M The sync command applies a delete threshold only when the user passes --max-delete with a number, and has no default limit.
      S Too many deletions
      G a user whose sync is about to delete more files than the delete threshold allows
      W they run sync
      T sync bails out with an error
      X The sync command deletes, adds or changes any file in a run in which it bails out.
      H The sync command shows how many files it would have deleted, the delete threshold and how to go ahead when it bails out.
      M The sync command exits with code 7 when it bails out, so that scripts can tell.
      E Sync is about to delete a whole folder | Sync counts every file inside it toward the delete threshold
      E Sync bails out while running from a script or on a schedule | Sync reports a failure and does not wait for an answer
      E Sync cannot work out how many files it would delete when the user has passed --max-delete | Sync stops, touches no file, says why and exits with a failure code other than the one for too many deletions
      E The user passes --max-delete with no number, a negative number or anything but a whole number | Sync stops before touching any file and says which values it accepts
      E The user passes --max-delete with zero | Sync bails out if it would delete any file
  - domain: any
    sound: |
      # Share a file by link
      S Create a link
      G an owner of a file
      W they choose Share
      T a link is shown
      M The app expires a link after 14 days or when it reaches its max number of downloads, whichever comes first.
      M The app lets the owner set a max number of downloads from 1 to 500 when making a link.
      S Open a link
      G a valid link
      W a recipient opens it
      T the file downloads
      M The app allows unlimited downloads of a link unless the owner has set a max number of downloads.
      M The app counts only finished downloads toward a link's max number of downloads.
      S Expired link
      G an expired link
      W a recipient opens it
      T the download fails and an expiry notice is shown
      M The app hides the file name.
      E The file was deleted | The app says that the file is gone
      E The owner enters a max that is not a whole number from 1 to 500 | The app makes no link and shows the allowed range
      E The 14 days end during a download | The app lets that download finish
      E A link was made before the expiry changed to 14 days | The link keeps its 30 days
  - domain: any
    sound: |
      # Waitlist for an earlier appointment
      S Take an earlier slot
      G a client on the list who has been texted about an earlier slot
      W they take the earlier slot
      T the earlier slot is theirs and their original appointment is released
      M The app lets a client tick "tell me if something earlier comes up" after booking.
      M The app texts clients on the list when an earlier slot with the same practitioner frees up.
      M The app offers a released original appointment on to the list in turn.
      X The app lets a client hold both the earlier slot and their original appointment.
      X The app sends waitlist texts between 9pm and 8am.
      M The app lets a client take the slot by replying YES to the text, with no link.
      S Offer runs out
      G a client whose time to answer an offer has run out
      W they try to take the earlier slot
      T the attempt fails and they are told that their original appointment still stands
      M The app offers a freed slot to one client at a time, in the order they joined the list, unless the slot starts in under 3 hours.
      M The app gives a client 20 minutes to answer an offer.
      H The app keeps a client on the list after they miss or decline an offer.
      M The app texts everyone on the list when a freed slot starts in under 3 hours, and gives it to the first to answer.
      M The app keeps a slot out of ordinary booking while an offer for it is open.
      E A slot frees up during the hours when no texts are sent | The app offers it once texts are allowed again, if it is still free and has not started
      E Nobody on the list takes the slot | The slot is open for ordinary booking
      E A client on the list cancels their original appointment | The app takes them off the list
      E A client answers after somebody else has taken the slot | The app says that the slot is gone and that their original appointment still stands
      E A slot comes within 3 hours of starting during a one by one offer | The app lets that offer run out, then texts everyone on the list
      E Another slot frees up while a client has an open offer | The app sends that client no other offer until the open one is answered or runs out
  - domain: any
    sound: |
      # Snooze inbox messages
      S Snooze a message
      G a user with a message in their inbox
      W they snooze it
      T the message leaves the inbox and comes back later
      M The app lets the user snooze a message for 3 hours, until 8am tomorrow, until 8am next Monday, or until a date and time that they pick, in the user's own timezone.
      M The app brings a snoozed message back to the top of the inbox with a little clock badge, without marking it unread.
      M The app shows snoozed messages in a Snoozed list, from which the user can bring one back early.
      H The app removes the clock badge when the user opens the message.
      M The app brings a snoozed message back right away when somebody replies to it.
      S Snooze fails
      G a user who has lost their connection
      W they snooze a message
      T the snooze fails with an error and the message stays in the inbox
      H The app lets the user try a failed snooze again without choosing the time again.
      E The user picks a time in the past | The app asks for a later time
      E The user deletes a snoozed message | The message does not come back
      E The user is signed out when the snooze ends | The message is in the inbox when they next open it
      E The user chooses next Monday on a Sunday or a Monday | The app uses the first Monday after today and shows that date
      E Bringing a message back early fails | The app shows an error and keeps the message in the Snoozed list with its time unchanged
  - domain: any
    sound: |
      # Shake the phone to keep listening at bedtime
      S Shake to extend
      G the timer is in its last 30 seconds
      A the sound is fading
      W the listener shakes the phone
      A it buzzes
      A volume comes back
      T the timer gets 10 more minutes
      M They can do it as many times as they like.
      M The screen must stay off.
      S Shake after playback has already stopped
      G the sleep timer has run out
      W they shake after playback has already stopped
      T nothing happens
      A it stays paused
      X Rolling over in bed must never restart the episode.
      E The episode ends during | if the episode ends during the extra 10 minutes, the next one in the queue plays until the timer is up
      E The phone is on do not disturb | we skip the buzz but still extend
  - domain: any
    sound: |
      # Cap the download speed
      S Someone runs fetchr get with --limit-rate 2M
      G a user
      W someone runs fetchr get with --limit-rate 2M
      T the download stays at or under 2 MB per second, averaged over 5 seconds
      A K and M suffixes both work
      H The progress bar should show the cap.
      M Without the option, the command's behaviour, output and exit code stay as they are today.
      M The command's help describes the option, its default and one example.
      M The cap must be shared across parallel downloads.
      S Pass junk like 'fast' or a negative number
      G a user
      W they pass junk like 'fast' or a negative number
      T it exits with code 2 before downloading anything
      M The error must show an example of a valid value.
      E The line is slower than the cap | it just downloads at whatever speed it gets
      E A limit of 0 means unlimited | It downloads at full speed
  - domain: any
    sound: |
      # Close chats automatically when the customer goes quiet
      S 24 hours pass with no reply
      G the agent sent the last message
      W 24 hours pass with no reply
      T the help desk sends the goodbye message and closes the ticket
      M Resolution time must be measured to the agent's last message. It shows in the SLA report.
      M Each inbox has its own timeout, from 1 to 168 hours, off by default.
      M It must only count when we spoke last.
      M Never close something where the customer is waiting on us.
      H They get a short goodbye message that we can edit.
      S The goodbye message can't be delivered
      G the agent sent the last message
      W the goodbye message can't be delivered
      T the ticket still closes and gets a private note saying so
      X We must not retry the message.
      S The customer writes back
      G the ticket was closed automatically
      W the customer writes back
      T it reopens and goes to the same agent
      M The earlier messages must stay in the thread.
      E The ticket is snoozed | Snoozed tickets are never auto closed
      E A lead turns it on with hundreds of old tickets sitting there | those close without the goodbye message
  - domain: any
    sound: |
      # Snooze a ticket
      S Snooze until a date
      G an open ticket
      W the agent snoozes it until a date and time
      T the ticket leaves the inbox and returns at that time
      M The help desk allows a snooze of up to 90 days.
      H The help desk shows who snoozed the ticket.
      M Existing snoozes keep their date.
      S The customer replies
      G a snoozed ticket
      W the customer replies
      T the ticket returns to the inbox and the snooze is kept. The ticket header shows the snooze date
      M The help desk notifies the assigned agent.
      M The agent must be able to send it back to sleep with one tap, same date as before.
      S The time is in the past
      G an open ticket
      W the agent picks a time that has passed
      T the help desk refuses it and asks for a later time
      M The ticket stays open.
      E The assigned agent has left the team | The ticket returns to the unassigned inbox
      E The ticket is closed while snoozed | The snooze is cancelled
  - domain: any
    sound: |
      # Recurring expenses
      S Repeat an expense
      G a member
      W the member adds an expense and sets it to repeat monthly
      A On the same day next month the app adds a copy with the same amount, payer and split
      T everyone's balance updates
      H Copies should have a little repeat icon. In the expense list
      S Someone in the split has left the group
      G a repeating expense is due today
      W someone in the split has left the group
      T the app doesn't add the copy, pauses the series and notifies the payer
      M Each occurrence runs once, even after a restart.
      S Any member taps Stop repeating
      G a member
      W any member taps Stop repeating
      T no more copies get added
      M The old ones must stay as they are.
      E The app is down at the scheduled time | It runs the action once on return and records it as late
      E The 31st problem, in shorter months it | goes on the last day of the month
      E A double tap must only | create one series
  - domain: any
    sound: |
      # Let a signer hand the request to a colleague
      S Hand over to a colleague
      G a user
      W on the signing page the recipient picks "Someone else should sign", types a name and email
      T that person gets the invitation instead
      M The old link must stop working.
      M The sender needs to be told.
      M The audit trail has to show both people.
      M For some documents (NDAs with a named individual) the sender must be able to switch this off.
      M They can't take it back.
      M Only the sender can change it after that.
      H The invitation should go out within a minute.
      S The email they type already belongs to another signer
      G a user
      W the email they type already belongs to another signer on the document
      T we refuse and say that person is already signing
      M The original invitation must stay valid.
      E The new person's email bounces | the sender gets an alert and can fix the address
      E The first signer had already filled in some fields | those get cleared
  - domain: any
    sound: |
      # Migrate --dry-run
      S The dev runs dbtool migrate --dry-run
      G With two migrations pending
      W the dev runs dbtool migrate --dry-run and gets the SQL for both on stdout, each under a comment with its file name
      T Exit code 0
      X It must never write to the database.
      H It should print the SQL of each pending migration in order and leave the database untouched, including the migrations table.
      M Stdout must be valid SQL and nothing else.
      S A migration throws during the dry run
      G With two migrations pending
      W a migration throws during the dry run
      T the command stops there, prints the file name and error to stderr and exits 1
      X Later migrations must not be printed.
      E No migrations are pending | The command says that nothing would change, and reports success
      E A dry run is combined with an option that forces changes or skips confirmation | The dry run wins and nothing changes
      E What about migrations that read rows first to decide what to do | reads run for real and we print a warning that the output may differ
  - domain: any
    sound: |
      # Expiring API keys
      S The admin posts to /v1/keys
      G an admin
      W the admin posts to /v1/keys with an expiry date set to a future date
      T the API returns 201 with the key and its expiry
      A the key works until then
      M Max lifetime is one year.
      M Existing keys keep working as they are.
      M Email the owner 7 days ahead.
      M All times must be in UTC.
      S The key is no longer valid
      G a key has expired or been revoked
      W a request is made with it
      T the request is refused with an authentication error
      X The API falls back to anonymous access or another credential.
      E Requests with an expired key | get a 401 with code key expired
      E The key's owner is deactivated | All of that owner's keys stop working
      E an expiry date is in the past | return 422 and create nothing
  - domain: any
    sound: |
      # Change servings while reading a recipe
      S Taps plus or minus next to servings
      G Cook has a recipe open
      W taps plus or minus next to servings
      T all the ingredient amounts update right away
      X It shouldn't change the saved recipe.
      M Servings must be between 1 and 50. The minus button is disabled at 1 and plus at 50.
      S The recipe has no servings number
      G a user
      W the recipe has no servings number
      T the buttons are disabled
      A the app tells the cook to add servings first
      M The amounts must stay as written.
      S Reset the servings
      G a user
      W the cook taps Reset
      T the original servings and amounts come back
      M Reset only shows once the servings were changed.
      E An ingredient has no number | it stays as written
      E It comes out at 1.33 eggs | we round to the nearest quarter
  - domain: any
    sound: |
      # Let shop owners pause a subscriber
      S The owner presses Pause on an active subscriber
      G an owner
      W the owner presses Pause on an active subscriber
      T the list shows them as Paused
      X No payments must be collected while it's paused.
      M The subscriber gets an email on pause and on resume, with the new status and the date.
      S Resume a subscription
      G an owner
      W the owner presses Resume
      T billing restarts on the next normal billing date
      M Missed weeks are never charged afterwards.
      S The owner presses Pause but the payment provider is down
      G an owner
      W the owner presses Pause but the payment provider is down
      T the subscription stays active. They can try again
      A the owner sees an error
      M No email goes out in that case.
      E Missing permission or expired sign-in | The system changes nothing and says which role is needed, even when the page was opened by a direct link
      E A payment that's already being processed when they pause | still goes through.
      E A paused subscriber cancels | the subscription ends at once
  - domain: any
    sound: |
      # Redeliver a failed webhook
      S The integrator calls the redeliver endpoint with its id
      G there's a failed delivery
      W the integrator calls the redeliver endpoint with its id
      T the API returns 202 and sends the webhook again within a minute
      A each attempt is logged
      M The redelivery must have the same payload and event id.
      M The redelivery must be signed with the current secret (the API signs it)
      S Delivery older than 30 days
      G a user
      W Delivery older than 30 days
      T they get a 410 and nothing is sent
      M The error must say how long we keep deliveries.
      E Missing permission or expired sign-in | The API answers 401 to a caller who is not signed in and 403 to one who lacks the right, and changes nothing
      E Events arrive out of order | The time in each event tells the receiver which is newer
      E The redelivery fails too | it goes back to failed with no automatic retries. The delivery's status shows the last error
  - domain: any
    sound: |
      # Waiting list
      S Join the waiting list
      G a sold-out show
      W a buyer enters their email address
      T the shop adds them to the waiting list for up to 4 tickets
      M The shop allows up to 4 tickets per entry.
      H The shop shows the buyer their place in the list.
      S A ticket is returned
      G a show with a waiting list
      W a ticket is returned
      T the shop emails an offer to the first buyer on the list
      M The shop holds the offer for 24 hours.
      M The offer email states the deadline.
      M Existing entries stay at one ticket.
      M An offer is only sent when enough tickets are free for the whole entry.
      S The offer has expired
      G an offer older than 24 hours
      W the buyer opens its link
      T the shop refuses the purchase and says that the offer expired
      M The shop offers the ticket to the next buyer.
      M Offers sent before this change keep their 48 hours.
      E The same address joins twice | The shop keeps the first entry
      E The show is cancelled | The shop emails everyone on the list and closes it
  - domain: any
    sound: |
      # Work-in-progress limit on a column
      S The column is full
      G a user
      W the column is full and someone drags in another card
      T the card snaps back
      A they see a message that the column is at its limit
      M The header shows the count against the limit, like 4/5.
      X Archived cards must not count.
      S The admin opens the column menu
      G a board admin
      W the admin opens the column menu and enters a limit
      T the header then shows the count and the limit
      M Only admins can set it.
      M The limit must be a whole number from 1 to 99.
      E Missing permission or expired sign-in | The system changes nothing and says which role is needed, even when the page was opened by a direct link
      E The admin sets a limit lower than what's already in the column | the cards stay and the header turns red
      E Two people drop a card into the last slot at once | the first one wins
      E An invalid limit is refused | the old limit stays. The field shows an error with the allowed range
  - domain: any
    sound: |
      # Envlint compare --fix should copy missing keys
      S Run compare with --fix
      G their .env is missing two keys
      W they run compare with --fix
      T it appends both keys at the end of the file, prints their names and exits 0
      X It must never print the values.
      M Running envlint compare --fix .env.template .env appends each missing key to .env with the template's value and prints the key names.
      X Existing values must never be overwritten.
      S .env is read-only when they run it
      G a user
      W .env is read-only when they run it
      T the command says it can't write the file and exits 2
      M The file must be left untouched.
      E .env doesn't exist yet | we create it
      E Key is there but empty | leave it alone.
      E Nothing is missing | it prints "up to date" and exits 0
  - domain: any
    sound: |
      # Cancel a scheduled message through the API
      S The client sends a DELETE with its id
      G a message is scheduled for tomorrow
      W the client sends a DELETE with its id
      T gets a 204 back
      M The message never goes out.
      M Cancelling has to work up to 1 second before delivery.
      M Only a client with write access to the topic may cancel. Anyone else gets a 403.
      S The client cancels a message that was already delivered
      G a user
      W the client cancels a message that was already delivered
      T the API answers 409 with the delivery time
      M A delivered message must stay in the topic history.
      E Unknown id gives 404 | the API returns 404 and changes nothing
      E The same message is cancelled twice | the second call also returns 204
  - domain: any
    sound: |
      # Rest countdown between sets
      S During a workout the lifter ticks off a set
      G a user
      W During a workout the lifter ticks off a set
      T a countdown starts from that exercise's rest length
      M They must be able to skip it.
      M It keeps running with the screen locked.
      M The phone must vibrate at zero.
      S Notifications are denied
      G a user
      W notifications are denied
      T we can't alert them in the background
      A the app shows a warning with a link to settings
      M The countdown must still run on screen.
      S The lifter edits an exercise
      G a lifter
      W the lifter edits an exercise and picks a rest length
      T the app remembers it for next time
      M Default is 2 minutes.
      M Max 10 minutes.
      E They tick another set while it's running | the countdown restarts
      E It is the last set of the workout | no countdown starts

  - domain: any
    sound: |
      # Track time on tasks from the terminal
      B I plan my week in tix but have no idea how long anything really took, so my estimates never get better.
      S Tix start &lt;id> starts a timer
      G a user
      W tix start &lt;id> starts a timer
      T tix stop ends it and prints the elapsed time
      M Only one timer can run at a time.
      M Tix stats shows spent vs estimated per task.
      M The timer has to survive closing the terminal.
      S Start a timer while another is running
      G a user
      W you start a timer while another is running
      T it refuses and names the running task
      M The running timer must keep going.
      E You start a task that doesn't exist | it should print "no such task" and exit 1
      E Marking a task done while its timer | runs stops the timer and saves the time

  - domain: any
    sound: |
      # Payment reminders
      B Bookkeepers chase late invoices by hand, about 3 hours a week. An automatic email gets invoices paid sooner.
      S Remind a late client
      G an unpaid invoice
      W its due date has passed
      T the client gets a reminder email with the invoice attached
      M The system sends the first reminder 1 day after the due date.
      M The system sends at most 3 reminders per invoice.
      X The system sends a reminder for a paid invoice.
      M The system leaves a week between reminders.
      S The reminder bounces
      G a client with a wrong email address
      W the reminder bounces
      T the invoice is marked Reminder failed
      M The system tells the bookkeeper within 1 hour.
      S An unpaid invoice is due in 3 days
      G an unpaid invoice
      W an unpaid invoice is due in 3 days
      T the client gets a heads-up email
      M It must be sent only once.
      E --- | ---
      E The invoice is partly paid | The reminder shows the remaining amount
      E The invoice is disputed | No reminder is sent

  - domain: any
    sound: |
      # Snooze from the reminder notification
      B Users swipe reminders away when they are busy and then forget the task.
      S User taps Snooze and picks a length
      G Reminder is showing
      W user taps Snooze and picks a length
      T the notification goes away and comes back after that time
      X Snoozing must not change the task's due date.
      M The app offers three snooze lengths: 15 minutes, 1 hour and tomorrow at 9am.
      S Snooze limit reached
      G the reminder is showing
      W they've already snoozed the same reminder 5 times and tap Snooze again
      T the app refuses and asks them to reschedule the task
      X The app sends a reminder for something already completed, cancelled or deleted.
      E The device or service was off when the reminder fell due | The app sends it once on return if it still applies, showing the original time
      E They pick tomorrow just after midnight | it comes back at 9am that same morning
      E No connection | the snooze is saved on the phone and still fires

  - domain: any
    sound: |
      # Automatic late fees on overdue invoices
      B We chase about 40 overdue invoices a month and add the penalty by hand, and half the time we forget.
      S It's 5 days past due
      G Late fees are switched on and an invoice is still unpaid
      W it's 5 days past due
      T the app adds a Late fee line and emails the client the new total
      M The app adds at most one fee per invoice, and none to a disputed invoice.
      M The bookkeeper can set the fee as a flat amount or a percent of the unpaid balance.
      S Percent is too high
      G Bookkeeper is in the late fee settings
      W they enter a percent over 10
      T the app refuses to save and shows the limit
      M The old setting stays in force.
      S The bookkeeper presses Waive
      G a fee is on the invoice
      W the bookkeeper presses Waive
      T the line is removed
      A the total goes back
      M We must log who waived it.
      E The invoice was overdue before late fees were switched on | it gets no fee
      E The client has paid part of it | the percent is on what's left

  - domain: any
    sound: |
      # Dry run for restore
      B Admins restore into the wrong folder and overwrite live files, which hit 3 customers this year.
      S Preview a restore
      G a snapshot exists
      W the admin runs restore --dry-run with a target folder
      T the command prints one line per file, marked new, overwrite or unchanged, then the totals, and exits with code 0
      X It must not write anything to disk, not even the target folder.
      S The real run would fail
      G the input is one that the real run would reject
      W the user starts a dry run
      T the command reports the same error as the real run would, and ends as failed
      M The command still lists the other changes it can work out.
      M The command exits with code 2.
      M Files are listed alphabetically by path.
      E Nothing to show yet | The command says that nothing would change, and reports success
      E --force is also given | the dry run wins and nothing changes

  - domain: any
    sound: |
      # Share links
      B Clients have no account, so staff email large files and 1 in 5 bounces. A link lets them download without signing in.
      S Create a link
      G an owner viewing a file
      W they press Share
      T the app shows a link and its expiry date
      M A link expires 21 days after it is created.
      M The owner can revoke a link at any time.
      M Links created before this change keep their old expiry date.
      S Open an expired link
      G a link older than 21 days
      W a recipient opens it
      T the download is refused and the app says that the link has expired
      X The app shows the name of the file.
      E ---- | -----------------
      E The link expires during a download | The download finishes
      E The file is deleted | The link stops working

  - domain: any
    sound: |
      # Resend failed webhook deliveries through the API
      B When an integrator's receiver is down the webhooks just get lost, and we have to email support to replay them.
      S Call POST /deliveries/{id}/resend and get a 202
      G integrator has a failed delivery
      W they call POST /deliveries/{id}/resend
      T the API returns 202 and sends the same payload again
      M The event id has to stay the same so they can dedupe.
      M Only works for deliveries from the last 30 days. That is how long we keep payloads
      M The resend must go out within 60 seconds.
      S Delivery too old to resend
      G the delivery is older than 30 days
      W they try to resend it
      T the API returns 410
      A nothing is sent
      M The 410 response must say when the delivery expired.
      S Call GET /deliveries?status=failed
      G an integrator has some failed deliveries
      W they call GET /deliveries?status=failed
      T they get them newest first with the last error
      M Max 100 per page.
      M Never another account's deliveries.
      E Missing permission or expired sign-in | The API answers 401 to a caller who is not signed in and 403 to one who lacks the right, and changes nothing
      E The webhook was deleted in the meantime | resend returns 404
      E No failed deliveries | the API returns an empty list

  - domain: any
    sound: |
      # Waitlist for sold-out events
      B Visitors who want a ticket to a sold-out event. They keep reloading the page hoping someone cancelled, and about 10% of places end up empty anyway.
      S Visitor taps Join waitlist
      G Event is sold out
      W visitor taps Join waitlist
      T sees their position in the queue
      X Someone who is not waiting takes a freed place while others wait.
      M The visitor can see their position and leave the list at any time.
      S Someone cancels
      G a sold-out event with people waiting
      W someone cancels
      T the first in line gets an email with a link to claim the place
      A we hold it for 24 hours
      M Strictly first come first served.
      M The offer must also show on their My tickets page.
      S The 24 hours have passed
      G a visitor
      W the 24 hours have passed and the visitor opens the link
      T the site says the offer expired
      M The place must go to the next person.
      E What about someone joining twice | they should just keep their original spot
      E Two changes at the same time | When two places open at once, each goes to a different person
      E The date passes or is called off with people still waiting | The site closes the list and tells them

  - domain: any
    sound: |
      # Merge duplicate vendors
      B We have the same vendor entered two or three times with different spellings, so bills are scattered and the year-end totals are wrong.
      S Payments move to the kept vendor
      G Admin has two vendors selected
      W she picks which one to keep and confirms
      T all bills and payments move to the kept vendor and the other one is archived
      M Bank details are never copied over.
      M We must log who merged and when.
      S One record is already merged
      G one of the two records was merged or deleted after the user chose it
      W the user confirms the merge
      T the system refuses and points to the record that remains
      M A merge happens whole or not at all.
      S The two vendors have different tax IDs
      G an admin
      W the two vendors have different tax IDs
      T the tool blocks the merge and shows both IDs
      M Nobody can override that.
      E Missing permission or expired sign-in | The system changes nothing and says which role is needed, even when the page was opened by a direct link
      E Two changes at the same time | The system keeps the first change, and shows it to whoever made the second before they decide again
      E Both vendors have a bill with the same invoice number | keep both and flag them for review

  - domain: any
    sound: |
      # Trash for deleted notes
      B Deleting a note in the desktop app removes it from disk at once. Writers click through the confirmation out of habit, and support gets about 25 requests a month to recover a note, none of which we can help with. A trash is cheaper than building backups.
      S Delete a note
      G a writer has a note selected
      W they press Delete
      T the note moves to Trash
      A an Undo message appears for 8 seconds
      X Deleting a note must not ask for confirmation.
      M The app must erase a note 30 days after it was trashed.
      H The sidebar should show the number of notes in Trash.
      S The writer chooses Restore
      G a note is in Trash
      W the writer chooses Restore
      T it returns to its original folder with its attachments
      M Restoring must keep the note's last-edited date.
      S The writer chooses Empty Trash and confirms
      G Trash holds at least one note
      W the writer chooses Empty Trash and confirms
      T all of its notes are erased from disk
      M Notes in Trash must be read-only.
      X Trashed notes must not appear in search results.
      M The Empty Trash confirmation must say how many notes will be erased.
      S The app shows an error
      G the notes directory is read-only
      W the writer chooses Restore
      T the app shows an error
      A the note stays in Trash
      X A failed restore must not leave a partial copy behind.
      E The original folder no longer exists | the app recreates it and restores the note there.
      E A note with the same title is already in the folder | the restored note gets "(restored)" added to its title.
      E The app is closed when the 30 days run out | the note is erased at the next launch.
      E The note is open in a second window when deleted | that window saves and closes.

  - domain: any
    sound: |
      # Studio app specs

  - domain: any
    sound: |
      # Let staff cancel approved leave themselves
      B Plans change, and right now people have to get their manager to reject the already approved request to get the days back.
      S Cancel upcoming leave
      G Employee has approved leave next month
      W they open it and hit Cancel leave
      T the days go back on their balance
      A the manager gets an email
      M It has to disappear from the team calendar too.
      M Employees can cancel their own leave until the day before it starts.
      M HR admins can also cancel for an employee.
      M The days are back within 5 seconds.
      S Too late to cancel
      G an employee whose leave has started
      W the employee tries to cancel it
      T we tell them to contact HR
      X Balance must not change 
      E An outside app or service is missing or down | The system retries at growing intervals, and records a failure that an admin can see when it gives up
      E The leave spans new year | each day goes back to the year it was taken from

  - domain: any
    sound: |
      # Prune the package cache
      B The package cache only ever grows, our CI runners hit 30 GB and run out of disk. Wiping all of it makes the next build really slow.
      S The developer runs pak cache prune
      G a developer
      W the developer runs pak cache prune
      T the command deletes packages unused for 30 days and prints the count and space freed
      M --days sets a different cutoff.
      M With --dry-run it only lists the packages and deletes nothing.
      X It must never touch files outside the cache folder.
      X An interrupted prune must not leave half deleted packages.
      S --days isn't a positive number
      G a developer
      W --days isn't a positive number
      T the command refuses and exits with code 2
      A nothing gets deleted
      M Error has to name the option and show a valid example.
      E Two changes at the same time | The second run stops with a message that another is in progress, and changes nothing
      E An install is using a package right then | prune skips it

  - domain: any
    sound: |
      # Sleep timer
      B Listeners fall asleep and the queue plays all night, so they lose their place.
      S Set a timer
      G an episode is playing
      W the listener picks a sleep time
      T the app pauses when that time is up
      M The app offers 15, 30 and 60 minutes.
      S The timer runs out
      G a sleep timer is nearly over
      W the listener does nothing
      T the app fades the volume and pauses
      M The fade lasts 45 seconds.
      M When they resume, playback must start from where the fade began.
      E ---- | -----------------
      E A call comes in | The timer keeps counting

  - domain: any
    sound: |
      # Delete objects by prefix
      B To clear out a "folder" in a bucket developers have to list every key and then delete them one by one. For one of our tenants that was 80,000 calls and most of an afternoon.
      S API gives back a job id right away
      G a developer has a write key
      W they send a delete with a prefix
      T the API returns a job id and permanently removes everything under the prefix in the background
      X It must never touch keys outside the prefix.
      M Support can look up the job status by id.
      S The prefix is empty
      G a user
      W the prefix is empty
      T the API refuses with a 400 and deletes nothing
      M A prefix of just a slash counts as empty.
      S The dev asks for its status
      G a delete job is running
      W the dev asks for its status
      T the API returns the number deleted so far and any keys that failed
      M Status has to stay available for 7 days.
      E No network connection | A caller that got no response can send the same request again, and it takes effect only once
      E Missing permission or expired sign-in | The API answers 401 to a caller who is not signed in and 403 to one who lacks the right, and changes nothing
      E Something gets uploaded under the prefix after the job started | it is kept

  - domain: any
    sound: |
      # Back in stock alerts
      B When a size is sold out the product page just greys it out and people leave. Support gets around 40 mails a week asking when things are coming back.
      S The shopper picks a sold out size
      G a shopper
      W the shopper picks a sold out size, types their email and taps Notify me
      T we show a confirmation on the page
      M Signing up works without a login.
      X We must not add the address to the newsletter.
      S Type an invalid email
      G a shopper on a sold out size
      W they type an invalid email
      T we show an error under the field and save nothing
      H The typed address stays in the field.
      S That size is restocked
      G a shopper signed up for a sold out size
      W that size is restocked
      T we email them a link to the product within 15 minutes
      M Only one email per signup.
      E Same email signs up twice for the same size | we keep one signup
      E The product gets discontinued | we delete the signups and send nothing

  - domain: any
    sound: |
      # Merge duplicate contacts
      B After a couple of imports we have the same person in the CRM two or three times, with notes spread over the copies. Last week two reps called the same lead.
      S Merge two contacts
      G a rep has two contacts selected
      W they hit Merge and confirm which values to keep
      T one contact is left with all the notes and deals from both
      M We can't lose a single note.
      M Users can pick two contacts and merge them into one, choosing which value stays when they differ.
      M The older record is the one that survives.
      M Every merge must be logged on the contact timeline with who did it.
      S One record is already merged
      G one of the two records was merged or deleted after the user chose it
      W the user confirms the merge
      T the system refuses and points to the record that remains
      M A merge happens whole or not at all.
      E Missing permission or expired sign-in | The system changes nothing and says which role is needed, even when the page was opened by a direct link
      E Both records hold the same tag or relation | The system keeps one copy
      E Either contact unsubscribed from marketing | the merged one stays unsubscribed

  - domain: any
    sound: |
      # Snooze a mail thread
      B People leave mail in the inbox as a reminder, and it sinks under newer mail. In our last survey 31% said they had missed a deadline that way. Snoozing hides a thread until the moment they can act on it.
      S Snooze a thread
      G a thread in the inbox
      W the user picks Snooze and a time
      T the thread moves to the Snoozed folder and shows its return time
      M Snoozed threads must still appear in search.
      X The sender must never be able to tell that a thread was snoozed.
      H The Snoozed folder should list the soonest return first.
      M A snooze can last 1 year at most.
      M The app must offer Tomorrow 8:00, Saturday 9:00, next Monday 8:00 and a custom time.
      S The thread comes back
      G a snoozed thread
      W its return time arrives
      T it appears at the top of the inbox, marked unread
      M A thread must come back within 1 minute of its return time, even when the app is closed.
      S Bring it back early
      G a thread in the Snoozed folder
      W the user picks Unsnooze
      T it returns to its original place in the inbox
      X Unsnoozing must not change whether it's read or unread.
      S A time in the past
      G the custom time picker is open
      W the user confirms a time that has passed
      T the app refuses it and keeps the picker open
      M The error has to say the time is in the past.
      E A reply arrives while the thread is snoozed | it returns at once and the snooze is cancelled.
      E The user changes time zone | the thread returns at the instant originally chosen.
      E The user deletes a snoozed thread | it goes to Trash and does not come back.
      E The device is offline | the snooze is queued and sent on reconnect. The thread shows a pending icon until it syncs.
