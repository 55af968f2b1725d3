import { retryWrite } from "../github/client/retry-write.js";
import { type Pull, Refusal } from "../github/gateway.js";
import { advance } from "../interview/advance.js";
import { slugOfDraft, slugOfFile } from "../interview/draft/file-names.js";
import { type Proposal, propose } from "../interview/draft/proposal.js";
import { Hold } from "../interview/hold.js";
import type { Prompt } from "../interview/question.js";
import { recheck } from "../interview/recheck.js";
import { retiredBy } from "../interview/state.js";
import { finish, keepAsking } from "../interview/transitions.js";
import { problem, routeOf, tell, translate, warn } from "../interview/turn.js";
import { digest } from "../text/digest.js";
import { codeSpan } from "../text/escape.js";
import { markup } from "../text/strings.js";
import { branchFor, issueOfBranch } from "./branch.js";
import { commitMessage, hasTrailer, resolveFiles } from "./commits.js";
import { describe } from "./description/describe.js";
import { withOwnPart } from "./description/own-part.js";
import type { Publisher } from "./publisher.js";
import { readPullNote } from "./pull-note.js";

// Nothing here is recorded until the closing comment is posted, so every step first looks for an earlier attempt.

/** The same approval always gives the same name, which is how an earlier attempt is found. */
function branchOf({ thread, turn }: Publisher): string {
  const { drafts, approvedOn, closedPulls } = turn.state;
  const { intent, domain, target } = routeOf(turn);
  const slugs = drafts.map((draft) => slugOfDraft(turn, draft));
  const approved = [intent, domain, target?.blobId, drafts.map(({ text }) => text), slugs, approvedOn, closedPulls];
  return branchFor(thread.issue.number, target ? slugOfFile(target.path) : (slugs[0] ?? ""), digest(approved));
}

function record(live: Publisher, pull: Pull): undefined {
  const { state } = live.turn;
  const paths = readPullNote(pull.body)?.paths ?? propose(live.turn).pitches.map(({ path }) => path);
  state.pull = { number: pull.number, url: pull.url, headSha: pull.headSha, paths };
  markPublished(live, propose(live.turn));
}

/** From here on the drafts are the files as committed, so that a person's later commit can be merged into them. */
export function markPublished({ turn }: Publisher, proposal: Proposal): void {
  for (const { draft, text } of proposal.pitches) draft.text = text;
  finish(turn.state);
}

async function pushBranch(live: Publisher, proposal: Proposal, wanted: string): Promise<string> {
  const { github } = live.thread.services;
  const commits = [];
  for (const { subject, files } of proposal.commits)
    commits.push({ subject, changes: await resolveFiles(live, files) });
  const trailer = digest(
    commits.map(({ changes }) => changes.map(({ path, bytes }) => [path, Buffer.from(bytes).toString("base64")])),
  );
  // A branch left by an earlier attempt is stale if the default branch has since changed what is to be written.
  for (const branch of [wanted, `${wanted}-${trailer}`]) {
    const head = await github.headOf(branch);
    if (head && hasTrailer((await github.commitInfo(head)).message, trailer)) return branch;
    if (head) continue;
    let sha = live.commit;
    for (const { subject, changes } of commits)
      sha = await github.createCommit(sha, commitMessage(subject, trailer), changes);
    await retryWrite(
      () => github.createBranch(branch, sha).then(() => true),
      async () => (await github.headOf(branch)) === sha || undefined,
    );
    return branch;
  }
  throw new Hold("publishing", translate(live.turn, "hold.branch_taken", { branch: markup(codeSpan(wanted)) }));
}

async function openPull(live: Publisher, branch: string): Promise<Prompt | undefined> {
  const { turn, thread } = live;
  const { github } = thread.services;
  const proposal = propose(turn);
  const head = await pushBranch(live, proposal, branch);
  const base = (await github.repository()).defaultBranch;
  const draft = !turn.state.draftsUnavailable;
  try {
    const request = { ...withOwnPart(turn.world.strings, describe(live, proposal)), head, base, draft };
    record(
      live,
      await retryWrite(
        () => github.createPull(request),
        async () => (await github.pullsFrom(head))[0],
      ),
    );
  } catch (error) {
    if (!(error instanceof Refusal && error.reason === "drafts" && draft)) throw error;
    keepAsking(turn.state);
    turn.state.draftsUnavailable = true;
    warn(turn, problem(turn, "publish.no_drafts"));
    return advance(turn);
  }
  for (const { path, isRenamed } of proposal.pitches) {
    if (isRenamed) tell(turn, "note.renamed", { file: markup(codeSpan(path)) });
  }
}

async function checkAndOpen(live: Publisher): Promise<Prompt | undefined> {
  const { turn, thread } = live;
  const { github } = thread.services;
  const isOurs = (pull: Pull): boolean => thread.services.github.isOwn(pull) && !pull.isFromFork;
  const branch = branchOf(live);
  const [earlier, open] = await Promise.all([github.pullsFrom(branch), github.openPulls()]);
  const landed = [...earlier, ...open].find((pull) => isOurs(pull) && pull.headBranch.startsWith(branch));
  if (landed) return record(live, landed);

  await live.refresh();
  recheck(turn);
  const prompt = await advance(turn);
  if (prompt) return prompt;
  if (turn.state.drafts.some((draft) => !slugOfDraft(turn, draft))) {
    keepAsking(turn.state);
    return advance(turn);
  }
  const retired = retiredBy(turn.state.route).map(({ path }) => path);
  for (const pull of open.filter(isOurs)) {
    const target = [readPullNote(pull.body)?.supersedes ?? []].flat().find((path) => retired.includes(path));
    const params = { pull: markup(pull.url), file: markup(codeSpan(target ?? "")) };
    if (issueOfBranch(pull.headBranch) === thread.issue.number)
      throw new Hold("publishing", translate(turn, "hold.own_pull", params));
    if (target) throw new Hold("publishing", translate(turn, "hold.rival", params));
  }
  // A name that another open pull request will add is as good as taken.
  const promised = open.filter(isOurs).flatMap(({ body }) => readPullNote(body)?.paths ?? []);
  if (promised.length > 0) turn.repo = { ...turn.repo, paths: new Set([...turn.repo.paths, ...promised]) };
  return openPull(live, branch);
}

/** Opens the approved draft's pull request, or returns the question that now stands in its way. */
export function publish(live: Publisher): Promise<Prompt | undefined> {
  const { services } = live.thread;
  const { target, domain } = routeOf(live.turn);
  if (!target) return checkAndOpen(live);
  // Two interviews that retire the same pitch must not both look for a rival before either has opened.
  // A fold retires several, all of one domain.
  return services.exclusively(`${services.github.repositoryId}-${digest(domain)}`, () => checkAndOpen(live));
}
