# The personas' review.

q:
  review:
    title: What shall we do about these findings?
    why: Each one is tied to a line of your draft.
    hint: "answer by number, as in `1 accept, 2 reject: <why>` or `2: <your answer>`."
    take: Do as each arrow says.
    take_the_rest: Do as each arrow says. That leaves {numbers}, which only you can decide.
    example: "1 keep both: the first is about guests, and the second about members"
  review.revise:
    title: How should it read?
    why: You accepted this finding.
    hint: write the wording. **skip** leaves the draft as it is.
    own_words: Only you know the right wording. If you have none yet, leave the line, and the finding goes to the pull request as open for reviewers.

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
    story: "**accept**, and add this story:"
    split: "**accept**, and I will propose a split"
  advice:
    accept: "**accept**, and I will ask you for the wording"
    open: "leave it **open** for reviewers, or answer with `{number}: …`"
    reject: "**reject**: {reason}"
  becomes:
    line: What you write replaces this line.
    extend: What you write is added to this line.
    rule: What you write is added as a rule. A plain sentence becomes a {token}.
    edge: What you write is added as an edge case if it names a case, and otherwise as a {token} rule.
    story: Tell the story in your own words.
  open_point: Settling “{point}” for {about}
  usual_reason: The draft says enough for now.
  left_open: Left open for reviewers.
  alike: "Likewise:"
  settle:
    pair: "Type `remove {label}` or `remove {other}`, reword one with `edit {label} <text>`, or `{number} keep both: <why>`"
    line: "Type `remove {label}`, reword it with `edit {label} <text>`, or `{number} keep both: <why>`"
  undecided: "Finding {number} is a contradiction, so it needs your decision before the pull request. Its arrow says what to type."
  no_such_number: There is no finding {numbers}. They run from 1 to {count}.
  decided:
    accept: "{number} accepted"
    reject: "{number} rejected"
    no-go: "{number} out of scope"
    open: "{number} open for reviewers"
    both: "{number} both kept"
  no_reason: no reason given
