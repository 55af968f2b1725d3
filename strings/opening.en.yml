# The questions that route an issue, and an update's changes.

q:
  setup:
    title: Set this repository up for pitches?
    why: It has none yet. I can add a config file with its profile, a list of domains, a template and an issue form to your first pull request. Pitches will go in {folder}/.
    hint: say **no** to add only the pitch.
    "yes": Yes, add them.
  idea:
    title: What is this about?
    why: The issue doesn't say yet.
    hint: describe it in a sentence or two.
    example: Let … (who) do … (what), because today they have to …
  route:
    title: Where does this belong?
    why: Something new gets its own pitch. A change to what a pitch already promises updates that pitch.
    hint: give a letter, or tell me where it belongs.
    example: A letter from the list, such as **A**. The issue does not point to one domain, so I won't guess.
  route.reason:
    title: Why update this pitch rather than split it?
    why: It is already large (L2), and an update keeps it that way. Your reason stays in this thread.
    hint: give your reason, or say **split** or **split-from** (split, then update one part).
    example: The change is small, and splitting “{title}” can wait until …
  domain.approval:
    title: Has a lead approved a new domain?
    why: New domains need a lead's approval. The pull request will record that you said so.
    hint: say **no** and I will stop until you have it.
    "yes": Yes, if a lead has really agreed. You can name them, as in "yes, our product lead did on Monday".
  domain.slug:
    title: What is the new domain called?
    why: It becomes a folder, so use lowercase English words joined by hyphens.
    hint: write the name you want.
    example: A word or two for an area of the product, wider than this one feature.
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
    example: “{title}” is no longer offered, because …
  ticket:
    title: Which ticket is this for?
    why: This repository wants every pitch to name its ticket ({tracker}), or to say why it has none.
    hint: give the ticket's key, number or link, or say why there is none.
    example: "A key, a number or a link. Or: No ticket, because …"
    this_issue: This issue itself.
    keep: No new one. The pitch keeps {tickets}.
    keep_exemption: "Still none, for the same reason: {reason}"
    only_moves: "No ticket: This only reorganises existing pitches, and changes no requirement."
  template_section:
    title: What goes under “{heading}”?
    why: Your team's template has this section. {description}
    hint: write it in your own words, or say no to leave the section out.
    example: Two or three sentences, with names, numbers or dates where you have them.
    left_out: “{heading}” is left out.
  update.change:
    title: What changes?
    why: This is a copy of the pitch. Lines that you don't mention stay as they are.
    hint: tell me everything that changes, in your own words. After edits by label, end with **done**.
    done: Done, that is all.
    example: "{example}"

route:
  option:
    new: A new pitch in {subject}
    new-domain: A new pitch in a new domain that you name
    named-domain: A new pitch in a new domain, {subject}
    update: Update {subject}
    deprecate: Withdraw {subject}
    split: Split {subject} into smaller pitches
    split-from: Split {subject}, then update one part
    fold: Fold {subject} into one pitch
  other_domains: "Or name another domain: {domains}"
  says: "“{title}” says today:"
  active: Active pitches in {domain}, with their sizes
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
  described: "{title}, and related features"
  not_listed: “{domain}” is not an existing domain. Write `use <domain>` with one from the list, or **keep**.

deprecate:
  cited: "These active pitches cite it, and will point to a withdrawn pitch: {files}."

update:
  so_far: "**Changed so far**"
  nothing_yet: Nothing has changed yet, and an update needs a change. Make one, or send `/prd cancel`.
  replace: replace “{old}” with “{replacement}” in {label}
  remove: remove {label}
  add: "add rule to {label}: {text}"
  reword: "{label}: {text}"
  outdated: "This may no longer hold. If so, tell me to change or remove it:"
  reason: "Why it changes stays in this issue. To have a reason in the pitch too, write `Add to the background: …`."
  about: "Your issue seems to be about:"
  unread: "I made no edit of these lines of your issue. If one is a change, add it to your reply:"
  lineage_dropped: "I left out “{text}” It was about the old version, and the new file records what it supersedes by itself."
  anything_else: If more changes, say so at any time.
  example:
    value: "{label}: … instead of {value}"
    wording: "{label} should say: {text}"

topic:
  ticket:
    name: Ticket
    explain: A ticket is the request in your team's tracker that this pitch answers. I only record its name, and do not read it. If there is none, the reason is recorded in its place.

ticket:
  saved: "Ticket: {tickets}."
  from_issue: "Ticket: {tickets}, from your issue. If that is wrong, reply `ticket: <key or link>` at any time."
  kept: The pitch keeps {tickets}.
  exempt: "No ticket. The reason on record: {reason}"
  needs_reason: A pitch without a ticket has to say why. Give the reason in a sentence, or name a ticket.
  on_branch: The parts of a split cannot be changed by comment once the pull request is open. Edit `references` in each file on its branch.
