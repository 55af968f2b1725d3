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
      - { on: [screen], if: "list of their, list of my, history, overview of their, ranking, leaderboard" }
      - { on: [command, api], if: "a list of, lists the, lists all, lists every, returns all, returns every" }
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

# What to think about when there is nothing to recommend. The first two that fit are shown.
consider:
  problem:
    - {
        on: [command, library, api],
        unless: "currently, workaround, otherwise",
        text: "What script or manual step stands in for it today?",
      }
    - {
        on: [screen, webhook, job, mail],
        unless: "currently, workaround, manually",
        text: "What do people do instead today?",
      }
    - { text: "How often does it happen, or to how many?" }
    - { text: "What does it cost when it does: time, money, or lost work?" }
  audience:
    - { on: [command], unless: "script, ci", text: "A person at a terminal, a script, or both?" }
    - { on: [library], text: "Which kind of program calls it, and how often?" }
    - { on: [api, webhook], text: "Your own apps, or other people's integrations?" }
    - { on: [job, mail], text: "Who sets it up, and who gets the result?" }
    - { on: [screen], text: "Everyone, or one role, plan or device?" }
    - { text: "What are they in the middle of when they need it?" }
    - { text: "Who must notice no change?" }
  approach:
    - { unless: "considered, alternative", text: "What is the cheaper fix, and why is it not enough?" }
    - { if: "option, setting, flag, configurable, toggle", text: "Why a choice, and not a new default for everyone?" }
    - { text: "What gets harder or slower because of it?" }
    - { text: "What would make you choose differently?" }
  happy:
    - { on: [command], text: "What exactly is typed, and what is printed?" }
    - { on: [library], text: "What does the caller pass, and what is returned?" }
    - { on: [api], text: "What does the caller send, and what comes back?" }
    - { on: [webhook, job, mail], text: "Which event or time sets it off, and who gets what?" }
    - { on: [screen], text: "Where does the user start it, and what do they choose?" }
    - { text: "What is different afterwards, that a tester could see?" }
    - { text: "Which limit must hold: how many, how long, or for whom?" }
  alternate:
    - { if: "delete, remove, clear, reset, overwrite", text: "What if something else still depends on what would go?" }
    - { if: "a file, the file, files, upload", text: "What if the file is missing, unreadable or in the wrong format?" }
    - {
        if: "limit, maximum, minimum, number of, size, price, amount, interval",
        text: "Which value is refused, and what stays in force then?",
      }
    - {
        on: [screen],
        if: "turn on, turn off, toggle, mode, setting",
        text: "Is there a screen or device where it cannot apply?",
      }
    - { on: [command], text: "What is printed, and with which exit code?" }
    - { on: [library], text: "Which error is raised, and can the caller tell it from the others?" }
    - { on: [api], text: "Which status does the caller get, and may they send it again?" }
    - { by: system, text: "Nobody is watching when it fails: who finds out, and how?" }
    - { by: system, text: "Is it tried again, and until when?" }
    - { on: [screen], by: person, text: "For which item, state or person can this not be done?" }
    - { on: [screen], by: person, text: "What is the user told, and what can they do next?" }
    - { text: "What must be left as it was?" }
  rule:
    - { if: "option, setting, flag, configurable, toggle", text: "What is the default for those who never touch it?" }
    - { if: "list, history, results", text: "In what order, and how many at most?" }
    - { if: "delete, remove, clear, reset, overwrite", text: "Can it be undone, and for how long?" }
    - { on: [command], text: "What must stay the same for scripts that exist?" }
    - { on: [library], text: "What must stay the same for code that calls the library today?" }
    - { on: [api, webhook], text: "What must stay the same for callers that exist?" }
    - { by: system, text: "How late may it be, and may it ever happen twice?" }
    - { on: [screen], by: person, text: "Is the result kept after a restart, and does anyone else see it?" }
    - { text: "Who may do this, and who may not?" }
    - { text: "What must it never change?" }
  edge:
    - { if: "a file, the file, files, upload", text: "What if the file is huge, empty or already there?" }
    - {
        if: "deadline, due date, schedule, timer, expire",
        text: "What if the time passes while it is closed, or in another time zone?",
      }
    - { if: "group, team, member, shared", text: "What if someone leaves the group, or two act at once?" }
    - { if: "list, queue, results, history", text: "What if there are none, or thousands?" }
    - { on: [command], text: "What if it runs in a script, or is interrupted?" }
    - { on: [library], text: "What if it is called twice with the same values?" }
    - { on: [api, webhook], text: "What if the same request arrives twice?" }
    - { on: [screen], by: person, text: "What if it is done twice, or stopped halfway?" }
    - { by: system, text: "What if things have changed by the time it runs?" }
    - { text: "What about what was made before this feature?" }
  handling:
    - { on: [command], text: "What is printed, and with which exit code?" }
    - { on: [library], text: "Which error is raised, and what does it say?" }
    - { on: [api], text: "Which status and message does the caller get?" }
    - { by: system, text: "Who finds out, and how?" }
    - { on: [screen], by: person, text: "What is the user told, and what can they do next?" }
    - { text: "What is kept, and what is undone?" }
  no-go:
    - { text: "What will people ask for the week after it ships?" }
    - { on: [command], text: "Do the other commands get it too?" }
    - { on: [api, webhook], text: "Do the other endpoints and older versions get it too?" }
    - { text: "Does it apply to what exists already, or only from now on?" }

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
