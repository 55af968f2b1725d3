import { type GateResult, judge } from "../../pitch/gate/gate.js";
import { echo } from "../../text/escape.js";
import { blocks, bullets, table } from "../show/outline.js";
import type { Draft } from "../state.js";
import { type Turn, translate } from "../turn.js";
import { draftOf, pitchOf, predecessorOf } from "./draft.js";

/** An update that adds no story keeps its predecessor's scope, so `scope` is not asked. */
export function inheritsScope(turn: Turn, draft: Draft = draftOf(turn)): boolean {
  const predecessor = predecessorOf(turn, draft);
  if (!predecessor || draft.singleFlag !== undefined) return false;
  return pitchOf(turn, draft).stories.length <= predecessor.stories.length;
}

export function judgeDraft(turn: Turn, draft: Draft = draftOf(turn)): GateResult {
  const isInherited = inheritsScope(turn, draft);
  const gate = judge(pitchOf(turn, draft), {
    allowedTerms: turn.state.allowedTerms,
    singleFlag: isInherited || draft.singleFlag,
    confirmed: draft.confirmed,
    alternateTitles: draft.alternateTitles,
    backgroundDoubt: draft.backgroundDoubt,
  });
  const verdicts = gate.verdicts.map((verdict) =>
    isInherited && verdict.id === "feature_scope" ? { ...verdict, reason: { key: "gate.same_scope" } } : verdict,
  );
  return { ...gate, verdicts };
}

export function showScore(turn: Turn, gate: GateResult): string {
  const params = { score: gate.score, total: gate.verdicts.length, threshold: gate.threshold };
  if (gate.passed) return translate(turn, "gate.passed", params);
  return translate(turn, gate.score < gate.threshold ? "gate.refused" : "gate.blocked", params);
}

export function showWarnings(turn: Turn, gate: GateResult): string {
  return blocks(...gate.warnings.map((warning) => `⚠️ ${echo(turn.world.strings.say(warning))}`));
}

/** Every verdict, as both the comment and the pull request show it. */
export function showGate(turn: Turn, gate: GateResult): string {
  const { strings } = turn.world;
  const rows = gate.verdicts.map((verdict) => {
    const borrowed = turn.repo.profile.borrowed.get(`gate.criteria.${verdict.id}`);
    const label = borrowed ? `${verdict.label} ${strings.say(borrowed)}` : verdict.label;
    return [
      echo(label),
      translate(turn, verdict.passed ? "gate.pass" : "gate.fail"),
      echo(strings.say(verdict.reason)),
    ];
  });
  const reasons = gate.blocks.slice(0, 10).map((block) => echo(strings.say(block.reason)));
  return blocks(
    showScore(turn, gate),
    table([translate(turn, "gate.criterion"), translate(turn, "gate.verdict"), translate(turn, "gate.why")], rows),
    reasons.length > 0 && `${translate(turn, "gate.blocks")}\n${bullets(reasons)}`,
    showWarnings(turn, gate),
  );
}
