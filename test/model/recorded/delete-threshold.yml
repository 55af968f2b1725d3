# biome-ignore-all format: one change to a line
# Model-written. See ../replay.test.ts.
language: en
issue:
  title: Delete threshold for sync
  body: |
    sync should bail out if it's about to delete way too many files
opening:
- intent: new
  domain: files
  questions:
  - {text: 'How many deletions are too many for one sync: a number of files, or a share of them?', why: 'Too low stops ordinary clean-ups, and too high lets a mass deletion through.'}
  - {text: 'What happens to the other changes, such as new and edited files, when sync bails out?', why: It decides whether a stopped sync leaves everything untouched or partly synced.}
  - {text: 'How does someone go ahead when they really mean to delete that many files?', why: 'Without a way through, an intended clean-up blocks every later sync.'}
  changes:
  - {do: add, kind: title, text: Delete threshold for sync, quotes: [Delete threshold for sync]}
  - {do: add, kind: problem, text: 'Sync carries on even when it is about to delete far too many files, so the person who runs it can lose files that they meant to keep.'}
  - {do: add, kind: approach, text: Sync bails out when it is about to delete more files than the delete threshold allows., quotes: [sync should bail out if it's about to delete way too many files, Delete threshold for sync]}
  - {do: add, kind: story, text: Sync within the threshold}
  - {do: add, kind: given, text: a user whose sync would delete no more files than the delete threshold allows}
  - {do: add, kind: when, text: they run sync}
  - {do: add, kind: then, text: sync finishes and those files are deleted}
  - {do: add, kind: rule, keyword: MUST, text: The sync command uses a delete threshold of 100 files for each run., question: 1}
  - {do: add, kind: story, text: Too many deletions, quotes: [sync should bail out if it's about to delete way too many files]}
  - {do: add, kind: given, text: a user whose sync is about to delete more files than the delete threshold allows, quotes: [sync should bail out if it's about to delete way too many files]}
  - {do: add, kind: when, text: they run sync, quotes: [sync should bail out if it's about to delete way too many files]}
  - {do: add, kind: then, text: sync bails out with an error, quotes: [sync should bail out if it's about to delete way too many files]}
  - {do: add, kind: rule, keyword: MUST NOT, text: 'The sync command deletes, adds or changes any file in a run in which it bails out.', question: 2}
  - {do: add, kind: rule, keyword: MUST, text: The sync command goes past the delete threshold for one run when the user adds the --force-delete option., question: 3}
  - {do: add, kind: rule, keyword: SHOULD, text: 'The sync command shows how many files it would have deleted, the delete threshold and how to go ahead when it bails out.'}
  - {do: add, kind: edge, text: Sync is about to delete a whole folder, cells: [Sync counts every file inside it toward the delete threshold]}
  - {do: add, kind: edge, text: Sync bails out while running from a script or on a schedule, cells: [Sync reports a failure and does not wait for an answer]}
  - {do: add, kind: edge, text: Sync cannot work out how many files it would delete, cells: ['Sync stops, deletes nothing and says why']}
  - {do: add, kind: no-go, text: Restoring deleted files, cells: [this pitch only covers stopping a sync before it deletes, outside-scope]}
  alternateStory: Too many deletions
  slug: sync-delete-threshold
review:
- findings:
  - {persona: customer_support, label: S1.R1, quote: passes --max-delete with a number, check: invalid-input, text: 'Nothing says what happens when the number is missing or mistyped, so sync could run unprotected while the user thinks a threshold is on.', severity: warning, mend: edge, rewrite: 'The user passes --max-delete with no number, a negative number or anything but a whole number: Sync stops before touching any file and says which values it accepts'}
  - {persona: new_engineer, label: S1.R1, quote: --max-delete with a number, check: undefined-boundary, text: 'Zero could mean no deletions allowed or no limit, and the wrong reading would delete files.', severity: warning, mend: edge, rewrite: 'The user passes --max-delete with zero: Sync bails out if it would delete any file'}
  - {persona: quality_auditor, label: E3, quote: 'Sync stops, deletes nothing and says why', check: ambiguous-term, text: 'It is unclear whether this stop counts as bailing out, so testers would disagree on the exit code and on whether new files are copied.', severity: warning, mend: line, rewrite: 'Sync cannot work out how many files it would delete when the user has passed --max-delete: Sync stops, touches no file, says why and exits with a failure code other than the one for too many deletions'}
  - {persona: product_lead, label: B1, quote: A user lost 4000 photos last month when the source disk was not mounted., check: scope-gap, text: 'Where does protection from an unmounted source disk belong for users who do not pass --max-delete: in this pitch, a later one, or nowhere?', severity: question, mend: line}
  mistaken:
  - 1
- findings: []
  mistaken:
  - 1
turns:
- at: route
  reply: 'mostly. no default limit though, it''s off unless you pass --max-delete with a number. and drop the force option, they can just raise the number. background: a user lost 4000 photos last month when the source disk wasn''t mounted'
  reading:
    changes:
    - {do: reword, label: S1.R1, keyword: MUST, text: 'The sync command applies a delete threshold only when the user passes --max-delete with a number, and has no default limit.', quotes: ['no default limit though, it''s off unless you pass --max-delete with a number']}
    - {do: remove, label: S2.R2, quotes: ['and drop the force option, they can just raise the number']}
    - {do: reword, label: B1, text: 'Sync carries on even when it is about to delete far too many files, so the person who runs it can lose files that they meant to keep. A user lost 4000 photos last month when the source disk was not mounted.', quotes: ['background: a user lost 4000 photos last month when the source disk wasn''t mounted']}
    - {do: reword, label: B2, text: 'Sync bails out when it is about to delete more files than the delete threshold allows. The threshold is off unless the user passes --max-delete with a number, and they can raise the number to go ahead.', quotes: ['no default limit though, it''s off unless you pass --max-delete with a number', they can just raise the number]}
    - {do: reword, label: E3, text: Sync cannot work out how many files it would delete when the user has passed --max-delete, cells: ['Sync stops, deletes nothing and says why'], quotes: ['no default limit though, it''s off unless you pass --max-delete with a number']}
    acts:
    - {do: accept, quote: mostly.}
- at: clarify
  reply: hm what's the downside of still copying the new files?
  reading:
    acts:
    - {do: question, quote: 'hm what''s the downside of still copying the new files?', text: 'A stopped sync would leave things partly synced instead of untouched, and if the deletions come from a mistake such as the wrong source disk, the files it copies may be wrong too. On the other hand, new files would not have to wait for someone to raise the number and run sync again.'}
- at: clarify
  reply: fair, touch nothing then. also it should exit with code 7 so scripts can tell
  reading:
    changes:
    - {do: add, kind: rule, label: S2, keyword: MUST, text: 'The sync command exits with code 7 when it bails out, so that scripts can tell.', quotes: [also it should exit with code 7 so scripts can tell]}
    acts:
    - {do: accept, quote: 'fair, touch nothing then.'}
- at: review
  reply: first three yes. the unmounted disk thing is a later pitch, we need mount detection first
  reading:
    changes:
    - {do: add, kind: no-go, text: Protection from an unmounted source disk for users who do not pass --max-delete, cells: ['it is a later pitch, because mount detection is needed first', deferred], quotes: ['the unmounted disk thing is a later pitch, we need mount detection first']}
    acts:
    - {do: accept-finding, quote: first three yes., numbers: [1, 2, 3]}
    - {do: answered-finding, quote: 'the unmounted disk thing is a later pitch, we need mount detection first', numbers: [4]}
- at: publish
  reply: ok
