import { oneLine } from "../../text/escape.js";
import type { Inline, Run, Span } from "../parse/markdown.js";

// Finds words as a reader sees them, and where they stand in the source.

interface Character extends Span {
  readonly value: string;
  readonly isCode: boolean;
}

export interface Strictness {
  readonly ignoresCase: boolean;
  readonly insideWords: boolean;
}

/** Tried in turn: "card" leaves "discard" alone unless there is no other "card". */
export const STRICT_TO_LOOSE: readonly Strictness[] = [
  { ignoresCase: false, insideWords: false },
  { ignoresCase: true, insideWords: false },
  { ignoresCase: false, insideWords: true },
];

const ESCAPE = /^(?:\\[!-/:-@[-`{-~]|&#?\w{1,31};)/;

/** Offsets in `text`, in order and never overlapping. */
export function findAll(text: string, wanted: string, { ignoresCase, insideWords }: Strictness): Span[] {
  const haystack = folded(text, ignoresCase);
  const needle = folded(oneLine(wanted), ignoresCase);
  const found: Span[] = [];
  for (let start = needle ? haystack.indexOf(needle) : -1; start !== -1; ) {
    const end = start + needle.length;
    const before = haystack.slice(Math.max(0, start - 2), start);
    const startsInWord = /[a-z]$/i.test(before) && /^[a-z]/i.test(needle);
    const isMatch = !splitsNumber(before, needle, haystack.slice(end, end + 2)) && (insideWords || !startsInWord);
    if (isMatch) found.push({ start, end });
    start = haystack.indexOf(needle, isMatch ? end : start + 1);
  }
  return found;
}

/** One entry for each UTF-16 unit of the cell's text. */
export function charactersOf(source: string, cell: Inline): Character[] {
  const characters: Character[] = [];
  for (const character of cell.runs.flatMap((run) => charactersOfRun(source, run))) {
    const last = characters.at(-1);
    // The text is composed, and the source may not be.
    const composed = `${last?.value}${character.value}`.normalize();
    if (last && composed.length === 1)
      characters[characters.length - 1] = { ...last, value: composed, end: character.end };
    else if (oneLine(character.value) !== "") characters.push(character);
    else if ((characters.at(-1)?.value ?? " ") !== " ") characters.push({ ...character, value: " " });
  }
  return characters;
}

function charactersOfRun(source: string, run: Run): Character[] {
  let offset = run.start;
  return run.text.split("").map((value) => {
    for (; offset < run.end; offset++) {
      const escaped = run.isCode ? undefined : ESCAPE.exec(source.slice(offset, offset + 34))?.[0];
      if (escaped === undefined && source[offset] !== value) continue;
      const start = offset;
      offset += escaped?.length ?? 1;
      return { value, start, end: offset, isCode: run.isCode };
    }
    return { value, start: run.end, end: run.end, isCode: run.isCode };
  });
}

function splitsNumber(before: string, needle: string, following: string): boolean {
  return (/^\d/.test(needle) && /\d[.,]?$/.test(before)) || (/\d$/.test(needle) && /^[.,]?\d/.test(following));
}

/** Keeps the text's length, so that offsets carry over. */
function folded(text: string, ignoresCase: boolean): string {
  const straight = text.replace(/[‘’]/g, "'").replace(/[“”]/g, '"').replace(/[–—]/g, "-");
  return ignoresCase ? straight.replace(/[A-Z]/g, (letter) => letter.toLowerCase()) : straight;
}
