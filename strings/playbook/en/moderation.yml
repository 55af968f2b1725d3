name: Reporting and moderation
words: moderation, report abuse, report content, report a post, report post, report user, report a user, report comment, report spam, flag content, flag as inappropriate, abuse report, report a, way to report
hints: moderator, abuse, spam, offensive, flag, harassment, takedown
unless: bug report, crash report, report a bug, report a problem, report an issue
on: [screen, api]
has: [people, admin]
failures:
  - title: The content was already reported
    given: the user has an open report on the same content
    when: the user reports it again
    outcome: the system refuses the second report and says the first is under review
    if: report, flag
    rules:
      - keyword: must
        text: Each reporter counts once towards the content's report total.
  - title: The case was already handled
    given: another moderator has closed the case
    when: a moderator acts on it
    outcome: the system refuses the action and shows the earlier decision
    rules:
      - keyword: must
        text: The earlier decision stands until it is explicitly reversed.
rules:
  - keyword: must_not
    text: The system reveals the reporter's identity to the reported person.
    if: report, flag
  - keyword: must
    text: Reported content stays visible until a moderator decides.
    if: report, flag
    unless: hide, hidden, automatically
  - keyword: must
    text: A report keeps a copy of the content as it was, even if the author later edits or deletes it.
    if: report, flag
  - keyword: must
    text: The author is told what was removed and under which rule.
    if: remove, delete, ban, hide
  - keyword: must
    text: The system records each moderation action with who took it, when and why.
edges:
  - situation: Many people report the same content
    handling: The system groups the reports into one case, and the count alone never deletes the content
    if: report, flag
  - situation: Removed content has replies
    handling: The replies stay, under a note that the content was removed
    if: reply, replies, thread
noGos:
  - subject: Automatic detection of abusive content
    reason: false positives need a staffed review process first
    kind: deferred
    unless: automatic, automatically, classifier, detect, automod
  - subject: A formal appeals process
    reason: it needs a second, independent reviewer
    kind: deferred
    unless: appeal, dispute
consider:
  - Which reasons can a reporter choose from?
  - Does content stay visible during review?
  - Is the reporter told the result?
question: Who works through the queue, and what happens to harmful content while nobody is on duty?
