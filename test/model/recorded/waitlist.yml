# biome-ignore-all format: one change to a line
# Model-written. See ../replay.test.ts.
language: en
issue:
  title: Waitlist for an earlier appointment
  body: |
    When a client cancels, the slot usually just stays empty. At our physio practice that's around 9 empty slots a week, while other clients wait three weeks to be seen. Reception keeps a paper list and rings round when they have a minute, which is rarely.

    What I have in mind: after booking, a client can tick "tell me if something earlier comes up". When a slot with the same practitioner frees up we text the people on the list. I can't decide whether to go one by one, giving each person some minutes to answer, or message everyone and let the fastest win. One by one feels fairer.

    If they take the earlier slot their original appointment gets released, and that can be offered on in turn. Nobody should ever end up holding both. No texts between 9pm and 8am please, we've had complaints.

    We looked at overbooking instead and hate it. Paying to jump the queue is also never going to happen.
opening:
- intent: new
  domain: appointments
  questions:
  - {text: 'How is a freed slot offered: one by one in the order people joined the list, or to everyone at once?', why: 'One by one feels fairer to you, but texting everyone fills the slot faster.'}
  - {text: 'How many minutes does a client get to answer an offer?', why: A longer wait means fewer people can be asked before the slot starts.}
  changes:
  - {do: add, kind: title, text: Waitlist for an earlier appointment, quotes: [Waitlist for an earlier appointment]}
  - {do: add, kind: problem, text: 'When a client cancels, the slot usually stays empty. The physio practice has around 9 empty slots a week, while other clients wait three weeks to be seen. Reception keeps a paper list and rarely has a minute to ring round.', quotes: ['When a client cancels, the slot usually just stays empty.', 'At our physio practice that''s around 9 empty slots a week, while other clients wait three weeks to be seen.', 'Reception keeps a paper list and rings round when they have a minute, which is rarely.']}
  - {do: add, kind: approach, text: 'After booking, a client can join a list for an earlier appointment. When a slot with the same practitioner frees up, the app texts people on the list.', quotes: ['after booking, a client can tick "tell me if something earlier comes up"', When a slot with the same practitioner frees up we text the people on the list.]}
  - {do: add, kind: story, text: Take an earlier slot, quotes: ['If they take the earlier slot their original appointment gets released, and that can be offered on in turn.']}
  - {do: add, kind: given, text: a client on the list who has been texted about an earlier slot, quotes: [When a slot with the same practitioner frees up we text the people on the list.]}
  - {do: add, kind: when, text: they take the earlier slot, quotes: ['If they take the earlier slot their original appointment gets released, and that can be offered on in turn.']}
  - {do: add, kind: then, text: the earlier slot is theirs and their original appointment is released, quotes: ['If they take the earlier slot their original appointment gets released, and that can be offered on in turn.']}
  - {do: add, kind: rule, keyword: MUST, text: The app lets a client tick "tell me if something earlier comes up" after booking., quotes: ['after booking, a client can tick "tell me if something earlier comes up"']}
  - {do: add, kind: rule, keyword: MUST, text: The app texts clients on the list when an earlier slot with the same practitioner frees up., quotes: ['after booking, a client can tick "tell me if something earlier comes up"', When a slot with the same practitioner frees up we text the people on the list.]}
  - {do: add, kind: rule, keyword: MUST, text: The app offers a released original appointment on to the list in turn., quotes: ['If they take the earlier slot their original appointment gets released, and that can be offered on in turn.']}
  - {do: add, kind: rule, keyword: MUST NOT, text: The app lets a client hold both the earlier slot and their original appointment., quotes: [Nobody should ever end up holding both.]}
  - {do: add, kind: rule, keyword: MUST NOT, text: The app sends waitlist texts between 9pm and 8am., quotes: ['No texts between 9pm and 8am please, we''ve had complaints.']}
  - {do: add, kind: story, text: Offer runs out}
  - {do: add, kind: given, text: a client whose time to answer an offer has run out}
  - {do: add, kind: when, text: they try to take the earlier slot}
  - {do: add, kind: then, text: the attempt fails and they are told that their original appointment still stands}
  - {do: add, kind: rule, keyword: MUST, text: 'The app offers a freed slot to one client at a time, in the order they joined the list.', question: 1}
  - {do: add, kind: rule, keyword: MUST, text: The app gives a client 30 minutes to answer an offer., question: 2}
  - {do: add, kind: rule, keyword: SHOULD, text: The app keeps a client on the list after they miss or decline an offer.}
  - {do: add, kind: edge, text: A slot frees up during the hours when no texts are sent, cells: ['The app offers it once texts are allowed again, if it is still free and has not started']}
  - {do: add, kind: edge, text: Nobody on the list takes the slot, cells: [The slot is open for ordinary booking]}
  - {do: add, kind: edge, text: A client on the list cancels their original appointment, cells: [The app takes them off the list]}
  - {do: add, kind: no-go, text: Overbooking, cells: [the practice looked at it and rejected it, not-provided], quotes: [We looked at overbooking instead and hate it.]}
  - {do: add, kind: no-go, text: Paying to jump the queue, cells: [the practice has ruled it out for good, not-provided], quotes: [Paying to jump the queue is also never going to happen.]}
  alternateStory: Offer runs out
  slug: earlier-appointment-waitlist
review:
- findings:
  - {persona: product_lead, label: S2.R1, quote: offers a freed slot to one client at a time, check: pitch-overlap, text: 'Book an appointment lets anyone book a free slot, so it is unclear whether a slot on offer can be booked by somebody else.', severity: warning, mend: rule, rewrite: '[SHOULD] The app keeps a slot out of ordinary booking while an offer for it is open.'}
  - {persona: new_engineer, label: S1.W, quote: they take the earlier slot, check: missing-step, text: 'Nothing says how a client answers, so one engineer would build text replies and another a link.', severity: warning, mend: rule, rewrite: '[SHOULD] The app puts a link in the text where the client takes or declines the slot.'}
  - {persona: customer_support, label: S2.R4, quote: gives it to the first to answer, check: missing-message, text: 'Nothing says what slower clients see, so they may turn up for a slot that they did not get.', severity: warning, mend: edge, rewrite: 'A client answers after somebody else has taken the slot: The app says that the slot is gone and that their original appointment still stands'}
  - {persona: quality_auditor, label: S2.R4, quote: when a freed slot starts in under 3 hours, check: undefined-boundary, text: Testers would disagree on what happens when a slot comes within 3 hours while it is being offered one by one., severity: warning, mend: edge, rewrite: 'A slot comes within 3 hours of starting during a one by one offer: The app lets that offer run out, then texts everyone on the list'}
- findings:
  - {persona: new_engineer, label: S1.R6, quote: replying YES to the text, check: ambiguous-reply, text: 'With two offers open, a YES does not say which slot is meant, so a client could lose their appointment for a time they cannot make.', severity: critical, mend: edge, rewrite: 'Another slot frees up while a client has an open offer: The app sends that client no other offer until the open one is answered or runs out'}
- findings: []
turns:
- at: route
  reply: ok
- at: clarify
  reply: one by one, except if the slot starts in under 3 hours, then text everyone and first to answer gets it. and give them 20 min not 30
  reading:
    changes:
    - {do: reword, label: S2.R1, keyword: MUST, text: 'The app offers a freed slot to one client at a time, in the order they joined the list, unless the slot starts in under 3 hours.', quotes: ['one by one, except if the slot starts in under 3 hours']}
    - {do: add, kind: rule, label: S2, keyword: MUST, text: 'The app texts everyone on the list when a freed slot starts in under 3 hours, and gives it to the first to answer.', quotes: ['if the slot starts in under 3 hours, then text everyone and first to answer gets it']}
    - {do: reword, label: S2.R2, keyword: MUST, text: The app gives a client 20 minutes to answer an offer., quotes: [and give them 20 min not 30]}
    acts: []
- at: review
  reply: all good but keeping the slot out of ordinary booking is a hard requirement. and no link, they reply YES to the text, lots of our clients are elderly
  reading:
    changes:
    - {do: add, kind: rule, label: S2, keyword: MUST, text: The app keeps a slot out of ordinary booking while an offer for it is open., quotes: [keeping the slot out of ordinary booking is a hard requirement.]}
    - {do: add, kind: rule, label: S1, keyword: MUST, text: 'The app lets a client take the slot by replying YES to the text, with no link.', quotes: ['and no link, they reply YES to the text, lots of our clients are elderly']}
    acts:
    - {do: accept-finding, quote: all good, numbers: [3, 4]}
    - {do: answered-finding, quote: keeping the slot out of ordinary booking is a hard requirement., numbers: [1]}
    - {do: answered-finding, quote: 'and no link, they reply YES to the text, lots of our clients are elderly', numbers: [2]}
- at: review
  reply: good catch, do that
  reading:
    acts:
    - {do: accept-finding, quote: 'good catch, do that', numbers: [1]}
- at: publish
  reply: ship it
