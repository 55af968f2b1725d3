name: Sharing by link
words: share link, share a link, shareable, sharable, public link, sharing link, link sharing, share by link, share publicly, shared link, sharable link, shareable link
ambiguous: share, share via, share button
hints: link, url, recipient, public, anyone with, read-only
unless: screen sharing, screen share, shared memory, shared library, network share
on: [screen, api]
has: [people]
failures:
  - title: The link no longer works
    given: the shared item has been deleted
    when: someone opens the link
    outcome: the system says that the link is no longer available
    unless: expire, expiry, temporary
    rules:
      - keyword: must
        text: A link works until its item is deleted or it is revoked, and never expires by itself.
rules:
  - keyword: must
    text: A link shows the item as it is now, read-only, and gives access to nothing else.
    unless: edit, collaborate, snapshot
  - keyword: must
    text: The owner can see the active links and revoke each, with effect on the next request.
    if: public, anyone, access, guest, token, password, expire, expiry
  - keyword: must
    text: Links that grant access cannot be guessed.
    if: public, anyone, private, guest, without
edges:
  - situation: The recipient has to sign in first
    handling: The system takes them to the shared item after sign-in
    if: account, sign in, log in, login, member, private
  - situation: The person who shared loses access to the item
    handling: The links they created stop granting access
    if: team, member, permission, workspace
noGos:
  - subject: Editing through a link
    reason: changes by unidentified people cannot be attributed
    kind: deferred
    unless: edit, collaborate, collaboration, collaborative, write
consider:
  - Does the recipient need an account?
  - Does the link expire?
  - Does it show the live item or a snapshot?
question: What is exposed if the link is forwarded to someone it was never meant for?
