import { NO_LONGER_EXCLUDED } from "../../../language/en/edit-phrases.js";
import { grammarOf } from "../../../language/grammar.js";
import { LABEL } from "../../../language/labels.js";
import { cue, pattern } from "../../../language/lexicon.js";
import { masked } from "../../../language/punctuation.js";
import { sentencesOf, withoutStop } from "../../../language/sentences.js";
import { wordCount } from "../../../language/words.js";
import type { Edit } from "../../acts.js";
import { type Instruction, type Resolved, resolved } from "../instruction.js";
import { fitsOf, tellingWords } from "../lines/find.js";
import { heldWords, linesHolding, quotesIn } from "../lines/held.js";
import { linesMeant } from "../lines/meant.js";
import type { Target } from "../lines/targets.js";

// A line may go whole, or lose a sentence, a clause or a few words.

/** Words that come to this share of a line stand for all of it. */
const WHOLE = 0.7;

/** Takes the words out, with the comma or the "and" that tied them in. */
export function cutFrom({ text, label }: Target, words: string): Edit {
  const start = Math.max(0, text.toLowerCase().indexOf(words.toLowerCase()));
  const [before, after] = [text.slice(0, start), text.slice(start + words.length)];
  const [tie = ""] = /^(?:[.,;]|$)/.test(after) ? (pattern("(?:,? <beforeLastPart>|,)? $").exec(before) ?? []) : [];
  const [comma = ""] = /(?:^|\. )$/.test(before)
    ? (/^[.,]/.exec(after) ?? [])
    : tie || /[^.] $/.test(before)
      ? []
      : (/^,/.exec(after) ?? []);
  return { do: "replace", old: tie + text.slice(start, start + words.length) + comma, replacement: "", label };
}

export function bestOf(description: string, pieces: readonly string[]): string | undefined {
  const scores = fitsOf(tellingWords(description), pieces).map(({ score }) => score);
  const most = Math.max(...scores);
  return most > 0 && scores.filter((score) => score > most / 2).length === 1 ? pieces[scores.indexOf(most)] : undefined;
}

/** The clause that was described, if the sentence stands without it. */
function clauseMeant(sentence: string, description: string): string | undefined {
  const joints = [...masked(sentence).matchAll(pattern("<betweenParts>", "g"))];
  const starts = [0, ...joints.map(({ 0: joint, index }) => index + joint.length)];
  const pieces = starts.map((start, at) => withoutStop(sentence.slice(start, joints[at]?.index)));
  const meant = pieces.length > 1 ? bestOf(description, pieces) : undefined;
  // The main clause opens an English sentence, and ends a Korean one.
  return meant === (pattern("<predicateEnding>").test(withoutStop(sentence)) ? pieces.at(-1) : pieces[0])
    ? undefined
    : meant;
}

/** In "the joke out of the backdating rule", the words for the part that is to go. */
function partOutOfLine(text: string): string | undefined {
  const any = cue("partOfLine").test(masked(text)) ? "|<standsForLine>|<edgeWord>" : "";
  const line = `(?:<kindRule>(?<!s)|<lineWord>|<partWhen>|<partThen>|<partGiven>${any})`;
  const [, part] = pattern(`^(.+?) <outOfLine>(?: \\S+){0,3} ${line}\\W*$`).exec(masked(text)) ?? [];
  return part && !pattern("<kindRule>|<lineWord>").test(part) ? part : undefined;
}

function removalOf(line: Target, description: string, isOfPart = false): Edit {
  const whole: Edit = { do: "remove", label: line.label };
  const [aside] = (cue("brackets").test(description) && line.kind !== "no-go" && / ?\([^()]+\)/.exec(line.text)) || [];
  if (aside) return { do: "replace", old: aside, replacement: "", label: line.label };
  const isOfParts = line.kind === "background" || pattern("<sentenceWord>|<wordsWord>").test(description) || isOfPart;
  if (!isOfParts || line.kind === "story") return whole;
  const sentences = sentencesOf(line.cells?.at(-1) ?? line.text);
  const placed =
    cue("sentenceWord").test(description) && sentences.length > 1 && tellingWords(description).length === 0;
  const sentence = placed
    ? sentences.at(cue("last").test(description) ? -1 : 0)
    : sentences.length > 1
      ? bestOf(description, sentences)
      : sentences[0];
  const member = sentence && !cue("lineWord").test(description) ? memberOf(sentence, description) : undefined;
  if (member) return { do: "replace", ...member, label: line.label };
  const clause = sentence && !cue("sentenceWord").test(description) ? clauseMeant(sentence, description) : undefined;
  if (clause) return cutFrom(line, clause);
  return sentence && sentences.length > 1
    ? { do: "replace", old: sentence, replacement: "", label: line.label }
    : whole;
}

/** A whole paragraph would go for a few of its words. */
function takesTooMuch({ options, lines }: Resolved, description: string): boolean {
  const [edit, line] = [options[0]?.[0], lines?.[0]];
  // One word of a sentence describes no cut that runs into the next.
  if (edit?.do === "replace" && tellingWords(description).length === 1 && /\. [A-Z]/.test(edit.old)) return true;
  // A story cannot do without its first When or Then.
  if (edit?.do === "remove" && /\.[GWT]$/.test(edit.label) && !pattern(LABEL).test(description)) return true;
  const isWhole =
    edit?.do === "remove" && line?.kind === "background" && !pattern(`<lineWord>|${LABEL}`).test(description);
  return (
    isWhole &&
    tellingWords(description).length > 0 &&
    tellingWords(description).length * 3 < tellingWords(line.text).length
  );
}

/** The words that were described, where they are one of several in a list. */
function memberOf(sentence: string, description: string): { old: string; replacement: string } | undefined {
  const words = withoutStop(sentence).split(" ");
  const hits = fitsOf(tellingWords(description), words).flatMap(({ count }, at) => (count > 0 ? at : []));
  const [first = 0, last = 0] = [hits[0], hits.at(-1)];
  const [before = "", own] = [words[first - 1], words.slice(first, last + 1).join(" ")];
  const joiner = pattern("<nounJoiner>$");
  // "Engineers and auditors": the last of a list goes with its "and".
  const tie = words.slice(0, first).findLastIndex((word) => cue("conjunction").test(word));
  if (hits.length > 0 && tie > 0 && first - tie <= 3 && last === words.length - 1)
    return { old: (words[tie - 1]?.endsWith(",") ? ", " : " ") + words.slice(tie).join(" "), replacement: "" };
  if (hits.length === 0 || last - first > 3) return undefined;
  if (joiner.test(own)) return { old: own, replacement: "" };
  const [member = own] = grammarOf(own).formsOf(own);
  return joiner.test(before) ? { old: `${before} ${member}`, replacement: before.replace(joiner, "") } : undefined;
}

/** Words that are named as such go alone, where a quotation in "the … one" only points at its line. */
export function resolveCut(instruction: Instruction): Resolved | undefined {
  const { slots, topic, scope, clause } = instruction;
  const description = slots.line.join(" ");
  const isPronoun = tellingWords(description).length === 0;
  const typed =
    slots.old[0] ??
    quotesIn(description)[0] ??
    pattern("^<definite> <wordsWord> (\\w+)\\W*$").exec(description)?.[1] ??
    (isPronoun ? topic?.old : undefined);
  const quotes = quotesIn(clause.text);
  // Korean quotes the phrase, and then names the word without quotes.
  const [, bare] =
    pattern(`["”'’]<outOfLine>([^ "“'‘]+?)(?:<topicParticle>|<objectParticle>|<only>) `).exec(clause.text) ?? [];
  const [word = "", phrase = ""] = bare ? [bare, ...quotes] : quotes;
  const [holder, rival] =
    phrase !== word && ` ${phrase} `.includes(` ${word} `) ? linesHolding(phrase, scope.lines) : [];
  // 'Lose the "for" in "for a shopper"'
  if (holder && !rival) {
    const replacement = ` ${phrase} `.replace(` ${word} `, " ").trim();
    return {
      options: [[{ do: "replace", old: phrase, replacement, label: holder.label }]],
      isSure: true,
      isProven: true,
      lines: [holder],
    };
  }
  const held = heldWords(typed, scope.lines);
  if (!held) return undefined;
  const named =
    held.lines.length > 1 ? linesMeant({ ...instruction, scope: { ...scope, lines: held.lines } }) : undefined;
  const whole = held.lines.filter(({ text }) => withoutStop(text).toLowerCase() === held.old.toLowerCase());
  const lines = whole.length === 1 ? whole : named?.isSure ? (named.options[0] ?? []) : held.lines;
  const isBareQuotation = cue("isQuotation").test(description);
  const isPart = (line: Target): boolean =>
    wordCount(held.old) < WHOLE * wordCount(line.text) &&
    (slots.old.length > 0 ||
      line.kind === "background" ||
      pattern("<wordsWord>|<outOfLine>").test(clause.text) ||
      // A clause of its own can go without its line.
      (cue("partOfLine").test(masked(clause.text)) &&
        (line.kind === "step" || line.text.toLowerCase().includes(`, ${held.old.toLowerCase()}`))) ||
      isBareQuotation);
  const edits = lines.map((line): Edit => {
    const [sentence, ...others] = sentencesOf(line.cells?.at(-1) ?? line.text).toSorted(
      (a, b) => Number(b.includes(held.old)) - Number(a.includes(held.old)),
    );
    if (cue("sentenceWord").test(masked(description)) && sentence?.includes(held.old) && others.length > 0)
      return { do: "replace", old: sentence, replacement: "", label: line.label };
    if (!isPart(line)) return removalOf(line, held.old);
    const part = line.kind === "background" && slots.old.length === 0 ? removalOf(line, held.old) : undefined;
    return part?.do === "replace" && linesHolding(held.old, [{ ...line, text: part.old }]).length > 0
      ? part
      : cutFrom(line, held.old);
  });
  return { options: [edits], isSure: lines.length === 1 || cue("both").test(clause.text), isProven: true, lines };
}

/** Several quotations name a line each. */
function resolveQuoted(instruction: Instruction): Resolved | undefined {
  const { slots, scope } = instruction;
  const each = quotesIn(slots.line.join(" ")).map((words) => {
    const holding = linesHolding(words, scope.lines);
    return holding.length > 1 ? holding.filter(({ text }) => text.startsWith(words)) : holding;
  });
  const isSure =
    each.length > 1 &&
    each.every(({ length }) => length === 1) &&
    !pattern("<wordsWord>|<outOfLine>").test(masked(instruction.clause.text));
  return isSure ? resolved({ options: [each.flat()], isSure }, ({ label }) => ({ do: "remove", label })) : undefined;
}

export function resolveRemoval(instruction: Instruction): Resolved | undefined {
  const { slots, topic, clause } = instruction;
  if (cue("notRemoving").test(clause.text) || (/->|→/.test(clause.text) && slots.old.length > 0)) return undefined;
  // With a capital inside the sentence, "Delete" opens a name.
  if (
    !cue("remove").test(masked(clause.text).replace(/(?<=[a-z] )[A-Z][a-z]+/g, "_")) &&
    cue("remove").test(masked(clause.text))
  )
    return undefined;
  // Quoted words that the draft lacks are no reason to remove a line.
  const [quoted] = quotesIn(slots.old.join(" ") || (cue("outOfLine").test(clause.text) ? clause.text : ""));
  if (quoted && !heldWords(`"${quoted}"`, instruction.scope.lines)) return undefined;
  const own = slots.line.join(" ");
  if (pattern("^<rest>\\W*$").test(own)) return undefined;
  const description = tellingWords(own).length > 0 ? own : `${slots.rest} ${topic?.line || (topic?.text ?? "")} ${own}`;
  const part = partOutOfLine(clause.text);
  const found =
    resolveQuoted(instruction) ??
    resolveCut(instruction) ??
    resolved(linesMeant(instruction, { kind: cue("kindNoGo").test(clause.text) ? "no-go" : undefined }), (line) => {
      if (!part) return removalOf(line, description);
      const edit = removalOf(line, `${topic?.text ?? ""} ${part}`, true);
      return edit.do === "remove" ? undefined : edit;
    });
  // Two lines were asked for, and one was found.
  const isShort =
    found?.options[0]?.length === 1 &&
    pattern("<both> ?(?:<all>|<kindRule>)|<twoLines>").test(`${topic?.text ?? ""} ${clause.text}`);
  if (pattern(`<remove>|<cutting>|<unwanted>|<isToGo>|${NO_LONGER_EXCLUDED}`).test(masked(clause.text)))
    return (
      found && {
        ...found,
        isSure:
          found.isSure && !isShort && !takesTooMuch(found, description) && !cue("asksEdit").test(masked(clause.text)),
      }
    );
  return clause.odds.remove > 0.5 &&
    tellingWords(own).length > 0 &&
    !clause.text.endsWith("?") &&
    found?.options.length === 1
    ? found && { ...found, isSure: found.isSure && clause.odds.remove > 0.95 }
    : undefined;
}
