# The pull request's description.

pull:
  first_request: This is the request as first written. Where a figure differs, the pitch is right.
  update_outcome: "“{title}” changes in: {sections}."
  title:
    new: "Add pitch: {title} ({domain})"
    new-domain: "Add pitch: {title} (new domain {domain})"
    update: "Update pitch: {title} ({domain})"
    deprecate: "Withdraw pitch: {title} ({domain})"
    split: "Split pitch: {title} ({domain})"
    split-from: "Split and update pitch: {title} ({domain})"
    fold: "Fold pitches: {title} ({domain})"
  heading:
    fold: Where each story came from
    why: Why
    files: What this proposes
    split: Where each story went
    changes: What changes against the old pitch
    gate: Completeness gate
    open: Open for reviewers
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
  kept_both: "**These seem to disagree, and {by} kept both on purpose:** {reason}"
  approval: The new domain “{domain}” has a lead's approval, according to {by}.
  audit: "Audit passed: every rule is in exactly one file, and every edge case and no-go is in at least one."
  rule_added: "**Added:** {rule}"
  rule_removed: "**Removed:** {rule}"
  rule_changed: "**Changed:** {before} → {after}"
  rules_unchanged: No rule changes.
  lines_new: "Other lines, new or reworded:"
  lines_gone: "Other lines, removed or before their rewording:"
  allowed_terms: "Allowed as product names: {terms}"
  kept_words: "Kept on purpose after the language check: {terms}"
  accepted: "Recommended by the bot and accepted, not written by a person:"
  none_accepted: No line was taken from a recommendation.
  written: "Written by a person:"
  footer: prd-bot never merges.
  footer_revise: To revise the pitch, comment with a command such as `/prd replace "old" with "new"`, or commit to this branch. prd-bot never merges.
  footer_fold: "To revise the title, background or story headings, comment with a command such as `/prd edit B1 <text>`, or commit to this branch. prd-bot never merges."
  fold_audit: "Audit passed: apart from any overlap listed here, every rule, step, edge case, input and no-go is carried over word for word."
  fold_differs: "The file no longer says just what its members said:"
  overlap_kept: "**Overlap, both kept:** {kept} · {other}"
  overlap_dropped: "**Overlap, one kept:** {kept} · **dropped:** {other}"
  no_go_kept: "**Still out of scope:** {other}"
  no_go_dropped: "**No longer out of scope:** {other}"
