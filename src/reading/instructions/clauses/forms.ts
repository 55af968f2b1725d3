import { grammarOf } from "../../../language/grammar.js";
import { SYLLABLE } from "../../../language/ko/hangul.js";
import { LABEL } from "../../../language/labels.js";
import { cue, pattern, sourceOf } from "../../../language/lexicon.js";
import { splitOutsideQuotes, trimEndOf } from "../../../language/punctuation.js";
import { sentencesOf } from "../../../language/sentences.js";
import { escapeMarkdown } from "../../../text/escape.js";
import { editsOnLine } from "../../commands/edits.js";
import { stockOf } from "../../sentences/stock.js";
import { quotesIn } from "../lines/held.js";

// An instruction that spells out its label or its words needs no classifier. It is read as the edit form that it stands for.

/** The new wording of a paragraph or a rule may run over several sentences, unless it is quoted. */
const RUNS_ON = /^(?:Problem:|add (?:rule|background)|edit (?:B\d+|(?:S\d+\.)?R\d+):) ?(?!.*["”]\.?$)/i;

function formOf(clause: string): string | undefined {
  const { opening, rewrites } = grammarOf(clause).instructions;
  const said = trimEndOf(clause.replace(opening, ""), ".!?");
  const [shape, form] = rewrites.find(([each]) => each.test(said)) ?? [];
  const stop = form && /^(?:Problem|add|edit [BR]|edit S\d+\.R)/i.test(said.replace(shape ?? "", form)) ? "." : "";
  if (shape && form) return said.replace(shape, form).replace(/(?<!["”.])$/, stop);
  const isSpelledOut = pattern(LABEL).test(said) || quotesIn(said).length > 1;
  return isSpelledOut && editsOnLine(escapeMarkdown(said), "") ? said : undefined;
}

const AFTER_QUOTED_SENTENCE = new RegExp(
  `(?<=[.!?]["”]) (?=[A-Z]|${sourceOf("afterRequest")} |(?!${sourceOf("afterQuotation")})${SYLLABLE})`,
);

function sentencesIn(line: string): string[] {
  const sentences: string[] = [];
  for (const sentence of line.split(AFTER_QUOTED_SENTENCE).flatMap(sentencesOf)) {
    // "Change it like this." goes on in the next sentence.
    const goesOn = pattern("<likeThis>[.:]$").test(sentences.at(-1) ?? "");
    sentences.push(goesOn ? `${sentences.pop()} ${sentence}` : sentence);
  }
  return sentences;
}

/** The sentences of a line. One that has an exact instruction is cut around it. */
export function passagesOf(line: string): { text: string; form?: string; isContinued: boolean }[] {
  const passages: ReturnType<typeof passagesOf> = [];
  for (const sentence of sentencesIn(line)) {
    const pieces = splitOutsideQuotes(sentence, grammarOf(sentence).instructions.joint);
    for (const [at, text] of (pieces.some(formOf) ? pieces : [sentence]).entries()) {
      const [form, last] = [formOf(text), passages.at(-1)];
      const isTalk =
        stockOf(text) ||
        pattern(`^(?:<addition> |${LABEL})`).test(text) ||
        cue("aboutDraft").test(text) ||
        text.endsWith("?");
      if (
        last?.form &&
        !form &&
        RUNS_ON.test(last.form) &&
        last.form.endsWith(last.text.split(" ").at(-1) ?? "") &&
        !isTalk
      )
        passages.splice(-1, 1, { ...last, text: `${last.text} ${text}`, form: `${last.form} ${text}` });
      else passages.push({ text, form, isContinued: at > 0 });
    }
  }
  return passages;
}
