import { leadingYesNo } from "../reading/sentences/stance.js";
import type { Markup, Params } from "../text/strings.js";
import type { Recommendation } from "./state.js";
import { problem, type Turn, translate } from "./turn.js";

export type Topic =
  | "start"
  | "domain"
  | "split"
  | "context"
  | "background"
  | "stories"
  | "inputs"
  | "edges"
  | "nogos"
  | "flag"
  | "team"
  | "update"
  | "lint"
  | "review"
  | "publish";

/** Nothing when the reply was taken; otherwise why not. */
export type Reading = Markup | undefined;

export type ShortReply = "ok" | "yes" | "no" | "unknown" | "done" | "keep" | "cancel";

/** Its wording is `q.<key>.title`, `.why`, `.hint` and `.example` in the catalogs. */
export interface Question {
  readonly id: string;
  /** Where the id holds a team's own name. Default: the id. */
  readonly key?: string;
  readonly topic: Topic;
  /** The section where "don't know" leaves its tag. Without one, the question cannot be put off. */
  readonly unresolvedIn?: string;
  /** Whether a reply may also answer later questions under labels such as "Out of scope:". */
  readonly takesLabelled?: boolean;
  /** Whether its recommendation is a list that a reply may pick from by number. */
  readonly offersList?: boolean;
  /** Work that must be done before `isOpen` can tell. Runs only once every earlier question is settled. */
  prepare?(turn: Turn): Promise<void> | void;
  isOpen(turn: Turn): boolean;
  /** For the progress estimate, where that differs from `isOpen`. */
  isAhead?(turn: Turn): boolean;
  params?(turn: Turn): Params;
  details?(turn: Turn): string;
  recommend(turn: Turn): Recommendation | Promise<Recommendation>;
  read(turn: Turn, reply: string): Reading | Promise<Reading>;
  /** The reply that "ok, but <change>" amounts to, where this question can tell better than by rewording. */
  amended?(turn: Turn, change: string): string | undefined;
  /** What short replies mean here. By default `ok` and `yes` take the recommendation. */
  readonly on?: Partial<Record<ShortReply, (turn: Turn) => Reading | Promise<Reading>>>;
}

interface YesNo extends Omit<Question, "recommend" | "read" | "on"> {
  recommended(turn: Turn): boolean;
  /** `rest` is whatever followed the yes or no. */
  apply(turn: Turn, answer: boolean, rest: string): Reading;
}

/** Its recommendation is worded by `q.<key>.yes` or `q.<key>.no`. */
export function yesOrNo(question: YesNo): Question {
  return {
    ...question,
    recommend(turn) {
      const answer = question.recommended(turn) ? "yes" : "no";
      return { lines: [answer], shown: translate(turn, `q.${question.key ?? question.id}.${answer}`) };
    },
    read(turn, reply) {
      const leading = leadingYesNo(reply);
      return leading ? question.apply(turn, leading.answer, leading.rest) : problem(turn, "problem.yes_or_no");
    },
    on: { yes: (turn) => question.apply(turn, true, ""), no: (turn) => question.apply(turn, false, "") },
  };
}
