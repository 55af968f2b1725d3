import { isFailure } from "../check/finding.js";
import { headlineOf, messageOf, summaryOf } from "../check/report.js";
import type { GitHub } from "../github/gateway.js";
import { loadStrings } from "../text/catalogs.js";
import { judge, type Proposal } from "./judge.js";
import { readQueueBranch } from "./merge-queue.js";

type Conclusion = "success" | "failure";

export const CHECK_NAME = "prd-bot";
/** GitHub refuses more in one request. */
const MAX_ANNOTATIONS = 50;

/** Reports one check run on the pull request's head. Undefined when it is not open. */
export async function checkPull(
  github: GitHub,
  pullNumber: number,
  { onlyIfPitches = false } = {},
): Promise<Conclusion | undefined> {
  const listed = await github.pull(pullNumber);
  if (listed?.state !== "open") return undefined;
  // A pull request's record can lag behind a push to its branch.
  const [base, tip] = await Promise.all([
    github.headOf(listed.baseBranch),
    listed.isFromFork ? undefined : github.headOf(listed.headBranch),
  ]);
  if (base === undefined) return undefined;
  const proposal = {
    base,
    headSha: tip ?? listed.headSha,
    body: listed.body,
    baseBranch: listed.baseBranch,
    isOwn: github.isOwn(listed),
  };
  return report(github, proposal, onlyIfPitches);
}

/**
 * Reports on a merge queue's commit, against the one that it builds on: that holds the pull requests ahead of it,
 * one of which may supersede the same pitch. Undefined for any other branch.
 */
export async function checkMergeGroup(
  github: GitHub,
  { branch = "", headSha, baseSha }: { branch?: string; headSha: string; baseSha?: string },
): Promise<Conclusion | undefined> {
  const named = readQueueBranch(branch);
  const base = baseSha ?? named?.baseSha ?? (named && (await github.headOf(named.baseBranch)));
  // The wording was judged on the pull request, where its author is known.
  return base === undefined
    ? undefined
    : report(github, { base, headSha, baseBranch: named?.baseBranch, isOwn: true }, false);
}

async function report(github: GitHub, proposal: Proposal, onlyIfPitches: boolean): Promise<Conclusion | undefined> {
  const { result, language } = await judge(github, proposal);
  if (onlyIfPitches && result.checked === 0) return undefined;

  const strings = loadStrings(language);
  const conclusion = result.findings.some(isFailure) ? "failure" : "success";
  await github.createCheckRun({
    name: CHECK_NAME,
    headSha: proposal.headSha,
    conclusion,
    title: headlineOf(result, strings),
    summary: summaryOf(result, strings),
    annotations: result.findings
      .toSorted((a, b) => Number(isFailure(b)) - Number(isFailure(a)))
      .slice(0, MAX_ANNOTATIONS)
      .map((finding) => ({ ...finding, message: messageOf(finding, strings) })),
  });
  return conclusion;
}
