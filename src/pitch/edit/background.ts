import type { Line, Pitch } from "../document.js";
import type { Span } from "../parse/markdown.js";
import { endOfText, openSection } from "./append.js";
import { blocksOf, insertBlock, lineEndingOf, replaceSpans } from "./splice.js";

// Whole blocks of Markdown in the background: paragraphs, lists, tables and pictures.

/** The line with its pictures, and with the rest of its list or table or the one that it leads in to. */
function passageAt(pitch: Pitch, line: Line): Span {
  const { source } = pitch;
  const blocks = blocksOf(pitch, openSection(pitch, "background").section).slice(1);
  const at = blocks.findIndex(({ start }) => start === line.start);
  const first =
    blocks[at]?.type === "row" ? blocks.findLastIndex(({ type }, index) => index < at && type !== "row") : at;
  let end = blocks[first]?.outerEnd ?? line.end;
  for (const [index, block] of blocks.entries()) {
    if (index <= first || block.start < end) continue;
    const isLedIn = index === at + 1 && /[:：]$/.test(line.text) && ["item", "table-header"].includes(block.type);
    const isNextItem = block.type === "item" && !/\n\s*\n/.test(source.slice(end, block.start));
    if (!isLedIn && !isNextItem && !source.startsWith("![", block.start)) break;
    end = block.outerEnd;
  }
  return { start: blocks[first]?.start ?? line.start, end };
}

export function replacePassage(pitch: Pitch, line: Line, markdown: string): string {
  const text = markdown.replaceAll("\n", lineEndingOf(pitch.source));
  return replaceSpans(pitch.source, [{ ...passageAt(pitch, line), text }]);
}

export function addPassage(original: Pitch, markdown: string, where: "first" | "last"): string {
  const { pitch, section } = openSection(original, "background");
  const blocks = blocksOf(pitch, section).slice(1);
  const neighbour = blocks.at(where === "first" ? 0 : -1);
  // With the same bullet, two lists would run into one.
  const followsList = neighbour?.type === "item" && pitch.source[neighbour.start] === "-";
  const touches = where === "first" ? /^ *- .*$(?!\n)/m.test(markdown) : markdown.startsWith("- ");
  const lines = (followsList && touches ? markdown.replace(/^( *)- /gm, "$1* ") : markdown).split("\n");
  return insertBlock(pitch.source, (where === "first" && neighbour?.start) || endOfText(pitch, section), lines);
}
