import {
  type Citation,
  cite,
  isSameTicket,
  joinReferences,
  type References,
  referencesOf,
  type Ticket,
  type TicketRecord,
  ticketName,
  withReferences,
} from "../../pitch/edit/tickets.js";
import type { Act, TicketReference } from "../../reading/acts.js";
import { clip, codeSpan, oneLine } from "../../text/escape.js";
import { type Markup, markup } from "../../text/strings.js";
import { askAfresh } from "../transitions.js";
import { type Outcome, refuse, saved, type Turn } from "../turn.js";
import { isRevisable, retiredPitches } from "./members.js";

// The ticket that a repository requires of each pitch, or the reason for having none.

const MAX_TICKETS = 10;
const MAX_REASON = 300;

export function inheritedReferences(turn: Turn): References {
  return joinReferences(
    retiredPitches(turn).map(({ source }) => referencesOf(source)),
    [],
  );
}

export function showTickets(tickets: readonly TicketRecord[]): Markup {
  return markup(tickets.map((ticket) => codeSpan(ticketName(ticket))).join(", "));
}

/** The bot cannot read a tracker, so the version is the day of the citing. */
export function ticketOf({ repo: { settings }, world, speaker }: Turn, { id, repo, url }: TicketReference): Ticket {
  const { tracker = "github", repo: usual } = settings.ticket ?? {};
  if (id !== undefined) {
    const isOnGitHub = /^https?:\/\/[^/]*github\./i.test(url ?? "");
    return { tracker: isOnGitHub ? "github" : tracker, repo: repo ?? usual, id, version: speaker.date, url };
  }
  // The issue names its repository where the team's tickets usually live in another.
  const place =
    (usual ?? world.repository).toLowerCase() === world.repository.toLowerCase() ? undefined : world.repository;
  return { tracker: "github", repo: place, id: String(world.issue.number), version: world.issue.createdAt };
}

function withoutCitation(source: string, { tickets, exemption }: Citation, inherited: References): string {
  const references = referencesOf(source);
  const isAdded = (record: TicketRecord): boolean =>
    tickets.some((ticket) => isSameTicket(ticket, record)) &&
    !inherited.tickets?.some((old) => isSameTicket(old, record));
  const kept = references.tickets?.filter((record) => !isAdded(record)) ?? [];
  return withReferences(source, {
    tickets: kept.length > 0 ? kept : undefined,
    ticket_exemption: references.ticket_exemption === exemption ? undefined : references.ticket_exemption,
  });
}

/** Takes the place of an earlier answer, in a pull request's files too. */
export function recordCitation(
  turn: Turn,
  { tickets: named, exemption }: Omit<Act & { do: "cite" }, "do">,
  key = "ticket.saved",
): Outcome {
  const { state } = turn;
  if (state.pull && !state.drafts.every((draft) => isRevisable(turn, draft))) return refuse(turn, "ticket.on_branch");
  const inherited = inheritedReferences(turn);
  const earlier = state.citation;
  if (earlier) for (const draft of state.drafts) draft.text = withoutCitation(draft.text, earlier, inherited);
  const tickets = named.slice(0, MAX_TICKETS).map((reference) => ticketOf(turn, reference));
  const reason = exemption && !inherited.tickets ? clip(oneLine(exemption), MAX_REASON) : undefined;
  state.citation = { tickets, exemption: reason };
  if (state.pull) {
    // Beside any record that a person has committed.
    for (const draft of state.drafts) draft.text = cite(draft.text, state.citation);
    askAfresh(state);
  }
  if (tickets.length > 0) return saved(turn, key, { tickets: showTickets(tickets) });
  if (inherited.tickets) return saved(turn, "ticket.kept", { tickets: showTickets(inherited.tickets) });
  return saved(turn, "ticket.exempt", { reason: reason ?? inherited.ticket_exemption ?? "" });
}

/** A draft's text with the interview's answer in it, unless someone has put their own on the branch. */
export function withCitation(turn: Turn, source: string): string {
  const { citation } = turn.state;
  if (!citation) return source;
  const [own, inherited] = [referencesOf(source), inheritedReferences(turn)];
  const isNew = (record: TicketRecord): boolean => !inherited.tickets?.some((old) => isSameTicket(old, record));
  const hasOwn =
    own.tickets?.some(isNew) || (own.ticket_exemption && own.ticket_exemption !== inherited.ticket_exemption);
  return hasOwn ? source : cite(source, citation);
}
