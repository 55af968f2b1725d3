import { grammarOf } from "../../language/grammar.js";
import { cue, pattern, stripLeading } from "../../language/lexicon.js";
import { trimEndOf } from "../../language/punctuation.js";
import { wordsOf } from "../../language/words.js";
import { findAll } from "../../pitch/edit/find-text.js";
import type { Edit } from "../acts.js";
import { bestFitting, labelled, type Scope, storyLabelOf, type Target, withoutLabels } from "./targets.js";

// "SMS instead of email", "call them guests, not visitors".

const QUOTED = /["“]([^"“”]+)["”]|(?<!\p{L})['‘]([^'‘’]+)['’](?![a-z])/gu;
const MAX_WORDS = 8;

export function quotesIn(text: string): string[] {
  return Array.from(text.matchAll(QUOTED), ([, double, single]) => trimEndOf(double ?? single ?? "", ",."));
}

export function linesHolding(words: string, lines: readonly Target[]): Target[] {
  if (wordsOf(words).length === 0 && !/\d/.test(words)) return [];
  return lines.filter(({ text }) => findAll(text, words, { ignoresCase: true, insideWords: false }).length > 0);
}

/** The longest run of words at either end of a side that the draft holds. */
function heldPart(side: string, lines: readonly Target[]): string | undefined {
  const words = side.split(" ");
  const lengths = Array.from({ length: Math.min(words.length, MAX_WORDS) }, (_, at) => at + 1).reverse();
  return lengths
    .flatMap((length) => [words.slice(-length), words.slice(0, length)])
    .map((run) => trimEndOf(run.join(" "), ",.").replace(/^(?:an?|the|by|via) /i, ""))
    .find((run) => linesHolding(run, lines).length > 0);
}

/** In "the receipt goes by text", only the words after those that the line has already are new. */
function newPart(side: string, old: string, line: Target): string {
  const words = trimEndOf(
    stripLeading(side, "beforeNew").replace(pattern("(?:,? (?:<everywhere>|<namingEnd>)){1,2}\\.?$"), ""),
    ",.!",
  )
    .replace(/^(?:an?|the|by|via) /i, "")
    .split(" ");
  const own = new Set(
    line.text
      .replace(old, " ")
      .toLowerCase()
      .split(/[ ,.]+/),
  );
  const isLong = words.length > old.split(" ").length + 1;
  const start = isLong
    ? words.findLastIndex(
        (word, at) =>
          at < words.length - 1 &&
          (own.has(word.toLowerCase()) || cue("beforeNew").test(word) || wordsOf(word).length === 0),
      )
    : -1;
  return words.slice(start + 1).join(" ");
}

export function readWordChange(
  sentence: string,
  scope: Scope,
): { edits: Edit[]; isSure: boolean; shared: number } | undefined {
  const named = labelled(sentence, scope).map(({ label }) => label);
  const lines = scope.lines.filter(
    (line) => named.length === 0 || named.includes(line.label) || named.includes(storyLabelOf(line) ?? ""),
  );
  const text = trimEndOf(withoutLabels(sentence).replace(/ in +\.?$/, ""), ".!?");
  const quotes = quotesIn(text);
  const [held] = quotes.filter((quote) => linesHolding(quote, lines).length > 0);
  const byQuotes =
    quotes.length === 2 && held ? [{ old: `"${held}"`, next: `"${quotes.find((quote) => quote !== held)}"` }] : [];
  for (const swap of [...grammarOf(text).swapsIn(text), ...byQuotes]) {
    const [quoted] = quotesIn(swap.old);
    const old = quoted ?? heldPart(swap.old, lines);
    const holding = old ? linesHolding(old, lines) : [];
    if (!old || holding.length === 0) continue;
    const { best, count } = bestFitting(
      text.replace(old, " ").replace(swap.next.split(" ").at(-1) ?? "", " "),
      holding,
    );
    const chosen = count > 0 && !cue("everywhere").test(text) ? best : holding;
    const replacement =
      quotesIn(swap.next)[0] ?? newPart(swap.next, old, chosen[0] ?? { label: "", kind: "other", text: "" });
    if (!replacement || replacement === old || (wordsOf(replacement).length === 0 && !/\d/.test(replacement))) continue;
    const isShort = replacement.split(" ").length <= old.split(" ").length + 2;
    const isSure = quoted !== undefined || (isShort && (chosen.length === 1 || cue("everywhere").test(text)));
    return { edits: chosen.map(({ label }) => ({ do: "replace", old, replacement, label })), isSure, shared: count };
  }
  return undefined;
}
