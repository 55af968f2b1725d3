import { grammarOf } from "../../../language/grammar.js";
import { LABEL } from "../../../language/labels.js";
import { cue, pattern } from "../../../language/lexicon.js";
import { cutAt, masked, NO_LETTERS, unquoted } from "../../../language/punctuation.js";
import { asClause, withoutStop } from "../../../language/sentences.js";
import { wordCount } from "../../../language/words.js";
import { isSequence } from "../../sentences/phases.js";
import { forceOf } from "../../sentences/rules.js";
import { type Instruction, newWordsOf, type Resolved, resolved } from "../instruction.js";
import { type Found, findLines, kindIn, type Part, partNamed, tellingWords } from "../lines/find.js";
import { heldWords, linesHolding } from "../lines/held.js";
import { linesMeant } from "../lines/meant.js";
import { rejects, sharedWords, type Target } from "../lines/targets.js";
import { isValue, MAX_VALUE_WORDS, resolveFigures, resolveValue } from "./figures.js";
import { resolveCut } from "./removals.js";
import { retellingIn, retold } from "./steps.js";
import { resolveContrast, resolvePronoun, resolveSwap } from "./swaps.js";
import { isPart, wordingFor } from "./wording.js";

// New words for a line, for one of its parts, or for a few of its words.

/** With this many more words of another line, a wording is for that one. */
const MIN_LEAD = 3;
/** More words than this tell a story, and do not name it. */
export const MAX_TITLE_WORDS = 10;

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

/** The old words go on into their neighbours, as far as the draft has them. */
function withWholeOld(instruction: Instruction): Instruction {
  const { clause, slots, scope } = instruction;
  const [[old], line] = [slots.old, slots.line.at(-1)];
  if (!old || unquoted(old)) return instruction;
  const rest = withoutStop(clause.text.slice(clause.text.lastIndexOf(` ${old} `) + 1));
  if (rest.startsWith(`${old} `) && rejects(clause.text) && linesHolding(rest, scope.lines).length > 0)
    return { ...instruction, slots: { ...slots, old: [rest] } };
  const [next = ""] =
    pattern("^ \\S+(?= <rejectsLast> )").exec(clause.text.slice(clause.text.indexOf(old) + old.length)) ?? [];
  const whole = [`${old}${next}`, `${line} ${old}`].find(
    (words) =>
      words !== old &&
      clause.text.includes(words) &&
      wordCount(heldWords(words, scope.lines)?.old ?? "") === wordCount(words),
  );
  return whole
    ? {
        ...instruction,
        slots: { ...slots, old: [whole], line: whole.startsWith(old) ? slots.line : slots.line.slice(0, -1) },
      }
    : instruction;
}

/** A whole Korean sentence has been cut after its subject, which was taken to name the rule that the sentence is for. */
function withWholeSentence(instruction: Instruction): Instruction {
  const { clause, slots, scope } = instruction;
  const start = slots.line.join(" ").replace(pattern("^<pointerObject> "), "");
  const sentence = `${start} ${slots.new.join(" ")}`;
  const isCut =
    start &&
    slots.old.length === 0 &&
    clause.text.includes(sentence) &&
    pattern("<quotedSentenceEnd>$").test(sentence) &&
    !kindIn(start) &&
    !partNamed(start) &&
    !pattern(`${LABEL}|<lineWord>|<pointer>|["“]`).test(sentence);
  const found = isCut ? findLines(sentence, scope) : undefined;
  const [[line] = []] = found?.options ?? [];
  return found?.isSure &&
    line?.kind === "rule" &&
    sharedWords(start, line.text) + Number(line.text.startsWith(start)) > 0
    ? { ...instruction, slots: { ...slots, line: [line.label], new: [sentence] } }
    : instruction;
}

/** Old words that the draft lacks, or that name a part of a line, describe the line. Quoted, they are the new ones. */
function withSlotsChecked(said: Instruction): Instruction {
  const instruction = withWholeSentence(withWholeOld(said));
  const { slots, scope } = instruction;
  const [old = ""] = slots.old;
  // In 'say "X" instead of the Y sentence', the quotation is what is new.
  const [, gone] =
    (unquoted(old) && pattern("^,? <inPlaceOf>(?: of)? (.+)").exec(instruction.clause.text.split(old)[1] ?? "")) || [];
  if (gone) return { ...instruction, slots: { ...slots, line: [gone, ...slots.line], old: [], new: [old] } };
  const [, first = "", rest] =
    (!old &&
      slots.line.length === 0 &&
      pattern("^(\\S{3,}?)(?:<asWell>|<topicParticle>|<objectParticle>) (.+)").exec(slots.new.join(" "))) ||
    [];
  if (rest && linesHolding(first, scope.lines).length === 1 && instruction.clause.label === "swap")
    return { ...instruction, slots: { ...slots, old: [first], new: [rest] } };
  const [rejected, kept] = (!old && cutAt(slots.new.join(" "), pattern('(?<!["“].*)<rejectsLast> '))) || [];
  if (rejected && kept && heldWords(rejected, scope.lines))
    return { ...instruction, slots: { ...slots, old: [rejected], new: [kept] } };
  const [wanted, unwanted] =
    (!old && !unquoted(slots.new.join()) && cutAt(slots.new.join(" "), pattern(",? <rejectsNext> "))) || [];
  if (wanted && unwanted && !pattern("<copula>$").test(wanted) && heldWords(unwanted, scope.lines))
    return { ...instruction, slots: { ...slots, old: [unwanted], new: [wanted] } };
  const [, turnedDown] = (!old && pattern("<rejectsNext> ([^,.]+)").exec(slots.rest)) || [];
  if (turnedDown && heldWords(turnedDown, scope.lines))
    return { ...instruction, slots: { ...slots, old: [turnedDown] } };
  const isHeld =
    /\d/.test(grammarOf(old).withDigits(old)) ||
    (heldWords(old, scope.lines) && !(wordCount(old) === 1 && partNamed(old)));
  if (!old || (isHeld && !pattern(`^${LABEL}\\S*$`).test(old))) return instruction;
  const isNew = slots.new.length === 0 && !cue("remove").test(instruction.clause.text) && /^["“]/.test(old);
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

function resolveTagged(said: Instruction): Resolved | undefined {
  const pronoun = resolvePronoun(said);
  if (pronoun) return pronoun;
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
  const [head = "", tail = ""] = cutAt(typed, pattern(",? <because> |, ")) ?? [];
  const next =
    isValue(head) && !/^["“]/.test(slots.new.join()) && !/^\d/.test(tail) && !pattern("^<condition> ").test(head)
      ? head
      : typed;
  const around = slots.new.reduce((rest, words) => rest.replace(words, " "), clause.text);
  const part =
    partNamed(around) ?? (tellingWords(slots.line.join(" ")).length === 0 ? partNamed(topic?.text ?? "") : undefined);
  const isOfWords =
    slots.old.length > 0 &&
    (/^["“]/.test(slots.old.join()) || heldWords(slots.old[0], instruction.scope.lines) !== undefined) &&
    (!/\d/.test(grammarOf(next).withDigits(slots.old.join())) || !/\d/.test(slots.old.join() + next));
  const isSpelledOut =
    slots.line.length > 0 &&
    (pattern(`${LABEL}|<reword>`).test(around + slots.line.join()) ||
      (pattern("<kindRule>|<lineWord>|<labelFallback>").test(slots.line.join()) && wordCount(next) > 3)) &&
    /^["“]/.test(slots.new.join()) &&
    slots.old.length === 0;
  const isNumber =
    isValue(next) && !pattern("<quotedSentenceEnd>$").test(slots.new.join()) && part !== "name" && !isOfWords;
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
  if (
    !pattern(`<change>|<asksWording>|<namesPhase>|[:=→]|->|^${LABEL} <copula> `).test(around) &&
    !/^["“]/.test(slots.new[0] ?? "")
  )
    return undefined;
  const found = lineFor(next, part, instruction);
  const [[line] = []] = found?.options ?? [];
  const isTold = part !== "name" && isSequence(next) && wordCount(next) > MAX_TITLE_WORDS;
  const wording = resolved(found, (each) =>
    each.kind === "story" && isTold ? retold(each, next, instruction) : wordingFor(each, next, part, instruction),
  );
  // Most of the line would be lost.
  const isCut = line && !isSpelledOut && isPart(next, line) && wording?.options[0]?.[0]?.do === "reword";
  if (isCut && clause.label === "swap") return undefined;
  return wording && line && { ...wording, isSure: wording.isSure && !isCut && isWordingFor(line, next, instruction) };
}

/** The least change that the words can mean is the likeliest: a figure, then a few words, then the whole line. */
export function resolveRewording(instruction: Instruction): Resolved | undefined {
  const { clause, slots } = instruction;
  if (retellingIn(clause.text))
    return resolved(linesMeant(instruction, { kind: "story" }), (story) =>
      retold(story, slots.new.join(), instruction),
    );
  const tagged = resolveTagged(instruction);
  const isWhole = tagged?.options[0]?.some((edit) => edit.do === "reword");
  // The tagger has taken the old words into the new.
  const isOverrun =
    clause.label === "swap" || pattern("\\d.*\\d|<rejectsNext>|<rejectsLast>").test(masked(clause.text));
  const wording = newWordsOf(instruction);
  if (cue("reword").test(masked(clause.text)) && wordCount(wording) > MAX_VALUE_WORDS && !rejects(clause.text))
    return tagged;
  const isStatement = clause.label === "reword" && grammarOf(clause.text).isClause(wording);
  if (
    tagged &&
    (tagged.isProven || slots.new.some(unquoted) || (isWhole && (tagged.isSure || isStatement) && !isOverrun))
  )
    return tagged;
  const figures = resolveFigures(instruction);
  const contrast = figures?.isProven ? undefined : resolveContrast(instruction);
  const readings = [
    figures?.isProven ? figures : undefined,
    contrast?.isProven ? contrast : undefined,
    isWhole ? undefined : tagged,
    figures,
    contrast,
  ];
  return (
    readings.find((each) => each?.isSure) ??
    (tagged?.isSure && !figures?.isProven && !rejects(clause.text) ? tagged : undefined) ??
    readings.find((each) => each?.isLikely) ??
    tagged ??
    figures ??
    contrast
  );
}
