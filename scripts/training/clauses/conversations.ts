import { z } from "zod";
import { LABELS, type Label } from "../../../src/language/clauses/labels.js";
import type { Language } from "../../../src/text/language.js";
import { BULLET, corpusFiles, type Mark, readLines, withoutMarks } from "../corpus.js";

export interface Clause {
  readonly label: Label;
  /** As it was typed, with the space or the line break after it. */
  readonly text: string;
  readonly marks: readonly Mark[];
}

export interface Conversation {
  readonly question: string;
  readonly clauses: readonly Clause[];
}

/** The corpus tells these apart, and the reader of instructions need not. */
export const STANCES = ["accept", "yes", "decline", "defer", "undo"];

const line = z.tuple([
  z.string().regex(/^[a-z]+$/),
  z.string().regex(/^(?:\[[a-z]+\] (?:[^{}[]|\[(?![a-z]+\] )|\{[lovp] [^{}]+\})+)+$/),
]);

function clauseOf(named: string, marked: string): Clause {
  const label = z.enum(LABELS).parse(STANCES.includes(named) ? "stance" : named);
  const text = marked.replaceAll("\\n", "\n");
  const { plain, marks } = withoutMarks(label === "pick" ? text : text.replace(BULLET, ""));
  return { label, text: plain, marks };
}

export function readConversations(language: Language): Conversation[] {
  return readLines(corpusFiles("conversations", language), line).map(([question, reply]) => ({
    question,
    clauses: Array.from(reply.matchAll(/\[([a-z]+)\] (.+?)(?=\[[a-z]+\] |$)/g), ([, label, text]) =>
      clauseOf(label, text),
    ),
  }));
}
