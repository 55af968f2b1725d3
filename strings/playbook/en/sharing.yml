name: Sharing by link
words: share link, share a link, shareable, sharable, public link, sharing link, link sharing, share by link, share publicly, shared link, sharable link, shareable link
ambiguous: share, share via, share button
hints: link, url, recipient, public, anyone with, read-only
unless: screen sharing, screen share, shared memory, shared library, network share
on: [screen, api]
failures:
  - title: The link no longer works
    given: the link was revoked or its item deleted
    when: someone opens the link
    outcome: the system refuses access and says the link is no longer available
    rules:
      - keyword: must
        text: The item's title and content stay hidden.
rules:
  - keyword: must
    text: A link keeps working when its item is renamed or moved.
  - keyword: must_not
    text: A link gives access to anything beyond the item that was shared.
  - keyword: must
    if: public, anyone, access, guest, token, password, expire, expiry
    text: The owner can see the active links and revoke each, with effect on the next request.
  - keyword: must
    if: public, anyone, private, guest, without
    text: Links that grant access are unguessable and kept out of search engines.
  - keyword: must
    on: [screen]
    text: Before sharing, the system states who will be able to open the link and what they can do.
edges:
  - situation: The recipient has to sign in first
    if: account, sign in, log in, login, member, private
    handling: The system takes them to the shared item after sign-in
  - situation: The device has no share menu
    handling: The system offers to copy the link
    on: [screen]
    if: share menu, share sheet, mobile, android, ios, social
  - situation: The person who shared loses access to the item
    handling: The links they created stop granting access
    if: team, member, permission, workspace
  - situation: The link is pasted into a chat that builds previews
    handling: The preview shows only what a signed-out visitor may see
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
