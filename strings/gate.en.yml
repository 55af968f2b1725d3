# The language check, the gate and the questions that mend them.

q:
  split.boundaries:
    title: Which stories belong together?
    why: Each group becomes a pitch of its own. Two or more stories each works best.
    hint: regroup them, as in `1+2, 3+4`. **cancel** drops the split.
    example: "`1, 2` makes a pitch of each story, and `1, 2+3` keeps the last two together."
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
  inputs:
    title: Which values do people enter?
    why: Your team lists each one, with what is accepted and what happens otherwise.
    hint: "write a table, or one line each: {columns}."
    none: None, which records “{none}”
    example: "*the name of the value* ; *typed or picked* ; *what is accepted* ; *what they see otherwise*"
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
    title: Does all of this ship together, as one feature?
    why: If it would take two switches to turn on and off, it is probably two pitches.
    hint: answer **yes** or **no**.
    "yes": Yes, if none of the stories would ship without the others.
  lint:
    title: Shall we reword these?
    why: A pitch uses the product's words and concrete values.
    hint: use `replace "old" with "new"` or `edit <label> <text>`. **keep** leaves the wording in on purpose, for reviewers to see, and `allow <name>` marks a product name.
    example: "`edit`, the label, then the line as you would say it to someone who uses the product."

inputs:
  none: People enter no values of their own in this feature.
  entered: Someone enters a value in {labels}, so I cannot record that nobody does. Describe the value, or reword the rule if nothing is entered there.

flag:
  usual_fallback: Nothing new is shown, and the product works as it does today.
  required: Your team's profile requires a feature flag for every pitch, so this has to be a **yes**.
  too_broad: Then this is more than one feature, and each should have a pitch of its own.

split:
  story: "{title} (rules: {rules})"
  too_large: "This is too large for one pitch (L3). Stories: {stories}, of at most {maxStories}. Rules: {rules}, of at most {maxRules}. Group the stories so that one switch could turn each group on and off."
  too_large_ahead: "This is too large for one pitch (L3). Stories: {stories}, of at most {maxStories}. Rules: {rules}, of at most {maxRules}. I will propose a split as soon as its stories are confirmed."
  one_switch_each: Group the stories so that one switch could turn each group on and off.
  few_merged_stories: With fewer than four stories, a part is left with one, which strict validators refuse. An update may serve better.
  one_subject: These stories read as one feature and the ways it fails. Tell the other feature with `/prd add story <text>`, or give its rules a story with `/prd move <labels> to new story <title>`.
  few_stories: I will ask each part for any story that it lacks. To share the rules out differently, first send `/prd move <first rule>-<last rule> to new story <title>`.
  division: "`{first}` to `{last}` do not fit, so they go on as “{title}”, with the same steps."
  agreed: It will be {count} pitches. What they share is asked only once.
  declined: It stays one pitch.
  put_off: Not split for now. It has to be shorter to pass the gate, and `/prd split` brings the proposal back.
  unavoidable: It cannot be published at this size. Split it, shorten it with `/prd remove <label>`, or stop with `/prd cancel`.
  no_draft: There is no draft to split yet. To split a merged pitch, answer the first question with `split <file>`.
  needs_stories: A split needs two stories. Add one, or make one with `/prd move <label> to new story <title>`.
  unread: I could not read that as groups. Join story numbers with + and separate the groups with commas, as in `1+2, 3+4`.
  unread_part: Give a part's number from 1 to {count}.
  closest_part: Part {part}, which has the most in common with it.
  audit_failed: That split would lose or repeat something, so nothing is written. Try other groups.
  still_too_large: Part {part} would still be too large (L3). Use smaller groups.
  target_too_large: Part {part} is still too large to update (L3). Pick another, or regroup with `/prd back`.
  thin: "Parts with a single story: {parts}. Strict validators want two, so `/prd back` and regroup if yours is strict."
  scope_line: This pitch covers one part of {file}, namely {topic}.
  place:
    what: Also in the pitch
    where: Goes to
    everywhere: Every part
    edge: Edge case
    input: Input
    no-go: Out of scope
    cover: Ticket
  title: "{title}: {topics}"
  title_and_more: "{title}: {topics} and more"
  shared_topic: shared rules

move:
  before: “{text}” now stands before “{other}”.
  after: “{text}” now follows “{other}”.
  done: Moved {count} rules to {label}.
  not_a_rule: "`{label}` is not a rule, and only rules move between stories."
  not_a_story: "`{label}` is not a story. Name one such as `S2`, or write `to new story <title>`."
  one_list: Your team keeps all rules in one list, so they belong to no story.

edit:
  malformed:
    move: "`move` needs rules and a story, as in `/prd move S1.R3 to S2` or `/prd move S1.R3-R9 to new story <title>`."

lint:
  found:
    identifier: "`{label}` **{found}**: {hint}"
    code: "`{label}` **{found}** {hint}. What do people who use the product call it?"
    talk: "`{label}` “{found}” sounds like our conversation, and not like the pitch."
    fragment: "`{label}` is not a whole rule. Who or what has to do what?"
    handling: "`{label}` leaves the decision to whoever builds it. What happens, and what does the person see?"
    speech: "Speech levels are mixed. These are not in the plain written style: {labels}"
    vague: "`{label}` **{found}** is vague. {hint}"
    buried-rule: "`{label}` **{found}** is out of place. A rule stands inside a story, and starts with its keyword."
    precedence: "`{label}` **{found}** ranks one pitch above another. Update the other pitch instead, and reword this line."
    drift: "`{label}` says **{found}**, where {hint} says **{suggestion}**."
  fix:
    replace: In `{label}`, write “{suggestion}” for “{found}”.
    remove: Remove `{label}`.
    rewrite: "In `{label}`, write: {suggestion}"
    unbury: In `{label}`, make {found} a proper rule, or a plain word where it cannot be one.
    keep: In `{label}`, keep “{found}” if you have no value to give. Reviewers will see that you chose to.
    headings: "This pitch is from before stories had headings. Give them these: {titles}."
    allow: Allow “{found}” as a name that your users know.
  also_in: "(also in {labels})"
  by_hand: Shorten, reword or remove lines until it passes.
  reword: That needs your own words. Use `replace "old" with "new"` or `edit <label> <text>`.
  reword_or_keep: That needs your own words, or `remove <label>`. If you mean it as it stands, say **keep**, and the pull request will list it.
  speech_kept: The speech levels stay as they are.
  cannot_keep: Code and misplaced rules cannot be kept. Say it in the words that a user would see. Only the name of a product can stay, with `allow <name>`.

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
