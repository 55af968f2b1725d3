import { trimEndOf } from "../../language/punctuation.js";
import { wordCount } from "../../language/words.js";
import { type Link, renderItemText, renderLinked, renderPicture } from "../../pitch/edit/render.js";
import type { Item, Part } from "../acts.js";
import { linksIn, picturesIn } from "../clean/inline.js";
import { cellsOf, type Row } from "../clean/rows.js";

// A background keeps the form that it was typed in. Its Markdown is written anew from the words that were kept, so
// nothing reaches the file but lists, tables, web links and pictures.

const MAX_HEADING_WORDS = 3;

type Shape = "paragraph" | "list" | "table";

interface Passage {
  readonly shape: Shape;
  /** The sentences of each item, or of the one paragraph. A table's row is one sentence. */
  readonly entries: [Row, ...Row[]][];
  readonly pictures: Link[];
}

function shapeOf({ cells, kind }: Row): Shape {
  return cells ? "table" : kind === "item" ? "list" : "paragraph";
}

function passagesOf(rows: readonly Row[]): Passage[] {
  const passages: Passage[] = [];
  const [seen, leading]: [Set<string>, Link[]] = [new Set(), []];
  for (const [at, row] of rows.entries()) {
    const [last, shape, above] = [passages.at(-1), shapeOf(row), rows[at - 1]];
    const isParted = shape === "list" ? false : !above?.text || row.isHeader;
    if (row.text && (last?.shape !== shape || isParted)) passages.push({ shape, entries: [[row]], pictures: [] });
    else if (row.text && (shape === "paragraph" || (row.isContinued && above?.markdown === row.markdown)))
      last?.entries.at(-1)?.push(row);
    else if (row.text) last?.entries.push([row]);
    const pictures = row.cells ? [] : picturesIn(row.markdown).filter(({ url }) => !seen.has(url) && seen.add(url));
    (passages.at(-1)?.pictures ?? leading).push(...pictures);
  }
  // The pitch's summary is its first line, which a picture cannot be.
  passages[0]?.pictures.unshift(...leading);
  return passages;
}

function wordsOf(sentences: readonly Row[]): string {
  return sentences.map(({ text }) => text).join(" ");
}

function linksOf(sentences: readonly Row[]): Link[] {
  return [...new Set(sentences.map(({ markdown }) => markdown))].flatMap(linksIn);
}

function listOf({ entries }: Passage): string[] {
  const open: { indent: number; width: number }[] = [];
  return entries.map((sentences) => {
    const [{ indent, number }] = sentences;
    while ((open.at(-1)?.indent ?? -1) >= indent) open.pop();
    const bullet = `${" ".repeat(open.at(-1)?.width ?? 0)}${number ? `${number}.` : "-"} `;
    open.push({ indent, width: bullet.length });
    return bullet + renderLinked(wordsOf(sentences), linksOf(sentences), renderItemText);
  });
}

function tableOf({ entries }: Passage): string[] {
  const rows = entries.map(([{ cells = [], markdown }]) =>
    cellsOf(markdown).map((cell, at) =>
      [renderLinked(cells[at] ?? "", linksIn(cell)), ...picturesIn(cell).map(renderPicture)].join(" ").trim(),
    ),
  );
  const columns = Array.from({ length: Math.max(...rows.map(({ length }) => length)) });
  const [header = "", ...body] = rows.map((cells) => `| ${columns.map((_, at) => cells[at] ?? "").join(" | ")} |`);
  return [header, `|${"---|".repeat(columns.length)}`, ...body];
}

function markdownOf(passage: Passage): string {
  const sentences = passage.entries.flat();
  if (passage.shape === "paragraph") return renderLinked(wordsOf(sentences), linksOf(sentences));
  return (passage.shape === "list" ? listOf(passage) : tableOf(passage)).join("\n");
}

/** Adds the pictures of a reply that stood above its answer, or beside words that were only talk. */
export function withPictures(kept: readonly Row[], all: readonly Row[]): Row[] {
  const start = all.findIndex(({ markdown }) => markdown === kept[0]?.markdown);
  const pictures = (rows: readonly Row[]): Row[] =>
    rows.flatMap((row) => (row.markdown.includes("![") ? [{ ...row, text: "" }] : []));
  return [...pictures(all.slice(0, Math.max(0, start))), ...kept, ...pictures(all)];
}

/** A short heading, such as the summary of a folded block, is no sentence. Above a list or a table, it leads in. */
function withoutHeadings(rows: readonly Row[]): Row[] {
  return rows.map((row, at) => {
    const next = rows.slice(at + 1, at + 4).find(({ text }) => text);
    if (!next || row.depth === undefined || wordCount(row.text) > MAX_HEADING_WORDS || /[\d.]/.test(row.text))
      return row;
    return { ...row, text: shapeOf(next) === "paragraph" ? "" : `${trimEndOf(row.text, ":")}:` };
  });
}

/** `rows` are sentences, list items and table rows. One without text ends a paragraph, and may hold a picture. */
export function backgroundOf(part: Part, rows: readonly Row[], finish: (sentence: Row) => string): Item {
  const passages = passagesOf(withoutHeadings(rows)).map((passage): Passage => {
    // One bullet is no list, and one row is no table.
    if (passage.entries.length > 1) return passage;
    const entries = passage.entries.map(([first, ...rest]): [Row, ...Row[]] => [
      { ...first, text: finish(first) },
      ...rest.map((row) => ({ ...row, text: finish(row) })),
    ]);
    return { ...passage, shape: "paragraph", entries };
  });
  const paragraphs = passages.map(({ entries }) => wordsOf(entries.flat()));
  const isPlain = passages.every(
    ({ shape, entries, pictures }) => shape === "paragraph" && pictures.length + linksOf(entries.flat()).length === 0,
  );
  const blocks = isPlain ? [] : passages.flatMap((each) => [markdownOf(each), ...each.pictures.map(renderPicture)]);
  return { is: "background", part, paragraphs, ...(!isPlain && { markdown: blocks.join("\n\n") }) };
}
