import { grammarOf } from "../../../language/grammar.js";
import { trimEndOf } from "../../../language/punctuation.js";
import { wordsOf } from "../../../language/words.js";
import { findAll } from "../../../pitch/edit/find-text.js";
import type { Target } from "./targets.js";

// Finds the lines that have the very words that were typed.

const QUOTED = /["“]([^"“”]+)["”]|(?<!\p{L})['‘]([^'‘’]+)['’](?![a-z])/gu;
export function quotesIn(text: string): string[] {
  return Array.from(text.matchAll(QUOTED), ([, double, single]) => trimEndOf(double ?? single ?? "", ",."));
}

export function linesHolding(words: string, lines: readonly Target[]): Target[] {
  if (words.length < 2 || (wordsOf(words).length === 0 && !/\d/.test(words))) return [];
  const isWord = (text: string, { start, end }: { start: number; end: number }): boolean =>
    !/[\p{L}-]$/u.test(text.slice(0, start)) && !/^(?:-|[a-z]{2})/.test(text.slice(end));
  return lines.filter(({ text }) =>
    findAll(text, words, { ignoresCase: true, insideWords: false }).some((found) => isWord(text, found)),
  );
}

export function bareWords(words: string): string {
  return quotesIn(words)[0] ?? trimEndOf(words.replace(/^[(*]+/, ""), ",.!?:;)~");
}

/** The old words as the draft has them: without their ending, or the longer part of them. */
function heldPart(typed: string, lines: readonly Target[]): string | undefined {
  const words = bareWords(typed).split(" ");
  const runs = words
    .slice(0, Math.floor(words.length / 2) + 1)
    .flatMap((_, dropped) => [words.slice(dropped), words.slice(0, words.length - dropped)]);
  return runs
    .flatMap((run) => grammarOf(typed).formsOf(run.join(" ")))
    .find((run) => linesHolding(run, lines).length > 0);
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
