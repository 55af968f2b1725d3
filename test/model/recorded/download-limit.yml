# biome-ignore-all format: one change to a line
# Model-written. See ../replay.test.ts.
language: en
issue:
  title: Cap downloads on a share link
  body: |
    Share links can be downloaded forever within their 30 days. I want the owner to be able to set a max number of downloads when making the link, so a one-off link really is one-off. Should work together with the expiry.
opening:
- intent: update
  domain: files
  path: pitches/files/2026-03-02-share-link.md
  changes:
  - {do: add, kind: rule, label: S1, keyword: MUST, text: The app lets the owner set a max number of downloads when making a link., quotes: [I want the owner to be able to set a max number of downloads when making the link]}
  - {do: reword, label: S1.R1, keyword: MUST, text: 'The app expires a link after 30 days or when it reaches its max number of downloads, whichever comes first.', quotes: [so a one-off link really is one-off, Should work together with the expiry.]}
  - {do: reword, label: S2.R1, keyword: MUST, text: The app allows unlimited downloads of a link unless the owner has set a max number of downloads., quotes: [I want the owner to be able to set a max number of downloads when making the link]}
review:
- findings:
  - {persona: new_engineer, label: S2.R2, quote: counts only finished downloads, check: concurrent-use, text: 'Several recipients can start before any download finishes, so a one-off link could be downloaded more than once.', severity: warning, mend: edge, rewrite: 'A recipient opens a link while downloads in progress would use up its max: The app does not start the download and tells them to try again later'}
  - {persona: product_lead, label: S1.R1, quote: expires a link after 14 days, check: existing-data, text: 'Which expiry applies to links made before this change: the 30 days they were made with, or the new 14?', severity: question, mend: edge}
  - {persona: customer_support, label: S1.R2, quote: from 1 to 500, check: invalid-input, text: 'Nothing says what the owner sees after entering a max outside the range, so they could get a link with a limit they did not intend.', severity: warning, mend: edge, rewrite: 'The owner enters a max that is not a whole number from 1 to 500: The app makes no link and shows the allowed range'}
  - {persona: quality_auditor, label: S1.R1, quote: expires a link after 14 days, check: undefined-boundary, text: Testers would disagree on whether a download that is still running when the 14 days end finishes or fails., severity: warning, mend: edge, rewrite: 'The 14 days end during a download: The app lets that download finish'}
- findings: []
  mistaken:
  - 1
  - 2
turns:
- at: route
  reply: yes. max can be 1 to 500, and only finished downloads count. while we're here make the expiry 14 days instead of 30
  reading:
    changes:
    - {do: reword, label: S1.R2, keyword: MUST, text: The app lets the owner set a max number of downloads from 1 to 500 when making a link., quotes: [max can be 1 to 500]}
    - {do: add, kind: rule, label: S2, keyword: MUST, text: The app counts only finished downloads toward a link's max number of downloads., quotes: [only finished downloads count]}
    - {do: reword, label: S1.R1, keyword: MUST, text: 'The app expires a link after 14 days or when it reaches its max number of downloads, whichever comes first.', quotes: [while we're here make the expiry 14 days instead of 30]}
    acts:
    - {do: accept, quote: yes.}
- at: review
  reply: old links keep their 30 days. skip the try again later one, too fiddly, I can live with an extra download. other two ok
  reading:
    changes:
    - {do: add, kind: edge, text: A link was made before the expiry changed to 14 days, cells: [The link keeps its 30 days], quotes: [old links keep their 30 days.]}
    acts:
    - {do: answered-finding, quote: old links keep their 30 days., numbers: [4]}
    - {do: reject-finding, quote: 'skip the try again later one, too fiddly, I can live with an extra download.', text: 'Too fiddly, and an extra download is acceptable.', numbers: [1]}
    - {do: accept-finding, quote: other two ok, numbers: [2, 3]}
- at: publish
  reply: go ahead
