import { type CheckResult, checkPitches } from "../check/check.js";
import { failure, isFailure } from "../check/finding.js";
import { headlineOf, messageOf, summaryOf } from "../check/report.js";
import type { ReadBlobs } from "../check/shelf.js";
import { readEveryBlob } from "../github/blobs.js";
import type { FileEntry, GitHub } from "../github/gateway.js";
import type { Layout } from "../spec-repo/layout.js";
import { isDatedMarkdown } from "../spec-repo/paths.js";
import type { BrokenSetting } from "../spec-repo/spec-repo.js";
import { loadStrings } from "../text/catalogs.js";
import { layoutAt } from "./layout-at.js";
import { readQueueBranch } from "./merge-queue.js";

type Comparison = Awaited<ReturnType<GitHub["compare"]>>;

type Conclusion = "success" | "failure";

/** What is judged: a pull request, or a merge queue's commit. */
interface Proposal {
  readonly base: string;
  readonly headSha: string;
  readonly body?: string;
  readonly checksWording: boolean;
}

export const CHECK_NAME = "prd-bot";
/** GitHub refuses more in one request. */
const MAX_ANNOTATIONS = 50;
const UNTOUCHED: CheckResult = { checked: 0, findings: [] };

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
  const proposal = { base, headSha: tip ?? listed.headSha, body: listed.body, checksWording: !github.isOwn(listed) };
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
  return base === undefined ? undefined : report(github, { base, headSha, checksWording: false }, false);
}

async function report(github: GitHub, proposal: Proposal, onlyIfPitches: boolean): Promise<Conclusion | undefined> {
  const { base, headSha, body } = proposal;
  const [comparison, layout] = await Promise.all([github.compare(base, headSha), layoutAt(github, base, body)]);
  const result =
    "broken" in layout ? withoutSettings(layout, comparison) : await judge(github, proposal, layout, comparison);

  if (onlyIfPitches && result.checked === 0) return undefined;

  const strings = loadStrings("broken" in layout ? layout.language : layout.settings.language);
  const conclusion = result.findings.some(isFailure) ? "failure" : "success";
  await github.createCheckRun({
    name: CHECK_NAME,
    headSha,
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

/** No pitch can be judged, but the pull request that mends the setting has to get through. */
function withoutSettings({ broken }: BrokenSetting, { paths, isComplete }: Comparison): CheckResult {
  const checked = paths.filter(isDatedMarkdown).length;
  if (checked === 0 && isComplete) return UNTOUCHED;
  return { checked, findings: [failure(String(broken.params?.file), Number(broken.params?.line ?? 1), broken)] };
}

async function judge(
  github: GitHub,
  { base: baseSha, headSha, checksWording }: Proposal,
  layout: Layout,
  comparison: Comparison,
): Promise<CheckResult> {
  const { pitchesPath, allowlistPath, pitchesElsewhere } = layout.settings;
  const { paths, isComplete, mergeBase } = comparison;
  const mayTouchPitches = !isComplete || paths.some((path) => path.startsWith(`${pitchesPath}/`));
  if (pitchesElsewhere !== undefined || !mayTouchPitches) return UNTOUCHED;
  const listing = github.listFiles(baseSha, pitchesPath);
  const [base, fork, head, headAllowlist] = await Promise.all([
    listing,
    mergeBase === baseSha ? listing : github.listFiles(mergeBase, pitchesPath),
    github.listFiles(headSha, pitchesPath),
    !isComplete || paths.includes(allowlistPath) ? github.readFile(headSha, allowlistPath) : undefined,
  ]);
  return checkPitches({
    layout,
    trees: { base, fork, head },
    readBlobs: blobReader(github, [...base, ...fork, ...head]),
    headAllowlist,
    scope: "change",
    checksWording,
  });
}

function blobReader(github: GitHub, files: readonly FileEntry[]): ReadBlobs {
  const filesByBlob = new Map(files.map((file) => [file.blobId, file]));
  return (entries) =>
    readEveryBlob(
      github,
      entries.flatMap(({ blobId }) => filesByBlob.get(blobId) ?? []),
    );
}
