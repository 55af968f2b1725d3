import { grammarOf } from "../../language/grammar.js";
import { LABEL } from "../../language/labels.js";
import { cue, pattern } from "../../language/lexicon.js";
import { masked, unquoted } from "../../language/punctuation.js";
import { wordCount, wordsOf } from "../../language/words.js";
import { findAll } from "../../pitch/edit/find-text.js";
import type { Edit, Listening } from "../acts.js";
import { labelled, type Scope, storyLabelOf, type Target } from "../corrections/targets.js";
import { heldPart, linesHolding, quotesIn } from "../corrections/words.js";
import { numbersIn } from "../sentences/choices.js";
import { type Clause, oddsOf, type Slots } from "./clauses.js";
import { type Clues, type Found, findLines, kindIn, latestOf, partNamed, tellingWords } from "./find.js";

/** More new words than this are a statement, and have to sound like one. */
const MAX_NAME_WORDS = 7;
const MIN_CONTENT = 0.1;

/** What was said just before an instruction, which "it" may stand for. */
export interface Topic {
  /** The words that describe a line. */
  readonly line: string;
  /** The words of that line that were faulted. */
  readonly old?: string;
  readonly text: string;
  /** The lines, where they are known already: those of the instruction before, or of a finding. */
  readonly lines?: readonly Target[];
  readonly isFinding?: boolean;
}

export interface Instruction {
  readonly clause: Clause;
  readonly slots: Slots;
  readonly topic?: Topic;
  readonly scope: Scope;
  readonly listening: Listening;
}

export interface Resolved {
  /** Each is a reading, the likeliest first. */
  readonly options: Edit[][];
  readonly isSure: boolean;
  /** The draft has the very words that were said to go. */
  readonly isProven?: boolean;
  /** What the likeliest is about. */
  readonly lines?: readonly Target[];
}

/** The old words as the draft has them, and the lines that do. */
export function heldWords(
  typed: string | undefined,
  lines: readonly Target[],
): { old: string; lines: Target[] } | undefined {
  // A quotation of several words may be nothing but small ones.
  const [quoted = typed ?? ""] = quotesIn(typed ?? "");
  const exact = lines.filter(
    ({ text }) => quoted.includes(" ") && findAll(text, quoted, { ignoresCase: true, insideWords: false }).length > 0,
  );
  if (exact.length > 0 && (quoted !== typed || wordsOf(quoted).length === 0)) return { old: quoted, lines: exact };
  const old = typed && heldPart(typed, lines);
  return old ? { old, lines: linesHolding(old, lines) } : undefined;
}

/** The lines that were just spoken of. `description` may still name a part of them. */
function linesOfTopic({ topic, scope }: Instruction, description: string, clues: Clues): Found | undefined {
  if (
    topic?.lines &&
    (!partNamed(description) ||
      ((partNamed(description) === "name") === (topic.lines[0]?.kind === "story") && topic.lines[0]?.kind !== "rule"))
  )
    return { options: [[...topic.lines]], isSure: true };
  const faulted = heldWords(topic?.old, scope.lines)?.lines ?? [];
  if (!topic || faulted.length === 1) return faulted[0] && { options: [faulted], isSure: true };
  const within = faulted.length > 0 ? { ...scope, lines: faulted } : scope;
  const spoken = [
    topic.line ? findLines(`${topic.line} ${description}`, within, clues) : undefined,
    findLines(topic.text, within, { ...clues, isLoose: true, part: clues.part ?? partNamed(description) }),
  ];
  return spoken.find((found) => found?.isSure) ?? spoken.find(Boolean);
}

/** At the review, "the first one" is a finding's line, and so is "it" where only one finding faults a line. */
function linesOfFinding({ listening, scope }: Instruction, description: string): Found | undefined {
  const { findings = [], options, expects } = listening;
  const [number] = numbersIn(
    pattern("<ordinals>|<last>|\\d<numberSuffix>").exec(description)?.[0] ?? "",
    options.length,
  );
  const meant = findings.filter((each) => (number ? each.number === number : each.mend === "line"));
  const lines = scope.lines.filter(({ label }) => meant.some((each) => each.label === label));
  const isOwn = expects !== "decisions" || partNamed(description) || ![undefined, "rule"].includes(kindIn(description));
  return isOwn || lines.length !== 1 ? undefined : { options: [lines], isSure: true };
}

/** The lines that an instruction is about: those it describes, else those just spoken of, else the latest. */
export function linesMeant(instruction: Instruction, clues: Clues = {}): Found | undefined {
  const { clause, slots, topic, scope } = instruction;
  const description = slots.line.join(" ");
  // A label that the draft lacks stands for no other line.
  if (pattern(LABEL).test(description) && labelled(description, scope).length === 0) return undefined;
  // "…and the When" is that of the story whose step was just changed.
  const [last] = topic?.lines ?? [];
  const steps =
    last?.kind === "step" && !kindIn(description) && tellingWords(description).length === 0
      ? scope.lines.filter((line) => storyLabelOf(line) === storyLabelOf(last))
      : [];
  const sibling =
    steps.length > 0 && partNamed(description) && !pattern(LABEL).test(description)
      ? findLines(description, { ...scope, lines: steps })
      : undefined;
  if (sibling?.isSure) return sibling;
  const known = { ...clues, nearby: `${clues.nearby ?? ""} ${slots.rest} ${topic?.text ?? ""}` };
  const each = clause.label === "remove" ? slots.line.map((words) => findLines(words, scope, known)) : [];
  if (each.length > 1 && each.every((found) => found?.isSure))
    return { options: [[...new Set(each.flatMap((found) => found?.options[0] ?? []))]], isSure: true };
  const isPronoun = tellingWords(description.replace(pattern("<faultWord>|<itemWord>\\S*", "g"), "")).length === 0;
  const part = clues.part ?? (isPronoun ? partNamed(topic?.text ?? "") : undefined);
  // After "the first edge case", "the second one" is another of that kind.
  const kind =
    clues.kind ??
    (isPronoun && cue("ordinals").test(description) && !topic?.isFinding ? topic?.lines?.[0]?.kind : undefined);
  const own = description ? findLines(description, scope, { ...known, part, kind }) : undefined;
  if (topic?.isFinding && clause.isContinued && !own?.isSure && topic.lines)
    return { options: [[...topic.lines]], isSure: true };
  if (!isPronoun && own) return own;
  // The tagger may have missed the words that name the line.
  const named =
    tellingWords(slots.rest).length > 0
      ? findLines(`${slots.rest} ${description}`, scope, { ...known, isLoose: true })
      : undefined;

  const isPlaced = own?.isSure && !cue("pointer").test(description);
  const finding =
    isPronoun && !topic?.isFinding && (!topic || (!cue("pointer").test(description) && description))
      ? linesOfFinding(instruction, description)
      : undefined;
  if (finding) return finding;
  if (named?.isSure && !topic?.isFinding && !(topic && cue("pointer").test(description))) return named;
  if (isPlaced) return own;
  const earlier = linesOfTopic(instruction, description, { ...known, part });
  if (earlier)
    return isPronoun || (topic?.lines && clause.label === "swap" && clause.isContinued)
      ? earlier
      : topic?.lines
        ? undefined
        : { ...earlier, isSure: false };
  if (own || named || !isPronoun) return own ?? named;
  const resembled = clues.nearby ? findLines(clues.nearby, scope, { kind: clues.kind, isLoose: true }) : undefined;
  const latest = scope.lines.filter(({ kind }) => (clues.kind ? kind === clues.kind : kind !== "step"));
  return resembled
    ? { ...resembled, isSure: resembled.isSure && scope.recent.includes(resembled.options[0]?.[0]?.label ?? "") }
    : guessed(latestOf(latest, scope), instruction);
}

/** The same edits of each line that may be meant. */
export function resolved(
  found: Found | undefined,
  edits: (line: Target) => Edit | Edit[] | undefined,
): Resolved | undefined {
  const options = found?.options
    .map((lines) => lines.flatMap((line) => edits(line) ?? []))
    .filter(({ length }) => length > 0);
  return found && options?.length ? { options, isSure: found.isSure, lines: found.options[0] } : undefined;
}

/** Empty where the tagger has taken talk for them, which only quotation marks rule out. */
export function newWordsOf({ slots }: Instruction): string {
  const typed = slots.new.join(" ");
  const words = typed && grammarOf(typed).asWording(typed);
  if (unquoted(typed)) return words;
  const { content, add } = oddsOf(words, "rule");
  return pattern("<insideInstruction>").test(masked(words)) ||
    (wordCount(words) > MAX_NAME_WORDS && content + add < MIN_CONTENT)
    ? ""
    : words;
}

/** The line that was written last is surely meant only by words that point at it. */
function guessed(found: Found | undefined, { slots }: Instruction): Found | undefined {
  return found && { ...found, isSure: found.isSure && cue("pointer").test(slots.line.join()) };
}
