# The questions that write a draft, and their recommendations.

q:
  background.problem:
    title: What problem does this solve?
    why: Say what goes wrong today for users or the business, and how much.
    hint: write it in your own words.
  background.audience:
    title: Who has this problem, and what are they trying to do?
    why: Engineers make better small decisions when they know who it is for.
    hint: write it in your own words.
  background.approach:
    title: Why is this the right way to solve it?
    why: Name what you chose, and what you gave up for it.
    hint: write it in your own words.
  story.happy:
    title: What happens when everything goes right?
    why: Say what someone does and what they see, and any limits that must hold.
    hint: tell it in your own words.
  story.alternate:
    title: What happens when it goes wrong?
    why: A pitch needs one story where something fails or is refused.
    hint: tell your own.
  story.more:
    title: Is there another story?
    why: Add one for any other path that behaves differently.
    hint: write the story.
    "no": No, these cover it.
    drop: Drop the unfinished story.
  story.rules:
    title: Which rules must hold in {label}?
    why: Every story needs a rule that a tester could check, and a pitch needs {fewest} in all.
    hint: write your own. A plain sentence counts as a must; say “should” or “may” for less.
  edges:
    title: Which edge cases apply?
    why: A pitch needs two. Take only those that can happen here.
    standard: Standard cases to pick from
    hint: write a case and what happens in it, or give numbers (`1, 4`).
    take: Take {numbers}, as worded above.
    add_one: "Add a case of your own in the same reply:"
  edges.handling:
    title: What should happen in this case, “{situation}”?
    why: Say what the person sees.
    hint: write the handling. **skip** drops the case.
  nogos:
    title: What is left out?
    why: Name at least one thing that a reader might expect and will not get.
    hint: say what is left out, and why.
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
  starter: "**Recommended** start, for you to finish (nothing on record answers this)"
  consider: "Worth considering:"
  # A question's hint continues this sentence, and is capitalised where it stands alone.
  ok_or: Reply **ok** to take it, or {hint}
  unknown: Not sure? Say **don't know**.

# An answer begun in the author's words: {words} is the feature's name, an action or an edge case. Plain where none fits.
starter:
  own:
    problem: Without “{words}”, people today have to …
    audience: “{words}” is for … who are trying to …
    approach: We chose “{words}” over …, because …
    happy: When the user {words}, the system …
    alternate: If {words} but …, the system …
    rule: When {words}, the system must …
    edge: If {words} while …, the system …
    handling: "{words}: the system …"
    no-go: No … in “{words}” for now, because …
  plain:
    problem: Today, people have to …
    audience: This is for … who are trying to …
    approach: We chose this over …, because …
    happy: When …, the system …
    alternate: If … goes wrong, the system …
    rule: The system must always … The system must never …
    edge: If …, the system …
    handling: In that case, the system …
    no-go: No … for now, because …
  further_rule: In this case too, the system must …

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
  audience: "Who it is for: {who}"
  rollout: "Rollout: {plan}"
  document-meta: That explains why the document is being written, so I did not save it. Leaving the document aside, what goes wrong for users or the business?
  positioning: That says where this pitch sits among others, so I did not save it. What goes wrong for users or the business without it?
  restates-title: That repeats the title, so I did not save it. What goes wrong today, and for whom?

stories:
  incomplete: "{label} still lacks its **{phases}**."
  sounds_happy: That reads as if everything goes right. If it is the path where things go wrong, say **keep**.
  alternate_removed: That was the only story in which something goes wrong, and a pitch needs one.
  go_ahead: "Go ahead: say what someone does, and what happens."
  needs_rule: Every story needs at least one rule. Write one, or remove the story with `/prd remove <label>`.
  anyone: a user
  phase:
    given: Given
    when: When
    then: Then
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
