import type { Act, Edit, Expected, Listening } from "../reading/acts.js";
import type { Params } from "../text/strings.js";
import type { Recommendation } from "./state.js";
import { type Outcome, type Turn, translate } from "./turn.js";

export type Topic =
  | ("start" | "domain" | "split" | "context" | "background" | "stories" | "inputs" | "edges")
  | ("nogos" | "flag" | "team" | "update" | "lint" | "review" | "publish" | "ticket" | "fold");

/** The acts that are no edits, and that a question may give a meaning to. */
export type Handlers = {
  readonly [Do in Exclude<Act, Edit>["do"]]?: (turn: Turn, act: Act & { do: Do }) => Outcome | Promise<Outcome>;
};

/** A question parses nothing. Its wording is `q.<key>.title`, `.why`, `.hint` and `.example` in the catalogs. */
export interface Question {
  readonly id: string;
  /** Where the id holds a team's own name. Default: the id. */
  readonly key?: string;
  readonly topic: Topic;
  readonly expects: Expected;
  /** The section where "don't know" leaves its tag. Without one, the question cannot be put off. */
  readonly unresolvedIn?: string;
  /** Whether its recommendation is a list that a reply may pick from by number. */
  readonly offersList?: boolean;
  /** Work that must be done before `isOpen` can tell. Runs only once every earlier question is settled. */
  prepare?(turn: Turn): Promise<void> | void;
  isOpen(turn: Turn): boolean;
  /** For the progress estimate, where that differs from `isOpen`. */
  isAhead?(turn: Turn): boolean;
  /** The ids of later questions that its answer usually settles, for the same estimate. */
  readonly settles?: readonly string[];
  /** How many times it is yet to be asked, where that may be more than once. */
  count?(turn: Turn): number;
  params?(turn: Turn): Params;
  details?(turn: Turn): string;
  recommend(turn: Turn): Recommendation | Promise<Recommendation>;
  /** What ends the comment, in place of the invitation to say "ok". */
  closing?(turn: Turn): string;
  /** What the reader has to know of this question, beside its recommendation. */
  onScreen?(
    turn: Turn,
  ): Partial<Pick<Listening, "options" | "subject" | "findings" | "recommended" | "recent" | "unused">>;
  /** Whether these edits, which have been made, answer it. It settles itself here. */
  isAnsweredBy?(turn: Turn, edits: readonly Edit[], hasChanged: boolean): boolean;
  readonly on?: Handlers;
}

/** A question as Markdown, in the pieces that a comment is made of. */
export interface Prompt {
  readonly id: string;
  readonly progress: string;
  readonly refusal?: string;
  readonly title: string;
  readonly why: string;
  readonly details?: string;
  readonly recommendation: string;
  readonly hint: string;
}

interface YesNo extends Omit<Question, "recommend" | "expects" | "on"> {
  readonly expects?: Expected;
  recommended(turn: Turn): boolean;
  /** `note` is whatever was said beside the yes or no. */
  apply(turn: Turn, answer: boolean, note: string): Outcome;
}

/** Its recommendation is worded by `q.<key>.yes` or `q.<key>.no`. */
export function yesOrNo(question: YesNo): Question {
  return {
    expects: "yes-no",
    ...question,
    recommend(turn) {
      const answer = question.recommended(turn) ? "yes" : "no";
      return { lines: [answer], shown: translate(turn, `q.${question.key ?? question.id}.${answer}`) };
    },
    on: {
      yes: (turn, { note = "" }) => question.apply(turn, true, note),
      decline: (turn) => question.apply(turn, false, ""),
    },
  };
}

export function adds(edits: readonly Edit[], ...kinds: readonly string[]): boolean {
  return edits.some((edit) => edit.do === "add" && kinds.includes(edit.item.is));
}
