name: Waiting list
words: waitlist, wait list, waiting list
hints: full, queue, cancel, place, next in line, sold out
unless: beta, early access, landing page
on: [screen, api, job, mail]
has: [people]
failures:
  - title: Already booked or waiting
    given: the user already has a place or is already waiting for one
    when: the user joins the waiting list
    outcome: the system refuses and states their current place or position
    rules:
      - keyword: must
        text: The user keeps their original position.
rules:
  - keyword: must
    text: Freed places go to those waiting in the order that they joined.
  - keyword: must_not
    text: Someone who is not waiting takes a freed place while others wait.
  - keyword: must
    text: The user can see their position and leave the list at any time.
edges:
  - situation: The date passes or is called off with people still waiting
    handling: The system closes the list and tells them
  - situation: The capacity is raised
    handling: The new places go to the waiting list first
noGos: []
consider:
  - Is a freed place booked at once, or offered for a time?
  - How late can someone be moved up?
  - How long can the list be?
question: What does someone owe who gets a place too late to use it?
