# Pitches that came out of interviews with a model as the author, less their background and no-gos.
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
