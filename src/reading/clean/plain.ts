import { rowsOf } from "./rows.js";

export function plainLines(text: string): string[] {
  return rowsOf(text)
    .map((row) => row.text)
    .filter(Boolean);
}

/** Lines run together up to a blank one. A list item, a heading or a table row starts a paragraph of its own. */
export function paragraphs(text: string): string[] {
  const found: string[][] = [];
  let isOpen = false;
  for (const row of rowsOf(text)) {
    if (row.kind === "text" && isOpen) found.at(-1)?.push(row.text);
    else found.push([row.text]);
    isOpen = row.kind === "text" || row.kind === "item";
  }
  return found.map((lines) => lines.join(" ").trim()).filter(Boolean);
}
