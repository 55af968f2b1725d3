import type { Pitch } from "../../pitch/document.js";
import type { Edit, Listening, Reading } from "../../reading/acts.js";
import type { SpecRepo } from "../../spec-repo/spec-repo.js";
import type { ContextSummary, IssueText } from "../advisor.js";
import type { ModelState } from "./state.js";

/** The evidence for a line that a model wrote. */
export interface Ground {
  /** The line's words, or its first cell. */
  readonly text: string;
  /** People's own words, each found in the sources by code. */
  readonly quotes: readonly string[];
  /** The label of the line that it rewords. */
  readonly replaces?: string;
  /** The index of the question to which it is the recommended answer. */
  readonly question?: number;
}

/** What people have said about the feature. Only these can be quoted. */
export interface Sources {
  readonly issue: IssueText;
  readonly context: readonly ContextSummary[];
  /** A document that was given as the spec. */
  readonly spec?: string;
  /** What was said to a draft that has been dropped for another route. */
  readonly replies?: ModelState["replies"];
}

export interface OpeningRequest extends Sources {
  readonly repo: SpecRepo;
  /** Set once the route is no longer the model's to choose. */
  readonly decided?: { readonly domain: string; readonly path?: string };
}

/** The route, with a whole draft or an update's edits. */
export interface Opening {
  readonly route: NonNullable<ModelState["route"]>;
  readonly edits: readonly Edit[];
  readonly grounds: readonly Ground[];
  /** The most important first. */
  readonly questions: readonly { readonly text: string; readonly why: string }[];
  /** The title of the story in which things go wrong. */
  readonly alternate: string;
  /** For the author, or empty. */
  readonly remark: string;
  /** The sentences of the issue that no line quotes. */
  readonly unused: readonly string[];
  /** What in the answer could not be used. */
  readonly faults: readonly string[];
}

export interface Said {
  readonly by: "bot" | "person";
  readonly text: string;
}

export interface ReadingRequest extends Sources {
  readonly reply: string;
  readonly listening: Listening;
  /** The question as it is on screen. */
  readonly question?: { readonly id: string; readonly text: string };
  readonly earlier: readonly Said[];
  readonly repo: SpecRepo;
  readonly predecessor?: { readonly path: string; readonly pitch: Pitch };
  /** The labels of the draft's assumed lines. */
  readonly assumed: readonly string[];
  /** The question under a first draft, and the labels of its assumed answer. */
  readonly leading?: { readonly labels: readonly string[]; readonly text: string };
}

export interface Understanding {
  readonly reading: Reading;
  readonly grounds: readonly Ground[];
  /** Its answers to the author's questions. */
  readonly explanations: readonly string[];
  /** Side points that the author cannot decide, for the pull request's reviewers. */
  readonly openPoints: readonly string[];
  /** Assumed lines that the reply says too, with its words. */
  readonly restated: readonly { readonly label: string; readonly quote: string }[];
  /** The numbers of the findings that the reply accepts one by one. */
  readonly named?: readonly number[];
  /** What may have been misread. The model is asked to look again, and may stand by its answer. */
  readonly doubts?: readonly string[];
  readonly wantsSplit: boolean;
  /** Links, paths and issues that the author wants read. */
  readonly material?: string;
  readonly faults: readonly string[];
}

/** What is wrong with an answer, for the model to mend in one more call. */
export type Check<Answer> = (answer: Answer) => string[];

/** A language model, for one turn. It proposes, and code checks and applies. `undefined` means that it failed. */
export interface Assistant {
  /** As in `MODEL`. */
  readonly name: string;
  /** True once a call of this turn has failed, or the interview's budget is spent. */
  hasFailed(): boolean;
  /** The findings of the rules that its reviews have called mistaken, each as a label and a text. */
  readonly mistaken: ReadonlySet<string>;
  open(request: OpeningRequest, check: Check<Opening>): Promise<Opening | undefined>;
  read(request: ReadingRequest, check: Check<Understanding>): Promise<Understanding | undefined>;
}

export function textsOf({ issue, context, spec = "", replies = [] }: Sources): string[] {
  const said = [...context.flatMap(({ points }) => points), ...replies.map(({ reply }) => reply)];
  return [issue.title, issue.body, spec, ...said];
}
