name: App lock
words: app lock, pin lock, passcode lock, biometric lock, fingerprint lock, lock the app, biometric unlock, fingerprint unlock, password protect the app, biometric authentication, face id, biometric protection, pin protection
hints: pin, fingerprint, biometric, unlock, privacy, password
unless: login, log in, sign in
on: [screen]
anywhere: true
failures:
  - title: Unlocking fails
    given: the user's finger, face or code is not accepted
    when: the user tries to unlock
    outcome: the system stays locked and shows none of the content
    rules:
      - keyword: must
        text: After 5 failures in a row, the user must wait 30 seconds.
rules:
  - keyword: must
    text: The lock is off by default, and turning it off again needs unlocking.
  - keyword: must
    text: The system locks on start and after one minute in the background.
  - keyword: must
    text: While the lock is on, the app switcher shows none of the content.
    if: android, ios, phone, mobile, fingerprint, face id, biometric
edges:
  - situation: The device has no usable fingerprint or face reader
    handling: The device's own passcode unlocks it
    if: fingerprint, face, biometric
  - situation: A link opens the app
    handling: The user unlocks first, and then lands there
noGos:
  - subject: Encrypting the stored data
    reason: the lock keeps out someone who holds the phone, not someone who copies its files
    kind: outside-scope
    unless: encrypt, encryption
consider:
  - Its own code, or the device's?
  - How does someone who forgot the code get back in?
question: What still shows in notifications and widgets while it is locked?
