import { grammarOf } from "../../../language/grammar.js";
import { type Cue, cue, isOnly, pattern, wordList } from "../../../language/lexicon.js";
import { nearWords } from "../../../language/near-words.js";
import { sentencesOf } from "../../../language/sentences.js";
import { gramsOf, termsOf, wordsOf } from "../../../language/words.js";
import type { Line, Pitch } from "../../../pitch/document.js";
import { storyOf } from "../../../pitch/lines.js";
import { rowsOf } from "../../clean/rows.js";
import { namesValueOf } from "../../instructions/edits/values.js";
import { describingWords } from "../../instructions/lines/targets.js";

// Finds the rule that an issue is about.

interface Passage {
  /** With its amounts in digits. */
  readonly text: string;
  readonly terms: ReadonlySet<string>;
  /** Other words for what it says. */
  readonly nearTerms: ReadonlySet<string>;
}

export interface Request extends Passage {
  /** The title is the first. */
  readonly sentences: readonly Sentence[];
  /** The title with a few sentences each. Taken whole, a long issue has the words of any rule. */
  readonly passages: readonly Passage[];
}

export interface Sentence {
  readonly text: string;
  /** Under a label such as AS-IS or TO-BE. */
  readonly side?: "now" | "next";
  readonly isItem?: boolean;
}

export interface Fit {
  readonly line: Line;
  /** The part of the issue that it fits best. */
  readonly passage: Passage;
  readonly namesValue: boolean;
  readonly score: number;
}

const MAX_CHARACTERS = 3000;
const MAX_SENTENCES = 30;
const PASSAGE_SENTENCES = 4;
const MAX_LINES = 120;
const WEIGHT = { story: 0.3, common: 0.35, actor: 0.2, near: 0.7, value: 1.5, share: 2, notARule: 0.6 };
const LABELLED = "^\\W{0,3}(?:(<nowLabel>)|<nextLabel>)(?: ?\\([^()]{1,20}\\))? ?(?:[:：\\])]|-(?= )|$) ?";
const stemsOf = (...names: Cue[]): Set<string> => new Set(wordsOf(names.flatMap(wordList).join(" ")));
const ACTORS = stemsOf("person", "productNoun", "screenNoun");
const UNITS = stemsOf("second", "minute", "hour", "day", "week", "month", "year", "times");

/** "AS-IS: … / TO-BE: …" on a line, under headings or in a table's columns. */
function sidesOf(body: string): Sentence[] {
  let side: Sentence["side"];
  let columns: Sentence["side"][] = [];
  return rowsOf(body).flatMap((row): Sentence[] => {
    const sideOf = (text: string): Sentence["side"] =>
      isOnly(text, "nowLabel") ? "now" : isOnly(text, "nextLabel") ? "next" : undefined;
    if (row.cells?.some((cell) => sideOf(cell) === "now") && row.cells.some((cell) => sideOf(cell) === "next")) {
      columns = row.cells.map(sideOf);
      return [];
    }
    if (row.cells && columns.length > 0) {
      const subject = row.cells.filter((_, at) => !columns[at]).join(" ");
      return row.cells.flatMap((cell, at) =>
        columns[at] ? { text: `${subject} ${cell}`.trim(), side: columns[at] } : [],
      );
    }
    if (row.isCode || row.isTask) return [];
    return row.text.split(pattern("[ /,]+(?=<nextLabel> ?:)")).flatMap((piece) => {
      const [label, now] = pattern(LABELLED).exec(piece) ?? [];
      if (label || row.kind === "heading") side = label ? (now ? "now" : "next") : undefined;
      const said = piece.slice(label?.length ?? (row.kind === "heading" ? piece.length : 0));
      const sentences = sentencesOf(said).map((text) => ({ text, side, isItem: row.kind === "item" }));
      // A label with words beside it speaks for that line alone.
      if (label && said) side = undefined;
      return sentences;
    });
  });
}

/** Nearly any issue and any pitch share these. */
export function isCommonplace(word: string): boolean {
  return ACTORS.has(word) || UNITS.has(word);
}

function passageOf(sentences: readonly Sentence[]): Passage {
  const text = sentences.map((sentence) => grammarOf(sentence.text).withDigits(sentence.text)).join("\n");
  const near = nearWords(text);
  return { text, terms: termsOf(text), nearTerms: termsOf(near.join(" ")) };
}

export function requestOf({ title, body }: { title: string; body: string }): Request {
  const told = sidesOf(body.slice(0, MAX_CHARACTERS)).slice(0, MAX_SENTENCES);
  const sentences = [{ text: title }, ...told];
  const starts = [...told.keys()].filter((at) => at % 2 === 0 && at + PASSAGE_SENTENCES <= told.length + 1);
  const passages = (starts.length > 0 ? starts : [0]).map((at) =>
    passageOf([{ text: title }, ...told.slice(at, at + PASSAGE_SENTENCES)]),
  );
  return { ...passageOf(sentences), sentences, passages };
}

/** 1 for a word that the passage has, and less for one that it has another word for. */
function presenceOf(word: string, { terms, nearTerms }: Passage): number {
  const grams = gramsOf(word);
  return grams.some((gram) => terms.has(gram)) ? 1 : WEIGHT.near * Number(grams.some((gram) => nearTerms.has(gram)));
}

/** The lines that promise something, the one that the issue is most about first. */
export function fitsOf({ passages }: Request, pitch: Pitch): Fit[] {
  const title = termsOf(pitch.title);
  const fitOf = (line: Line): Fit[] => {
    const weightOf = (word: string): number => {
      // In "only a manager may", who acts is the point.
      if (ACTORS.has(word) && !cue("exclusively").test(line.text)) return WEIGHT.actor;
      return gramsOf(word).some((gram) => title.has(gram)) || UNITS.has(word) ? WEIGHT.common : 1;
    };
    const sum = (words: readonly string[], passage?: Passage): number =>
      words.reduce((total, word) => total + weightOf(word) * (passage ? presenceOf(word, passage) : 1), 0);
    const words = describingWords(line.text);
    const story = storyOf(pitch, line.label);
    const around = describingWords([story?.title, ...(story?.steps ?? []).map(({ text }) => text)].join(" ")).filter(
      (word) => !words.includes(word),
    );
    return passages.map((passage) => {
      const count = sum(words, passage);
      const [share, namesValue] = [count / Math.max(1, sum(words)), namesValueOf(passage.text, line)];
      const score =
        count +
        WEIGHT.share * share +
        WEIGHT.value * Number(namesValue) +
        WEIGHT.story * Math.min(2, sum(around, passage));
      return { line, passage, namesValue, score: line.kind === "rule" ? score : WEIGHT.notARule * score };
    });
  };
  const byScore = (a: Fit, b: Fit): number => b.score - a.score;
  return pitch.lines
    .filter(({ kind }) => kind === "rule" || kind === "edge" || kind === "step")
    .slice(0, MAX_LINES)
    .flatMap((line) => fitOf(line).sort(byScore).slice(0, 1))
    .sort(byScore);
}
