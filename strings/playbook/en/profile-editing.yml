name: Profile editing
words: edit profile, profile editing, update profile, profile picture, profile photo, change username, change email, display name, change avatar, custom avatar, user profile, profile settings
hints: profile, avatar, bio, username, nickname, account details
unless: profiler, profiling, color profile, aws profile, browser profile
on: [screen, api]
has: [people, account]
failures:
  - title: The name or address is taken
    given: another account uses that username or email
    when: the user saves it
    outcome: the system refuses that value and names the field
    if: username, email, handle
    rules:
      - keyword: must
        text: Names that differ only in case count as the same.
  - title: The picture is not accepted
    given: the file is too large or is not an image
    when: the user uploads it
    outcome: the system refuses it and states the accepted types and size
    if: picture, photo, avatar
    rules:
      - keyword: must
        text: A picture can be a JPEG or PNG of up to 5 MB.
rules:
  - keyword: must
    text: A change appears everywhere the profile is shown, including on earlier content.
  - keyword: must
    text: A new email takes effect only once it is verified, and the old address is told.
    if: email, e-mail
  - keyword: must
    text: The user can remove their picture, and then gets the default one.
    if: picture, photo, avatar
edges:
  - situation: The username changes
    handling: Existing mentions and links still lead to the same account
    if: username, handle
  - situation: The picture is not square
    handling: The system crops it around the centre
    if: picture, photo, avatar
  - situation: A field comes from an outside sign-in provider
    handling: The system shows it as read-only and says where to change it
    if: sso, ldap, oauth, oidc, saml
noGos:
  - subject: Visibility settings for each field
    reason: each audience multiplies the views to check
    kind: deferred
    if: bio, field, details, phone
    unless: visibility, privacy, private
consider: []
question: What stops someone from using a new name or picture to pass as another person?
