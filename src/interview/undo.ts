import { problem, type Turn, tell, warn } from "./turn.js";

/** Returns to the state before the latest change. On an open pull request, that is a new revision. */
export async function goBack(turn: Turn): Promise<void> {
  const earlier = await turn.world.stepBack();
  if (!earlier)
    return warn(turn, problem(turn, turn.state.phase === "done" ? "problem.pull_is_open" : "problem.nothing_to_undo"));
  turn.state = { ...earlier, pending: undefined };
  turn.repo = earlier.route?.domain ? await turn.world.loadDomain(earlier.route.domain) : turn.repo;
  tell(turn, "note.went_back");
}
