import { isDocument } from "../../../reading/documents/outline/outline.js";
import { clip, echo } from "../../../text/escape.js";
import { isSpec, NEXT_DOCUMENT } from "../../draft/spec.js";
import { issueTextOf, linksIn } from "../../issue-text.js";
import type { Question } from "../../question.js";
import { numbered } from "../../show/outline.js";
import type { Recommendation } from "../../state.js";
import {
  type Outcome,
  problem,
  problemFrom,
  refuse,
  refuseWith,
  saved,
  settle,
  startsFromScratch,
  TAKEN,
  type Turn,
  translate,
  warn,
} from "../../turn.js";

const MAX_POINTS = 10;
const POINT_LENGTH = 500;

function skip(turn: Turn): Outcome {
  settle(turn.state, "context");
  return TAKEN;
}

function none(turn: Turn): Recommendation {
  return { lines: ["none"], shown: translate(turn, "q.context.none") };
}

/** An issue that tells the whole story is its own context, and an update has the pitch it copies. */
function isAlreadyKnown(turn: Turn): boolean {
  const { body } = turn.world.issue;
  if (!startsFromScratch(turn) && turn.state.route?.intent !== "update") return true;
  if (startsFromScratch(turn) && isSpec(body, turn)) return true;
  return !startsFromScratch(turn) && materialIn(turn).length === 0;
}

/** The links in the issue, and the documents of this repository that it names. */
function materialIn(turn: Turn): string[] {
  const { body } = turn.world.issue;
  const paths = (body.match(/(?<![\w/.-])[\w.-]{1,100}(?:\/[\w.-]{1,100}){1,9}\.md\b/g) ?? []).filter(
    (path) => !isPitch(path, turn),
  );
  return [...new Set([...paths, ...linksIn(body)])];
}

function isPitch(path: string, { repo }: Turn): boolean {
  return repo.entries.some((entry) => entry.path === path);
}

/** A spec is read whole, as the issue is. A web page or another pitch only bears on the feature. */
function takesAsSpec(turn: Turn, sources: readonly { name: string; text: string }[]): boolean {
  const isOwn = sources.every(({ name }) => !name.includes("://") && !isPitch(name, turn));
  const text = sources.map((source) => source.text).join(NEXT_DOCUMENT);
  if (!startsFromScratch(turn) || !isOwn || !isSpec(text, turn)) return false;
  turn.spec = text;
  return true;
}

export async function takeSources(turn: Turn, reply: string): Promise<Outcome> {
  if (isDocument(reply) && takesAsSpec(turn, [{ name: "", text: reply }])) return skip(turn);
  const { sources, refusals } = await turn.world.takeSources(reply);
  if (sources.length === 0) {
    turn.state.asking = { id: "context", recommendation: none(turn) };
    return refusals.length > 0 ? refuseWith(turn, ...refusals) : refuse(turn, "problem.empty");
  }
  if (refusals.length > 0) warn(turn, problemFrom(turn, ...refusals));
  for (const { name, text } of takesAsSpec(turn, sources) ? [] : sources) {
    const points = await turn.world.advisor.summarise(text, issueTextOf(turn));
    if (points.length > 0) turn.state.unconfirmedContext.push({ name, points: [...points] });
    else warn(turn, problem(turn, "context.nothing_in", { name: name || turn.world.strings.text("context.pasted") }));
  }
  return skip(turn);
}

const context: Question = {
  id: "context",
  topic: "context",
  prepare(turn) {
    if (context.isOpen(turn) && isAlreadyKnown(turn)) skip(turn);
  },
  isOpen: ({ state }) => !state.settled.includes("context"),
  recommend(turn) {
    const links = materialIn(turn).slice(0, 3);
    return links.length > 0 ? { lines: links, sources: [{ kind: "issue" }] } : none(turn);
  },
  expects: "sources",
  on: { answer: (turn, { text }) => takeSources(turn, text), decline: skip, defer: skip },
};

function pointsOf({ state }: Turn): string[] {
  return state.unconfirmedContext[0]?.points ?? [];
}

function confirmSummary(turn: Turn, corrected: readonly string[]): Outcome {
  const { name = "", points: offered = [] } = turn.state.unconfirmedContext.shift() ?? {};
  const points = corrected.slice(0, MAX_POINTS).map((point) => clip(point, POINT_LENGTH));
  turn.state.context.push({ name, points });
  saved(turn, "saved.context", { count: points.length });
  if (points.join() !== offered.join()) turn.notes.push(numbered(points.map(echo)));
  return TAKEN;
}

const summary: Question = {
  id: "context.summary",
  topic: "context",
  isOpen: ({ state }) => state.unconfirmedContext.length > 0,
  params: ({ state, world }) => ({ name: state.unconfirmedContext[0]?.name || world.strings.text("context.pasted") }),
  details: (turn) => numbered(pointsOf(turn).map(echo)),
  recommend: (turn) => ({ lines: ["ok"], shown: translate(turn, "q.context.summary.keep") }),
  expects: "points",
  onScreen: (turn) => ({ options: pointsOf(turn), recommended: pointsOf(turn) }),
  on: {
    summarise: (turn, { points }) => confirmSummary(turn, points),
    decline(turn): Outcome {
      turn.state.unconfirmedContext.shift();
      return saved(turn, "saved.context_dropped");
    },
  },
};

const scope: Question = {
  id: "context.scope",
  topic: "context",
  isOpen: ({ state }) => state.context.length > 0 && state.contextScope === undefined,
  recommend: (turn) => ({ lines: [issueTextOf(turn).title], sources: [{ kind: "issue" }] }),
  expects: "prose",
  on: {
    answer(turn, { text }) {
      turn.state.contextScope = clip(text, 1000);
      return saved(turn, "saved.context_scope", { text: turn.state.contextScope });
    },
  },
};

export const contextQuestions = [context, summary, scope];
