import { pattern } from "../../language/lexicon.js";
import { loadStrings } from "../../text/catalogs.js";
import { oneLine } from "../../text/escape.js";
import type { Message } from "../../text/strings.js";
import type { Line, Pitch, StoryBlock } from "../document.js";
import { linesOf, sourceOf } from "../lines.js";
import type { Profile } from "../profile.js";
import { rejectBackground } from "./background.js";
import { isUnresolved } from "./guards.js";
import { inputFaults } from "./inputs.js";
import type { LintFinding } from "./lint.js";
import { isAlternate, isFailure } from "./story-kind.js";
import { sizeOf, tierOfDraft } from "./tiers.js";

// The gate's criteria that the bot can judge itself.

export interface GateFacts {
  readonly allowedTerms: readonly string[];
  readonly singleFlag?: boolean;
  /** Answers to `criterion.<id>`. */
  readonly confirmed: Readonly<Record<string, boolean>>;
  /** Stories that the author declared to be alternate paths: by title, or by first step when consolidated. */
  readonly alternateTitles: readonly string[];
  /** A model's doubt. It can only fail the criterion. */
  readonly backgroundDoubt?: string;
}

export interface Outcome {
  readonly passed: boolean;
  readonly reason: Message;
  /** The id of the question that mends it. */
  readonly mend: string;
}

type Judge = (pitch: Pitch, facts: GateFacts, findings: readonly LintFinding[]) => Outcome;

export const JUDGES: ReadonlyMap<string, Judge> = new Map<string, Judge>([
  ["background_clear", judgeBackground],
  ["gwt_minimum", judgeStories],
  ["normative_minimum", judgeRules],
  ["edge_cases_minimum", judgeEdges],
  ["no_gos_minimum", judgeNoGos],
  ["no_code_identifiers", judgeIdentifiers],
  ["feature_scope", judgeScope],
  ["concern_scope", judgeSize],
  ["input_contract", judgeInputs],
]);

const BACKGROUND_FAULTS = {
  "document-meta": "pitch.gate.background.document_meta",
  positioning: "pitch.gate.background.positioning",
  "restates-title": "pitch.gate.background.restates_title",
};

const EXPLANATION = pattern(String.raw`\s[—–-]\s+[^\s(]|[—:;,→]\s*[^\s(]|<explanation>`);

/** A profile has no field for this number, so a team changes it in the criterion's wording. */
export function fewestRules(profile: Profile): number {
  const condition = profile.gate.criteria.find(({ id }) => id === "normative_minimum")?.passCondition ?? "";
  return Number(/(?<!\d)\d{1,2}(?!\d)/.exec(condition)?.[0] ?? 3);
}

/** The question for the kind of story that the pitch lacks. */
export function missingStory(pitch: Pitch, facts: GateFacts): "story.happy" | "story.alternate" | undefined {
  const declared = new Set(facts.alternateTitles.map(oneLine));
  const told = pitch.stories.filter((story) => isTold(pitch, story));
  const undeclared = told.filter((story) => !declared.has(story.title || (story.steps[0]?.text ?? "")));
  // A feature may be about failure. Once another story is declared the alternate, a failure story can be the main one.
  const happy = undeclared.length < told.length ? undeclared : undeclared.filter((story) => !isFailure(story));
  if (happy.length === 0) return "story.happy";
  const main = happy.find((story) => !isAlternate(story)) ?? happy[0];
  const hasAlternate = told.some((story) => story !== main && (!undeclared.includes(story) || isAlternate(story)));
  return hasAlternate ? undefined : "story.alternate";
}

/** Hand-written pitches sometimes have all three words in one bullet. */
function isTold(pitch: Pitch, { steps }: StoryBlock): boolean {
  const settled = steps.filter((step) => isSettled(pitch, step));
  return (["given", "when", "then"] as const).every((phase) =>
    settled.some((step) => step.phase === phase || sourceOf(pitch, step).toLowerCase().includes(`**${phase}`)),
  );
}

function judgeBackground(pitch: Pitch, { backgroundDoubt }: GateFacts): Outcome {
  const mend = "background.problem";
  const lines = linesOf(pitch, "background");
  if (lines.length === 0) return outcome(false, mend, "pitch.gate.background.empty");
  const open = lines.find((line) => !isSettled(pitch, line));
  if (open) return outcome(false, backgroundQuestion(pitch, open), "pitch.gate.unresolved", { label: open.label });
  const fault = rejectBackground(lines.map((line) => line.text).join("\n"), pitch.title);
  if (fault) return outcome(false, mend, BACKGROUND_FAULTS[fault]);
  if (backgroundDoubt) return outcome(false, mend, "pitch.gate.background.doubt", { doubt: backgroundDoubt });
  return outcome(true, mend, "pitch.gate.background.clear");
}

/** The question that a background line answers: the one that its tag quotes, or else the one that its position implies. */
export function backgroundQuestion(pitch: Pitch, line: Line): string {
  const questions = ["background.problem", "background.audience", "background.approach"];
  const strings = loadStrings(pitch.profile.language);
  const repeated = questions.find((id) => line.text.endsWith(strings.text(`q.${id}.title`)));
  const lines = linesOf(pitch, "background");
  return repeated ?? (lines.length === 3 ? questions[lines.indexOf(line)] : undefined) ?? "background.problem";
}

function judgeStories(pitch: Pitch, facts: GateFacts): Outcome {
  const missing = missingStory(pitch, facts);
  if (!missing) return outcome(true, "story.alternate", "pitch.gate.stories.both");
  return outcome(
    false,
    missing,
    missing === "story.happy" ? "pitch.gate.stories.no_happy" : "pitch.gate.stories.no_alternate",
  );
}

function judgeRules(pitch: Pitch): Outcome {
  const count = linesOf(pitch, "rule").filter((rule) => isSettled(pitch, rule)).length;
  const needed = fewestRules(pitch.profile);
  return outcome(count >= needed, "story.rules", "pitch.gate.rules", { count, needed });
}

function judgeEdges(pitch: Pitch): Outcome {
  const handled = linesOf(pitch, "edge").filter(({ cells, text }) =>
    cells ? cells.slice(1).some((cell) => /[\p{L}\p{N}]/u.test(cell)) : EXPLANATION.test(text),
  );
  const count = handled.filter((line) => isSettled(pitch, line)).length;
  const needed = fewestItems(pitch.profile, "edge_cases");
  return outcome(count >= needed, "edges", "pitch.gate.edges", { count, needed });
}

function judgeNoGos(pitch: Pitch): Outcome {
  const explained = linesOf(pitch, "no-go").filter(({ text }) => EXPLANATION.test(text) || hasRemark(pitch, text));
  const count = explained.filter((line) => isSettled(pitch, line)).length;
  const needed = fewestItems(pitch.profile, "no_gos");
  return outcome(count >= needed, "nogos", "pitch.gate.no_gos", { count, needed });
}

/** A second sentence, or brackets that hold more than the no-go's class. */
function hasRemark({ profile }: Pitch, text: string): boolean {
  const bare = Object.values(profile.labels.noGoKinds).reduce((rest, kind) => rest.replace(` (${kind})`, ""), text);
  return /\(.{4}|\. \S/.test(bare);
}

function judgeIdentifiers(_pitch: Pitch, _facts: GateFacts, findings: readonly LintFinding[]): Outcome {
  const first = findings.find(({ kind }) => kind === "identifier");
  if (!first) return outcome(true, "lint", "pitch.gate.identifiers.none");
  return outcome(false, "lint", "pitch.gate.identifiers.found", { found: first.found, label: first.label });
}

function judgeScope(_pitch: Pitch, { singleFlag }: GateFacts): Outcome {
  if (singleFlag === undefined) return outcome(false, "scope", "pitch.gate.unanswered");
  return outcome(singleFlag, "scope", singleFlag ? "pitch.gate.scope.one_flag" : "pitch.gate.scope.several_flags");
}

export function judgeSize(pitch: Pitch): Outcome {
  const size = { ...sizeOf(pitch) };
  const limit = pitch.profile.tiers?.limits.L3;
  if (!limit || tierOfDraft(pitch) !== "L3") return outcome(true, "split.boundaries", "pitch.gate.size.fits", size);
  const params = { ...size, maxStories: limit.stories, maxRules: limit.rules };
  return outcome(false, "split.boundaries", "pitch.gate.size.too_large", params);
}

function judgeInputs(pitch: Pitch): Outcome {
  const [fault] = inputFaults(pitch);
  return { passed: !fault, mend: "inputs", reason: fault ?? { key: "pitch.gate.inputs" } };
}

function fewestItems(profile: Profile, sectionId: string): number {
  return Math.max(1, profile.sections.find(({ id }) => id === sectionId)?.minItems ?? 1);
}

function isSettled({ profile }: Pitch, { text }: Line): boolean {
  return text !== "" && !isUnresolved(text, profile);
}

function outcome(passed: boolean, mend: string, key: string, params?: Message["params"]): Outcome {
  return { passed, mend, reason: { key, params } };
}
