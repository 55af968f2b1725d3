import { retryWrite } from "../github/client/retry-write.js";
import type { Pull } from "../github/gateway.js";
import { isRevisable } from "../interview/draft/members.js";
import { type Proposal, propose } from "../interview/draft/proposal.js";
import { rebase } from "../interview/draft/rebase.js";
import { Hold } from "../interview/hold.js";
import type { State } from "../interview/state.js";
import { askAfresh, dropRevision } from "../interview/transitions.js";
import { copyOf, problem, routeOf, saved, tell, translate, warn } from "../interview/turn.js";
import { decodeText } from "../pitch/parse/encoding.js";
import { codeSpan } from "../text/escape.js";
import { markup } from "../text/strings.js";
import { issueOfBranch } from "./branch.js";
import { commitMessage, hasTrailer, resolveFiles } from "./commits.js";
import { describe } from "./description/describe.js";
import { withOwnPart } from "./description/own-part.js";
import { markPublished } from "./publish.js";
import type { Publisher } from "./publisher.js";

const REVISION = "feat(pitch): revise ";

/** The interview's pull request, if it still exists and really is this issue's. */
export async function ownPull({ thread, turn }: Publisher): Promise<Pull | undefined> {
  const pull = turn.state.pull && (await thread.services.github.pull(turn.state.pull.number));
  const isOurs = pull !== undefined && thread.services.github.isOwn(pull) && !pull.isFromFork;
  return isOurs && issueOfBranch(pull.headBranch) === thread.issue.number ? pull : undefined;
}

function trailerOf({ replyId }: Publisher): string {
  return `reply ${replyId}`;
}

async function textAt({ thread }: Publisher, commit: string, path: string): Promise<string | undefined> {
  const bytes = await thread.services.github.readFile(commit, path);
  return bytes && decodeText(bytes);
}

/** The branch's head, less any commit of this very turn that landed before an attempt failed. */
async function headBeforeThisTurn(live: Publisher, head: string): Promise<string> {
  if (head === live.turn.state.pull?.headSha) return head;
  const { message, parents } = await live.thread.services.github.commitInfo(head);
  return parents[0] && hasTrailer(message, trailerOf(live)) ? headBeforeThisTurn(live, parents[0]) : head;
}

/** Makes what people have committed the draft, keeping a revision under way where the two do not collide. */
export async function takeUpBranch(live: Publisher, head: string): Promise<void> {
  const { turn } = live;
  const { pull, drafts, phase } = turn.state;
  if (!pull) return;
  const theirs = await headBeforeThisTurn(live, head);
  for (const [index, draft] of drafts.entries()) {
    const path = pull.paths[index];
    if (!isRevisable(turn, draft) || !path) continue;
    const file = markup(codeSpan(path));
    const current = await textAt(live, theirs, path);
    if (current === undefined) throw new Hold("publishing", translate(turn, "hold.file_moved", { file }));
    const committed = theirs === pull.headSha ? current : ((await textAt(live, pull.headSha, path)) ?? current);
    const merged = phase === "done" ? current : rebase(committed, draft.text, current);
    if (committed !== current) tell(turn, "note.took_commit", { file });
    if (merged === undefined) warn(turn, problem(turn, "note.revision_collided"));
    draft.text = merged ?? current;
  }
  pull.headSha = theirs;
}

async function refreshDescription(live: Publisher, pull: Pull, proposal: Proposal): Promise<void> {
  const { github } = live.thread.services;
  // Read again, since a model may have taken long enough for someone to edit it.
  const current = (await github.pull(pull.number)) ?? pull;
  const description = withOwnPart(live.turn.world.strings, describe(live, proposal), current);
  await retryWrite(() => github.describePull(pull.number, description));
}

/** Describes the drafts as they stand, where they cannot be committed yet. */
export function describeAhead(live: Publisher, pull: Pull): Promise<void> {
  const turn = copyOf(live.turn);
  // The new parts of a split under way have no files yet.
  dropRevision(turn.state);
  return refreshDescription({ ...live, turn }, pull, propose(turn));
}

/** The state with the drafts as they were before the branch's last commit, if that is a revision by the bot. */
export async function beforeRevision(live: Publisher, barredCommit?: string): Promise<State | undefined> {
  const { turn } = live;
  const state = structuredClone(turn.state);
  if (!state.pull) return undefined;
  const { message, parents } = await live.thread.services.github.commitInfo(state.pull.headSha);
  const [parent] = parents;
  if (!message.startsWith(REVISION) || !parent || parent === barredCommit) return undefined;
  for (const [index, draft] of state.drafts.entries()) {
    if (!isRevisable(turn, draft)) continue;
    const path = state.pull.paths[index];
    const text = path && (await textAt(live, parent, path));
    if (!text) return undefined;
    draft.text = text;
  }
  askAfresh(state);
  return state;
}

/** Commits the revised drafts on top of `head`, and refreshes the description. */
export async function commitRevision(live: Publisher, pull: Pull, head: string): Promise<void> {
  const { turn } = live;
  const { github } = live.thread.services;
  const proposal = propose(turn);
  const changed = [];
  for (const pitch of proposal.pitches.filter(({ draft }) => isRevisable(turn, draft))) {
    if (pitch.text !== (await textAt(live, head, pitch.path))) changed.push(pitch);
  }
  let headSha = head;
  if (changed.length > 0) {
    const subject = `${REVISION}${routeOf(turn).domain} - ${proposal.slug}`;
    headSha = await github.createCommit(
      head,
      commitMessage(subject, trailerOf(live)),
      await resolveFiles(live, changed),
    );
    // The retry starts by reading the commit that got there first.
    if (!(await github.advanceBranch(pull.headBranch, headSha))) throw new Error("The branch moved during a revision");
  }
  await refreshDescription(live, pull, proposal);
  if (headSha !== turn.state.pull?.headSha)
    saved(turn, "saved.commit", { commit: markup(codeSpan(headSha.slice(0, 7))) });
  turn.state.pull = { number: pull.number, url: pull.url, headSha, paths: proposal.pitches.map(({ path }) => path) };
  markPublished(live, proposal);
}
