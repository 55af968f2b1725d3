import { JOINT } from "../../../language/en/edit-phrases.js";
import { grammarOf } from "../../../language/grammar.js";
import { cue, pattern } from "../../../language/lexicon.js";
import { splitOutsideQuotes } from "../../../language/punctuation.js";
import { wordCount } from "../../../language/words.js";
import { editsIn, isOfOffer } from "../../acts.js";
import { peel } from "../../sentences/talk.js";
import type { Instruction, Resolved } from "../instruction.js";
import { tellingWords } from "../lines/find.js";
import { linesMeant } from "../lines/meant.js";
import { aimOf, type Remark, rejects, type Scope, storyLabelOf } from "../lines/targets.js";
import { amountsIn, namesValueOf, readValueChange, type ValueChange } from "./values.js";
// A new figure for a line.

/** With more words than this, new words are a wording and not a value. */
export const MAX_VALUE_WORDS = 4;
/** With more pieces than this, a sentence is a table of figures. */
const MAX_PIECES = 8;

export function isValue(words: string): boolean {
  return (
    wordCount(words) <= MAX_VALUE_WORDS &&
    [words, grammarOf(words).withDigits(words)].some((each) => amountsIn(each).length === 1) &&
    tellingWords(words).length <= 3
  );
}

/** The tagger has found the new figure, and the words that describe its line. */
export function resolveValue(instruction: Instruction, next: string): Resolved | undefined {
  const { slots, topic, scope, clause } = instruction;
  // "By 10 minutes" is no new value.
  if (pattern("<relative> \\W?\\d").test(clause.text) && !rejects(clause.text)) return undefined;
  const [old = ""] =
    slots.old.length > 0 ? slots.old : [tellingWords(slots.line.join(" ")).length === 0 ? topic?.old : ""];
  const numbered = { ...scope, lines: scope.lines.filter(({ text }) => /\d/.test(text)) };
  const held = /\d/.test(grammarOf(old).withDigits(old)) ? old : "";
  const found = held && slots.line.length === 0 ? undefined : linesMeant({ ...instruction, scope: numbered });
  const lines = found?.options.flat() ?? [];
  // A value is often repeated in the other lines of its story.
  const near = numbered.lines.filter((line) =>
    lines.some(
      (other) =>
        other === line ||
        (storyLabelOf(line) && storyLabelOf(line) === storyLabelOf(other) && line.kind !== other.kind),
    ),
  );
  const text = `${slots.line.join(" ")} ${held || old} → ${next}${cue("everywhere").test(instruction.clause.text) ? " everywhere" : ""}`;
  const [own, any] = [near, numbered.lines].map((each) =>
    readValueChange(
      { text, before: topic?.text },
      { lines: each, recent: each === near ? lines.map(({ label }) => label) : scope.recent },
    ),
  );
  const isOldThere =
    !held ||
    editsIn(own?.options[0] ?? []).some(
      (edit) => edit.do === "replace" && held.includes(/\d+/.exec(edit.old)?.[0] ?? ""),
    );
  const change = own && isOldThere && !cue("everywhere").test(text) ? own : any;
  const isGone =
    held !== "" &&
    !editsIn(change?.options[0] ?? []).some(
      (edit) =>
        (edit.do === "replace" && namesValueOf(held, { label: "", kind: "other", text: edit.old })) ||
        (edit.do === "replace" && held.includes(/\d+/.exec(edit.old)?.[0] ?? "")),
    );
  // The words describe something that no line with a figure has.
  const isElsewhere = !held && !found && tellingWords(slots.line.join(" ")).length > 0;
  const isSure =
    !isGone &&
    !isElsewhere &&
    change?.options.length === 1 &&
    (change === own ? found?.isSure === true || held !== "" || change.evidence !== "weak" : change.evidence !== "weak");
  return change && { options: change.options, isSure, lines: change === own ? found?.options[0] : undefined };
}

/** The clause as a whole, or each of its pieces where they change several figures. */
export function figuresChanged({ text, before, after }: Remark, scope: Scope): ValueChange | undefined {
  const pieces = splitOutsideQuotes(text, pattern(JOINT, "g"));
  const each = (pieces.length > 1 && pieces.length < MAX_PIECES ? pieces : []).flatMap((piece) => {
    const change = readValueChange({ text: piece }, scope);
    return change && change.evidence !== "weak" && change.options.length === 1 ? [change] : [];
  });
  const distinct = [...new Map(each.map((change) => [change.options[0]?.map(aimOf).join(), change])).values()];
  if (distinct.length < 2) return readValueChange({ text, before, after }, scope) ?? distinct[0];
  return {
    options: [distinct.flatMap(({ options }) => options[0] ?? [])],
    evidence: distinct.some(({ evidence }) => evidence === "proven") ? "proven" : "fitting",
    isInferred: distinct.every(({ isInferred }) => isInferred),
  };
}

export function resolveFigures({ clause, scope, listening, topic }: Instruction): Resolved | undefined {
  const recent = topic?.lines?.map(({ label }) => label) ?? scope.recent;
  const text = peel(clause.text, listening.expects).core;
  const change = figuresChanged({ ...clause, text }, { ...scope, recent });
  if (!change) return undefined;
  const { options, evidence, isInferred } = change;
  // In an update, every reply is about the lines that are there.
  const isMeant = !isInferred || listening.expects === "changes";
  // What is added to an "ok" may have a figure of its own.
  if (isInferred && options[0]?.some(isOfOffer) && !cue("change").test(text)) return undefined;
  return {
    options,
    isSure: options.length === 1 && evidence !== "weak" && isMeant,
    isProven: evidence === "proven",
    isLikely: evidence !== "weak",
    lines: scope.lines.filter(({ label }) => options[0]?.some((edit) => "label" in edit && edit.label === label)),
  };
}
