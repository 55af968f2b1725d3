name: Two-factor authentication
words: two-factor, two factor, 2fa, mfa, multi-factor, totp, two-step verification, authenticator app
hints: otp, recovery code, security key, second factor
on: [screen, api]
anywhere: true
has: [people, account, admin]
failures:
  - title: Wrong or expired code
    given: the password was accepted
    when: the user submits a wrong or expired code
    outcome: the system refuses the sign-in and says that the code was not accepted
    rules:
      - keyword: must
        text: After five wrong codes in a row, the system temporarily blocks further attempts.
rules:
  - keyword: must
    text: Two-factor turns on only after the user has passed the new factor once.
  - keyword: must
    text: The system issues single-use recovery codes at setup.
  - keyword: must
    text: Turning off or replacing a factor requires the user to authenticate again.
  - keyword: must_not
    text: A password reset lets the user skip the second factor.
edges:
  - situation: The user loses both the device and the recovery codes
    handling: An administrator resets the factor after an identity check, and the user is notified
  - situation: Two-factor becomes mandatory for a user without it
    handling: The user must set it up at the next sign-in before doing anything else
    if: enforce, require, mandatory
noGos:
  - subject: Codes by text message
    reason: phone numbers can be hijacked and each message costs money
    kind: not-provided
    unless: sms, text message
consider:
  - Optional or mandatory, and for whom?
question: How does support tell a locked-out owner from an impostor?
