# What an editor shows for each key of the config and the profile.
schema:
  config:
    repo_mode: Whether this repository holds the pitches, the app, or both.
    team_language: The language of interviews and pitches, `en` or `ko`.
    pitches_path: The folder that holds the domain folders.
    spec_repo_path: For an app-only repository, the repository that holds its pitches.
    pitches_path_in_spec: For an app-only repository, the pitches folder of that other repository.
    templates: The path of the pitch template. By default, `TEMPLATE.md` in the pitches folder.
    profile: The path of the team profile.
    strict_body_since: The first file date (YYYY-MM-DD) whose body a strict validator judges.
    requirement_contract: Whether each new pitch needs a ticket, from which date, and where tickets live.
    bot: Whether the bot may use its language model here, and whether a merge opens an issue for each story.
  profile:
    sections: The sections of a pitch, with their headings and order.
    personas: The reviewers and their checks.
    normative_keywords: The tokens that start a rule.
    identifier_patterns: Python regular expressions that find code, which a pitch may not hold.
    vague_words: Python regular expressions that find words too vague to test.
    product_names: Names that are not code identifiers. Added to the bundled list.
    profile_schema: The version of the method's rules that this profile follows, from 1 to 9.
    locale: The team's language, where the config names none.
    gate: The criteria that a draft is judged by, and how many must pass.
    naming: What a pitch's file may be called.
    feature_flag: The prefix and the states of feature flags.
    anti_monolith: The sizes at which a pitch should be split. Up to schema 7.
    domain_allowlist: Where the domains are listed, which are reserved, and how a new one is approved.
    labels: The edge table's columns, the feature flag's labels and the three kinds of no-go.
    max_bytes: The largest size of a pitch, in bytes. From schema 8.
    precedence_keywords: Words by which a line claims to override another pitch. From schema 8.
    input_markers: Python regular expressions that find a rule about an entered value. From schema 9.
    requirement_contract: The labels of a disagreement with a ticket, and the wording that blocks its correction.
