# The questions that write a draft, and their recommendations.

q:
  background.problem:
    title: What problem does this solve?
    why: Say what goes wrong today for users or the business, and how much.
    hint: write it in your own words.
    example: To return an item, shoppers have to call support. Those calls take 12 minutes and make up a third of the queue.
  background.audience:
    title: Who has this problem, and what are they trying to do?
    why: Engineers make better small decisions when they know who it is for.
    hint: write it in your own words.
    example: First-time buyers who got the wrong size, and want the right one before the weekend.
  background.approach:
    title: Why is this the right way to solve it?
    why: Name what you chose, and what you gave up for it.
    hint: write it in your own words.
    example: A printable label needs no new courier contract. Home pickup would be easier for shoppers, at three times the cost.
  story.happy:
    title: What happens when everything goes right?
    why: Say what someone does and what they see, and any limits that must hold.
    hint: tell it in your own words.
    example: When a shopper presses Return, we show a shipping label. The label must be emailed within 5 minutes.
  story.alternate:
    title: What happens when it goes wrong?
    why: A pitch needs one story where something fails or is refused.
    hint: tell your own.
    example: If the order is more than 14 days old, we refuse the return and show the deadline.
  story.more:
    title: Is there another story?
    why: Add one for any other path that behaves differently.
    hint: write the story.
    "no": No, these cover it.
    example: When the shopper presses Return again, the same label is shown.
    drop: Drop the unfinished story.
  story.rules:
    title: Which rules must hold in {label}?
    why: Every story needs a rule that a tester could check, and a pitch needs {fewest} in all.
    hint: write your own. A plain sentence counts as a must; say “should” or “may” for less.
    example: |
      The shop must email the label within 5 minutes.
      The shop must not charge for the first return.
  edges:
    title: Which edge cases apply?
    why: Pick at least two. Each comes with a suggested handling.
    hint: "give numbers (`1, 4`), or add your own: `If the link has expired, we issue a new label`."
    take: Take {numbers}, as worded above.
    example: "The label link has expired: a new label is issued"
  edges.handling:
    title: What should happen in this case, “{situation}”?
    why: Say what the person sees.
    hint: write the handling. **skip** drops the case.
    example: The page keeps what was typed and shows a retry button.
  nogos:
    title: What is left out?
    why: Name at least one thing that a reader might expect and will not get.
    hint: "say what and why: `No exchanges for now, because they need live stock figures`."
    example: Exchanges for another size — needs live stock figures (deferred)
  nogos.reason:
    title: Why is “{subject}” left out?
    why: Give the reason, or say who handles it.
    hint: give your own.

prompt:
  progress: "**{topic}** · question {number} of about {total}"
  part: Part {part}
  recommended: "**Recommended**"
  recommended_from: "**Recommended** ({source})"
  example: "**Recommended** shape of an answer (only an example: nothing on record answers this)"
  # A question's hint continues this sentence, and is capitalised where it stands alone.
  ok_or: Reply **ok** to take it, or {hint}
  unknown: Not sure? Say **don't know**.

source:
  context: from your material, {name}
  pasted: from the text you pasted
  issue: from your issue
  playbook: "common practice: {name}"
  pitch: from {name}
  draft: from your own draft
  default: a usual choice
  model: drafted by {name}

background:
  document-meta: That explains why the document is being written, so I did not save it. Leaving the document aside, what goes wrong for users or the business?
  positioning: That says where this pitch sits among others, so I did not save it. What goes wrong for users or the business without it?
  restates-title: That repeats the title, so I did not save it. What goes wrong today, and for whom?

stories:
  incomplete: "{label} still lacks its **{phases}**."
  sounds_happy: That reads as if everything goes right. If it is the path where things go wrong, say **keep**.
  go_ahead: "Go ahead: say what someone does, and what happens."
  needs_rule: Every story needs at least one rule. Write one, or remove the story with `/prd remove <label>`.
  anyone: a user
  missing:
    given: How do things stand before it?
    when: What does someone do, or what sets it off?
    then: What happens next?

edges:
  one_more: One more would be good. Say **skip** if there really is none.
  needed: A pitch needs edge cases. Pick from the list, write your own, or say **don't know** to come back to it.

nogos:
  needed: A pitch needs at least one exclusion. Think of what someone will ask for next, or say **don't know** to come back to it.
  kind:
    deferred: deferred
    not-provided: not provided
    outside-scope: outside scope
  usual_reason:
    deferred: left for a later pitch
    not-provided: we chose not to offer it
    outside-scope: not part of this feature
