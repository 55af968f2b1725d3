import { tierOfExisting } from "../pitch/gate/tiers.js";
import { codeSpan } from "../text/escape.js";
import { markup } from "../text/strings.js";
import { retiredBy } from "./state.js";
import { askAfresh } from "./transitions.js";
import { problem, reopen, routeOf, type Turn, warn } from "./turn.js";

function whyTargetFails(turn: Turn, { path, blobId }: { path: string; blobId: string }): string | undefined {
  const current = turn.repo.pitches.find((file) => file.path === path);
  if (!current || current.deprecated) return "recheck.target_gone";
  if (current.blobId !== blobId) return "recheck.target_changed";
  const isTooLarge = routeOf(turn).intent === "update" && tierOfExisting(current.document()) === "L3";
  return isTooLarge ? "recheck.target_too_large" : undefined;
}

function whyRouteFails(turn: Turn): { key: string; path: string } | undefined {
  const route = routeOf(turn);
  const { intent, domain } = route;
  const isAllowed =
    intent === "new-domain" || intent === "deprecate" || turn.repo.domains.some(({ id }) => id === domain);
  if (!isAllowed) return { key: "recheck.domain_gone", path: "" };
  return retiredBy(route).flatMap((target) => {
    const key = whyTargetFails(turn, target);
    return key ? [{ key, path: target.path }] : [];
  })[0];
}

/** The default branch may have moved since the route was confirmed. If that matters, it is confirmed again. */
export function recheck(turn: Turn): void {
  const { state } = turn;
  const fault = state.route?.domain && state.settled.includes("route") ? whyRouteFails(turn) : undefined;
  if (!fault) return;
  warn(turn, problem(turn, fault.key, { domain: routeOf(turn).domain, file: markup(codeSpan(fault.path)) }));
  reopen(state, "route");
  askAfresh(state);
}
