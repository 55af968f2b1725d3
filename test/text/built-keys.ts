import { ANGLES } from "../../src/advice/review/questions/angles.js";

// The catalog keys that the code puts together from parts. Each `*` takes the values of its list, and no others.

const QUESTIONS = `setup idea route route.reason drafted_route domain.approval domain.slug domain.similar
  domain.description deprecate.reason ticket context context.summary context.scope prefill drafted model_question
  assumption open_value story.more story.rules update.change inputs edges edges.handling nogos nogos.reason flag
  flag.fallback scope section template_section criterion lint review review.revise publish split.boundaries split.owner
  split.continue split.target fold.overlap fold.input fold.nogo assumed_number drafted_question`;
/** The questions that may have no recommendation, and have no starter. */
const WITH_EXAMPLE = `idea route route.reason drafted_route domain.slug deprecate.reason ticket open_value update.change
  inputs section template_section lint review publish split.boundaries fold.overlap fold.input`;
const TOPICS =
  "start domain split context background stories inputs edges nogos flag team update lint review publish ticket fold";
const ANGLE_IDS = Object.values(ANGLES)
  .flatMap((angles) => angles.map(({ id }) => id))
  .join(" ");
const CONFIG_KEYS = `repo_mode team_language pitches_path spec_repo_path pitches_path_in_spec templates profile
  strict_body_since requirement_contract bot`;
const PROFILE_KEYS = `sections personas normative_keywords identifier_patterns vague_words product_names profile_schema
  locale gate naming feature_flag anti_monolith domain_allowlist labels max_bytes precedence_keywords input_markers
  requirement_contract`;
const PARTS = "title why hint";
const STARTED = "problem audience approach happy alternate rule edge handling no-go";
const NO_GO_KINDS = "deferred not-provided outside-scope";
const INTENTS = "new new-domain update deprecate split split-from fold";
const PHASES = "given when then";
const STOP_REASONS = "cancelled no-approval";

/** A key's shape, the file or folder of src/ that spells the values of its first `*`, and the lists. */
export const FAMILIES: readonly [shape: string, home: string, ...lists: string[]][] = [
  ["*.*", "interview/show/receipt.ts", "receipt proposal", "added changed removed"],
  ["advice.question.*", "advice/review/questions/", `${ANGLE_IDS} in_flight`],
  ["advice.question.answer.*", "advice/review/questions/angles.ts", "success target basis"],
  ["advice.review.*", "advice/review/checks/", "contradiction may_contradict pitch_conflict may_conflict"],
  ["background.*", "pitch/gate/background.ts", "document-meta positioning restates-title"],
  ["check.regrouping.*", "pitch/split/audit.ts", "lost doubled invented moved"],
  ["pitch.audit.*", "pitch/split/audit.ts", "lost doubled invented moved"],
  ["check.tickets.*", "check/tickets.ts", "value id created_at covers delegates"],
  ["edit.malformed.*", "reading/commands/edit-forms.ts", "move edit remove replace allow"],
  ["ending.*", "interview/state.ts", STOP_REASONS],
  ["ending.reason.*", "interview/state.ts", STOP_REASONS],
  ["export.gherkin.*", "export/", `${PHASES} and but`],
  [
    "export.history.*",
    "export/history.ts",
    "active superseded withdrawn first update split fold added changed was removed",
  ],
  ["fold.how.*", "pitch/fold/overlaps.ts", "same alike at-odds"],
  ["hold.*", "thread/turn/pauses.ts", "closed unlabelled too-long"],
  ["lint.fix.*", "interview/questions/closing/lint.ts", "replace remove rewrite unbury keep allow"],
  ["lint.found.*", "interview/questions/closing/", "code vague buried-rule drift"],
  ["lint.found.*", "pitch/gate/", "talk fragment handling precedence"],
  ["nogos.kind.*", "pitch/content.ts", NO_GO_KINDS],
  ["nogos.usual_reason.*", "pitch/content.ts", NO_GO_KINDS],
  ["note.model.*", "model/client/failure.ts", "cut-off timeout too-large"],
  ["pitch.lint.*", "pitch/gate/lint.ts", "underscored source_file"],
  ["pull.*_*", "pull-request/description/changes.ts", "overlap no_go", "kept dropped"],
  ["pull.decision.*", "interview/findings.ts", "accept no-go reject"],
  ["pull.title.*", "interview/state.ts", INTENTS],
  ["q.*.*", "interview/questions/", QUESTIONS, PARTS],
  ["q.*.example", "interview/questions/", WITH_EXAMPLE],
  ["q.*.no", "interview/questions/", "flag"],
  ["q.*.yes", "interview/questions/", "setup domain.approval split.continue fold.nogo flag scope criterion"],
  ["q.background.*.*", "reading/acts.ts", "problem audience approach", PARTS],
  ["q.story.*.*", "interview/questions/drafting/stories.ts", "happy alternate", PARTS],
  ["refused.*", "github/gateway.ts", "workflow_permission workflow_pulls permission branch archived"],
  // Only a finding that an earlier release stored recommends "reject".
  ["review.advice.*", "interview/findings.ts", "accept open reject"],
  ["review.becomes.*", "interview/findings.ts", "line extend rule edge story"],
  ["review.decided.*", "interview/questions/closing/review.ts", "accept reject no-go open both"],
  ["review.rewrite.*", "interview/findings.ts", "line rule edge"],
  ["review.severity.*", "interview/findings.ts", "question note warning critical"],
  ["route.option.*", "interview/questions/opening/", `${INTENTS} named-domain`],
  ["route.tier.*", "interview/questions/opening/", "pass"],
  ["route.tier.*", "pitch/gate/tiers.ts", "L1 L2 L3"],
  ["schema.config.*", "spec-repo/config.ts", CONFIG_KEYS],
  ["schema.profile.*", "spec-repo/profile/schema.ts", PROFILE_KEYS],
  ["source.*", "interview/advisor.ts", "context issue playbook pitch draft default model"],
  ["split.place.*", "pitch/split/places.ts", "edge input no-go cover"],
  ["starter.own.*", "interview/advisor.ts", STARTED],
  ["starter.plain.*", "interview/advisor.ts", STARTED],
  ["stories.missing.*", "pitch/content.ts", PHASES],
  ["stories.phase.*", "pitch/content.ts", PHASES],
  ["topic.*.*", "interview/question.ts", TOPICS, "name explain"],
  ["update.example.*", "interview/questions/drafting/update.ts", "value wording"],
];
