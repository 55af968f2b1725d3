import { ticketName } from "../../../pitch/edit/tickets.js";
import { ticketsIn } from "../../../reading/commands/tickets.js";
import { inheritedReferences, recordCitation, showTickets, ticketOf } from "../../draft/citation.js";
import type { Question } from "../../question.js";
import { EXAMPLE_ONLY } from "../../show/recommendation.js";
import type { Recommendation } from "../../state.js";
import { type Outcome, refuse, type Turn, translate } from "../../turn.js";

/** Whether this is a split or a fold, which adds no requirement. */
function onlyMoves({ state }: Turn): boolean {
  return (
    state.route !== undefined && state.drafts.every(({ isCarried }) => isCarried) && state.route.target !== undefined
  );
}

function inherits(turn: Turn): boolean {
  const { tickets, ticket_exemption } = inheritedReferences(turn);
  return Boolean(tickets ?? ticket_exemption);
}

function isUnanswered({ repo, state, world }: Turn): boolean {
  const contract = repo.settings.ticket;
  if (!contract || world.today < (contract.since ?? "")) return false;
  return !state.citation && !state.pull && state.route?.intent !== "deprecate";
}

function namedInIssue({ repo, state, world }: Turn): ReturnType<typeof ticketsIn> {
  const { title, body } = world.issue;
  return ticketsIn({ title, body: `${body}\n${state.idea ?? ""}` }, repo.settings.ticket ?? { tracker: "" });
}

function recommend(turn: Turn): Recommendation {
  const { repo, world } = turn;
  const [mentioned] = namedInIssue(turn).mentioned;
  const { tickets, ticket_exemption: reason } = inheritedReferences(turn);
  if (mentioned) {
    const record = ticketOf(turn, mentioned);
    const shown = showTickets([record]).markup;
    return { lines: [mentioned.url ?? ticketName(record)], shown, sources: [{ kind: "issue" }] };
  }
  if (tickets) return { lines: ["keep"], shown: translate(turn, "q.ticket.keep", { tickets: showTickets(tickets) }) };
  if (reason) return { lines: ["keep"], shown: translate(turn, "q.ticket.keep_exemption", { reason }) };
  if (onlyMoves(turn)) return { lines: [world.strings.text("q.ticket.only_moves")] };
  const { tracker, repo: usual = world.repository } = repo.settings.ticket ?? {};
  const isTracker = tracker?.toLowerCase() === "github" && usual.toLowerCase() === world.repository.toLowerCase();
  return isTracker ? { lines: ["this issue"], shown: translate(turn, "q.ticket.this_issue") } : EXAMPLE_ONLY;
}

function keep(turn: Turn): Outcome {
  return inherits(turn) ? recordCitation(turn, { tickets: [] }) : refuse(turn, "ticket.needs_reason");
}

export const ticket: Question = {
  id: "ticket",
  topic: "ticket",
  prepare(turn) {
    const tickets = isUnanswered(turn) ? namedInIssue(turn).own : [];
    if (tickets.length > 0) recordCitation(turn, { tickets }, "ticket.from_issue");
  },
  isOpen: (turn) => isUnanswered(turn) && !(onlyMoves(turn) && inherits(turn)),
  params: ({ repo }) => ({ tracker: repo.settings.ticket?.repo ?? repo.settings.ticket?.tracker ?? "" }),
  recommend,
  expects: "prose",
  onScreen: () => ({ subject: "ticket" }),
  on: {
    cite: (turn, act) => recordCitation(turn, act),
    answer: (turn, { text }) => recordCitation(turn, { tickets: [], exemption: text }),
    keep,
    decline: keep,
  },
};
