# The conversation. Entries are Markdown, and values are escaped before they fill a {placeholder}.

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
    explain: Each reviewer read the draft from their own angle. **accept** a finding to mend the draft, make it a **no-go** to leave it out on purpose, or **reject** it with a reason, which the pull request will show. What you do not answer goes to the pull request as open for reviewers.
  publish:
    name: Last step
    explain: A draft pull request proposes these files to your team. Nothing is merged until a person does it, and you can still change the draft afterwards. The slug is the English part of the file name.

q:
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
  open_value:
    title: What is the open value in {label}?
    why: A pitch cannot be merged with a value left undecided.
    hint: give the value, or say **don't know** to come back to it.
    example: The value alone is enough.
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
  prefill_part: Kept those lines. What I listed as not used stays out.
  prefill_dropped: Set that aside. We will go question by question.
  alternate: "{label} counts as the story where things go wrong."
  flag: It ships behind a feature flag. If not, say **no flag after all**.
  no_flag: No feature flag.
  scope: It ships as one feature.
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
  welcome: Let's turn this into a pitch, a short spec for one feature. Answer in your own words, and correct me whenever you like.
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
  example_only: There was nothing to take, so nothing is saved. This one needs your own words.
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
  disagreement: "I got different answers from {people}, so I took none of them. Once you agree, one of you can answer again."
  how_to_go_back: "Yes: say **undo**. It takes back your last answer, and asks that question again."

reviewing:
  line_gone: The line that this comment is on has left the pitch, so I changed nothing for it. Comment on the current version.
  suggestion: I found no change to a line of the pitch in that suggestion. **Commit suggestion** applies it as it is.
  unclear: "I found no change in that comment, so the line stands. Say it as in `make it 10 days`, `remove this` or `this should say: …`."
  on_lines: "About {labels}: {cause}"
  left: "“{text}” still stands in {labels}."

second_thoughts:
  issue_reread: The issue was edited, so I read it again.
  issue_edited: The issue was edited, and the draft still has what it said before.
  ungrounded: "The issue was edited, and no longer has the words that these lines stand on: {labels}. Tell me if they should change."
  reply_edited: "[An earlier answer]({url}) was edited, and the draft still has what it said before."
  reply_taken: "[An earlier answer]({url}) was edited, so I now have: “{text}”"
  reply_too_late: "[An earlier answer]({url}) was edited, but I cannot take that step again. Tell me what should change, or send `/prd restart`."
  deleted: A reply was deleted, but its words are still in the draft ({labels}) and in my earlier comments. `/prd forget` removes them from both.
  deleted_notes: A reply was deleted. No line of the draft has its words, but my notes and my earlier comments may. `/prd forget` removes them from both.
  forgotten: Removed the deleted reply's words from the draft, and cleared my comments since that reply. GitHub still shows them in each comment's edit history, where someone with write access can delete them. Mail that was sent stays sent.
  still_committed: The pull request's earlier commits keep them too, and so does the edit history of its description.
  still_in_file: The words are out of the pull request's description, but its file keeps them until you answer below and I can commit. Its earlier commits and the description's edit history keep them after that.
  stays_in_file: The words are out of the pull request's description, but not out of its edit history. The pull request is no longer open, so its file and its commits keep them.
  not_forgotten: The deleted reply's words are still there. `/prd forget` removes them.
  reply_unused: "[An earlier answer]({url}) was edited, but this changed nothing in the draft: “{text}” If it should, name the line or quote its words."
  nothing_deleted: I hold nothing from a deleted reply. Delete the reply first, or take out a line with `/prd remove <label>`.
  cleared: <sub>I cleared this comment, because it repeated a reply that was deleted.</sub>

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

context:
  pasted: the pasted text
  nothing_in: I found no sentences to summarise in {name}. Paste the part that matters when it comes up.

prefill:
  unused: "**Not used** (tell me if any of it belongs in the pitch)"
  more: …and {count} more
  besides: "**Also**"
  flag: It ships behind a feature flag.
  no_flag: It needs no feature flag.
  one_feature: It is one feature, which one switch could turn on and off.
  many_features: One switch could not turn all of it on and off.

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
  own_part: each revision rewrites everything from here to the next hidden line. Write above or below.
  cut: "*…the rest does not fit here. It is kept all the same.*"
  borrowed: "Shown in English, for want of a translation: {keys}"
  command_list: |
    - `/prd status` shows the draft, and `/prd help` this list
    - `/prd back` undoes the last step
    - `/prd edit <label> <text>`, `/prd remove <label>`
    - `/prd add story|rule|edge|no-go <text>`
    - `/prd replace "old" with "new"`
    - `/prd move S1.R3-R9 to S2`, or `to new story <title>`, moves rules
    - `new <domain>`, `update <file>`, `split <file>`, `fold <file> <file>` or `deprecate <file>` answers the first question
    - `/prd split` divides the draft into several pitches
    - `/prd allow <term>` marks a product name
    - `/prd answer <text>` answers for the author, if you have write access
    - `/prd forget` removes a deleted reply's words from the draft and from my comments
    - `/prd cancel`, `/prd resume`, `/prd restart`, `/prd start`
    - A comment that starts with `//` or by mentioning a colleague is left alone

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
  moved: I would move to {label}
