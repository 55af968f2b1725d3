import { pattern } from "../../../language/lexicon.js";
import { type Row, rowsOf } from "../../clean/rows.js";
import { stepAtHead } from "../steps.js";
import { type Topic, topicOfTitle } from "../topics.js";
import { storyRunInOf } from "./run-in.js";
import { RANK, rankOf, type Section, sectionAt } from "./sections.js";
import { rowsIn } from "./source.js";
import { stepRuns } from "./step-runs.js";

/** One paragraph, list item, table row or piece of code, or the rows of stories that are written in steps. */
export interface Block {
  readonly section: Section;
  readonly rows: readonly [Row, ...Row[]];
  /** Its section's, unless it stands apart from the section's list. */
  readonly topic?: Topic;
  /** A paragraph below a list, such as a closing remark. */
  readonly isAfterList?: boolean;
  /** It stands right below a story in steps. */
  readonly isAfterSteps?: boolean;
  readonly isSteps?: boolean;
  /** A paragraph with bullets right below it. */
  readonly isAboveBullets?: boolean;
  /** It had a story's title on its own line. */
  readonly isStory?: boolean;
  /** The row that names a table row's columns. */
  readonly header?: Row;
  /** The lines beside it that hold only a picture. */
  readonly pictures?: readonly Row[];
}

/** A lead-in holds what follows it up to a gap, and a list item what is indented under it. */
function hasEnded({ rank, opening }: Section, row: Row, last: Row | undefined, isAfterGap: boolean): boolean {
  if (rank >= RANK.item) return row.indent <= (opening?.indent ?? 0);
  return rank === RANK.leadIn && last !== opening && isAfterGap && row.kind === "text" && last?.kind !== "text";
}

function standsApart(row: Row, section: Section, above: Block | undefined): boolean {
  if (row.kind !== "text" || row.indent > 1 || above?.section !== section) return false;
  const [{ kind, text }] = above.rows;
  return !/[?？]$/.test(text) && (above.isAfterList === true || kind !== "text" || section.topic === "noGos");
}

/** A table may say in its first column's name what a heading would. */
function listsNoGos(header: Row | undefined): boolean {
  return topicOfTitle(header?.cells?.[0] ?? "") === "noGos";
}

/** Above steps, "Export the metrics" is a story's title, though "Metrics" would set its section aside. */
function namesStory({ text }: Row, next: Row | undefined): boolean {
  const isAboveSteps = next !== undefined && stepAtHead(next.text)?.word === "given";
  return isAboveSteps && topicOfTitle(text) === "aside" && !pattern("^[\\d. ]*<titleAside>").test(text);
}

export function outlineOf(text: string): Block[] {
  const rows = rowsIn(text);
  const runs = stepRuns(rows);
  const blocks: Block[] = [];
  const pictures: { row: Row; section: Section; after: number }[] = [];
  let section: Section = { title: "", rank: 0, name: "", isPart: false };
  let [last, header]: [Row | undefined, Row | undefined] = [undefined, undefined];
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    if (row?.markdown.includes("![") && !row.text) pictures.push({ row, section, after: blocks.length - 1 });
    if (!row?.text) continue;
    const isAfterGap = !rows[at - 1]?.text;
    while (section.parent && hasEnded(section, row, last, isAfterGap)) section = section.parent;
    const end = runs.get(at);
    const next = rows.slice(at + 1, at + 4).find((each) => each.text);
    const rank = end === undefined ? rankOf(row, next, isAfterGap) : undefined;
    const above = blocks.at(-1);
    // The next story ends the rules of the last.
    if (
      end !== undefined &&
      section.rank === RANK.leadIn &&
      above?.section === section &&
      !above.isSteps &&
      section.topic === "rules"
    )
      section = section.parent ?? section;
    const isAfterList = isAfterGap && standsApart(row, section, above);
    const isAfterSteps = above?.section === section && (above.isSteps || (above.isAfterSteps && !isAfterGap));
    const isAboveBullets = row.kind === "text" && next?.kind === "item" && !next.number;
    header = row.isHeader ? row : row.cells && header;
    const topic = listsNoGos(header) ? "noGos" : isAfterList && section.topic !== "aside" ? undefined : section.topic;
    const runIn = end === undefined && rank === undefined ? storyRunInOf(row, section.topic) : undefined;
    if (runIn) {
      const own = row.kind === "item" ? RANK.item + row.indent : RANK.story;
      section = sectionAt({ ...row, text: runIn.title }, own, section, "stories");
      const told: Row = { ...row, text: runIn.rest, markdown: runIn.rest };
      blocks.push({ section, topic: "stories", isStory: true, rows: [told] });
    } else if (end !== undefined) blocks.push({ section, rows: [row, ...rows.slice(at + 1, end + 1)], isSteps: true });
    else if (rank !== undefined) section = sectionAt(row, rank, section, namesStory(row, next) ? "stories" : undefined);
    // A piece of code is named by its first line.
    else if (!row.isHeader && !(row.isCode && last?.isCode))
      blocks.push({ section, topic, isAfterList, isAfterSteps, isAboveBullets, rows: [row], header });
    at = end ?? at;
    last = rows[at];
  }
  for (const { row, section, after } of pictures) {
    const at = blocks[after]?.section === section ? after : after + 1;
    const block = blocks[at];
    if (block?.section === section) blocks[at] = { ...block, pictures: [...(block.pictures ?? []), row] };
  }
  return blocks;
}

/** Under a story's own title, lines of prose tell it together. */
export function isLineBelow(above: Block, { section, rows: [row] }: Block): boolean {
  const isOfOneStory = above.section === section && section.topic === "stories" && section.name !== "";
  return isOfOneStory && row.kind === "text" && above.rows[0].kind === "text";
}

/** A reply may have a heading or two. A document has several, and says what some of them hold. */
export function isDocument(text: string): boolean {
  const headings = rowsOf(text).filter(({ depth, isCode }) => depth !== undefined && !isCode);
  const topics = new Set(headings.flatMap((row) => topicOfTitle(row.text) ?? []));
  return headings.length >= 3 && topics.size >= 2;
}
