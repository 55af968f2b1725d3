import { INSTRUCTIONS, type Label } from "../../../language/clauses/labels.js";
import { WITHOUT_FLAG } from "../../../language/en/edit-phrases.js";
import { cue, pattern } from "../../../language/lexicon.js";
import { type Slots, slotsOf } from "../clauses/slots.js";
import type { Instruction, Resolved } from "../instruction.js";
import { tellingWords } from "../lines/find.js";
import { resolveExtension } from "./extensions.js";
import { resolveKeyword, withoutKeywords } from "./keywords.js";
import { resolveName } from "./names.js";
import { resolveAddition, resolveMove, resolveOrder, resolveUnused } from "./placings.js";
import { resolveRemoval } from "./removals.js";
import { resolveRewording } from "./rewordings.js";
import { resolveJoin, resolvePart, resolveStep } from "./steps.js";

/** A label with a smaller share of the likeliest's odds is not tried. */
const MIN_SHARE = 0.1;
/** What a reading counts for when its line is a guess. */
const UNSURE = 0.3;

const SNAKE_CASE = /\b[a-z][a-z\d]*(?:_[a-z\d]+)+/g;
const SLOTS = ["line", "old", "new", "place"] as const;

/** The last key that is named takes the place of the one in the draft. */
function resolveKey({ clause: { text }, scope, listening }: Instruction): Resolved | undefined {
  const prefix = listening.draft?.profile.featureFlag.keyPrefix ?? "";
  const line = scope.lines.find(({ label }) => label === "F1");
  const [old] = line?.text.match(SNAKE_CASE) ?? [];
  const key = text
    .match(SNAKE_CASE)
    ?.findLast((name) => cue("keyWord").test(text) || (prefix && name.startsWith(prefix)));
  const replacement = key?.startsWith(prefix) ? key : key && prefix + key;
  return replacement && old && old !== replacement
    ? { options: [[{ do: "replace", old, replacement, label: line?.label }]], isSure: true, isProven: true }
    : undefined;
}

function resolveFlag({ clause, listening }: Instruction): Resolved | undefined {
  if (
    cue("shipsAsOne").test(clause.text) &&
    !["flag", "yes-no"].includes(listening.expects) &&
    !cue("negation").test(clause.text)
  )
    return { options: [[{ do: "scope", isSingle: true }]], isSure: true };
  if (listening.expects === "flag" || !cue("flag").test(clause.text)) return undefined;
  const isWanted = !pattern(`${WITHOUT_FLAG}|<flagOff>`).test(clause.text);
  return { options: [[{ do: "flag", isWanted }]], isSure: true };
}

const RESOLVERS: Partial<Record<Label, (instruction: Instruction) => Resolved | undefined>> = {
  remove: resolveRemoval,
  swap: resolveRewording,
  reword: resolveRewording,
  keyword: resolveKeyword,
  move: resolveMove,
  add: resolveAddition,
  name: resolveName,
  flag: resolveFlag,
};

/** "8 tries, not 5, and 2 hours, not 3" is read a pair at a time. */
function resolveEach(instruction: Instruction): Resolved | undefined {
  const { clause, slots } = instruction;
  const own = (at: number): Slots => ({
    ...slots,
    ...Object.fromEntries(SLOTS.map((name) => [name, slots[name].slice(at, at + 1)])),
  });
  const isPaired = clause.label === "move" && slots.line.length === slots.place.length;
  const pairs = (isPaired ? slots.place : slots.new).map((_, at) => own(at));
  const all = (pairs.length > 1 ? pairs : [slots]).map((each) =>
    RESOLVERS[clause.label]?.({ ...instruction, slots: each }),
  );
  if (all.length === 1 || !all[0]) return all[0];
  const edits = all.flatMap((found) => found?.options[0] ?? []);
  return {
    options: [[...new Map(edits.map((edit) => [JSON.stringify(edit), edit])).values()]],
    isSure: all.every((found) => found?.isSure),
  };
}

/** Where the clause before has named the line, what seems to name one may be the start of the new words. */
function withTopicsLine(instruction: Instruction): Instruction | undefined {
  const { clause, slots, topic } = instruction;
  const words = [...slots.line, ...slots.old, ...slots.new].join(" ");
  const isOneRun = topic?.line && slots.new.length === 1 && words !== slots.new[0] && clause.text.startsWith(words);
  return isOneRun ? { ...instruction, slots: { ...slots, line: [], old: [], new: [words] } } : undefined;
}

export function resolve(instruction: Instruction): Resolved | undefined {
  const other = withTopicsLine(instruction);
  // A list was cut at one of its commas.
  const first = other && instruction.slots.line.at(-1)?.endsWith(",") ? other : instruction;
  const exact =
    resolveKey(instruction) ??
    resolveUnused(instruction) ??
    resolveJoin(instruction) ??
    resolveOrder(instruction) ??
    resolveExtension(instruction) ??
    resolvePart(instruction) ??
    resolveStep(instruction);
  return exact ?? bestReading(first) ?? (other && bestReading(other));
}

/** The reading that the classifier and the draft agree on best. */
function bestReading(instruction: Instruction): Resolved | undefined {
  const { odds, label: likeliest, text } = instruction.clause;
  if (likeliest === "remove" && cue("notRemoving").test(text)) return undefined;
  // The name of a keyword or a class is no new wording.
  const [wording = ""] = instruction.slots.new;
  const rekeyed =
    wording && tellingWords(withoutKeywords(wording)).length === 0 ? resolveKeyword(instruction) : undefined;
  if (rekeyed?.isSure) return rekeyed;
  const readings = INSTRUCTIONS.filter(
    (label) => label === likeliest || (likeliest !== "add" && odds[label] >= MIN_SHARE * odds[likeliest]),
  ).flatMap((label) => {
    const clause = { ...instruction.clause, label };
    const found = resolveEach(label === likeliest ? instruction : { ...instruction, clause, slots: slotsOf(clause) });
    return found ? [{ found, label, score: odds[label] * (found.isSure ? 1 : UNSURE) }] : [];
  });
  const [best] = readings.sort((a, b) => b.score - a.score);
  const isLikely = best && (odds[best.label] > UNSURE * odds[likeliest] || best.found.isProven);
  return best && { ...best.found, isSure: best.found.isSure && isLikely === true };
}
