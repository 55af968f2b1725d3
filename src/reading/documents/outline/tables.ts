import { isKorean } from "../../../language/ko/hangul.js";
import { type Cue, cue, isOnly, pattern } from "../../../language/lexicon.js";
import { narrow, trimEndOf } from "../../../language/punctuation.js";
import { coverage, termsOf, wordCount } from "../../../language/words.js";
import { completing, type Priority, priorityOf } from "../priorities.js";
import type { Topic } from "../topics.js";

// What a table's row says, by the names of its columns.

export interface Said {
  readonly text: string;
  readonly label?: string;
  readonly topic?: Topic;
  /** The row's cells that say something. */
  readonly cells?: readonly string[];
  readonly priority?: Priority;
  /** It stands in an AS-IS column. */
  readonly isToday?: boolean;
  /** The short cell that says which part of the feature the row is about. */
  readonly part?: string;
  /** The row gives what someone does, and what comes of it. */
  readonly flow?: {
    readonly title: string;
    readonly setting?: string;
    readonly action: string;
    readonly outcome: string;
  };
}

export const ID =
  /^(?:[[(]?[A-Z]{1,5}(?:[-_][A-Z]{1,5})?[-_]?\d{1,4}(?:[-.]\d{1,3})*[a-z]?(?: \([^()]{1,25}\)(?=:))?(?:[\])]:?|[:.)]| [-—–]|$)|\d{1,2}-?[a-z][.)])(?: |$)/;
const KNOWN_ID = pattern("^<itemId> ");
/** A shorter text needs the label or the cell before it. */
export const MIN_WHOLE_WORDS = 4;
const MAX_TAG_WORDS = 2;
const MOSCOW: Partial<Record<string, Priority>> = { M: "must", S: "should", C: "may", W: "never" };

/** "FR-3" needs no colon after it to be an ID, where "UTF-8" is a word. */
export function withoutId(text: string): string {
  return text.replace(ID.test(text) ? ID : KNOWN_ID, "");
}

/** The first cell that is a sentence, and those after it. A short one before it only names the row, unless it says what changes or is the subject. */
function joinedCells(cells: readonly string[], isAspect = false): string {
  const isSentence = (cell: string): boolean =>
    wordCount(cell) >= MIN_WHOLE_WORDS || pattern("<sentenceEnding>\\.?$").test(cell);
  const main = cells.findIndex(isSentence);
  const [said = "", ...notes] = main < 0 ? [cells.slice(-2).join(": ")] : cells.slice(main);
  const lacksSubject = isKorean(said)
    ? !pattern("(?:<subjectParticle>|<topicParticle>) ").test(said)
    : /^[a-z\d<>≤≥]/.test(said);
  const leansOnName = main > 0 && (isAspect || lacksSubject || pattern("^(?:<pointsBack>|<openValue>)").test(said));
  const name = leansOnName ? (cells[main - 1] ?? "") : "";
  const first = name && coverage(termsOf(name), termsOf(said)) < 1 ? `${name}: ${said}` : said;
  return notes.length > 0
    ? `${trimEndOf(first, ".")} (${notes.map((note) => trimEndOf(note, ".")).join("; ")})`
    : first;
}

/** A row of ticks and crosses says what one role may do, or who may do one thing. */
function permissionsIn([name = "", ...cells]: readonly string[], header: readonly string[]): Said[] | undefined {
  const marks = cells.map((cell) => pattern("^(?:([✅✔✓⭕○O]|<cellYes>)|[❌✗✖✘×X—–-]|<cellNo>)\\W?$").exec(cell));
  if (marks.length < 2 || !marks.every(Boolean)) return undefined;
  return marks.map((mark, at) => ({
    text: `${name}: ${header[at + 1]}`,
    topic: "rules",
    priority: mark?.[1] ? "may" : "must_not",
  }));
}

/** Under "As a… | I want to… | So that…", a row is one sentence. */
function userStoryRow(cells: readonly string[], header: readonly string[]): Said[] | undefined {
  const clauses = header.flatMap((name, at) => {
    const opening = trimEndOf(name, ".… ");
    return isOnly(opening, "userStoryColumn") ? `${opening.replace(/^S/, "s")} ${cells[at]}` : [];
  });
  return clauses.length > 1 ? [{ text: clauses.join(", "), topic: "stories" }] : undefined;
}

export function readRow(row: readonly string[], header: readonly string[], areCases: boolean): Said[] {
  const whole = permissionsIn(row, header) ?? userStoryRow(row, header);
  if (whole) return whole;
  const typed = row.map((cell, at) => completing(header[at] ?? "", cell));
  const columnOf = (kind: Cue): number =>
    header.findIndex((name) => isOnly(narrow(name).replace(/ ?\(.*\)/, ""), kind));
  const isOf = (at: number, kind: Cue): boolean => isOnly(narrow(header[at] ?? "").replace(/ ?\(.*\)|\.$/, ""), kind);
  const priority = typed
    .map((cell, at) => priorityOf(cell) ?? (isOf(at, "columnPriority") ? MOSCOW[cell] : undefined))
    .find(Boolean);
  const main = header.findLastIndex((_, at) => isOf(at, "columnRequirement") || typed[at] !== row[at]);
  const isAboutWork = (cell: string, at: number): boolean =>
    main >= 0 && at > main && wordCount(cell) <= MAX_TAG_WORDS && !isOf(at, "columnValue") && !isOf(at, "columnNote");
  const isSaid = (cell: string, at: number): boolean =>
    /[\p{L}\p{N}]/u.test(cell) &&
    !(at === 0 && /^\d+$/.test(cell)) &&
    !(cell.replace(ID, "") === "" || /^#\d+$/.test(cell)) &&
    !isOf(at, "columnMeta") &&
    !(isAboutWork(cell, at) && wordCount(typed[main] ?? "") > MAX_TAG_WORDS && !areCases && priority !== "never") &&
    !isOf(at, "columnPriority") &&
    !isOnly(cell, "progress") &&
    !priorityOf(cell);
  const saidIn = (from: number, to = typed.length): string[] =>
    typed.filter((cell, at) => at >= from && at < to && isSaid(cell, at));
  const [before, after] = [columnOf("labelAsIs"), columnOf("labelToBe")];
  if (before >= 0 && after >= 0) {
    const told = (at: number): string => joinedCells([...saidIn(0, Math.min(before, after)), typed[at] ?? ""], true);
    return [
      { text: told(before), label: header[before], topic: "problem", isToday: true },
      { text: told(after), label: header[after], topic: "rules" },
    ];
  }
  const [cause, trigger, result] = [columnOf("edgeColumn"), columnOf("columnAction"), columnOf("columnOutcome")];
  const [action, outcome] = [typed[trigger], typed[result]];
  if (action && outcome && trigger < result && !areCases) {
    const given = columnOf("columnSetting");
    const flow = { title: saidIn(0, given < 0 ? trigger : given).at(-1) ?? "", setting: typed[given], action, outcome };
    const notes = saidIn(result + 1).map((text): Said => ({ text, priority, topic: "rules" }));
    return [{ text: `${action}: ${outcome}`, topic: "stories", flow }, ...notes];
  }
  const cells = saidIn(0);
  const label = header.filter((_, at) => isSaid(typed[at] ?? "", at)).join(" ");
  const isCase = cause >= 0 || header.some((name) => cue("titleEdges").test(name));
  const isHandled = Math.max(result, columnOf("columnHandling")) > cause;
  const isEdge = (isCase && isHandled) || pattern("^<columnIf>\\W*$").test(header[0] ?? "");
  const topic = isEdge ? "edges" : main >= 0 && columnOf("columnPriority") >= 0 && !areCases ? "rules" : undefined;
  // A note in a column of its own is a sentence of its own, and as often about the work as about the product.
  const note = columnOf("columnNote");
  if (note > 0 && !isEdge && priority !== "never" && saidIn(0, note).length > 0)
    return [
      { text: joinedCells(saidIn(0, note)), cells, label, priority, topic, part: cells[0] },
      ...saidIn(note).map(
        (text): Said => ({ text, label: header[note], topic: isOf(note, "columnWhy") ? "aside" : "notes" }),
      ),
    ];
  return [{ text: joinedCells(cells) || typed.join(" "), cells, label, priority, topic, part: cells[0] }];
}
