import { type Cue, cue, isOnly, pattern } from "../../language/lexicon.js";
import { cutAt, narrow, trimEndOf } from "../../language/punctuation.js";
import { wordCount } from "../../language/words.js";
import { plainLines } from "../clean/plain.js";
import { type Row, rowsOf, sourceOf } from "../clean/rows.js";
import { isStem, priorityOf, priorityOfTitle } from "./priorities.js";
import { stepAtHead } from "./steps.js";

/** A label counts anywhere. The words of a heading are too common to count before a colon. */
const TOPICS = [
  ["problem", "labelProblem", "headingProblem"],
  ["audience", "labelWho", "headingWho"],
  ["approach", "labelHow", "headingHow"],
  ["stories", "labelStories"],
  ["rules", "labelRules"],
  ["edges", "labelEdges", "headingEdges"],
  ["noGos", "labelNoGos", "headingNoGos"],
  ["flag", "labelFlag", "headingFlag"],
  ["singleFlag", "labelOneFlag"],
  ["domain", "labelDomain", "headingDomain"],
  ["aside", undefined, "headingAside"],
] as const satisfies [string, Cue?, Cue?][];

/** `notes` are remarks that may hold anything. */
export type Topic = (typeof TOPICS)[number][0] | "notes";

/** A stretch of text under one heading or label. Without a topic, nothing says what it is about. */
export interface Passage {
  readonly topic?: Topic;
  /** The heading or labelled line, as typed. */
  readonly opening?: Row;
  /** Markdown, beginning with whatever followed the label on its line. */
  readonly lines: string[];
}

/** Among stories, a subheading such as "Why it failed" is a title. */
const PROSE: readonly (Topic | undefined)[] = ["problem", "audience", "approach", "aside"];
const MAX_NAME = 100;

/** Without its number, emoji and brackets. */
function nameIn(title: string): string {
  return trimEndOf(narrow(title).replace(/^[^\p{L}]+|\([^()]*\)|\p{Extended_Pictographic}\ufe0f?/gu, ""), ":?.*]");
}

export function topicNamed(typed: string, isHeading: boolean): Topic | undefined {
  if (typed.length > MAX_NAME) return undefined;
  const name = nameIn(typed);
  const labelled = TOPICS.find(([, label]) => label && isOnly(name, label));
  return (labelled ?? TOPICS.find(([, , heading]) => isHeading && heading && pattern(`^<${heading}>`).test(name)))?.[0];
}

/** In this order, since "Requirements not covered" lists no-gos. */
const TITLES: readonly (readonly [Topic, Cue])[] = [
  ["noGos", "titleNoGos"],
  ["aside", "titleAside"],
  ["edges", "titleEdges"],
  ["rules", "titleRules"],
  ["stories", "titleStories"],
  ["audience", "titleWho"],
  ["problem", "titleProblem"],
  ["approach", "titleHow"],
];
const MAX_TITLE_WORDS = 7;

/** What a document's heading says that it holds. It is read more freely than a line of a reply. */
export function topicOfTitle(title: string): Topic | undefined {
  const named = topicNamed(title, true);
  // Under "To do" or "Notes", people list requirements too.
  if (named && named !== "aside") return named;
  if (pattern("\\(<titleNoGos>[^()]{0,20}\\)$").test(title)) return "noGos";
  const name = nameIn(title);
  // What follows "Story 2:" is that story's own name, whatever words it has.
  if (pattern("^<labelTitle>[ #\\d.]{0,6}[:—–-]").test(name)) return "stories";
  if (pattern("^<labelRequirement>[ #\\d.]{0,6}[:—–-]").test(name) || wordCount(name) > MAX_TITLE_WORDS)
    return undefined;
  const priority = priorityOfTitle(title);
  if (priority && priority !== "never" && (priorityOf(name) || priority === "must_not" || /^P\d$/.test(name)))
    return "rules";
  return TITLES.find(([, words]) => cue(words).test(name))?.[0] ?? (isStem(title) ? "rules" : undefined);
}

function opened(row: Row): Passage | undefined {
  if (row.isCode || row.cells) return undefined;
  const isAlone = row.depth !== undefined || (row.kind === "text" && /[:：?]$/.test(row.text));
  const topic = isAlone ? topicNamed(row.text, true) : undefined;
  if (topic) return { topic, opening: row, lines: [] };
  const [label = ""] = cutAt(row.text, /:/) ?? [];
  const labelled = topicNamed(label, false);
  if (!labelled) return undefined;
  // The label's own bold may close after the colon.
  const text = row.markdown
    .slice(narrow(row.markdown).indexOf(":") + 1)
    .replace(/^(?:\*\*|__)(?= |$)/, "")
    .trim();
  return { topic: labelled, opening: row, lines: [labelled === "stories" && text ? `Story: ${text}` : text] };
}

function isOutranked(passage: Passage, row: Row): boolean {
  if (row.depth === undefined || row.isCode || stepAtHead(row.text)?.text === "") return false;
  const depth = passage.opening?.depth;
  if (depth === undefined) return row.kind === "heading" && passage.topic !== "stories";
  return row.depth <= depth && !(row.depth === 7 && passage.topic === "stories");
}

/** "Who: …" ends with its paragraph, whereas a heading holds everything down to the next one. */
function endsAtGap({ topic, opening, lines }: Passage): boolean {
  return (
    topic !== undefined &&
    topic !== "stories" &&
    lines.length > 0 &&
    /[:：]./.test(opening?.text ?? "") &&
    opening?.depth === undefined
  );
}

function passagesOf(text: string): Passage[] {
  let current: Passage = { lines: [] };
  const passages = [current];
  let hasSteps = false;
  for (const row of rowsOf(text)) {
    let next = opened(row);
    // Rules right under a story are that story's, and a bullet inside a list is one of its items.
    if (next?.topic === "rules" && hasSteps && (row.depth ?? 7) > (current.opening?.depth ?? 6)) next = undefined;
    if (
      current.topic === "stories" &&
      next &&
      PROSE.includes(next.topic) &&
      (row.depth ?? 0) > (current.opening?.depth ?? 7)
    )
      next = undefined;
    if (next && row.kind === "item" && current.topic && current.opening?.kind !== "item") next = undefined;
    if (!next && isOutranked(current, row)) next = { opening: row, lines: [] };
    if (!next && row.kind === "blank" && !row.isCode && endsAtGap(current)) next = { lines: [] };
    if (next) passages.push(next);
    current = next ?? current;
    hasSteps = !next && (hasSteps || stepAtHead(row.text)?.word === "given");
    if (!next) current.lines.push(sourceOf([row]));
  }
  return passages;
}

/** In Gherkin, "Background:" holds steps rather than a problem. */
function isGherkinBackground({ topic, lines }: Passage): boolean {
  const [first = ""] = plainLines(lines.slice(0, 3).join("\n"));
  return (
    topic === "problem" && lines.length < 60 && pattern("^<stepShared>").test(first) && stepAtHead(first) !== undefined
  );
}

/** Scenarios that follow one another are read together, since they may share a Background. */
export function passagesIn(text: string): Passage[] {
  const merged: Passage[] = [];
  for (const passage of passagesOf(text)) {
    const last = merged.at(-1);
    if (isGherkinBackground(passage)) merged.push({ topic: "stories", lines: ["Background:", ...passage.lines] });
    else if (last?.topic === "stories" && passage.topic === "stories") last.lines.push("Story:", ...passage.lines);
    else merged.push(passage);
  }
  return merged;
}
