import type { Situation } from "../interview/advisor.js";
import { cue, wordList } from "../language/lexicon.js";
import { quantitiesOf } from "../language/quantities.js";
import { sentencesOf } from "../language/sentences.js";
import { gramsOf, termsOf, wordsOf } from "../language/words.js";
import type { Line } from "../pitch/document.js";
import { ownSentences } from "./evidence.js";
import { ACTOR_WORDS } from "./voice.js";

const REPEATS = 0.6;
const TOUCHES = 0.4;
const STAND_INS = new Set(wordList("standIn").flatMap(wordsOf));

interface Statement {
  readonly terms: ReadonlySet<string>;
  readonly isNegative: boolean;
  readonly dimensions: readonly string[];
}

function statementOf(text: string): Statement {
  return {
    terms: termsOf(text),
    isNegative: cue("negation").test(text),
    dimensions: quantitiesOf(text).map(({ dimension }) => dimension),
  };
}

function within({ terms }: Pick<Statement, "terms">): (word: string) => boolean {
  return (word) => gramsOf(word).every((gram) => terms.has(gram));
}

/**
 * Tells whether the author has already said the same as a line, or the opposite. Shared words cannot tell which,
 * but either way the line should not be recommended. `written` are the author's own lines of the draft.
 */
export function settledBy(situation: Situation, written: readonly Line[]): (text: string) => boolean {
  const { draft, issue } = situation;
  const stories = draft.stories.map(({ steps }) => steps.filter((step) => written.includes(step)));
  const said = [
    ...written.flatMap(({ kind, token = "", text }) =>
      kind === "no-go" ? `no ${text}` : sentencesOf(`${token} ${text}`),
    ),
    ...stories.map((steps) => steps.map(({ text }) => text).join(" ")),
    ...ownSentences(situation).map(({ value }) => value),
  ].map(statementOf);
  const isTopic = within({ terms: termsOf(issue.title) });
  return (text) => {
    const line = statementOf(text);
    const words = [...new Set(wordsOf(text))].filter((word) => !ACTOR_WORDS.has(word) && !STAND_INS.has(word));
    const point = words.filter((word) => !isTopic(word));
    return said.some((other) => {
      const common = point.filter(within(other)).length;
      const hasOwnFigure = line.dimensions.some((dimension) => other.dimensions.includes(dimension));
      if (hasOwnFigure && words.filter(within(other)).length >= 2) return true;
      if (line.dimensions.length > 0 && other.dimensions.length > 0 && common >= 3) return true;
      const share = other.isNegative === line.isNegative ? REPEATS : TOUCHES;
      return common >= 2 && common >= share * point.length;
    });
  };
}
