import { tierOfExisting } from "../pitch/gate/tiers.js";
import { codeSpan } from "../text/escape.js";
import { markup } from "../text/strings.js";
import { askAfresh } from "./transitions.js";
import { problem, reopen, routeOf, type Turn, warn } from "./turn.js";

function whyRouteFails(turn: Turn): string | undefined {
  const { intent, domain, target } = routeOf(turn);
  const { repo } = turn;
  const isAllowed = intent === "new-domain" || intent === "deprecate" || repo.domains.some(({ id }) => id === domain);
  if (!isAllowed) return "recheck.domain_gone";
  if (!target) return undefined;
  const current = repo.pitches.find(({ path }) => path === target.path);
  if (!current || current.deprecated) return "recheck.target_gone";
  if (current.blobId !== target.blobId) return "recheck.target_changed";
  return intent === "update" && tierOfExisting(current.document()) === "L3" ? "recheck.target_too_large" : undefined;
}

/** The default branch may have moved since the route was confirmed. If that matters, it is confirmed again. */
export function recheck(turn: Turn): void {
  const { state } = turn;
  const key = state.route?.domain && state.settled.includes("route") ? whyRouteFails(turn) : undefined;
  if (!key) return;
  const { domain, target } = routeOf(turn);
  warn(turn, problem(turn, key, { domain, file: markup(codeSpan(target?.path ?? "")) }));
  reopen(state, "route");
  askAfresh(state);
}
