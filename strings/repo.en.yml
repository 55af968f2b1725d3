repo:
  source:
    bundled: from the bundled default-{language} profile
    team: from anti_monolith.tiers in {file}
    derived: "derived from max_items: {maxItems} in {file}"
    borrowed: from bundled default-{language} v{bundled}; your team profile is v{team}
  notice:
    older_schema: "{file} has profile_schema {team}, older than the bundled {bundled}. These are missing from it, so they come from default-{language}: {missing}. To end this notice, add what you want to tune and set profile_schema: {bundled}."
    newer_schema: "{file} has profile_schema {team}, and the newest that I know is {newest}. Keys added since then are ignored, so your own CI may ask for more."
    schema_of_template: "This repository has no team profile. I follow profile schema {schema}, because {file} has the section “{heading}”."
    schema_of_pin: "This repository has no team profile. I follow profile schema {schema}, because {file} pins the validator to {version}."
    bad_pattern: "{file}: the pattern {name} ({regex}) cannot be used and is skipped: {cause}."
    slow_pattern: "{file}: the pattern {name} ({regex}) could take too long and is skipped. Shorten it, or take out its nested repeats."
    no_profile: "{config} names the profile {file}, which does not exist. The bundled profile is used instead."
    no_allowlist: "The profile names the domain allowlist {file}, which does not exist. {fallback} is used instead."
    language: "{file} asks for the language {language}. I speak English (en) and Korean (ko), so this is in English."
    unreadable_template: "The template {file} is skipped: it is not UTF-8 or UTF-16 text, or it is over {limit} KB."
    unreadable_pitch: "{file}, line {line}: this pitch cannot be read and is skipped. {cause}"
    more_unreadable: "{count} more pitches cannot be read. prd-bot list names them all."
  broken:
    encoding: "{file}, line {line}: this is not UTF-8 or UTF-16 text. Save it as UTF-8."
    too_large: "{file}, line 1: the file is over the limit of {limit} KB. Shorten it."
    syntax: "{file}, line {line}: this is not valid YAML ({cause}). Check the quotes, brackets and indentation there."
    tab: "{file}, line {line}: YAML cannot be indented with a tab. Use spaces."
    aliases: "{file}, line {line}: the YAML aliases here expand too far (the limit is {limit}) or refer to themselves. Write the values out."
    not_settings: "{file}, line {line}: the file must consist of key: value lines."
    missing: "{file}, line {line}: {key} is missing. Add it."
    text: "{file}, line {line}: {key} must be text that is not empty. Put it in quotes if it has brackets or a colon."
    number: "{file}, line {line}: {key} must be a whole number, 0 or more."
    date: "{file}, line {line}: {key} must be a date, such as 2026-09-08."
    boolean: "{file}, line {line}: {key} must be true or false."
    list: "{file}, line {line}: {key} must be a list with at least one entry."
    long_list: "{file}, line {line}: {key} has more than {limit} entries. Shorten it."
    map: "{file}, line {line}: {key} must consist of key: value lines."
    choice: "{file}, line {line}: {key} must be one of {choices}."
    duplicate: "{file}, line {line}: {value} appears twice in {key}. Remove or rename one."
    threshold: "{file}, line {line}: gate.pass_threshold is higher than the number of criteria ({count}), so no pitch could pass. Lower it."
    path: "{file}, line {line}: {key} is {value}. It must be a relative path inside this repository."
    pitches_path: "{file}, line {line}: pitches_path is {value}. It must be a folder inside this repository and outside .git and .github, such as pitches/."
  pitch:
    not_text: It is not UTF-8 or UTF-16 text.
    too_large: It is over the limit of {limit} KB.
    deprecated: deprecated must be true or false.
    supersedes: supersedes must be a file name or null.
  domain:
    shape: "{slug} cannot name a domain. Use lowercase English words joined by hyphens, such as order-history, with at most {limit} characters."
    reserved: "{slug} is a reserved domain. Choose another name."
    exists: The domain {slug} already exists. Use it, or choose another name.
  allowlist:
    heading: Allowed Domains
    domain: Domain
    description: Description
  scaffolding:
    profile: What this team asks of a pitch. The config names this file, so the rules stay the same when a tool is upgraded.
    readme_title: Pitches
    readme: Each pitch says what one feature must do. A merged pitch is never edited. To change it, add a new pitch that supersedes it, and mark the old one as deprecated. To start, open an issue with the prd label.
    template_title: title
    template_story: story title
    template_given: starting situation
    template_when: what the person does
    template_then: what they see
    template_rule: one testable rule
    template_case: situation
    template_handling: what the product does
    template_subject: what is left out
    template_reason: reason
    form_name: New pitch (PRD)
    form_description: Describe a feature or a change. The bot asks about the rest and opens a draft pull request.
    form_problem: Problem
    form_problem_help: What goes wrong today, and what does it cost?
    form_audience: Who is affected
    form_approach: Proposed solution
    form_no_gos: Out of scope
    form_optional: Leave it empty if you are not sure yet.
