name: Invitations
words: invite, invitation, invite user, invite member, invite link, invite code, invite people, invite by email, invite friends, invite a, invites, invite-only
hints: invite, join, accept, pending, new member, onboard
unless: calendar invite
on: [screen, api, mail]
has: [people, account, role]
failures:
  - title: The invitation is no longer valid
    given: the invitation has expired, been revoked or been used up
    when: the invitee tries to accept it
    outcome: the system refuses and tells them to ask for a new one
    rules:
      - keyword: must
        text: An invitation expires after 7 days, and can be sent again.
rules:
  - keyword: must
    text: The inviter can see pending invitations and revoke each one.
  - keyword: must
    text: An invitation sent to an address works once, and only for that address.
    if: email, e-mail
  - keyword: must_not
    text: An invitation grants a higher role than the inviter is allowed to give.
    if: role, admin, permission
edges:
  - situation: The person is already a member or already invited
    handling: The system says so and creates no second membership or invitation
  - situation: The invitee has no account
    handling: The system carries the invitation through sign-up and completes it afterwards
noGos: []
consider:
  - Who may invite?
  - How long is an invitation valid?
  - Which role does a new member start with?
question: If an invitation is forwarded, can the person who receives it get in?
