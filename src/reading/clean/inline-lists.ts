import { cue, pattern } from "../../language/lexicon.js";
import { masked } from "../../language/punctuation.js";
import { type Row, rowsOf } from "./rows.js";

const NUMBER = /(?<=^|[\s:,;])(?:\(?(\d)\) ?|(\d)\. |([①-⑨]) ?)(?=\S)/g;

/** The lines of "Two causes: 1) typos 2) timeouts". Parts of a duty, as in "It must show: 1) … 2) …", stay with it. */
function linesOf({ raw, kind, isCode, indent }: Row): string[] | undefined {
  if (isCode || (kind !== "text" && kind !== "item") || raw.includes("\n")) return undefined;
  const numbers = [...masked(raw).matchAll(NUMBER)];
  const countsUp = numbers.every(
    (found, at) => Number((found[1] ?? found[2] ?? found[3])?.normalize("NFKC")) === at + 1,
  );
  const leadIn = raw.slice(0, numbers[0]?.index).trimEnd();
  if (numbers.length < 2 || !countsUp || !/^[\s*-]*$|[:：.]\**$/.test(leadIn) || cue("binding").test(leadIn))
    return undefined;
  const hasLeadIn = /\p{L}/u.test(leadIn);
  const items = numbers.map(({ 0: mark, index }, at) => {
    const words = raw.slice(index + mark.length, numbers[at + 1]?.index).trim();
    const margin = " ".repeat(indent + (hasLeadIn && kind === "item" ? 2 : 0));
    return `${margin}${at + 1}) ${words.replace(pattern("[,;]?(?: <conjunction>| /)?$"), "")}`;
  });
  return hasLeadIn ? [leadIn, ...items] : items;
}

/** A row for each item of a numbered list that was typed on one line. */
export function withListsSplit(rows: readonly Row[]): Row[] {
  return rows.flatMap((row) => {
    const lines = linesOf(row);
    return lines ? rowsOf(lines.join("\n")) : row;
  });
}
