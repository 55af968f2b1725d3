pitch:
  frontmatter:
    absent: "The file has no frontmatter. Begin it with domain, supersedes and deprecated between two --- lines."
    unclosed: "The frontmatter never ends. Close it with a --- line."
    too_long: "The frontmatter is longer than {limit} characters. Move its prose into the body."
    not_a_map: "The frontmatter must be lines of the form key: value."
    invalid: "The frontmatter is not valid YAML: {cause}"
  structure:
    too_few_stories: "A pitch needs at least {needed} stories, each under its own heading. This one has {count}."
    no_rule: 'Story {label}, "{title}", has no rule. Give it at least one.'
    buried_rule: "{label} has {keyword} inside its text. Make the rule a bullet of its own that begins with the keyword."
    leaked_rule: "{label} is a {keyword} rule outside any story. Move it into the story it belongs to."
  inputs:
    absent: "A value is entered in {labels}, but the pitch has no table of inputs. Describe each value, or say which pitch does."
    header: "The table of inputs must have exactly these columns: {columns}."
    empty: "The section on inputs is empty. Add a row for each value, or one sentence on which pitch defines them."
    sentence: "{label} must be one settled sentence on which pitch defines the inputs, or else a table."
    extra_cells: "{label} has more cells than the table has columns. Remove the extra ones."
    open_cell: '{label} leaves "{column}" open. Fill it in.'
    repeated: '{label} describes "{field}" a second time. Keep one row for it.'
  lint:
    underscored: "looks like a name from the code"
    source_file: "looks like a source file"
    precedence: 'A sentence cannot overrule another pitch. Take out "{word}", and change the rule by updating {file}.'
    lineage: "The frontmatter already says what this pitch supersedes. Remove the sentence about {file}: it goes stale in the next version."
  slug:
    too_long: "That file name is longer than {limit} characters. Use a few words."
    not_kebab_case: '"{slug}" cannot be a file name. Use lowercase English words and digits joined by hyphens, such as saved-cards.'
    forbidden: 'This repository does not allow the name "{slug}". Name the feature itself. Reason: {reason}'
    against_pattern: 'A file named after "{slug}" would not match the pattern in the profile, {pattern}. Choose a name that does.'
  gate:
    unresolved: "{label} is still undecided."
    unanswered: "Not answered yet."
    confirmed: "Confirmed in the interview."
    denied: "Answered with no in the interview."
    missing_section: 'The section "{heading}" is missing or empty.'
    precedence: '{label} says "{found}" about another pitch. Reword or remove it.'
    background:
      clear: "The background states a problem."
      empty: "The background is empty."
      document_meta: "The background says why the document exists, not what troubles users or the business."
      positioning: "The background only places this pitch among others. It names no problem."
      restates_title: "The background repeats the title. It names no problem."
      doubt: "The problem may not be clear to a newcomer: {doubt}"
    stories:
      both: "There is a story where it works and one where it does not."
      no_happy: "No complete Given, When, Then story shows the feature working."
      no_alternate: "No complete Given, When, Then story shows an error or another path."
    rules: "Rules: {count} (at least {needed} needed)."
    edges: "Edge cases with a handling: {count} (at least {needed} needed)."
    no_gos: "Exclusions with a reason: {count} (at least {needed} needed)."
    identifiers:
      none: "No code identifiers."
      found: '{label} has the code identifier "{found}".'
    scope:
      one_flag: "One flag could switch all of it."
      several_flags: "One flag could not switch all of it, so it may be more than one feature."
    inputs: "No entered value is left undescribed."
    size:
      fits: "Stories: {stories}. Rules: {rules}."
      too_large: "Too large for one pitch: {stories} stories and {rules} rules, where the limits are {maxStories} and {maxRules}. Split it."
      max_bytes: "The file is {bytes} bytes, over the limit of {limit}. Split it."
      l1: "With {stories} stories and {rules} rules this pitch is on the large side (L1). Put any further concern in a pitch of its own."
      l2: "With {stories} stories and {rules} rules this pitch is large (L2). Splitting it is strongly recommended."
  split:
    unknown_story: "There is no story {numbers}. The stories are numbered 1 to {count}."
    repeated_story: "Named more than once: story {numbers}. Put each story in exactly one group."
    missing_story: "In no group: story {numbers}. Put each story in exactly one group."
    one_group: "A split needs at least two groups. Separate them with a comma, as in 1+2, 3+4."
  audit:
    frontmatter: "The frontmatter of part {number} cannot be read."
    lost: "{label} would be lost: {text}"
    doubled: "{label} would appear more than once: {text}"
    invented: "This line is not in the original: {text}"
