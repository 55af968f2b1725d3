# biome-ignore-all format: one change to a line
# Model-written. See ../replay.test.ts.
language: en
issue:
  title: Snooze inbox messages
  body: |
    would be great to snooze a message in my inbox and have it come back later
opening:
- intent: new
  domain: inbox
  questions:
  - {text: 'Which times can someone snooze a message until?', why: 'It decides whether we build fixed choices, a date and time picker, or both.'}
  - {text: 'How does a snoozed message get noticed when it comes back?', why: A message that returns quietly to its old place is easy to miss.}
  - {text: 'Where can someone find a message while it is snoozed?', why: It decides whether we build a separate list and a way to bring a message back early.}
  changes:
  - {do: add, kind: title, text: Snooze inbox messages, quotes: [Snooze inbox messages]}
  - {do: add, kind: problem, text: 'People cannot put a message aside until they are ready for it, so it stays in the way in their inbox or gets forgotten.'}
  - {do: add, kind: approach, text: A user snoozes a message in their inbox and it comes back later., quotes: [snooze a message in my inbox and have it come back later]}
  - {do: add, kind: story, text: Snooze a message, quotes: [snooze a message in my inbox and have it come back later]}
  - {do: add, kind: given, text: a user with a message in their inbox, quotes: [snooze a message in my inbox and have it come back later]}
  - {do: add, kind: when, text: they snooze it, quotes: [snooze a message in my inbox and have it come back later]}
  - {do: add, kind: then, text: the message leaves the inbox and comes back later, quotes: [snooze a message in my inbox and have it come back later]}
  - {do: add, kind: rule, keyword: MUST, text: 'The app lets the user snooze a message for 1 hour, until 9am tomorrow, or until a date and time that they pick.', question: 1}
  - {do: add, kind: rule, keyword: MUST, text: 'The app brings a snoozed message back to the top of the inbox, marked unread.', question: 2}
  - {do: add, kind: rule, keyword: MUST, text: 'The app shows snoozed messages in a Snoozed list, from which the user can bring one back early.', question: 3}
  - {do: add, kind: story, text: Snooze fails}
  - {do: add, kind: given, text: a user who has lost their connection}
  - {do: add, kind: when, text: they snooze a message}
  - {do: add, kind: then, text: the snooze fails with an error and the message stays in the inbox}
  - {do: add, kind: rule, keyword: SHOULD, text: The app lets the user try a failed snooze again without choosing the time again.}
  - {do: add, kind: edge, text: The user picks a time in the past, cells: [The app asks for a later time]}
  - {do: add, kind: edge, text: The user deletes a snoozed message, cells: [The message does not come back]}
  - {do: add, kind: edge, text: The user is signed out when the snooze ends, cells: [The message is in the inbox when they next open it]}
  - {do: add, kind: no-go, text: Repeating snoozes, cells: [this pitch covers bringing a message back once, outside-scope]}
  alternateStory: Snooze fails
  slug: snooze-inbox-messages
review:
- findings:
  - {persona: new_engineer, label: S1.R2, quote: with a little clock badge, check: missing-end-state, text: 'Nothing says when the clock badge goes away, so it could stay forever or vanish before it is noticed.', severity: warning, mend: rule, rewrite: '[SHOULD] The app removes the clock badge when the user opens the message.'}
  - {persona: quality_auditor, label: S1.R1, quote: until 8am next Monday, check: ambiguous-term, text: 'On a Sunday or a Monday, testers would disagree about which day next Monday is.', severity: warning, mend: edge, rewrite: 'The user chooses next Monday on a Sunday or a Monday: The app uses the first Monday after today and shows that date'}
  - {persona: customer_support, label: S1.R3, quote: the user can bring one back early, check: missing-failure-message, text: 'Nothing says what the user sees if bringing a message back early fails, so they may think it is lost.', severity: note, mend: edge, rewrite: 'Bringing a message back early fails: The app shows an error and keeps the message in the Snoozed list with its time unchanged'}
  - {persona: product_lead, label: S1.T, quote: the message leaves the inbox and comes back later, check: scope-gap, text: 'What happens to a snoozed message when somebody replies to it before the snooze ends?', severity: question, mend: edge}
- findings: []
turns:
- at: route
  reply: pretty close. morning should be 8 not 9, add next monday as an option too. don't mark it unread, put a little clock badge on it instead. monday is 8am too, user's own timezone
  reading:
    changes:
    - {do: reword, label: S1.R1, keyword: MUST, text: 'The app lets the user snooze a message for 1 hour, until 8am tomorrow, until 8am next Monday, or until a date and time that they pick, in the user''s own timezone.', quotes: ['morning should be 8 not 9, add next monday as an option too.', 'monday is 8am too, user''s own timezone']}
    - {do: reword, label: S1.R2, keyword: MUST, text: 'The app brings a snoozed message back to the top of the inbox with a little clock badge, without marking it unread.', quotes: ['don''t mark it unread, put a little clock badge on it instead']}
    acts:
    - {do: accept, quote: pretty close.}
- at: clarify
  reply: yep a snoozed list works
  reading:
    acts:
    - {do: accept, quote: yep a snoozed list works}
- at: review
  reply: a reply wakes it up right away. rest is fine. oh and scrap the 1 hour option, make it 3 hours
  reading:
    changes:
    - {do: add, kind: rule, label: S1, keyword: MUST, text: The app brings a snoozed message back right away when somebody replies to it., quotes: [a reply wakes it up right away.]}
    - {do: reword, label: S1.R1, keyword: MUST, text: 'The app lets the user snooze a message for 3 hours, until 8am tomorrow, until 8am next Monday, or until a date and time that they pick, in the user''s own timezone.', quotes: ['oh and scrap the 1 hour option, make it 3 hours']}
    acts:
    - {do: answered-finding, quote: a reply wakes it up right away., numbers: [4]}
    - {do: accept-finding, quote: rest is fine., numbers: [1, 2, 3]}
- at: publish
  reply: ok
