import { grammarOf } from "../../language/grammar.js";
import { SYLLABLE } from "../../language/ko/hangul.js";
import { LABEL } from "../../language/labels.js";
import { cue, pattern, sourceOf } from "../../language/lexicon.js";
import { splitOutsideQuotes, trimEndOf } from "../../language/punctuation.js";
import { sentencesOf } from "../../language/sentences.js";
import { rowsOf } from "../clean/rows.js";
import { editsOnLine } from "../commands/edits.js";
import { quotesIn } from "../corrections/words.js";
import { stockOf } from "../sentences/stock.js";

// People give several instructions in one line, with talk around them. Each gets a line of its own, in its exact form.

const MAX_LINE = 1500;
const MAX_ROWS = 100;
/** The new wording of a paragraph or a rule may run over several sentences, unless it is quoted. */
const RUNS_ON = /^(?:Problem:|add (?:rule|background)|edit (?:B\d+|(?:S\d+\.)?R\d+):) ?(?!.*["”]\.?$)/i;

function formOf(clause: string): string | undefined {
  const { opening, rewrites } = grammarOf(clause).instructions;
  const said = trimEndOf(clause.replace(opening, ""), ".!?");
  const [shape, form] = rewrites.find(([each]) => each.test(said)) ?? [];
  const stop = form && /^(?:Problem|add|edit [BR]|edit S\d+\.R)/i.test(said.replace(shape ?? "", form)) ? "." : "";
  return shape && form ? said.replace(shape, form).replace(/(?<!["”.])$/, stop) : undefined;
}

const AFTER_QUOTED_SENTENCE = new RegExp(`(?<=[.!?]["”]) (?=[A-Z]|(?!${sourceOf("afterQuotation")})${SYLLABLE})`);

/** Whether the parsers read the sentence, or one of its instructions. */
export function hasExactForm(sentence: string): boolean {
  const pieces = splitOutsideQuotes(sentence, grammarOf(sentence).instructions.joint);
  const isSpelledOut = pattern(LABEL).test(sentence) || quotesIn(sentence).length > 1;
  return (
    pieces.some(formOf) ||
    (isSpelledOut && (cue("joinsLines").test(sentence) || editsOnLine(sentence, "") !== undefined))
  );
}

export function sentencesIn(line: string): string[] {
  const sentences: string[] = [];
  for (const sentence of line.split(AFTER_QUOTED_SENTENCE).flatMap(sentencesOf)) {
    // "Change it like this." goes on in the next sentence.
    const goesOn = pattern("<likeThis>[.:]$").test(sentences.at(-1) ?? "");
    sentences.push(goesOn ? `${sentences.pop()} ${sentence}` : sentence);
  }
  return sentences;
}

function linesOf(line: string): string[] {
  const clauses = sentencesIn(line).flatMap((sentence) => {
    const pieces = splitOutsideQuotes(sentence, grammarOf(sentence).instructions.joint);
    return pieces.some(formOf) ? pieces : [sentence];
  });
  if (!clauses.some(formOf)) return [line];
  const lines: { text: string; isForm: boolean }[] = [];
  for (const clause of clauses) {
    const [form, last] = [formOf(clause), lines.at(-1)];
    const goesOn =
      last &&
      !form &&
      (!last.isForm ||
        (RUNS_ON.test(last.text) && !stockOf(clause) && !cue("aboutDraft").test(clause) && !clause.endsWith("?")));
    if (goesOn) last.text += ` ${clause}`;
    else lines.push({ text: form ?? clause, isForm: form !== undefined });
  }
  // A blank line ends an addition, and a labelled answer.
  return lines.flatMap(({ text }) => [text, ""]);
}

export function withExactInstructions(text: string): string {
  const rows = rowsOf(text);
  if (rows.length > MAX_ROWS) return text;
  const rewritten = rows.map(({ raw, markdown, kind, isCode }) => {
    const lines = (kind === "text" || kind === "item") && !isCode && raw.length <= MAX_LINE ? linesOf(markdown) : [];
    return lines.length > 1 ? lines.join("\n") : undefined;
  });
  return rewritten.some(Boolean) ? rows.map(({ raw }, at) => rewritten[at] ?? raw).join("\n") : text;
}
