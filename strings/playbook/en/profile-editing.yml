name: Profile editing
words: edit profile, profile editing, update profile, profile picture, profile photo, change username, change email, display name, change avatar, custom avatar, user profile, profile settings
hints: profile, avatar, bio, username, nickname, account details
unless: profiler, profiling, color profile, aws profile, browser profile
on: [screen, api]
failures:
  - title: The name or address is taken
    if: username, email, handle
    given: another account uses that username or email
    when: the user saves it
    outcome: the system refuses that value and names the field
    rules:
      - keyword: must
        text: The user's other edits are kept.
  - title: A value is not accepted
    given: a value breaks its length, size or format limit
    when: the user saves the profile
    outcome: the system refuses it and states the field and its limit
    rules:
      - keyword: must
        text: The user's other edits are kept.
rules:
  - keyword: must
    text: A change appears everywhere the profile is shown, including on earlier content.
  - keyword: must
    on: [screen]
    text: The system says which fields other people can see.
  - keyword: must_not
    text: Editing a profile lets users change their own role or someone else's details without administrator rights.
  - keyword: must
    if: email, e-mail
    text: A new email takes effect only once it is verified, and the old address is told.
  - keyword: must
    if: picture, photo, avatar
    text: The system strips location data from a profile picture, and shows a default when it is removed.
edges:
  - situation: The username changes
    handling: Existing mentions and links still lead to the same account
    if: username, handle
  - situation: The user clears an optional field
    handling: The system removes the value instead of keeping the old one
  - situation: A field comes from an outside sign-in provider
    handling: The system shows it as read-only and says where to change it
    if: sso, ldap, oauth, oidc, saml
  - situation: A name holds non-Latin letters, apostrophes or markup
    handling: The system shows it as plain text, exactly as typed
    unless: username, handle
noGos:
  - subject: Visibility settings for each field
    reason: each audience multiplies the views to check
    kind: deferred
    unless: visibility, privacy, private
consider:
  - Which fields can be edited, and which are required?
  - Must names be unique?
  - Can an administrator edit them too?
question: What stops someone from using a new name or picture to pass as another person?
