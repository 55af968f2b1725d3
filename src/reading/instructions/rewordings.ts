import { grammarOf } from "../../language/grammar.js";
import { LABEL } from "../../language/labels.js";
import { cue, pattern } from "../../language/lexicon.js";
import { cutAt, NO_LETTERS, trimEndOf } from "../../language/punctuation.js";
import { asClause, asHeading, asSentence, sentencesOf, withoutStop } from "../../language/sentences.js";
import { wordCount } from "../../language/words.js";
import { type Edit, editsIn } from "../acts.js";
import { reworded } from "../corrections/lines.js";
import { sharedWords, storyLabelOf, type Target } from "../corrections/targets.js";
import { amountsIn, namesValueOf, readValueChange } from "../corrections/values.js";
import { spanLike } from "../corrections/wording.js";
import { quotesIn, replacing } from "../corrections/words.js";
import { separatedEdge } from "../sentences/edges.js";
import { forceOf } from "../sentences/rules.js";
import { type Found, findLines, kindIn, type Part, partNamed, tellingWords } from "./find.js";
import { heldWords, type Instruction, linesMeant, newWordsOf, type Resolved, resolved } from "./instruction.js";
import { CLASSES, wanted } from "./keywords.js";
import { bestOf, resolveCut } from "./removals.js";

// New words for a line, for one of its parts, or for a few of its words.

/** With more words than this, new words are a wording and not a value. */
const MAX_VALUE_WORDS = 4;
/** New words that come to less than this share of a line may be meant for a part of it. */
const PART = 0.5;
/** With this many more words of another line, a wording is for that one. */
const MIN_LEAD = 3;

function isValue(words: string): boolean {
  return (
    wordCount(words) <= MAX_VALUE_WORDS &&
    [words, grammarOf(words).withDigits(words)].some((each) => amountsIn(each).length === 1) &&
    tellingWords(words).length <= 3
  );
}

function isPart(text: string, line: Target): boolean {
  return (
    ["rule", "background", "step"].includes(line.kind) &&
    wordCount(text) < PART * wordCount(line.text) &&
    !grammarOf(text).isClause(text)
  );
}

function wordingFor(
  line: Target,
  text: string,
  part: Part | undefined,
  { listening, slots, topic }: Instruction,
): Edit {
  const { kind, label, cells } = line;
  const sentences = kind === "background" ? sentencesOf(line.text) : [];
  const sentence = sentences.length > 1 ? bestOf(`${slots.line.join(" ")} ${topic?.line ?? ""}`, sentences) : undefined;
  if (sentence) return { do: "replace", old: sentence, replacement: asSentence(text), label };
  const span = isPart(text, line) ? spanLike(line.text, text) : undefined;
  if (span) return { do: "replace", old: span, replacement: withoutStop(text), label };
  const [head, ending] = (kind === "edge" ? cells : kind === "no-go" ? cutAt(line.text, / — /) : undefined) ?? [];
  const isWhole = separatedEdge(text) !== undefined || (kind === "edge" && pattern("^<condition> .*, ").test(text));
  const isHead = part
    ? part === "case" || part === "subject" || part === "name"
    : sharedWords(text, head ?? "") > sharedWords(text, ending ?? "") &&
      sharedWords(text, head ?? "") * 2 >= tellingWords(text).length;
  if (head && !isWhole && isHead) return { do: "replace", old: head, replacement: asHeading(withoutStop(text)), label };
  if (kind === "story") return { do: "reword", label, text: asHeading(withoutStop(text.replace(/, [a-z].*/, ""))) };
  const isSentence = kind === "rule" || kind === "background";
  return reworded(line, kind === "step" ? asClause(text) : isSentence ? asSentence(text) : text, listening.keywords);
}

function resolveValue(instruction: Instruction, next: string): Resolved | undefined {
  const { slots, topic, scope } = instruction;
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
  const isSure =
    !isGone &&
    change?.options.length === 1 &&
    (change === own ? found?.isSure === true || held !== "" || change.evidence !== "weak" : change.evidence !== "weak");
  return change && { options: change.options, isSure, lines: change === own ? found?.options[0] : undefined };
}

function resolveSwap(instruction: Instruction, next: string): Resolved | undefined {
  const { slots, topic, scope, clause } = instruction;
  const description = slots.line.join(" ");
  const isPronoun = tellingWords(description).length === 0;
  const [quoted] = quotesIn(description);
  const isLiteral =
    !topic?.line &&
    heldWords(description, scope.lines)?.lines.length === 1 &&
    (wordCount(description) > 1 ||
      (cue("topicParticle").test(description) &&
        wordCount(next) <= 2 &&
        description.slice(0, 2) === next.slice(0, 2))) &&
    !isValue(next) &&
    clause.label !== "keyword" &&
    !wanted(next, CLASSES) &&
    wordCount(next) <= wordCount(description) + 1 &&
    !partNamed(description) &&
    !kindIn(description) &&
    !cue("lineWord").test(description) &&
    tellingWords(heldWords(description, scope.lines)?.old ?? "").length >=
      Math.max(1, tellingWords(description).length);
  const typed =
    slots.old[0] ??
    (clause.label === "swap" ? quoted : undefined) ??
    (isLiteral ? description : undefined) ??
    (isPronoun ? (topic?.old ?? quotesIn(topic?.line ?? "")[0]) : undefined);
  const held = tellingWords(next).length > 0 ? heldWords(typed, scope.lines) : undefined;
  if (
    !held ||
    (wordCount(next) > 2 * wordCount(held.old) + 3 && slots.old.length === 0) ||
    (partNamed(description) && slots.old.length === 0 && !quoted)
  )
    return undefined;
  const named =
    held.lines.length > 1 && !cue("everywhere").test(clause.text)
      ? linesMeant({ ...instruction, scope: { ...scope, lines: held.lines } })
      : undefined;
  const lines = named?.isSure && (description || topic) ? (named.options[0] ?? []) : held.lines;
  if (wordCount(next) > wordCount(held.old) + 5 && !/^["“]/.test(slots.new[0] ?? "") && /^[\d.,]+$/.test(held.old))
    return undefined;
  const isWhole = tellingWords(held.old).length >= tellingWords(typed ?? "").length;
  // A word that several lines have is changed in all only when that is asked for.
  const isMeant = lines.length === 1 || pattern("<everywhere>|<swapping>").test(clause.text);
  const isSnug = (wordCount(next) <= wordCount(held.old) + 3 && isMeant) || quotesIn(clause.text).length > 0;
  // New words that repeat the rest of the line are its new wording.
  const isRestated = (line: Target): boolean => sharedWords(next, line.text.replace(held.old, " ")) > 1;
  return resolved(
    { options: [lines], isSure: isWhole && isSnug && (lines.length === 1 || isPronoun || named?.isSure === true) },
    (line) =>
      isRestated(line) || (line.cells && grammarOf(next).isClause(next) && line.cells.at(-1)?.includes(held.old))
        ? wordingFor(line, next, undefined, instruction)
        : replacing(line, held.old, `"${trimEndOf(next, ".")}"`),
  );
}

/** New wording comes with words that ask for it, and reads like the line that it is for. */
function isWordingFor(line: Target, next: string, { clause, slots, topic }: Instruction): boolean {
  const isSetOff = slots.new.some((words) => /^["“]/.test(words) || clause.text.includes(`: ${words}`));
  const isLike =
    line.kind === "story"
      ? partNamed(`${clause.text} ${topic?.text}`) === "name" && clause.odds.reword > 0.5
      : line.kind === "step"
        ? wordCount(next) * 3 > wordCount(line.text)
        : line.kind !== "rule" || sharedWords(next, line.text) > 0 || forceOf(next) !== undefined;
  return isSetOff || (isLike && wordCount(next) > (line.kind === "rule" ? 2 : 0));
}

/** Old words that the draft lacks, or that name a part of a line, describe the line. Quoted, they are the new ones. */
function withSlotsChecked(instruction: Instruction): Instruction {
  const { slots, scope } = instruction;
  const [old = ""] = slots.old;
  const [rejected, kept] = (!old && cutAt(slots.new.join(" "), pattern('(?<!["“].*)<rejectsLast> '))) || [];
  if (rejected && kept && heldWords(rejected, scope.lines))
    return { ...instruction, slots: { ...slots, old: [rejected], new: [kept] } };
  const [, turnedDown] = (!old && pattern("<rejectsNext> ([^,.]+)").exec(slots.rest)) || [];
  if (turnedDown && heldWords(turnedDown, scope.lines))
    return { ...instruction, slots: { ...slots, old: [turnedDown] } };
  const isHeld =
    /\d/.test(grammarOf(old).withDigits(old)) ||
    (heldWords(old, scope.lines) && !(wordCount(old) === 1 && partNamed(old)));
  if (!old || (isHeld && !pattern(`^${LABEL}\\S*$`).test(old))) return instruction;
  const isNew = slots.new.length === 0 && /^["“]/.test(old);
  return { ...instruction, slots: { ...slots, old: [], ...(isNew ? { new: [old] } : { line: [...slots.line, old] }) } };
}

/** Where only "it" names the line, a wording that is nearly another line's is for that one. */
function lineFor(wording: string, part: Part | undefined, instruction: Instruction): Found | undefined {
  const { slots, scope, topic } = instruction;
  const found = linesMeant(instruction, { nearby: wording, part });
  const [[line] = []] = found?.options ?? [];
  const description = slots.line.join(" ");
  const isNamed =
    tellingWords(description).length > 0 ||
    kindIn(description) ||
    pattern(`${LABEL}|<ordinals>|<last>`).test(description);
  if (!line || part || topic?.lines || isNamed) return found;
  const fits = scope.lines.map((each) => sharedWords(wording, each.text));
  const twin = scope.lines[fits.indexOf(Math.max(...fits))];
  if (twin && Math.max(...fits) >= sharedWords(wording, line.text) + MIN_LEAD)
    return { options: [[twin]], isSure: true };
  const said = `${wording} ${topic?.text ?? ""}`;
  const alike = findLines(said, scope, { isLoose: true });
  const [[other] = []] = alike?.options ?? [];
  return other &&
    sharedWords(said, other.text) > sharedWords(said, line.text) &&
    sharedWords(wording, other.text) > sharedWords(wording, line.text)
    ? alike
    : found;
}

export function resolveRewording(said: Instruction): Resolved | undefined {
  const instruction = withSlotsChecked(said);
  const { slots, topic, clause } = instruction;
  const typed = newWordsOf(instruction);
  if (pattern(`^<likeThis>|^<asFollows>${NO_LETTERS}$`).test(typed)) return undefined;
  if (!typed)
    return clause.label === "swap" && pattern("<remove>|<cutting>").test(clause.text)
      ? resolveCut(instruction)
      : undefined;
  // The applier writes a step that its story lacks, and says so of any other label.
  const [label] = /^S\d+\.[GWT]$/i.exec(slots.line.join()) ?? [];
  if (label && instruction.scope.lines.every((line) => line.label !== label.toUpperCase()))
    return { options: [[{ do: "reword", label: label.toUpperCase(), text: asClause(typed) }]], isSure: true };
  const [head = ""] = cutAt(typed, pattern(",? <because> |, ")) ?? [];
  const next = isValue(head) ? head : typed;
  const around = slots.new.reduce((rest, words) => rest.replace(words, " "), clause.text);
  const part =
    partNamed(around) ?? (tellingWords(slots.line.join(" ")).length === 0 ? partNamed(topic?.text ?? "") : undefined);
  const isOfWords =
    slots.old.length > 0 &&
    (/^["“]/.test(slots.old.join()) || heldWords(slots.old[0], instruction.scope.lines) !== undefined) &&
    !/\d/.test(grammarOf(next).withDigits(slots.old.join()));
  const isSpelledOut =
    slots.line.length > 0 &&
    pattern(`${LABEL}|<reword>`).test(around + slots.line.join()) &&
    /^["“]/.test(slots.new.join()) &&
    slots.old.length === 0;
  const isNumber = isValue(next) && part !== "name" && !isOfWords;
  const change = (isNumber ? resolveValue(instruction, next) : undefined) ?? resolveSwap(instruction, next);
  if (
    change ||
    isNumber ||
    (clause.label === "swap" &&
      !grammarOf(next).isClause(next) &&
      !part &&
      !isSpelledOut &&
      wordCount(next) <= MAX_VALUE_WORDS &&
      topic?.lines?.[0]?.kind !== "story" &&
      !topic?.line)
  )
    return change;
  if (!pattern("<change>|<asksWording>|[:=→]|->").test(around) && !/^["“]/.test(slots.new[0] ?? "")) return undefined;
  const found = lineFor(next, part, instruction);
  const [[line] = []] = found?.options ?? [];
  const wording = resolved(found, (each) => wordingFor(each, next, part, instruction));
  // Most of the line would be lost.
  const isCut = line && !isSpelledOut && isPart(next, line) && wording?.options[0]?.[0]?.do === "reword";
  if (isCut && clause.label === "swap") return undefined;
  return wording && line && { ...wording, isSure: wording.isSure && !isCut && isWordingFor(line, next, instruction) };
}
