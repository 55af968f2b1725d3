import { z } from "zod";
import type { Edge, Input, NoGo, Rule, Story } from "../pitch/content.js";
import type { Pitch, StoryBlock } from "../pitch/document.js";
import type { PitchFile, SpecRepo } from "../spec-repo/spec-repo.js";
import type { Finding } from "./findings.js";

export interface IssueText {
  readonly title: string;
  readonly body: string;
}

/** A summary that the author confirmed. The source itself is never kept. */
export interface ContextSummary {
  readonly name: string;
  readonly points: readonly string[];
}

/** Everything an advisor may draw on. */
export interface Situation {
  readonly issue: IssueText;
  readonly repo: SpecRepo;
  readonly domain: string;
  readonly draft: Pitch;
  readonly context: readonly ContextSummary[];
  /** The path of the pitch that the draft supersedes, which is no conflict or duplicate. */
  readonly predecessor?: string;
  /** That pitch, as it reads. */
  readonly previous?: Pitch;
  /** Findings and questions that the author has been through. */
  readonly raised?: readonly string[];
  /** Stories that the author has removed. */
  readonly removedStories?: readonly string[];
}

export const sourceSchema = z.object({
  kind: z.enum(["context", "issue", "playbook", "pitch", "draft", "default", "model"]),
  /** The context's name, the playbook entry's name, the pitch's path or the model's id. */
  name: z.string().optional(),
});

export type Source = z.infer<typeof sourceSchema>;

export interface Advice<Value> {
  readonly value: Value;
  readonly source: Source;
  readonly alsoFrom?: readonly Source[];
}

export interface RouteAdvice {
  /** Absent when no domain has anything in common with the issue. */
  readonly domain?: string;
  /** The active pitch closest to the issue, when one is close. */
  readonly related?: PitchFile;
  /** `update`, `deprecate` and `split` act on `related`. */
  readonly intent: "new" | "update" | "deprecate" | "split";
}

export interface EdgeCandidate extends Advice<Edge> {
  /** Whether `ok` takes it. */
  readonly recommended: boolean;
}

/** The draft says `used` where the active pitch at `path` says `established`. */
export interface Drift {
  readonly label: string;
  readonly used: string;
  readonly established: string;
  readonly path: string;
}

/** What the drafting questions expect. Each has a starter. */
export const STARTED = [
  "problem",
  "audience",
  "approach",
  "happy",
  "alternate",
  "rule",
  "edge",
  "handling",
  "no-go",
] as const;
export type Started = (typeof STARTED)[number];

/** An answer begun in the author's words, for them to finish. Plain text. */
export interface Starter {
  readonly opening: string;
  readonly consider: readonly string[];
}

/** Proposes and criticises; never writes. `undefined` means that nothing on record answers the question. */
export interface Advisor {
  route(issue: IssueText, repo: SpecRepo): Promise<RouteAdvice>;
  summarise(text: string, issue: IssueText): Promise<readonly string[]>;
  background(part: "problem" | "audience" | "approach", situation: Situation): Promise<Advice<string> | undefined>;
  story(kind: "happy" | "alternate", situation: Situation): Promise<Advice<Story> | undefined>;
  /** Rules for a story that it does not have yet. */
  rules(story: StoryBlock, situation: Situation): Promise<Advice<readonly Rule[]> | undefined>;
  inputs(situation: Situation): Promise<Advice<readonly Input[]> | undefined>;
  /** The method's six candidates first, in its order, then this feature's own. */
  edges(situation: Situation): Promise<readonly EdgeCandidate[]>;
  edgeHandling(edgeCase: string, situation: Situation): Promise<Advice<string> | undefined>;
  noGos(situation: Situation): Promise<Advice<readonly NoGo[]> | undefined>;
  /** For when there is nothing to recommend. `subject` is the story's label or the edge case that is asked about. */
  starter(answer: Started, situation: Situation, subject?: string): Starter;
  /** An English kebab-case slug for a title that has no English in it. */
  slug(situation: Situation): Promise<string | undefined>;
  drift(situation: Situation): Promise<readonly Drift[]>;
  /** Findings on the lines with these labels. With `everyPersona`, each persona has at least one. */
  review(situation: Situation, labels: ReadonlySet<string>, everyPersona: boolean): Promise<readonly Finding[]>;
  /** Why a third party could not summarise the problem, when a model thinks so. */
  doubtBackground(situation: Situation): Promise<string | undefined>;
}
