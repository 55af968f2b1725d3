import { pattern } from "../language/lexicon.js";
import { STEP_WORDS } from "../pitch/parse/line-heads.js";
import type { Listening } from "./acts.js";
import { plainLines } from "./clean/plain.js";
import { readEdits } from "./commands/edits.js";
import { readForm } from "./recommended.js";
import { NUMBER_LIST } from "./sentences/choices.js";
import { markedRule } from "./sentences/rules.js";
import { stockOf } from "./sentences/stock.js";

// The replies that have one meaning, which no model is asked about.

const STEP = new RegExp(`^(?:${Object.values(STEP_WORDS).join("|")}) `);
const WHICH = `(?:${NUMBER_LIST}|<all>|<rest>)`;
const DECISION = `^(?:${WHICH} (?:<taking>|<leaving>|<outOfScope>)|(?:<taking>|<leaving>) ${WHICH})$|^(?:${WHICH} <leaving>|<leaving> ${WHICH}): `;

/** Steps and rules with their keywords, under a title at most. */
function isFormal(lines: readonly string[], { keywords }: Listening): boolean {
  const isMarked = (line: string): boolean => STEP.test(line) || markedRule(line, keywords) !== undefined;
  const steps = lines.filter((line) => STEP.test(line)).length;
  return steps >= 3 ? lines.slice(1).every(isMarked) : steps === 0 && lines.every(isMarked);
}

export function isExact(text: string, listening: Listening): boolean {
  const { expects, options, draft } = listening;
  const lines = plainLines(text);
  const said = lines.join(" ");
  if (!said || stockOf(said) || isFormal(lines, listening)) return true;
  if (lines.length === 1 && readForm(lines, listening)) return true;
  if (options.length > 0 && pattern(`^${NUMBER_LIST}$`).test(said)) return true;
  if (lines.every((line) => pattern("^(?:<titleLabel>|<slugLabel>): ").test(line))) return true;
  const decisions = lines.flatMap((line) => line.split(/[,;] (?=\d+\S* [^\d])/));
  if (expects === "decisions" && decisions.every((decision) => pattern(DECISION).test(decision))) return true;
  const { edits, rest } = readEdits(text, draft?.source);
  // An edit whose new wording is free may hold an instruction instead: "S1.R2: make it shorter".
  const areClosed = edits.length > 0 && edits.every(({ name }) => !["malformed", "edit", "add"].includes(name));
  return areClosed && (!rest || stockOf(rest) !== undefined);
}
