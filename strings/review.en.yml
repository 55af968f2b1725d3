# The personas' review.

q:
  review:
    title: What shall we do about these findings?
    why: Each one is tied to a line of your draft.
    hint: "decide each, as in `1 accept, 2 no-go, 3 reject: <why>`. To answer one, write `2: <your answer>`. `reject the rest` settles the others."
    take: Do as each arrow says.
  review.revise:
    title: How should it read?
    why: You accepted this finding.
    hint: write the wording. **skip** leaves the draft as it is.
    own_words: Only you know the right wording. If you have none yet, leave the line, and reviewers will see that this finding is unanswered.

review:
  severity:
    question: Question
    note: Note
    warning: Warning
    critical: Serious
  rewrite:
    line: "**accept**, and reword it: “{rewrite}”"
    rule: "**accept**, and add the rule “{rewrite}”"
    edge: "**accept**, and add the edge case “{rewrite}”"
  advice:
    accept: "**accept**, and I will ask you for the wording"
    question: "**reject**, unless you have an answer to add"
    no-go: "**no-go**: {reason}"
    reject: "**reject**: {reason}"
  becomes:
    line: What you write replaces this line.
    extend: What you write is added to this line.
    rule: What you write is added as a rule. A plain sentence becomes a {token}.
    edge: What you write is added as an edge case if it names a case, and otherwise as a {token} rule.
  open_point: Settling “{point}” for {about}
  usual_reason: The draft says enough for now.
  left_as_is: Unanswered. The line was left as it is.
  no_such_number: There is no finding {numbers}. They run from 1 to {count}.
  decided:
    accept: "{number} accepted"
    reject: "{number} rejected"
    no-go: "{number} out of scope"
  no_reason: no reason given
