import type { Pitch } from "../../pitch/document.js";
import { parsePitch } from "../../pitch/parse/parse.js";
import type { Draft, Route } from "../state.js";
import type { Turn } from "../turn.js";

export function isFold({ state }: Turn): boolean {
  return state.route?.intent === "fold";
}

/** The pitches that a route retires: the members of a fold, or else one at most. */
export function retiredPitches({ repo, state }: Turn, route: Route | undefined = state.route): Pitch[] {
  const others =
    route?.others?.flatMap(({ path }) => repo.pitches.find((file) => file.path === path)?.text ?? []) ?? [];
  return (route?.target ? [route.target.text, ...others] : []).map((text) => parsePitch(text, repo.profile));
}

/** Whether a comment on the pull request can still change it. The parts of a split stay as they were approved. */
export function isRevisable(turn: Turn, draft: Draft): boolean {
  return !draft.isCarried || isFold(turn);
}
