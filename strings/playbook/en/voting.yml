name: Polls and voting
words: voting, vote
ambiguous: poll
hints: vote, results, choice, ballot, count, option, answer, question, thread
unless: polling interval, long poll, poll the, poll for, poll interval
on: [screen, api]
has: [people, account]
failures:
  - title: Voting has closed
    given: voting closed after the user opened it
    when: the user votes
    outcome: the system refuses the vote and says that voting has closed
    if: poll, close, deadline
    rules:
      - keyword: must
        text: The author can close a poll early, and cannot reopen it.
rules:
  - keyword: must
    text: Each person's vote counts once, however often it is sent.
  - keyword: must
    text: The user can change or withdraw their vote while voting is open.
  - keyword: must
    text: Others see the totals, and not who voted for what.
    unless: who voted, names, public
edges:
  - situation: Two choices have the same number of votes
    handling: The system shows a tie, in a fixed order
    if: poll, choice, option
  - situation: What is voted on is edited after votes were cast
    handling: The system marks it as edited and tells those who voted
noGos:
  - subject: Voting without an account
    reason: one vote per person could not be held
    kind: not-provided
    unless: guest, anonymous, without
consider:
  - One choice or several?
  - When are the results shown?
  - When does it close?
prompts:
  alternate: Who may not vote, and what are they told?
question: What is decided by the result, and who would gain from rigging it?
