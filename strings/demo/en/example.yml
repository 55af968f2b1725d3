issue:
  title: Waitlist for full classes
  body: Let members queue for a class that is already full.
answers:
  setup: Yes please
  route: put it under classes
  domain.approval: "yes"
  domain.slug: classes
  domain.similar: keep
  domain.description: Finding, booking and cancelling classes
  context: Nothing to read, thanks
  background.problem: So members who find a class full have no way to hear of a cancellation, and 14% of places in full classes end up empty.
  background.audience: Mostly members who come after work and can only make the 2 busiest classes of the day.
  background.approach: A waitlist hands each cancelled place to the next member at once, so nobody has to keep checking the timetable.
  story.happy: A member is first on the waitlist of a full class. When another member cancels, the app books the place and sends a notification. Places must go in the order that members joined. The notification must arrive within 5 minutes.
  story.alternate: Oops, make that 1 minute, not 5. If a member joins a waitlist that is already full, the request fails and the app shows the next class with a free place. A waitlist holds at most 10 members.
  story.more: No, that's all
  edges: None of those really. If a place opens less than 2 hours before the class, we offer it to the whole waitlist. And if the studio cancels the class, everyone on the waitlist is notified.
  nogos: We'll never do paying to move up the waitlist, because every member has the same claim to a place.
  flag: No flag needed
  scope: Yep
  review: Skip them all, the front desk handles these in the first release
  publish: Looks good, ship it
