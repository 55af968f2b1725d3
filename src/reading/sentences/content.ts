import { cue, pattern } from "../../language/lexicon.js";
import { placeOdds } from "../../language/places.js";
import { asSentence } from "../../language/sentences.js";
import type { Story } from "../../pitch/content.js";
import { adding, type Expected, type Item, joined, type Listening, type Reading, reading } from "../acts.js";
import type { Row } from "../clean/rows.js";
import { backgroundOf } from "../documents/background.js";
import { readInputs } from "../documents/inputs.js";
import { readStories } from "../documents/stories.js";
import { readEdges, separatedEdge } from "./edges.js";
import { readNoGos, readReason } from "./no-gos.js";
import { forceOf, readRules, rulesIn } from "./rules.js";
import { merged, piecesOf, wordsOfPiece } from "./spans.js";
import { readTelling, withDerivedGiven } from "./stories.js";

// Sentences that are known to be content, as the lines that they make.

const MIN_FACT = 0.6;

type ContentReader = (rows: readonly Row[], listening: Listening) => Reading;

/** Only talk at either end of a sentence is left out. */
function statementOf(row: Row): string {
  // "Source: https://…" would be left a bare address.
  if (/:$|^[^:]{1,30}: https?:\S+$/.test(row.text)) return row.text;
  const [statement] = merged(piecesOf([row], "background").flat(), "statement");
  return asSentence(statement ? wordsOfPiece(statement) : row.text);
}

function paragraphsOf(rows: readonly Row[]): string[] {
  const paragraphs: string[][] = [[]];
  for (const row of rows) {
    if (row.text) paragraphs.at(-1)?.push(statementOf(row));
    else paragraphs.push([]);
  }
  return paragraphs.map((sentences) => sentences.join(" ")).filter(Boolean);
}

function textOf(rows: readonly Row[]): string {
  return rows.flatMap(({ text }) => text || []).join(" ");
}

function storyItems(stories: readonly Story[]): Item[] {
  return stories.flatMap((story): Item[] =>
    story.title || story.steps.length > 0
      ? [{ is: "story", ...story }]
      : story.rules.map((rule) => ({ is: "rule", ...rule })),
  );
}

const stories: ContentReader = (rows, listening) => {
  if (!rows.some(({ isFormal }) => isFormal)) {
    const { stories: told, remarks } = readTelling(rows, listening);
    return adding(storyItems(told), remarks);
  }
  const { stories: told, unread } = readStories(rows, listening.keywords);
  // A sentence beside a story in steps is one of its rules.
  const isBeside = (line: string): boolean => told.length > 0 && rows.some((row) => row.text === line && !row.isFormal);
  told.at(-1)?.rules.push(...unread.filter(isBeside).flatMap((line) => rulesIn(line, listening.keywords, true)));
  const isNew = listening.subject === undefined;
  return adding(
    storyItems(told.map((story) => (isNew ? withDerivedGiven(story, listening) : story))),
    unread.filter((line) => !isBeside(line)),
  );
};

const rules: ContentReader = (rows, listening) => {
  const { keywords, expects, subject } = listening;
  const { rules: found, unread } = readRules(rows, keywords, true, listening);
  return adding(
    found.map((rule) => ({ is: "rule", ...rule, ...(expects === "rule" && { under: subject }) })),
    unread,
  );
};

const edges: ContentReader = (rows) => adding(readEdges(rows).map((edge) => ({ is: "edge", ...edge })));
const noGos: ContentReader = (rows) => adding(readNoGos(rows).map((noGo) => ({ is: "no-go", ...noGo })));

const READERS: Partial<Record<Expected, ContentReader>> = {
  problem: (rows) => adding([backgroundOf("problem", rows, statementOf)]),
  audience: (rows) => adding([backgroundOf("audience", rows, statementOf)]),
  approach: (rows) => adding([backgroundOf("approach", rows, statementOf)]),
  section: (rows, { subject = "" }) =>
    adding(paragraphsOf(rows).map((text) => ({ is: "paragraph", section: subject, text }))),
  story: stories,
  more: stories,
  rule: rules,
  edge: edges,
  "no-go": noGos,
  handling(rows, { subject = "" }) {
    const [restated] = readEdges(rows);
    const isRestated = restated?.handling && restated.situation.toLowerCase() === subject.toLowerCase();
    return adding([{ is: "edge", situation: subject, handling: isRestated ? restated.handling : textOf(rows) }]);
  },
  reason: (rows, listening) =>
    rows.some(({ text }) => / [—–] /.test(text))
      ? noGos(rows, listening)
      : adding([{ is: "no-go", subject: listening.subject ?? "", ...readReason(textOf(rows)) }]),
  inputs(rows) {
    const { inputs, unread } = readInputs(rows);
    // Another pitch may own the table.
    if (inputs.length === 0 && /\d{4}-\d\d-\d\d-\S+\.md\b/.test(textOf(rows)))
      return adding([{ is: "paragraph", section: "input_contract", text: textOf(rows) }]);
    return adding(
      inputs.map((input) => ({ is: "input", ...input })),
      unread,
    );
  },
  fallback(rows, { recommended }) {
    // "That works, but…" adds to what was recommended.
    const kept = rows[0]?.isAdded && cue("binding").test(rows[0].text) ? recommended : [];
    return reading([{ do: "flag", isWanted: true, fallback: [...kept, ...paragraphsOf(rows)].join(" ") }]);
  },
  prose: (rows) => reading([{ do: "answer", text: textOf(rows) }]),
};

export function takesContent(expects: Expected): boolean {
  return expects in READERS;
}

/** "Success is under 5 tickets a month." */
export function statesGoal(text: string): boolean {
  return pattern("^(?:\\S+ )?<namesGoal>").test(text) && /\d/.test(text);
}

/** It tells how things are today, or what would count as a success, and binds nobody. */
export function isFact(text: string): boolean {
  const [problem = 0, audience = 0] = placeOdds(text, {
    heading: "",
    outerHeading: "",
    label: "",
    before: "",
    marks: [],
  });
  return (
    !forceOf(text) &&
    (problem + audience > MIN_FACT || pattern("^(?:\\S+ )?<namesGoal>|<roughFigure>|<rollout>").test(text))
  );
}

/** What a sentence is when the question does not say. */
function kindOf({ text }: Row): Expected {
  if (pattern("<labelNoGos>|<statesExclusion>|<postponing>|^<opensExclusion>").test(text)) return "no-go";
  if (pattern("^<stepFirst>").test(text)) return "story";
  const isSeparated = separatedEdge(text) && /: /.test(text) && !forceOf(text);
  return isSeparated || cue("whatIf").test(text) ? "edge" : isFact(text) ? "section" : "rule";
}

export function readContent(rows: readonly Row[], kind: Expected, listening: Listening): Reading {
  if (!rows.some(({ text }) => text)) return reading();
  const reader = READERS[kind];
  if (reader) return reader(rows, listening);
  // A sentence that goes on from an edge case or a no-go belongs to it.
  const runs: Row[][] = [];
  for (const row of rows.filter(({ text }) => text)) {
    const [opener] = runs.at(-1) ?? [];
    if (opener && row.isContinued && !row.isAdded && kindOf(opener) !== "rule") runs.at(-1)?.push(row);
    else runs.push([row]);
  }
  return joined(
    runs.map((run) => {
      const own = run[0] ? kindOf(run[0]) : "rule";
      return readContent(run, own, own === "section" ? { ...listening, subject: "background" } : listening);
    }),
  );
}
