import type { Message } from "../../text/strings.js";
import type { Line, Pitch } from "../document.js";
import type { Criterion, Profile } from "../profile.js";
import { backgroundQuestion, type GateFacts, JUDGES, judgeSize, missingStory, type Outcome } from "./criteria.js";
import { missingSections, structureFaults, unresolvedLines } from "./guards.js";
import { inputFaults } from "./inputs.js";
import { type LintFinding, lintPitch } from "./lint.js";
import { sizeOf, tierOfDraft } from "./tiers.js";

export type { GateFacts };

interface Verdict extends Outcome {
  readonly id: string;
  readonly label: string;
}

/** Refuses the pitch whatever its score. */
export interface Block {
  readonly kind:
    | "unresolved"
    | "identifier"
    | "too-large"
    | "missing-section"
    | "structure"
    | "max-bytes"
    | "inputs"
    | "precedence";
  readonly reason: Message;
  readonly mend: string;
  readonly label?: string;
}

export interface GateResult {
  readonly passed: boolean;
  readonly score: number;
  readonly threshold: number;
  readonly verdicts: Verdict[];
  readonly blocks: Block[];
  readonly warnings: Message[];
}

const QUESTIONS_BY_SECTION = new Map([
  ["background", "background.problem"],
  ["user_stories", "story.happy"],
  ["input_contract", "inputs"],
  ["edge_cases", "edges"],
  ["no_gos", "nogos"],
  ["feature_flag", "flag"],
]);

export function judge(pitch: Pitch, facts: GateFacts): GateResult {
  const { criteria, passThreshold: threshold } = pitch.profile.gate;
  const findings = lintPitch(pitch, facts.allowedTerms);
  const verdicts = criteria.map(({ id, label }) => ({
    id,
    label,
    ...(JUDGES.get(id)?.(pitch, facts, findings) ?? confirmation(id, facts)),
  }));
  const blocks = [
    ...unresolvedBlocks(pitch, facts),
    ...wordingBlocks(findings),
    ...sizeBlocks(pitch),
    ...shapeBlocks(pitch),
  ];
  const score = verdicts.filter((verdict) => verdict.passed).length;
  return {
    passed: score >= threshold && blocks.length === 0,
    score,
    threshold,
    verdicts,
    blocks,
    warnings: sizeWarnings(pitch),
  };
}

/** A team's own criteria, which only a person can judge. */
export function unknownCriteria(profile: Profile): Criterion[] {
  return profile.gate.criteria.filter(({ id }) => !JUDGES.has(id));
}

function confirmation(id: string, { confirmed }: GateFacts): Outcome {
  const mend = `criterion.${id}`;
  if (confirmed[id] === true) return { passed: true, mend, reason: { key: "pitch.gate.confirmed" } };
  return {
    passed: false,
    mend,
    reason: { key: confirmed[id] === false ? "pitch.gate.denied" : "pitch.gate.unanswered" },
  };
}

function unresolvedBlocks(pitch: Pitch, facts: GateFacts): Block[] {
  return unresolvedLines(pitch).map((line) => ({
    kind: "unresolved",
    label: line.label,
    mend: questionOfLine(pitch, line, facts),
    reason: { key: "pitch.gate.unresolved", params: { label: line.label } },
  }));
}

function questionOfLine(pitch: Pitch, line: Line, facts: GateFacts): string {
  if (line.kind === "background") return backgroundQuestion(pitch, line);
  if (line.sectionId === undefined) return "lint";
  if (line.sectionId !== "user_stories") return questionOfSection(line.sectionId);
  return line.kind === "rule" ? "story.rules" : (missingStory(pitch, facts) ?? "story.rules");
}

function questionOfSection(id: string): string {
  return QUESTIONS_BY_SECTION.get(id) ?? `section.${id}`;
}

function wordingBlocks(findings: readonly LintFinding[]): Block[] {
  return findings.flatMap(({ kind, label, found }) => {
    if (kind !== "identifier" && kind !== "precedence") return [];
    const key = kind === "identifier" ? "pitch.gate.identifiers.found" : "pitch.gate.precedence";
    return [{ kind, label, mend: "lint", reason: { key, params: { label, found } } }];
  });
}

function sizeBlocks(pitch: Pitch): Block[] {
  const { passed, reason, mend } = judgeSize(pitch);
  const blocks: Block[] = passed ? [] : [{ kind: "too-large", reason, mend }];
  const bytes = Buffer.byteLength(pitch.source);
  const limit = pitch.profile.maxBytes;
  if (limit !== undefined && bytes > limit) {
    blocks.push({ kind: "max-bytes", mend, reason: { key: "pitch.gate.size.max_bytes", params: { bytes, limit } } });
  }
  return blocks;
}

function shapeBlocks(pitch: Pitch): Block[] {
  const nextStory = ["story.happy", "story.alternate"][pitch.stories.length] ?? "story.more";
  const mends = {
    "too-few-stories": nextStory,
    "no-rule": "story.rules",
    "buried-rule": "lint",
    "leaked-rule": "lint",
  };
  const sections = missingSections(pitch).map(({ id, heading }): Block => {
    const reason = { key: "pitch.gate.missing_section", params: { heading } };
    return { kind: "missing-section", mend: questionOfSection(id), reason };
  });
  const structure = structureFaults(pitch).map(
    ({ kind, label, message }): Block => ({ kind: "structure", label, mend: mends[kind], reason: message }),
  );
  const inputs = inputFaults(pitch).map((reason): Block => ({ kind: "inputs", mend: "inputs", reason }));
  return [...sections, ...structure, ...inputs];
}

function sizeWarnings(pitch: Pitch): Message[] {
  const tier = tierOfDraft(pitch);
  if (tier !== "L1" && tier !== "L2") return [];
  return [{ key: tier === "L1" ? "pitch.gate.size.l1" : "pitch.gate.size.l2", params: { ...sizeOf(pitch) } }];
}
