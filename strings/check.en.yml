check:
  report:
    untouched: No pitch is changed
    passed: "Passed (pitches: {checked}, warnings: {warnings})"
    failed: "Failed (pitches: {checked}, problems: {failures}, warnings: {warnings})"
    base: Compared with {ref} ({commit}).
    base_is_head: Compared with {ref} ({commit}), which already has every commit here, so only uncommitted changes count. --base names an earlier one.
    base_is_own: "Compared with {ref} ({commit}), the remote's copy of this very branch, so what is already pushed was not checked. If this is not the default branch, fetch that one and name it with --base."
    no_history: There is no git history here, so every active pitch counts as new and an edit cannot be seen.
    about: "Pitches are append-only: the only change to a merged pitch is `deprecated: false` to `true`. To change what one says, add a pitch that supersedes it, or open an issue with the `prd` label."
    more: "{count} more are not shown. `prd-bot check` lists them all in a terminal."
  history:
    edited: "A merged pitch cannot be edited. Undo this, put the change in a new pitch that supersedes it, and only set deprecated: true here."
    comment: "A comment in the frontmatter is an edit too. Put the comments back as they were, set only deprecated: true, and give the reason in the commit message."
    resaved: This merged pitch was saved with other line endings or another encoding. Restore it as it was, or save it as plain UTF-8 with LF.
    repaired: The frontmatter of this merged pitch was not valid YAML, so it cannot be compared in full. Make sure that it means what it did.
    revived: A deprecated pitch cannot become active again. Undo this and add a new pitch that supersedes it.
    deleted: "A merged pitch cannot be deleted or renamed. Restore it, and set deprecated: true to withdraw it."
    renamed: A merged pitch cannot be renamed or moved. Put it back at {file}.
    name_taken: The base branch has meanwhile got another pitch with this name. Rename this one, for example with -rev2.
  lineage:
    missing: This supersedes {name}, which does not exist. Name a pitch in this domain, or write null.
    other_domain: This supersedes {name}, which is in the domain {domain}. A pitch can only supersede one in its own domain.
    unreadable: This supersedes {name}, which cannot be read. In the same pull request, save it as UTF-8 with sound frontmatter and deprecated set to true.
    misfiled: This supersedes {name}, whose frontmatter has the domain {domain}, so a validator will not find it in this one.
    still_active: "This supersedes {name}, which is still active. Set deprecated: true there in the same pull request."
    cycle: "The supersedes chain is a cycle: it leads back to this pitch. The oldest pitch must have supersedes: null."
    superseded: On the base branch, {name} is already superseded by {successor}. Start from that pitch and supersede it instead.
    withdrawn: The base branch has meanwhile deprecated {name}. If this pitch should bring it back, update this branch from the base.
    list: A list in supersedes crashes the immutable plugin's validator before 0.17. If this repository runs one, update it before merging.
    list_pinned: "{file} pins the validator to {version}, which crashes on a list in supersedes. Pin 0.17 or later before merging."
  regrouping:
    lost: "A split or a fold must keep every line of {names}. Put this one back, and make the change in a later version: {text}"
    doubled: "A split or a fold may not copy the steps and rules of {names}, and this file repeats {count} of them. Keep each in one place, starting with: {text}"
    invented: "A split or a fold may change no meaning, and this line is not in {names}. Restore the wording, and make the change in a later version: {text}"
    moved: "A split or a fold keeps each story's steps, rules and notes together and in order, and this line stands elsewhere in {names}. Put it back, and make the change in a later version: {text}"
    dropped: "This fold leaves out a line that overlaps with another. Make sure that it is meant to go: {text}"
  inputs:
    absent: 'The immutable plugin''s validator takes "{found}" for a value that someone enters ({labels}), whatever it means here, and then requires the section "{heading}". Add it with a table, or with one sentence if nothing is entered. Or reword the rule.'
  changes:
    shape: "changes must be a list in which each entry has just a section and a kind (add, modify or remove)."
    no_predecessor: changes describes a difference from a predecessor, and this pitch supersedes none. Remove it.
    repeated: changes names "{section}" more than once. Keep one entry.
    undeclared: 'This differs from what it supersedes where changes does not say so. Undo that, or add an entry with section: "{section}" and kind: {kind}.'
    unknown: changes names "{section}", which is no heading here or in what this supersedes. Copy the heading exactly.
    ambiguous: '"{section}" in changes fits several headings. Write one of: {names}.'
    unchanged: changes names "{section}", where nothing changed. Remove the entry.
    kind: 'changes gives "{section}" the kind {declared}. Write kind: {kind}.'
  references:
    shape: "references must consist of key: value lines, and references.pitches must be a list of file names."
    missing: references.pitches names {name}, and no pitch has that name. Write the file's name, with at most its domain before it.
  tickets:
    required: This repository requires a ticket. Add one from {tracker} under references.tickets, or give the reason in references.ticket_exemption.
    shape: references.tickets must be a list in which each entry has a tracker, an id and a version.
    value: Ticket {number} needs a {field}. Put it in quotes if it is a date or has a decimal point.
    id: "Ticket {number} needs a bare id, such as 42 or SHOP-42. Its repository goes in repo."
    created_at: created_at of ticket {number} must be a date, or a time with its offset.
    covers: "covers of ticket {number} must give each binding a list of entries with a group, and perhaps items (positive numbers) and shared (true or false), as in {example}"
    delegates: "delegates of ticket {number} must be a list of entries with binding, group and to, and perhaps items (positive numbers)."
    exemption: references.ticket_exemption must give a reason in words, or be left out.
  disagreement:
    empty: The section on disagreements has no entry. Add each under a level-3 heading, or remove the section.
    missing: "This disagreement needs a bullet for each of: {labels}."
    open: "This disagreement is not settled. Its outcome must begin with one of: {closed}."
    undecided: 'This correction says "{found}", which decides nothing. State the requirement itself. {hint}'
  citation:
    missing: This cites {cited}, which does not exist. Correct the path, or remove it.
    dead: This cites {cited}, which was withdrawn and has no active successor. Cite the pitch that holds the rule now, or remove the path.
    stranded: "{file} cites this pitch, and a strict validator fails it once this is withdrawn. Supersede it with a version that does not."
  settings:
    moved: "The merged pitches are in {folder}/ and cannot move. With pitches_path at {proposed}/ they would no longer be checked, so change it back."
    uncovered: With this setting {path} would no longer be checked. Undo it.
    deleted: The config cannot be removed while there are pitches. Restore it.
    lost_key: The config no longer sets {name}. Check its spelling, or put it back.
    no_folder: pitches_path is {folder}, and there is no such folder. Check its spelling.
    misdirected: "{file}: pitches_path is {folder}, which does not exist, so pitches such as {path} are not checked. Point it at their folder."
    no_profile: The profile {file} does not exist. Add it, or correct the path.
    no_allowlist: The list of domains is gone, so any domain will be accepted from now on.
    lost_domain: The domain {domain} has pitches, so it must keep its row. Put it back.
  name:
    no_pitch: This is not a pitch, so it is not checked and may change. The immutable plugin's validator rejects it, though; if this repository runs that, keep the file outside the pitches folder.
    pattern: "The file name must match {pattern}. The usual form is YYYY-MM-DD-short-name.md, in lowercase."
    date: "The file name begins with {date}, which is not a real date."
    forbidden: "The name {slug} is not allowed: {reason}. Name the file after the feature."
  frontmatter:
    boolean: "deprecated must be true or false, without quotes."
    encoding: Save this file as UTF-8 without a byte order mark. Validators read nothing else.
    fences: The frontmatter must begin on the first line and stand between two lines of exactly ---, with no spaces after them.
    date: "{date} is not a real date, and it stops a validator. Correct it, or put it in quotes."
    tab: This line has a tab, which a validator cannot read in YAML. Use spaces.
    tag: A value that begins with ! must be in quotes.
    missing: The frontmatter does not set {name}. A pitch needs domain, supersedes and deprecated.
    type: type must be pitch, or left out.
    supersedes: supersedes must be null, a file name without its folder, or a list of different file names.
  domain:
    folder: The domain is {domain}, but the file is in the folder {folder}. Make them the same.
    no_folder: A pitch belongs in the folder of its domain. Move it there.
    not_allowed: The domain {domain} is not in {file}. Choose a listed domain, or add its row in this pull request.
    unseen_row: "A validator does not see the row of {domain} in {file}. Begin that line with | `{domain}` |."
    reserved: The domain {domain} is reserved for architecture decisions. Choose another.
    shape: The domain {domain} must be lowercase English words joined by hyphens.
  body:
    missing_section: The required section "{heading}" is missing. Add it as a level-2 heading.
    empty_section: The required section "{heading}" is empty. Fill it in.
    empty_rule: "{keyword} has no rule after it. Write the rule, or remove the bullet."
    stray_section: The level-2 heading "{heading}" ends the stories, so what follows it does not count as a story. Move it below the last story, or make it a level-4 heading.
    inexact_heading: 'A validator finds this section only as the plain line "## {heading}". Write it exactly so.'
    keyword_in_comment: This comment has {keyword}, which a validator takes for a misplaced rule. Remove the comment.
    unresolved: This line still has {tag}. Decide it, or move it out of scope.
  wording:
    identifier: '"{found}" may be a code identifier ({hint}). Use the words a customer would.'
    vague: '"{found}" is vague. {hint}'
    precedence: '"{found}" sets this pitch against another in prose. Only supersedes in the frontmatter can do that.'
    lineage: This sentence names a pitch that this one does not supersede. Remove it, since the frontmatter already says which.
  local:
    no_pitches: "{folder} has no {config} and no pitches folder. Give the folder of a spec repository."
    elsewhere: This is an app-only repository. Its pitches are in {place}, so run this there.
  list:
    none: There are no active pitches.
    size: "stories: {stories}, rules: {rules}"
    supersedes: supersedes {chain}
