# The profile for teams that write in English. A team's own profile needs only the keys it changes.
# Regular expressions are in Python's syntax, because a spec repository's validator reads the same file.
profile_schema: 2
locale: en

sections:
  - id: background
    heading: Background and Problem
    required: true
    min_items: 1
    description: Whose problem this is, what it costs them, and why this approach solves it.
  - id: user_stories
    heading: User Stories and Acceptance Criteria
    required: true
    min_items: 1
    max_items: 3
    structure: per_story_grouped
    description: One story that goes well and one that goes wrong, each with its own rules.
  - id: edge_cases
    heading: Edge Cases
    required: true
    min_items: 1
    description: Unusual situations, and what the product does in each.
  - id: no_gos
    heading: Out of Scope
    required: true
    min_items: 1
    description: What a reader might expect here and will not get, with the reason.
  - id: feature_flag
    heading: Feature Flag
    required: false
    min_items: 0
    description: The switch that hides the feature, and what people see while it is off.

personas:
  - id: new_engineer
    name: New Engineer
    question: Can I build this without asking anyone?
    checks:
      - An instruction leaves the decision to whoever builds it.
      - A story skips a step or a starting condition.
      - The pitch relies on another domain without saying so.
  - id: customer_support
    name: Customer Support
    question: When it goes wrong, what is on the customer's screen?
    checks:
      - A lost connection, a missing permission or a failing outside service is not covered.
      - A failure has no message, and is not declared out of scope either.
      - The handling of a case is left to some default.
  - id: product_lead
    name: Product Lead
    question: Is this one feature, and only one?
    checks:
      - One flag could not switch all of it on and off.
      - It would take a team more than six weeks.
      - Some stories would make a pitch of their own.
      - An active pitch already covers or contradicts part of it.
  - id: quality_auditor
    name: Quality Auditor
    question: Would two testers reach the same verdict on every line?
    checks:
      - A rule has no number, limit or visible result to test.
      - A word means different things to different readers.
      - An outcome is a matter of opinion.
      - A sentence does not say who acts.
      - One story holds most of the rules.

normative_keywords:
  - { key: MUST, token: MUST, meaning: Always required. }
  - { key: MUST_NOT, token: MUST NOT, meaning: Never allowed. }
  - { key: SHOULD, token: SHOULD, meaning: Expected unless there is a good reason. }
  - { key: SHOULD_NOT, token: SHOULD NOT, meaning: Avoided unless there is a good reason. }
  - { key: MAY, token: MAY, meaning: Allowed but not required. }

gate:
  pass_threshold: 7
  unresolved_tag: "[TBD]"
  criteria:
    - id: background_clear
      label: Clear background
      pass_condition: The background states a problem that users or the business have.
    - id: gwt_minimum
      label: Happy and alternate stories
      pass_condition: At least one story goes well and at least one takes another path.
    - id: normative_minimum
      label: Three or more rules
      pass_condition: At least three lines begin with a keyword in brackets.
    - id: edge_cases_minimum
      label: Edge cases handled
      pass_condition: The edge cases say what the product does.
    - id: no_gos_minimum
      label: Scope has a boundary
      pass_condition: Something is declared out of scope.
    - id: no_code_identifiers
      label: No code identifiers
      pass_condition: The text names no variable, class or source file.
    - id: feature_scope
      label: One feature
      pass_condition: One flag could switch all of it on and off.
    - id: concern_scope
      label: Small enough to review
      pass_condition: The numbers of stories and rules stay within the top size tier.

identifier_patterns:
  - { id: camelCase, regex: '\b[a-z][a-z0-9]*[A-Z][a-zA-Z0-9]*\b', hint: looks like the name of a variable or function }
  - { id: snake_case, regex: '\b[a-z]+_[a-z_]+\b', hint: looks like the name of a field or column }
  - { id: PascalCase, regex: '\b[A-Z][a-z]+[A-Z][a-zA-Z]*\b', hint: looks like the name of a class }
  - {
      id: file_path,
      regex: '\b[a-z]+/[a-z_/]+\.(dart|swift|ts|js|py|kt)\b',
      hint: looks like the path of a source file,
    }

vague_words:
  - { id: appropriate, regex: '\bappropriate(ly)?\b', hint: Say which one is right. }
  - { id: reasonable, regex: '\breasonabl[ey]\b', hint: Give the limit. }
  - { id: naturally, regex: '\bnatural(ly)?\b', hint: Describe what the person sees. }
  - { id: sufficient, regex: '\bsufficient(ly)?\b', hint: Say how much is enough. }
  - { id: as_needed, regex: '\bas needed\b', hint: Say when it is needed. }
  - { id: etcetera, regex: '\betc\b|\band so on\b', hint: Finish the list. }
  - { id: smoothly, regex: '\bsmooth(ly)?\b', hint: Say how long it may take. }
  - { id: safely, regex: '\bsafe(ly)?\b', hint: Say what must never happen. }
  - { id: generally, regex: '\bgeneral(ly)?\b', hint: Name the exceptions. }

naming:
  filename_pattern: '^\d{4}-\d{2}-\d{2}-[a-z0-9][a-z0-9-]*\.md$'
  forbidden_slug_patterns:
    - id: delta_describing
      regex: '^(figma-alignment|policy-update|code-aligned|v\d)'
      reason: it names the edit instead of the feature
    - id: timeliness
      regex: "^(latest|final|current)(-|$)"
      reason: it stops being true with the next version

feature_flag:
  key_prefix: ff_
  states: [deployed, hidden]
  default_initial: hidden

anti_monolith:
  enabled: true
  tiers:
    L1: { sub_sections: 4, normative_lines: 20 }
    L2: { sub_sections: 5, normative_lines: 25 }
    L3: { sub_sections: 8, normative_lines: 40 }

domain_allowlist:
  reserved_domains:
    - { id: _shared, description: Rules that hold in several domains }
    - { id: _global, description: Architecture decisions for the whole product, adr_only: true }
  new_domain_review:
    near_duplicate_threshold: 2
    requires_lead_approval: true

# The fixed words inside a pitch.
labels:
  edge_columns: { case: Case, handling: Expected handling }
  flag: { key: Key, states: States, initial: Initial deploy state, fallback: Fallback behavior }
  no_go_kinds: { deferred: Deferred, not_provided: Intentionally not provided, outside_scope: Outside scope }

# These look like code identifiers and are not. A team's list is added to this one.
product_names:
  [
    AirDrop,
    AirPlay,
    AirPods,
    AliExpress,
    AliPay,
    ApplePay,
    CarPlay,
    ChatGPT,
    DocuSign,
    DoorDash,
    eBay,
    eBook,
    eCommerce,
    eSIM,
    FaceID,
    FaceTime,
    FedEx,
    GitHub,
    GitLab,
    GooglePay,
    HubSpot,
    iCloud,
    iMac,
    iMessage,
    iOS,
    iPad,
    iPadOS,
    iPads,
    iPhone,
    iPhones,
    iTunes,
    JavaScript,
    KakaoBank,
    KakaoMap,
    KakaoPay,
    KakaoTalk,
    LinkedIn,
    MacBook,
    macOS,
    MasterCard,
    NaverPay,
    OneDrive,
    OpenAI,
    PayPal,
    PayPay,
    PlayStation,
    PowerPoint,
    QuickBooks,
    SaaS,
    SamsungPay,
    SharePoint,
    TalkBack,
    TestFlight,
    TikTok,
    TossPay,
    TouchID,
    tvOS,
    UnionPay,
    visionOS,
    VoiceOver,
    watchOS,
    WeChat,
    WhatsApp,
    WiFi,
    WordPress,
    YouTube,
  ]

# What later schemas add. Each applies only to a repository of that schema or a later one.
from_schema_3:
  section: { id: requirement_disagreement, heading: Requirement Disagreements }
  fields: { original: Original, correction: Correction, reason: Reason, outcome: Outcome }
  outcome_terminal: [Agreed, Deadline passed]

from_schema_8:
  max_bytes: 50000
  precedence_keywords: [takes precedence, overrides, supersedes, replaces]

from_schema_9:
  section:
    id: input_contract
    heading: Inputs
    required: false
    min_items: 0
    description: Each value that a person enters, what is accepted, and what happens otherwise.
  columns: { field: Field, entry: How it is entered, accepted: Accepted values, invalid: On an invalid value }
  since: "2026-11-07"
  criterion:
    id: input_contract
    label: Inputs defined
    pass_condition: Every value that a person enters has a complete row.
  input_markers:
    - '\b(types?|typed|typing)\b'
    - '\binputs?\b'
    - '\bfill(s|ed|ing)? (in|out)\b'
    - '\bpaste[sd]?\b'
    - '\benter(s|ed|ing)?\b(?![^.\n]{0,20}\b(screen|page|flow|view|step|state|mode|app)\b)'
