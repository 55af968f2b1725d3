import type { SpecRepo } from "../spec-repo/spec-repo.js";
import { type Markup, type Message, markup, type Params, type Strings } from "../text/strings.js";
import type { Advisor, IssueText } from "./advisor.js";
import type { Assistant, Said } from "./model/assistant.js";
import type { Origin, Route, State } from "./state.js";

export interface Speaker {
  readonly login: string;
  readonly commentId: number;
  /** YYYY-MM-DD. */
  readonly date: string;
}

/** What the interview knows of the outside, and its only ways to reach it. */
export interface World {
  readonly issue: IssueText & { readonly number: number; readonly author: string; readonly createdAt: string };
  /** `owner/name`. */
  readonly repository: string;
  readonly today: string;
  readonly strings: Strings;
  readonly advisor: Advisor;
  readonly assistant?: Assistant;
  /** The last few comments before the question on screen, oldest first. */
  earlierTalk?(): readonly Said[];
  /** The same commit, with every pitch of this domain read. */
  loadDomain(domain: string): Promise<SpecRepo>;
  /** The default branch as it is now. */
  reload(): Promise<SpecRepo>;
  takeSources(reply: string): Promise<{ sources: { name: string; text: string }[]; refusals: Message[] }>;
  /** The state before the latest change, if there is one. */
  stepBack(): Promise<State | undefined>;
  /** The same, only to look at. */
  lookBack?(): Promise<State | undefined>;
}

/** One turn's working copy of the state, and what the bot has to say about it. */
export interface Turn {
  readonly world: World;
  state: State;
  repo: SpecRepo;
  speaker: Speaker;
  /** How the lines now being written came about, and at which question. */
  origin: Pick<Origin, "how" | "question">;
  /** Markdown paragraphs for the top of the comment. */
  readonly notes: string[];
  /** Blocks that someone asked to see unfolded. */
  readonly unfolded: Set<"draft" | "commands">;
  /** A document that was given as the spec in this turn, to be read with the issue. */
  spec?: string;
  /** The replies of this turn, as Markdown. */
  typed?: string;
}

export function startTurn(world: World, repo: SpecRepo, state: State): Turn {
  return {
    world,
    repo,
    state: structuredClone(state),
    speaker: { login: world.issue.author, commentId: 0, date: world.today },
    origin: { how: "written", question: "" },
    notes: [],
    unfolded: new Set(),
  };
}

/** For trying something out: nothing that is done to it reaches the turn. */
export function copyOf(turn: Turn): Turn {
  return { ...turn, state: structuredClone(turn.state), notes: [], unfolded: new Set() };
}

export function translate(turn: Turn, key: string, params?: Params): string {
  return turn.world.strings.markdown(key, params);
}

/** What became of an act. One that is not taken leaves the question standing, and may say why. */
export type Outcome = { readonly isTaken: true } | { readonly isTaken: false; readonly why?: Markup };

export const TAKEN: Outcome = { isTaken: true };
export const STILL_OPEN: Outcome = { isTaken: false };

export function refuse(turn: Turn, key: string, params?: Params): Outcome {
  return { isTaken: false, why: problem(turn, key, params) };
}

export function refuseWith(turn: Turn, ...messages: readonly Message[]): Outcome {
  return { isTaken: false, why: problemFrom(turn, ...messages) };
}

/** Warns of a refusal. True when there was none. */
export function report(turn: Turn, outcome: Outcome): boolean {
  if (outcome.isTaken || !outcome.why) return true;
  warn(turn, outcome.why);
  return false;
}

export function problem(turn: Turn, key: string, params?: Params): Markup {
  return markup(translate(turn, key, params));
}

export function problemFrom(turn: Turn, ...messages: readonly Message[]): Markup {
  return problem(turn, "note.plain", { text: messages.map((message) => turn.world.strings.say(message)).join(" ") });
}

export function saved(turn: Turn, key: string, params?: Params): Outcome {
  turn.notes.push(`✓ ${translate(turn, key, params)}`);
  return TAKEN;
}

export function tell(turn: Turn, key: string, params?: Params): void {
  turn.notes.push(translate(turn, key, params));
}

export function warn(turn: Turn, warning: Markup): void {
  turn.notes.push(`⚠️ ${warning.markup}`);
}

export function settle(holder: { settled: string[] }, ...ids: readonly string[]): void {
  holder.settled = [...new Set([...holder.settled, ...ids])];
}

export function reopen(holder: { settled: string[] }, ...ids: readonly string[]): void {
  holder.settled = holder.settled.filter((id) => !ids.includes(id));
}

export function routeOf(turn: Turn): Route {
  if (!turn.state.route) throw new Error("The route is not confirmed yet");
  return turn.state.route;
}

export function startsFromScratch(turn: Turn): boolean {
  const intent = turn.state.route?.intent;
  return intent === "new" || intent === "new-domain";
}
