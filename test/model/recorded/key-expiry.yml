# biome-ignore-all format: one change to a line
# Model-written. See ../replay.test.ts.
language: en
issue:
  title: API keys should not live forever
  body: |
    We hand API keys to contractors and forget to revoke them. Could a key get an end date, after which it stops working?
opening:
- intent: update
  domain: api
  path: pitches/api/2026-03-02-api-keys.md
  questions:
  - {text: 'Which keys get an end date: every new key, or only those an admin sets one for?', why: 'If it is optional, a forgotten key can still live forever.'}
  changes:
  - {do: reword, label: S1.R1, keyword: MUST, text: The API keeps a key valid until it is revoked or its end date has passed., quotes: ['Could a key get an end date, after which it stops working?']}
  - {do: add, kind: rule, label: S1, keyword: MUST, text: The app lets an admin set an optional end date when they create a key., question: 1}
review:
- findings:
  - {persona: product_lead, label: S1.R3, quote: for every new key, check: existing-data, text: 'What happens to the keys that contractors already hold, which have no end date?', severity: question, mend: edge}
  - {persona: quality_auditor, label: S1.R1, quote: its end date has passed, check: undefined-boundary, text: 'No time or timezone is given, so testers would disagree on whether a key works on its end date.', severity: warning, mend: edge, rewrite: 'A client calls the API on the key''s end date: The key works until the end of that day in UTC'}
  - {persona: new_engineer, label: S1.R3, quote: 180 days out at most, check: invalid-input, text: 'Nothing says whether an end date out of range is refused or shortened, so engineers would build different things.', severity: warning, mend: edge, rewrite: 'The end date is missing, in the past or more than 180 days out: The app creates no key and shows the allowed dates'}
  - {persona: customer_support, label: S2.R2, quote: rejects an expired key with the same status 401, check: missing-message, text: 'An expired key fails just like a revoked one, so an admin cannot tell why an integration stopped.', severity: warning, mend: rule, rewrite: '[SHOULD] The app shows an admin each key''s end date and whether it has expired.'}
- findings: []
turns:
- at: route
  reply: not optional, every new key needs one, a year out at most. expired keys get the same 401 as revoked ones and shouldn't use up one of the 5. actually security says 180 days max, not a year
  reading:
    changes:
    - {do: add, kind: rule, label: S2, keyword: MUST, text: The API rejects an expired key with the same status 401 as a revoked key., quotes: [expired keys get the same 401 as revoked ones]}
    - {do: reword, label: S1.R2, keyword: MUST, text: 'The API allows 5 keys for each account, not counting expired keys.', quotes: [expired keys get the same 401 as revoked ones and shouldn't use up one of the 5]}
    - {do: reword, label: S1.R3, keyword: MUST, text: 'The app requires an admin to set an end date, 180 days out at most, for every new key.', quotes: ['not optional, every new key needs one, a year out at most.', 'actually security says 180 days max, not a year']}
    acts: []
- at: review
  reply: wait so did you take the 180 or not? findings are fine. existing keys I don't know, need to ask security
  reading:
    acts:
    - {do: question, quote: 'wait so did you take the 180 or not?', text: 'Yes. The draft now requires an end date, 180 days out at most, for every new key.'}
    - {do: accept-finding, quote: findings are fine., numbers: [1, 2, 3]}
    - {do: open-finding, quote: 'existing keys I don''t know, need to ask security', numbers: [4]}
- at: publish
  reply: ok
