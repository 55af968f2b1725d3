# Defaults for any feature. "The user" and "the system" become the author's own words for them.
failure:
  title: The request fails
  given: the system cannot complete the request
  when: the user tries the action
  outcome: the request fails, nothing changes, and the user sees an error message with a retry button
  rules:
    - { keyword: must, text: "The system leaves the user's data as it was when a request fails." }
    - { keyword: must, text: "The system says what failed and lets the user try again without starting over." }
rules:
  - { keyword: must, text: "The system carries out a repeated press or request only once." }
  - { keyword: should, text: "The system shows a progress indicator when the result takes longer than 1 second." }
  - { keyword: must, text: "The system shows the same result after a reload." }
candidates:
  network:
    situation: No network connection
    handling: The system keeps what is on the screen, says the connection is lost and shows a retry button
    words: network, offline, connection, internet, no signal
  empty:
    situation: Nothing to show yet
    handling: The system says there is nothing here yet and shows how to add the first item
    words: nothing to show, empty list, empty data, empty state, list is empty, no data, no item
  permission:
    situation: Missing permission or expired sign-in
    handling: The system changes nothing, asks the user to sign in or says whose permission is needed, then returns to the same place
    words: permission, session, expired sign-in, sign-in has expired, sign-in expires, signed out, logged out, expired auth, unauthorised, unauthorized
  concurrency:
    situation: Two changes at the same time
    handling: The system keeps the first change and shows the latest state to whoever made the second before they try again
    words: same time, at once, two tabs, two devices, concurrent, concurrency, simultaneous, simultaneously
  external:
    situation: An outside app or service is missing or down
    handling: The system names what is unavailable and keeps the rest of the screen working
    words: outside app, external app, external service, third party, not installed, provider is down, service is down
  extreme:
    situation: Extreme input (very long, emoji, right-to-left)
    handling: The system shows emoji and right-to-left text as typed, and refuses text over 500 characters with a message that states this
    words: extreme input, very long, emoji, unicode, right-to-left, max length
noGos:
  - {
      subject: Use without a network connection,
      reason: "syncing offline changes needs a design of its own",
      kind: deferred,
      unless: "offline, sync",
    }
  - {
      subject: Acting on many items at once,
      reason: "bulk actions need their own confirmation and undo",
      kind: deferred,
      unless: "bulk, batch, at once, multiple",
    }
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
