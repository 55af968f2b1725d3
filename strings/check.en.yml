check:
  report:
    untouched: No pitch is changed
    passed: "Passed (pitches: {checked}, warnings: {warnings})"
    failed: "Failed (pitches: {checked}, problems: {failures}, warnings: {warnings})"
    about: "Pitches are append-only: the only change to a merged pitch is `deprecated: false` to `true`. To change what one says, add a pitch that supersedes it, or open an issue with the `prd` label."
    more: "{count} more are not shown. `prd-bot check` lists them all in a terminal."
  history:
    edited: "A merged pitch cannot be edited. Undo this, put the change in a new pitch that supersedes it, and only set deprecated: true here."
    resaved: This merged pitch was saved with other line endings or another encoding. Restore it as it was.
    revived: A deprecated pitch cannot become active again. Undo this and add a new pitch that supersedes it.
    deleted: "A merged pitch cannot be deleted or renamed. Restore it, and set deprecated: true to withdraw it."
    renamed: A merged pitch cannot be renamed or moved. Put it back at {file}.
    name_taken: The base branch has meanwhile got another pitch with this name. Rename this one, for example with -rev2.
  lineage:
    missing: This supersedes {name}, which does not exist. Name a pitch in this domain, or write null.
    other_domain: This supersedes {name}, which is in the domain {domain}. A pitch can only supersede one in its own domain.
    unreadable: This supersedes {name}, whose frontmatter cannot be read, so it cannot be marked as deprecated.
    still_active: "This supersedes {name}, which is still active. Set deprecated: true there in the same pull request."
    cycle: "The supersedes chain is a cycle: it leads back to this pitch. The oldest pitch must have supersedes: null."
    superseded: On the base branch, {name} is already superseded by {successor}. Start from that pitch and supersede it instead.
    withdrawn: The base branch has meanwhile deprecated {name}. If this pitch should bring it back, update this branch from the base.
  name:
    pattern: "The file name must match {pattern}. The usual form is YYYY-MM-DD-short-name.md, in lowercase."
    date: "The file name begins with {date}, which is not a real date."
    forbidden: "The name {slug} is not allowed: {reason}. Name the file after the feature."
  frontmatter:
    boolean: "deprecated must be true or false, without quotes."
    missing: The frontmatter does not set {name}. A pitch needs domain, supersedes and deprecated.
    type: type must be pitch, or left out.
    supersedes: supersedes must be null, a file name without its folder, or a list of different file names.
  domain:
    folder: The domain is {domain}, but the file is in the folder {folder}. Make them the same.
    no_folder: A pitch belongs in the folder of its domain. Move it there.
    not_allowed: The domain {domain} is not in {file}. Choose a listed domain, or add its row in this pull request.
    reserved: The domain {domain} is reserved for architecture decisions. Choose another.
    shape: The domain {domain} must be lowercase English words joined by hyphens.
  body:
    missing_section: The required section "{heading}" is missing. Add it as a level-2 heading.
    empty_section: The required section "{heading}" is empty. Fill it in.
    unresolved: This line still has {tag}. Decide it, or move it out of scope.
  wording:
    identifier: '"{found}" may be a code identifier ({hint}). Use the words a customer would.'
    vague: '"{found}" is vague. {hint}'
    precedence: '"{found}" sets this pitch against another in prose. Only supersedes in the frontmatter can do that.'
  local:
    no_pitches: "{folder} has no {config} and no pitches folder. Give the folder of a spec repository."
    elsewhere: This is an app-only repository. Its pitches are in {place}, so run this there.
  list:
    none: There are no active pitches.
    size: "stories: {stories}, rules: {rules}"
    supersedes: supersedes {chain}
