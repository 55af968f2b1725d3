# `prd-bot export` and `prd-bot history`.
export:
  title: Rules in force
  # A file that holds this sentence may be overwritten by the next export.
  made_by: Made by prd-bot export. To change it, update the pitch and export again.
  about: >-
    These are the requirements of the active pitches. Superseded and withdrawn ones are left out. Each rule names its
    source file and its label there. Build what the rules and edge cases say, and nothing that is listed as out of scope.
  source: "Source: {path}"
  other_rules: Rules outside the stories
  none: There are no active pitches to export.
  no_stories: "No story was found in {path}. Its text is exported as it stands. Compare its headings with the profile's."
  stale: "{path} is left from an earlier export, and nothing in it is in force any more. Delete it."
  # Gherkin's own keywords for this language.
  gherkin:
    feature: Feature
    rule: Rule
    scenario: Scenario
    given: Given
    when: When
    then: Then
    and: And
    but: But
  problem:
    no_pitch: No readable pitch in {root} matches "{name}". "prd-bot list" shows the active ones.
    ambiguous: '"{name}" fits several pitches. Give one of these paths: {paths}'
    no_domain: 'There is no domain "{domain}". The domains are: {domains}'
    superseded: "{name} is no longer in force. Export what replaced it: {paths}"
    withdrawn: '{name} was withdrawn, and only active pitches are exported. "prd-bot history" shows its rules.'
    among_pitches: "--out {out} would write into the pitches folder. Choose a folder outside it."
    not_ours: "{path} exists and was not made by an export, so nothing was written. Move it, or choose another --out."
    unwritable: "{path} could not be written ({cause}). Choose another --out."
  history:
    active: active
    superseded: superseded
    withdrawn: withdrawn
    first: The first version.
    update: Updates {names}.
    split: Split from {names}.
    fold: Folds {names} into one.
    absent: Supersedes {name}, which is missing or unreadable, so its rules cannot be compared.
    unchanged: No rule changed.
    elsewhere: "Rules that went to {name}: {count}"
    added: added
    changed: changed
    was: was
    removed: removed
