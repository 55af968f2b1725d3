import { paragraphs, plainLines } from "../../../reading/clean/plain.js";
import { readEdits } from "../../../reading/commands/edits.js";
import { readIssue } from "../../../reading/documents/issue.js";
import { clip, echo } from "../../../text/escape.js";
import { issueTextOf, linksIn } from "../../issue-text.js";
import type { Question } from "../../question.js";
import { numbered } from "../../show/outline.js";
import type { Recommendation } from "../../state.js";
import { problem, problemFrom, saved, settle, startsFromScratch, type Turn, translate, warn } from "../../turn.js";

const MAX_POINTS = 10;
const POINT_LENGTH = 500;

function skip(turn: Turn): undefined {
  settle(turn.state, "context");
}

function none(turn: Turn): Recommendation {
  return { lines: ["none"], shown: translate(turn, "q.context.none") };
}

/** An issue that tells the whole story is its own context, and an update has the pitch it copies. Links are offered. */
function isAlreadyKnown(turn: Turn): boolean {
  const { body } = turn.world.issue;
  if (!startsFromScratch(turn) && turn.state.route?.intent !== "update") return true;
  if (linksIn(body).length > 0) return false;
  if (!startsFromScratch(turn)) return true;
  const { problem: statedProblem, stories } = readIssue(body, turn.repo.profile.keywords);
  return statedProblem !== undefined && stories.length >= 2;
}

const context: Question = {
  id: "context",
  topic: "context",
  prepare(turn) {
    if (context.isOpen(turn) && isAlreadyKnown(turn)) skip(turn);
  },
  isOpen: ({ state }) => !state.settled.includes("context"),
  recommend(turn) {
    const links = linksIn(turn.world.issue.body).slice(0, 3);
    return links.length > 0 ? { lines: links, sources: [{ kind: "issue" }] } : none(turn);
  },
  async read(turn, reply) {
    const { sources, refusals } = await turn.world.takeSources(reply);
    if (sources.length === 0) {
      turn.state.asking = { id: "context", recommendation: none(turn) };
      return refusals.length > 0 ? problemFrom(turn, ...refusals) : problem(turn, "problem.empty");
    }
    if (refusals.length > 0) warn(turn, problemFrom(turn, ...refusals));
    for (const { name, text } of sources) {
      const points = await turn.world.advisor.summarise(text, issueTextOf(turn));
      if (points.length > 0) turn.state.unconfirmedContext.push({ name, points: [...points] });
      else warn(turn, problem(turn, "context.nothing_in", { name: name || turn.world.strings.text("context.pasted") }));
    }
    skip(turn);
  },
  on: { no: skip, unknown: skip },
};

function correct(points: readonly string[], reply: string): string[] {
  const corrected: (string | undefined)[] = [...points];
  const added: string[] = [];
  for (const line of reply.split("\n").filter((text) => text.trim())) {
    const [, dropped, droppedInKorean] =
      /^(?:remove|drop|delete) ([\d ,and]{1,40})\.?$|^([\d ,번]{1,40}) ?(?:삭제|빼)/i.exec(line) ?? [];
    const [, number, wording] = /^(?:edit )?(\d{1,2})번?\s?[:.)]\s+(.+)/i.exec(line) ?? [];
    const [edit] = readEdits(line).edits;
    if (dropped ?? droppedInKorean)
      for (const digits of line.match(/\d+/g) ?? []) corrected[Number(digits) - 1] = undefined;
    else if (wording) corrected[Number(number) - 1] = plainLines(wording).join(" ");
    else if (edit?.name === "replace" && points.some((point) => point.includes(edit.old))) {
      for (const [index, point] of corrected.entries())
        corrected[index] = point?.replaceAll(edit.old, () => edit.replacement);
    } else added.push(...plainLines(line));
  }
  // The author's own corrections outrank what was picked for them.
  return [...added, ...corrected.filter((point) => point !== undefined)]
    .slice(0, MAX_POINTS)
    .map((point) => clip(point, POINT_LENGTH));
}

function confirmSummary(turn: Turn, reply = ""): undefined {
  const pending = turn.state.unconfirmedContext.shift();
  if (!pending) return;
  const points = correct(pending.points, reply);
  turn.state.context.push({ name: pending.name, points });
  saved(turn, "saved.context", { count: points.length });
  if (reply) turn.notes.push(numbered(points.map(echo)));
}

const summary: Question = {
  id: "context.summary",
  topic: "context",
  isOpen: ({ state }) => state.unconfirmedContext.length > 0,
  params: ({ state, world }) => ({ name: state.unconfirmedContext[0]?.name || world.strings.text("context.pasted") }),
  details: ({ state }) => numbered(state.unconfirmedContext[0]?.points.map(echo) ?? []),
  recommend: (turn) => ({ lines: ["ok"], shown: translate(turn, "q.context.summary.keep") }),
  read: confirmSummary,
  on: {
    ok: confirmSummary,
    no(turn): undefined {
      turn.state.unconfirmedContext.shift();
      saved(turn, "saved.context_dropped");
    },
  },
};

const scope: Question = {
  id: "context.scope",
  topic: "context",
  isOpen: ({ state }) => state.context.length > 0 && state.contextScope === undefined,
  recommend: (turn) => ({ lines: [issueTextOf(turn).title], sources: [{ kind: "issue" }] }),
  read(turn, reply): undefined {
    turn.state.contextScope = clip(paragraphs(reply).join(" "), 1000);
    saved(turn, "saved.context_scope");
  },
};

export const contextQuestions = [context, summary, scope];
