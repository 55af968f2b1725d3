import { cue, pattern } from "../../../language/lexicon.js";
import { wordCount } from "../../../language/words.js";
import type { Row } from "../../clean/rows.js";
import { stepAtHead } from "../steps.js";
import { topicNamed } from "../topics.js";

// Finds the stretches of a document that are written in steps, as Given, When and Then.

const SCENARIO = pattern("^(?:<labelTitle>[ #\\d]{0,5}[:：]|<labelShared> ?:$|@[\\w:.-]+(?: @|$))");
const WHOLE_ON_ONE_LINE = pattern("<stepFirst>.*(?:<stepMidWhen>|<stepMidThen>)");
const MAX_TITLE_WORDS = 10;

export function isInSteps({ text, kind, cells }: Row): boolean {
  return kind !== "heading" && (stepAtHead(cells?.[0] ?? text) !== undefined || WHOLE_ON_ONE_LINE.test(text));
}

/** A story opens with its Given, or with a When that has a Then on a line of its own. */
function opensStory(row: Row, ahead: readonly Row[]): boolean {
  if (!isInSteps(row) || (row.cells?.length ?? 0) > 2) return false;
  const words = ahead.map(({ cells, text }) => stepAtHead(cells?.[0] ?? text)?.word);
  const own = stepAtHead(row.cells?.[0] ?? row.text)?.word;
  if (own === "when") return words.find((word) => word !== "and" && word !== "but") === "then";
  return WHOLE_ON_ONE_LINE.test(row.text) || (own === "given" && (words.includes("when") || words.includes("then")));
}

function isTitle(row: Row, below: Row | undefined): boolean {
  if (row.kind === "heading" || row.cells) return false;
  const isPlain = row.kind === "text" && !/[.!?:。]$/.test(row.text) && wordCount(row.text) <= MAX_TITLE_WORDS;
  return SCENARIO.test(row.text) || (isPlain && below?.text !== "" && !topicNamed(row.text, true) && !isInSteps(row));
}

/** Whether the row goes on from the step above it. */
function continues(row: Row, step: Row, isAfterGap: boolean, ahead: readonly Row[]): boolean {
  const word = stepAtHead(row.text)?.word;
  if (row.kind === "heading" && !row.isCode) return false;
  if (row.cells) return !isAfterGap;
  // "When the card is old, the shop must ask again" is a rule of its own.
  if (word === "when" && stepAtHead(step.text)?.word !== "given" && cue("binding").test(row.text))
    return opensStory(row, ahead);
  if (isInSteps(row)) return !isAfterGap || (word !== "and" && word !== "but");
  if (SCENARIO.test(row.text)) return ahead.some(isInSteps);
  if (row.isCode) return step.isCode && !isAfterGap;
  return !isAfterGap && (stepAtHead(step.text)?.text === "" || (row.indent > step.indent && row.kind === "text"));
}

/** The index of each stretch's last row, by that of its first. */
export function stepRuns(rows: readonly Row[]): Map<number, number> {
  const written = [...rows.entries()].filter(([, row]) => row.text);
  const aheadOf = (index: number): Row[] => written.slice(index + 1, index + 6).map(([, row]) => row);
  const runs = new Map<number, number>();
  let lastEnd = -1;
  let open: { start: number; step: Row } | undefined;
  for (const [index, [at, row]] of written.entries()) {
    if (open && !continues(row, open.step, !rows[at - 1]?.text, aheadOf(index))) open = undefined;
    if (!open && opensStory(row, aheadOf(index))) {
      const [above = -1, title] = written[index - 1] ?? [];
      const isFree = lastEnd !== above;
      open = { start: title && isFree && isTitle(title, rows[above + 1]) ? above : at, step: row };
    }
    if (!open) continue;
    if (isInSteps(row)) open.step = row;
    runs.set(open.start, at);
    lastEnd = at;
  }
  return runs;
}
