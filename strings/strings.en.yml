# The conversation. Entries are Markdown, and values are escaped before they fill a {placeholder}.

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

topic:
  start:
    name: Getting started
    explain: A pitch is a short PRD. Pitches are filed by domain, which is an area of the product, and a merged one is never edited. A separate concern gets a **new** pitch. To change what a pitch promises, **update** it, which adds a revised copy and retires the old one.
  domain:
    name: New domain
    explain: A domain is a folder for one area of the product. The list is kept short on purpose, so that everyone knows where to look, and that is why adding to it takes a lead's approval.
  split:
    name: Split
    explain: A split moves a pitch's stories into smaller pitches without changing a word of them. Every rule ends up in exactly one part, and the original is retired.
  context:
    name: What we know
    explain: I use what you have already written so that I can ask less. Only what you confirm is kept.
  background:
    name: Background
    explain: The background tells someone who was not in the room why this is worth building. Say who is hurt today and how, with a number if you have one. A sentence or two is enough.
  stories:
    name: Stories
    explain: A story is one path through the feature. **Given** is how things stand, **When** is what the person does, and **Then** is what they see. A rule says what the product must, should or may do in that story, in a way that a tester could check.
  inputs:
    name: Inputs
    explain: Wherever people type or pick a value, engineers need to know which values are accepted and what happens to the rest.
  edges:
    name: Edge cases
    explain: An edge case is an unusual situation, such as a lost connection or a double tap. Its handling is what the person sees then. Left unsaid, it gets decided by whoever writes the code.
  nogos:
    name: Out of scope
    explain: A no-go is something that a reader might expect and will not get from this pitch. It is **deferred** (a later pitch), **not provided** (on purpose) or **outside scope** (another domain's job).
  flag:
    name: Rollout
    explain: A feature flag is a switch that turns the feature on or off without a release. If one switch could not cover everything here, this is probably two features.
  team:
    name: Your team's checklist
    explain: Your team added this to its profile, so every pitch has to answer it. Whoever looks after the profile can tell you more.
  update:
    name: Changes
    explain: "I made a copy of the pitch. Tell me what is different now: a new number, a rule to drop, a rule to add. Every other line stays exactly as it is."
  lint:
    name: Language check
    explain: A pitch is read by everyone, so it uses the product's words and not the code's, and it gives values where a vague word would leave room for argument.
  review:
    name: Review
    explain: Each reviewer read the draft from their own angle. **accept** a finding to mend the draft, make it a **no-go** to leave it out on purpose, or **reject** it with a reason, which the pull request will show.
  publish:
    name: Last step
    explain: A draft pull request proposes these files to your team. Nothing is merged until a person does it, and you can still change the draft afterwards. The slug is the English part of the file name.

q:
  setup:
    title: Set this repository up for pitches?
    why: It has none yet. I can add a config file, a list of domains, a template and an issue form to your first pull request. Pitches will go in {folder}/.
    hint: say **no** to add only the pitch.
    "yes": Yes, add them.
  idea:
    title: What is this about?
    why: The issue doesn't say yet.
    hint: describe it in a sentence or two.
    example: Let shoppers return an item without calling support.
  route:
    title: Where does this belong?
    why: Something new gets its own pitch. A change to what a pitch already promises updates that pitch.
    hint: give a letter. `new <domain>`, `update <file>`, `split <file>` and `deprecate <file>` work too.
    example: A letter from the list, such as **A**. The issue does not point to one domain, so I won't guess.
  route.reason:
    title: Why update this pitch rather than split it?
    why: It is already large (L2), and an update keeps it that way. Your reason stays in this thread.
    hint: give your reason, or say **split** or **split-from** (split, then update one part).
    example: Only one number changes, and the split is planned for next quarter.
  domain.approval:
    title: Has a lead approved a new domain?
    why: New domains need a lead's approval. The pull request will record that you said so.
    hint: say **no** and I will stop until you have it.
    "yes": Yes, if a lead has really agreed. You can name them, as in "yes, our product lead did on Monday".
  domain.slug:
    title: What is the new domain called?
    why: It becomes a folder, so use lowercase English words joined by hyphens.
    hint: write the name you want.
    example: gift-cards
  domain.similar:
    title: Is “{domain}” really different from “{similar}”?
    why: Two domains with nearly the same name get mixed up.
    hint: say **keep** to create the new one.
    use: Use the existing domain, “{similar}”.
  domain.description:
    title: What belongs in “{domain}”?
    why: One line for the list of domains, so that others know what to file here.
    hint: write your own.
  deprecate.reason:
    title: Why is this pitch withdrawn?
    why: The reason goes in the pull request. The file itself changes by one word.
    hint: write it in a sentence.
    example: We stopped offering same-day delivery in March.
  split.boundaries:
    title: Which stories belong together?
    why: Each group becomes a pitch of its own. Two or more stories each works best.
    hint: regroup them, as in `1+2, 3+4`. **cancel** drops the split.
    example: "`1, 2+3`. With fewer than four stories, a part is left with one, which strict validators refuse. An update may serve better."
  split.owner:
    title: Which part owns this rule?
    why: It belongs to no single story, and must end up in exactly one pitch.
    hint: give a part's number. **shared** puts it in a small pitch of its own.
  split.continue:
    title: Make your change now, in the same pull request?
    why: The split and the change arrive as two commits, so reviewers can tell them apart.
    hint: say **no** to propose only the split.
    "yes": Yes, carry on to the change.
  split.target:
    title: Which part does your change belong to?
    why: I will make a copy of that part for you to edit.
    hint: give another part's number.
  context:
    title: Is there anything I should read first?
    why: Notes, a policy or a discussion make my suggestions better. I will show you a summary, and keep only that.
    hint: |
      send pasted text (30 lines at most), a file in this repository, an issue number or a public link. **none** skips this.

      <sub>Up to 5,000 words each and 10 pages in all. Figma: up to 3 links to frames (with `node-id`), not a whole file. Notion: one page, not a workspace or database. I cannot open anything behind a sign-in, so paste the part that matters.</sub>
    none: None, go straight to the questions.
  context.summary:
    title: Did I get the gist of {name}?
    why: Only these points are kept.
    hint: "correct it: `2: better wording`, `remove 3`, or a point to add. **no** drops this source."
    keep: Keep these points.
  context.scope:
    title: Which part of that material is this pitch about?
    why: Material usually covers more than one pitch should.
    hint: say it in a sentence.
  prefill:
    title: I read this from your issue. Is it right?
    why: I will skip the questions that it answers.
    hint: tell me what to change. **no** sets it all aside.
    keep: Keep all of it.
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
  inputs:
    title: Which values do people enter?
    why: Your team lists each one, with what is accepted and what happens otherwise.
    hint: "write a table, or one line each: {columns}. Saying **none** records “{none}”"
    none: None.
    example: Postcode ; typed ; 5 digits ; the field turns red and says “Enter 5 digits”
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
  flag:
    title: Does this need a feature flag?
    why: A flag lets you ship it hidden and switch it on later.
    hint: answer **yes** or **no**.
    "yes": Yes. Your team requires one.
    "no": No, unless you want to try it internally first or be able to switch it off.
  flag.fallback:
    title: What do people see while the flag is off?
    why: It starts hidden, so this is what ships first.
    hint: write your own.
  scope:
    title: Could one switch turn all of this on and off?
    why: If it would take two, it is probably two pitches.
    hint: answer **yes** or **no**.
    "yes": Yes, if none of the stories would ship without the others.
  section:
    title: What goes under “{heading}”?
    why: Your team requires this section. {description}
    hint: write it in your own words.
    example: Two or three sentences, with names, numbers or dates where you have them.
  criterion:
    title: Does the draft meet “{label}”?
    why: Your team's gate asks for this, and I cannot judge it. {condition}
    hint: answer **yes** or **no**.
    "yes": Yes, if you have checked it. The pull request shows your answer.
  update.change:
    title: What changes?
    why: This is a copy of the pitch. Lines that you don't mention stay as they are.
    hint: say what changes, as in `30 days instead of 14`, and **done** when that is all.
    done: Done, that is all.
    example: Returns stay open for 30 days instead of 14.
  lint:
    title: Shall we reword these?
    why: A pitch uses the product's words and concrete values.
    hint: use `replace "old" with "new"` or `edit <label> <text>`. **keep** leaves a vague word in, and `allow <name>` marks a product name.
    example: edit S1.R1 The shop must answer within 2 seconds.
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
  publish:
    title: Open the pull request?
    why: This is what it will propose.
    hint: "tell me what to change. `title: …` and `slug: …` rename it, and **cancel** stops here."
    open: Open it as a draft.
    ordinary: Open it as an ordinary pull request, not a draft.
    example: |
      slug: easy-returns
      ok
  confirm:
    title: Did you mean this?
    which: Which one did you mean?
    why: I am not sure, so this is not in the draft yet.
    take: Write it as shown.
    first: "**A**, which fits your words best."
    hint: Reply **ok** to write it, or **no** to drop it.
    choose: Reply **ok** to take it, give another letter, or say **no** to drop them all.
    next: "Anything else you write answers this:"

saved:
  scaffolding: The setup files will be in the pull request.
  no_scaffolding: No setup files, only the pitch.
  reason: "Noted the reason: “{text}”"
  approval: Recorded that {login} confirmed a lead's approval.
  domain: The new domain is “{domain}”.
  existing_domain: A new pitch in the existing domain “{domain}”.
  description: "Saved the description: “{text}”"
  split: Split into {count} parts. Every rule is in exactly one of them.
  split_target: Working on a copy of part {part}.
  context: "Kept this summary. Points: {count}."
  context_dropped: Dropped that source.
  context_scope: "Noted the scope: “{text}”"
  prefill: Kept what your issue says.
  prefill_dropped: Set that aside. We will go question by question.
  alternate: "{label} counts as the story where things go wrong."
  flag: It ships behind a feature flag. If not, say **no flag after all**.
  no_flag: No feature flag.
  scope: One feature, one switch.
  criterion_met: Recorded that “{label}” is met.
  criterion_unmet: Recorded that “{label}” is not met.
  allowed: “{term}” counts as a product name. The pull request will list it.
  kept: "Kept on purpose: {words}."
  decisions: "Findings:"
  slug: The slug is “{slug}”.
  commit: Committed the change as {commit}, and refreshed the description.
  skipped: Skipped that question.
  moved: Moved “{text}” to {label}.

note:
  plain: "{text}"
  welcome: Let's turn this into a pitch, one question at a time. Answer in your own words, here or by email, and correct me whenever you like. Start a comment with `//` to talk past me.
  unresolved: Marked as {tag}. I will bring it back before the pull request.
  unread: "Not used: “{text}” If it changes a line, name the line or quote its words. If it is new, send it again."
  resumed: Picking up where we left off.
  restarted: Starting over. `/prd back` undoes this.
  went_back: Went back one step.
  edited: You edited your answer, so I took that step again.
  joined: I read your last replies together, as one answer.
  carrying_on: We can carry on now.
  fell_back: ⚠️ One of my comments was deleted or damaged, so I went back to the last good one and read your replies again.
  state_lost: ⚠️ I could not recover the earlier interview, so this one starts afresh. Your earlier answers are still above, to copy from.
  verified: A maintainer resumed the interview.
  edits_carried: Your edits are carried over to the current version of the pitch.
  edits_not_carried: ⚠️ Your edits collide with the current version of the pitch, so this is a fresh copy. They are still above, to send again.
  renamed: That file name was taken, so the pitch is {file}.
  took_commit: Someone committed to {file}, so I took their version as the draft.
  revision_collided: That commit changed the same lines as the revision under way. Their version stands; send your edit again if it is still needed.
  not_committed: The change is not committed yet. `/prd cancel` drops it.
  answer_by_command: As this is not your issue, start your reply with my name or with `/prd answer`.
  revision_dropped: Dropped the change. The pull request is as it was.
  close_the_pull: To withdraw the pitch, close the pull request.
  model:
    failed: <sub>The language model gave no usable answer, so this comes from the built-in rules.</sub>
    budget: <sub>This interview has used up its model calls, so this comes from the built-in rules.</sub>
  talk: I took that as conversation, so nothing is written.
  no_change: The draft says that already.
  empty_draft: The draft has no lines yet.
  proposal_dropped: Dropped what I proposed.

problem:
  example_only: That was only an example, so there was nothing to take and nothing is saved. This one needs your own words.
  empty: I found no text in that reply.
  no_such_item: The list runs from 1 to {count}, so nothing is saved.
  not_that: Dropped that recommendation. Write your own, or say **skip**.
  needed: I need an answer to this one before we can go on. `/prd cancel` stops the interview.
  needed_or_later: A pitch needs an answer to this one. Write your own, or say **don't know** to come back to it.
  no_edit: I could not tell what to change, so nothing has changed. Say it as in `10 days, not 5`, or name the line, as in `remove E2`.
  typo: There is no command “{typed}”. Did you mean `/prd {nearest}`?
  command: There is no command “{typed}”. The list is below.
  nothing_to_undo: There is no earlier step to go back to.
  pull_is_open: The pull request is already open. Tell me what to change instead, or close the pull request first to start over.
  stopped: The interview is stopped. Send `/prd resume` first.
  how_to_go_back: "Yes: say **undo**. It takes back your last answer, and asks that question again."

limit:
  reply: That reply is over {limit} characters, so I did not read it. Send it in smaller pieces.
  edits: That is more than {limit} edits in one reply, so I made none. Send them in smaller batches.
  draft: That would take the draft over {limit} bytes, so I did not save it. Remove something first, or put it in a pitch of its own.
  issue: The issue is over {limit} characters, so I did not take answers from it. Paste the parts that matter as we go.
  state: ⚠️ With that reply, the interview no longer fits in a GitHub comment, so I did not save it. Everything before it is kept, and the last question stands. Send less, or shorten the draft with `/prd remove <label>`.

edit:
  no_label: The draft has no line {label}. Its labels are under “Draft so far”.
  not_found: I could not find “{text}” in the draft. Copy the words exactly, or use `edit <label> <text>`.
  no_draft: There is no draft to change at this point.
  carried: A split moves stories without changing them. To change one too, use `split-from`, or open an issue to update that part once this is merged.
  not_a_product: “{term}” is written like code, not like a product name. Say it in the words that a user would see.
  only_the_title: "{label} is only the story's title, so I changed nothing. Edit its lines by their labels, such as `{label}.T`, or remove it and send `/prd add story <text>`."
  title_stays: A pitch needs its title. Change it with `edit T <text>`.
  malformed:
    edit: "`edit` needs a label and the new text, as in `/prd edit S1.R1 The shop must answer within 2 seconds.`"
    remove: "`remove` needs a label, as in `/prd remove E2`."
    add: "`add` needs story, rule, edge or no-go, then the text, as in `/prd add edge No connection: a retry button is shown`."
    replace: '`replace` needs the old and the new words in quotes, as in `/prd replace "14 days" with "30 days"`.'
    allow: "`allow` needs a product name, as in `/prd allow QuickShip`."

route:
  option:
    new: A new pitch in {subject}
    new-domain: A new pitch in a new domain
    update: Update {subject}
    deprecate: Withdraw {subject}
    split: Split {subject} into smaller pitches
    split-from: Split {subject}, then update one part
  active: "Active pitches in {domain}:"
  more: …and {count} more.
  tier_source: "<sub>Size limits: {source}</sub>"
  size: "stories: {stories}, rules: {rules}"
  tier:
    pass: a good size
    L1: "**L1**, getting large"
    L2: "**L2**, better split than updated"
    L3: "**L3**, too large to update"
  unread: I could not tell which you meant. Give a letter from the list, or write `new <domain>` or `update <file>`.
  unknown_domain: “{domain}” is not on the list of domains, which has {domains}. Pick one of those, or write `new-domain` to add one.
  unlisted_domain: That pitch is in “{domain}”, which is not on the list of domains. Ask a maintainer to add it, then answer again.
  unknown_file: I found no pitch called “{typed}”. Give its file name, or paste a link to it.
  nearest_file: I found no pitch called “{typed}”. Did you mean {nearest}?
  ambiguous_file: "More than one pitch has that name: {files}. Give the whole path."
  unreadable_file: I cannot read {file}. Ask a maintainer to mend its frontmatter, then send `/prd resume`.
  misfiled: "{file} is in the folder “{domain}” but says `domain:` “{declared}”, and a successor has to match both. Withdraw it with `deprecate`, and write a new pitch."
  withdrawn: "{file} is already withdrawn. Pick an active pitch, or start a new one."
  superseded: "{file} has been replaced by {successors}. Use that instead."
  too_large: "{file} is too large to update (L3: {stories} stories, {rules} rules). Split it and then change one part, or write a small new pitch."
  too_small: "{file} has fewer than two stories, so there is nothing to split. Update it instead."
  growing: "{file} is getting large (L1). If this is a separate concern, a new pitch is better: `/prd back` lets you choose again."

domain:
  not_listed: “{domain}” is not an existing domain. Write `use <domain>` with one from the list, or **keep**.

deprecate:
  cited: "These active pitches cite it, and will point to a withdrawn pitch: {files}."

split:
  story: "{title} (rules: {rules})"
  unread: I could not read that as groups. Join story numbers with + and separate the groups with commas, as in `1+2, 3+4`.
  unread_part: Give a part's number from 1 to {count}.
  closest_part: Part {part}, which has the most in common with it.
  audit_failed: That split would lose or repeat something, so nothing is written. Try other groups.
  still_too_large: Part {part} would still be too large (L3). Use smaller groups.
  target_too_large: Part {part} is still too large to update (L3). Pick another, or regroup with `/prd back`.
  thin: "Parts with a single story: {parts}. Strict validators want two, so `/prd back` and regroup if yours is strict."
  scope_line: This pitch covers one part of “{title}”, namely {topic}.
  title: "{title}: {topics}"
  title_and_more: "{title}: {topics} and more"
  shared_topic: shared rules

context:
  pasted: the pasted text
  nothing_in: I found no sentences to summarise in {name}. Paste the part that matters when it comes up.

prefill:
  besides: "**Also**"
  flag: It ships behind a feature flag.
  no_flag: It needs no feature flag.
  one_feature: It is one feature, which one switch could turn on and off.
  many_features: One switch could not turn all of it on and off.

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

inputs:
  none: People enter no values of their own in this feature.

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

flag:
  usual_fallback: Nothing new is shown, and the product works as it does today.
  required: Your team's profile requires a feature flag for every pitch, so this has to be a **yes**.
  too_broad: Then this is probably more than one feature, and the gate will mark that. Consider moving some stories to a pitch of their own.

update:
  so_far: "**Changed so far**"
  nothing_yet: Nothing has changed yet, and an update needs a change. Make one, or send `/prd cancel`.
  replace: replace “{old}” with “{replacement}” in {label}

lint:
  found:
    identifier: "`{label}` **{found}**: {hint}"
    vague: "`{label}` **{found}** is vague. {hint}"
    buried-rule: "`{label}` **{found}** is out of place. A rule stands inside a story, and starts with its keyword."
    precedence: "`{label}` **{found}** ranks one pitch above another. Update the other pitch instead, and reword this line."
    drift: "`{label}` says **{found}**, where {hint} says **{suggestion}**."
  fix:
    replace: In `{label}`, write “{suggestion}” for “{found}”.
    unbury: In `{label}`, make {found} a proper rule, or a plain word where it cannot be one.
    keep: In `{label}`, keep “{found}” if you have no value to give. Reviewers will see that you chose to.
    headings: "This pitch is from before stories had headings. Give them these: {titles}."
    allow: Allow “{found}” as the name of a product.
  by_hand: Shorten, reword or remove lines until it passes.
  cannot_keep: Only vague words can be kept. The rest has to be reworded, or marked as a product name with `allow <name>`.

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

gate:
  passed: "**Gate passed**: {score} of {total} criteria ({threshold} needed)."
  refused: "**Not ready for a pull request yet**: {score} of {total} criteria ({threshold} needed)."
  blocked: "**Not ready for a pull request yet**, though the score is enough ({score} of {total})."
  criterion: Criterion
  verdict: Verdict
  why: Why
  pass: ✅ pass
  fail: ❌ fail
  blocks: "Whatever the score, these have to be mended:"
  same_scope: It adds no story to the pitch it replaces.

publish:
  adds: adds {file}
  renamed: adds {file} (the name without that ending is taken)
  flips: Marks {file} as deprecated, and changes nothing else in it
  row: Adds the domain to {file}
  needs_slug: needs an English file name
  parts_hint: "To rename or edit one part, start the line with its number, as in `part 2 slug: refunds`."
  selected: Labels now refer to part {part}.
  slug_first: "The file needs an English name first. Send one in lowercase words joined by hyphens, as in `slug: easy-returns`."
  unresolved_title: A title cannot be left undecided, so I kept the earlier one.
  revised_part: replaces part {part}, which arrives already deprecated
  not_yet: Not opened. Tell me what to change, or say **cancel** to stop.
  no_drafts: This repository cannot have draft pull requests. I can open an ordinary one, which looks ready for review and may notify reviewers.

recheck:
  domain_gone: “{domain}” has left the list of domains since we started. Choose again; your answers are kept.
  target_gone: "{file} has been replaced or withdrawn since we started. Choose again, and I will carry your edits over where I can."
  target_changed: "{file} has changed since we started. Choose it again, and I will carry your edits over where I can."
  target_too_large: "{file} now counts as too large to update (L3). Choose again."

hold:
  maintainer: |
    ### Waiting for a maintainer
    In a public repository, an interview is started by someone with write access. They can send `/prd start`, and the issue's author then answers.
  unverified: |
    ### Waiting for a maintainer
    I cannot verify the record kept in my last comment. It was edited or copied, the issue was transferred, or my signing key changed. Someone with write access can send `/prd resume` to carry on, or `/prd restart` to start over.
  broken_setting: |
    ### A setting needs mending
    {cause}

    Once it is mended on the default branch, send `/prd resume`. No answer is lost.
  elsewhere: |
    ### Pitches are kept in another repository
    This one holds the app. Open your issue where the pitches are: {where}
  archived: |
    ### This repository is archived
    Nothing can be written to it. Once it is unarchived, send `/prd resume`. No answer is lost.
  empty: |
    ### This repository is empty
    A pull request needs a branch to go into. Add any file, such as a README, then send `/prd resume`.
  target_lost: |
    ### I cannot find the pitch we were working on
    {file} is not in this repository. If the issue was transferred, move it back, or open a new issue here.
  closed: |
    ### Paused
    The issue is closed. Reopen it to carry on. No answer is lost.
  unlabelled: |
    ### Paused
    The `prd` label was removed. Add it again, or send `/prd resume`, to carry on. No answer is lost.
  too-long: |
    ### This thread is too long to go on
    I have answered {limit} times. Open a new issue and paste the draft into it, and I will read it from there.
  forbidden_path: |
    ### I may not write {path}
    It is outside the pitches folder. Check the paths in the config and profile, then send `/prd resume`.
  cannot_flip: |
    ### I cannot mark {path} as deprecated
    Its frontmatter needs a plain `deprecated: false` line. Once that is mended, send `/prd resume`.
  branch_taken: |
    ### My branch is in use
    {branch} holds somebody else's commits, and I never overwrite those. Delete or rename it, then send `/prd resume`.
  own_pull: |
    ### This issue already has a pull request
    {pull} is open with a different draft. Close it, then send `/prd resume` to open one with this draft.
  rival: |
    ### Another pull request replaces the same pitch
    {pull} also retires {file}, and one would erase the other's changes. Once it is merged or closed, send `/prd resume`. No answer is lost.
  file_moved: |
    ### The pitch has left the branch
    {file} was renamed or deleted there, so I cannot revise it. Edit it on the branch yourself, or put it back and send your command again.

refused:
  permission: |
    ### I am missing a permission
    GitHub said: {cause}

    An administrator needs to give the app write access to contents, issues and pull requests. Then send `/prd resume`. No answer is lost.
  branch: |
    ### GitHub refused my branch
    GitHub said: {cause}

    A ruleset is the usual cause. An administrator needs to let the app create and update `prd-bot/**` branches. Then send `/prd resume`. No answer is lost.
  archived: |
    ### This repository is archived
    GitHub said: {cause}

    Once it is unarchived, send `/prd resume`. No answer is lost.
  other: |
    ### GitHub refused a request
    GitHub said: {cause}

    Once a maintainer has looked into it, send `/prd resume`. No answer is lost.

ending:
  open: "### Your draft pull request is open: {pull}"
  open_ordinary: "### Your pull request is open: {pull}"
  revise: Your team reviews and merges it. To change the pitch meanwhile, start a comment here or on the pull request with my name and say what to change.
  current: "The pull request is up to date: {pull}"
  merged: |
    ### This pitch is merged
    {pull} is merged, and a merged pitch is never edited. To change it, open a new issue with the `prd` label and choose **update** for {file}.
  closed: |
    ### The pull request was closed
    {pull} was closed without merging. Send `/prd resume` to pick the draft up again.
  cancelled: |
    ### Stopped
    Nothing was written to the repository. `/prd resume` carries on from here, and `/prd restart` starts over.
  no-approval: |
    ### Stopped until a lead approves
    Nothing was written to the repository. Once you have the approval, send `/prd resume`. To use an existing domain instead, send `/prd restart`.
  reason:
    cancelled: it was cancelled
    no-approval: the new domain has no lead's approval

outcome:
  heading: "**Outcome**"
  intent: "Intent: {intent}"
  insight: "In one sentence: {insight}"
  files: "Files: {files}"
  stopped: Stopped because {reason}.
  split: One pitch becomes {count}, with every rule unchanged.

comment:
  draft: Draft so far
  commands: Commands
  cut: "*…the rest does not fit here. It is kept all the same.*"
  borrowed: "Shown in English, for want of a translation: {keys}"
  command_list: |
    - `/prd status` shows the draft, and `/prd help` this list
    - `/prd back` undoes the last step
    - `/prd edit <label> <text>`, `/prd remove <label>`
    - `/prd add story|rule|edge|no-go <text>`
    - `/prd replace "old" with "new"`
    - `/prd allow <term>` marks a product name
    - `/prd answer <text>` answers for the author, if you have write access
    - `/prd cancel`, `/prd resume`, `/prd restart`, `/prd start`
    - A comment that starts with `//` or by mentioning a colleague is left alone

pull:
  title:
    new: "Add pitch: {title} ({domain})"
    new-domain: "Add pitch: {title} (new domain {domain})"
    update: "Update pitch: {title} ({domain})"
    deprecate: "Withdraw pitch: {title} ({domain})"
    split: "Split pitch: {title} ({domain})"
    split-from: "Split and update pitch: {title} ({domain})"
  heading:
    why: Why
    files: What this proposes
    split: Where each story went
    changes: What changes against the old pitch
    gate: Completeness gate
    review: Review findings
    exceptions: Language exceptions
    origins: Who wrote what
  column:
    story: Story
    rules: Rules
    file: File
    persona: Reviewer
    finding: Finding
    decision: Decision
  decision:
    accept: Accepted by {by}, and the draft revised
    no-go: Moved out of scope by {by}
    reject: "Rejected by {by}: {reason}"
  approval: The new domain “{domain}” has a lead's approval, according to {by}.
  audit: "Audit passed: every rule is in exactly one file, and every edge case and no-go is in at least one."
  rule_added: "**Added:** {rule}"
  rule_removed: "**Removed:** {rule}"
  rule_changed: "**Changed:** {before} → {after}"
  rules_unchanged: No rule changes.
  lines_new: "Other lines, new or reworded:"
  lines_gone: "Other lines, as they were before:"
  allowed_terms: "Allowed as product names: {terms}"
  kept_words: "Kept on purpose after the language check: {terms}"
  accepted: "Recommended by the bot and accepted, not written by a person:"
  none_accepted: No line was taken from a recommendation.
  written: "Written by a person:"
  footer: prd-bot never merges.
  footer_revise: To revise the pitch, comment with a command such as `/prd replace "old" with "new"`, or commit to this branch. prd-bot never merges.

receipt:
  added: "✓ Added"
  changed: "✓ Changed"
  removed: "✓ Removed"
  before: "was:"
  undo: Not what you meant? Say **undo**.
  counts: "Lines added: {added}, changed: {changed}, removed: {removed}. The whole draft is open below."

proposal:
  added: I would add
  changed: I would change
  removed: I would remove
