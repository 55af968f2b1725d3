# Model-written and model-labelled. The outline format is described in test/advice/fixtures.ts.
domains:
  documents: Pages, folders and version history
  people: Members, teams and roles
  billing: Plans, seats and invoices
  expenses: Expense claims and receipts
  calendar: Meetings and room booking
pitches:
  documents/trash: |
    # Trash
    S Restore a page
    M Deleted pages stay in the trash for 30 days.
    X Guests can export a page.
  people/invitations: |
    # Invitations
    S Invite by email
    M An invitation expires after 7 days.
    M Only admins can remove a member from the workspace.
  billing/seat-counting: |
    # Seat counting
    S Count seats
    M The app bills for every active seat on the first of the month.
  expenses/receipts: |
    # Receipts
    S Attach a receipt
    M A receipt is required for any claim above $25.
    M The app accepts receipt files of up to 10 MB.
  calendar/rooms: |
    # Rooms
    S Reserve a room
    M A room can be booked up to 60 days ahead.
drafts:
  - domain: documents
    sound: |
      # Public page links
      B Writers paste whole pages into emails because clients have no account.
      S Publish a link
      G an editor viewing a page
      W they turn on "Anyone with the link"
      T a link is copied to the clipboard
      A the page header carries a Public badge
      M Visitors with the link can read the page without signing in.
      X Visitors can edit or comment.
      M A public link works for 90 days.
      S Switch the link off
      G a page that is public
      W the editor turns the link off
      T anyone opening it gets "This page is no longer shared"
      M The old link stops working within 60 seconds.
      E The page is moved to the trash | The link stops working and visitors see the same notice
      E Network request fails while toggling | The switch flips back and a toast asks to try again
      N Password-protected links — next quarter
    gaps:
      untestable: [a link is copied to the clipboard, sharing is a breeze]
      no-number: [within 60 seconds, almost immediately]
      missing-actor: M Links to legal pages must be signed off first.
      silent-failure: [The switch flips back and a toast asks to try again, Roll back and report to monitoring]
      no-invalid-case: M The editor can set a custom ending for the link by typing it.
      contradiction: M Public links expire after 30 days.
      pitch: M Pages stay in the trash for 14 days after they are deleted.
      hidden-dependency: M Each visitor who returns twice takes up a seat.
      two-features: "S Word count\nG an editor writing a page\nW they open the page menu\nT the number of words and the reading time are shown\nM The count leaves out headings."
      overloaded-story: "W they pick an expiry date\nW they add a welcome note\nT the client gets an email\nW they open the visitor log"
  - domain: expenses
    sound: |
      # Mileage claims
      B Field staff keep mileage in spreadsheets and finance retypes 300 rows a month.
      S Claim a trip
      G an employee who drove to a client
      W they enter the distance and submit
      T the claim appears as Pending with the amount worked out
      M The app pays $0.67 per mile.
      M The employee's manager approves or declines within 5 working days.
      S Distance is out of range
      G a distance of 0 or over 1,000 miles
      W the employee submits
      T the claim is not saved and the field turns red with the allowed range
      M The form keeps the other values.
      S Manager declines
      G a pending claim
      W the manager declines it with a reason
      T the employee receives the reason by email
      H The employee can correct and resubmit the claim.
      E The rate changes mid-month | The rate on the day of the trip applies
      N Route tracking by GPS — privacy review needed
    gaps:
      untestable: [the claim appears as Pending with the amount worked out, the claim goes through without friction]
      no-number: [within 5 working days, without undue delay]
      missing-actor: M Claims over $500 are escalated.
      silent-failure: [the employee receives the reason by email, the claim is closed]
      no-invalid-case: M The employee provides the car's licence plate.
      contradiction: M The app pays $0.55 for each mile driven.
      pitch: M Claims above $75 require a receipt.
      hidden-dependency: M The app fills in the destination from the employee's meetings.
      two-features: "S Order a company card\nG a new employee\nW they request a card\nT a virtual card is issued\nM The card has a monthly ceiling of $2,000."
      overloaded-story:
        [
          they enter the distance and submit,
          "they enter the distance, add passengers, split the cost between projects and submit",
        ]
  - domain: people
    sound: |
      # Deactivate a member
      B Leavers keep access for weeks because removing them also deletes their work.
      S Deactivate
      G an admin on the member list
      W they choose Deactivate and confirm
      T the member is signed out everywhere and greyed out in the list
      M The app ends all of the member's sessions within 1 minute.
      M The app keeps everything the member wrote.
      S Reactivate
      G a deactivated member
      W an admin chooses Reactivate
      T the member can sign in again with their former role
      M The app emails the member when they are reactivated.
      S Last admin
      G a workspace with a single admin
      W that admin tries to deactivate themselves
      T the action is refused with "Make someone else an admin first"
      X A workspace ends up with no active admin.
      E Two admins act at once | The first action wins and the second admin sees the new status
      N Seat refunds — handled by billing
    gaps:
      untestable: M Offboarding should be simple enough for any admin.
      no-number: M The app purges members who have been deactivated for a long time.
      missing-actor: M The member's open tasks get reassigned.
      silent-failure:
        ['the action is refused with "Make someone else an admin first"', the action is blocked and nothing happens]
      no-invalid-case: [they choose Deactivate and confirm, they type a handover email address and confirm]
      contradiction: X The app keeps anything the member wrote.
      pitch: M Only admins can remove members from a workspace.
      hidden-dependency: M The app hands the member's folders to their manager.
      two-features: "S Birthday reminders\nG a team with birthdays on file\nW a birthday is tomorrow\nT colleagues get a reminder\nM The reminder leaves out the year of birth."
      overloaded-story:
        [
          the member is signed out everywhere and greyed out in the list,
          "the member is signed out, their tokens are revoked, their drafts are archived, their manager is emailed, an audit entry is written and their avatar is greyed out",
        ]
