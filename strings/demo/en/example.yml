issue:
  title: Waitlist for full classes
  body: Let members queue for a class that is already full.
answers:
  setup: "yes"
  route: new classes
  domain.approval: "yes"
  domain.slug: classes
  domain.similar: keep
  domain.description: Finding, booking and cancelling classes
  context: none
  background.problem: Members who find a class full have no way to hear of a cancellation, so 14% of places in full classes end up empty.
  background.audience: Members who come after work and can only make the 2 busiest classes of the day.
  background.approach: A waitlist hands each cancelled place to the next member at once, so nobody has to keep checking the timetable.
  story.happy: |-
    Get a place from the waitlist
    Given a member who is first on the waitlist of a full class
    When another member cancels
    Then the app books the place and sends the member a notification
    MUST The app gives places in the order that members joined the waitlist.
    MUST The app sends the notification within 1 minute.
  story.alternate: |-
    The waitlist is full
    Given a class with 10 members on its waitlist
    When a member presses Join waitlist
    Then the request fails and the app shows the next class with a free place
    MUST The app limits each waitlist to 10 members.
  story.more: "no"
  edges: |-
    A place opens less than 2 hours before the class: the app offers it to the whole waitlist and the first to accept gets it
    The studio cancels the class: the app clears the waitlist and notifies everyone on it
  nogos: Paying to move up the waitlist — every member has the same claim to a place (intentionally not provided)
  flag: "no"
  scope: "yes"
  review: "reject all: the front desk handles these cases in the first release"
