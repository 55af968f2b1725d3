import pLimit from "p-limit";
import { type CheckResult, checkPitches } from "../check/check.js";
import { failure, isFailure } from "../check/finding.js";
import { headlineOf, messageOf, summaryOf } from "../check/report.js";
import type { ReadBlobs } from "../check/shelf.js";
import { PARALLEL_READS } from "../github/blobs.js";
import type { FileEntry, GitHub, Pull } from "../github/gateway.js";
import { type Layout, readLayout } from "../spec-repo/layout.js";
import { isDatedMarkdown } from "../spec-repo/paths.js";
import type { BrokenSetting } from "../spec-repo/spec-repo.js";
import { loadStrings } from "../text/catalogs.js";

type Comparison = Awaited<ReturnType<GitHub["compare"]>>;

const CHECK_NAME = "prd-bot";
/** GitHub refuses more in one request. */
const MAX_ANNOTATIONS = 50;
const UNTOUCHED: CheckResult = { checked: 0, findings: [] };

/** Reports one check run on the pull request's head. Undefined when it is not open. */
export async function checkPull(
  github: GitHub,
  pullNumber: number,
  { onlyIfPitches = false } = {},
): Promise<"success" | "failure" | undefined> {
  const listed = await github.pull(pullNumber);
  if (listed?.state !== "open") return undefined;
  // A pull request's record can lag behind a push to its branch.
  const [base, tip] = await Promise.all([
    github.headOf(listed.baseBranch),
    listed.isFromFork ? undefined : github.headOf(listed.headBranch),
  ]);
  if (base === undefined) return undefined;
  const pull = { ...listed, headSha: tip ?? listed.headSha };
  const hasFolder = async (path: string): Promise<boolean> => (await github.kindOf(base, path)) === "folder";
  const [comparison, layout] = await Promise.all([
    github.compare(base, pull.headSha),
    readLayout((path) => github.readFile(base, path), hasFolder, pull.body),
  ]);
  const result =
    "broken" in layout ? withoutSettings(layout, comparison) : await judge(github, pull, base, layout, comparison);

  if (onlyIfPitches && result.checked === 0) return undefined;

  const strings = loadStrings("broken" in layout ? layout.language : layout.settings.language);
  const conclusion = result.findings.some(isFailure) ? "failure" : "success";
  await github.createCheckRun({
    name: CHECK_NAME,
    headSha: pull.headSha,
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
  pull: Pull,
  baseSha: string,
  layout: Layout,
  comparison: Comparison,
): Promise<CheckResult> {
  const { pitchesPath, allowlistPath, pitchesElsewhere } = layout.settings;
  const { paths, isComplete, mergeBase } = comparison;
  const mayTouchPitches = !isComplete || paths.some((path) => path.startsWith(`${pitchesPath}/`));
  if (pitchesElsewhere !== undefined || !mayTouchPitches) return UNTOUCHED;
  const listing = github.listFiles(baseSha, pitchesPath);
  const [base, fork, head, headAllowlist, botLogin] = await Promise.all([
    listing,
    mergeBase === baseSha ? listing : github.listFiles(mergeBase, pitchesPath),
    github.listFiles(pull.headSha, pitchesPath),
    !isComplete || paths.includes(allowlistPath) ? github.readFile(pull.headSha, allowlistPath) : undefined,
    pull.author.isBot ? github.botLogin() : undefined,
  ]);
  return checkPitches({
    layout,
    trees: { base, fork, head },
    readBlobs: blobReader(github, [...base, ...fork, ...head]),
    headAllowlist,
    scope: "change",
    checksWording: pull.author.login !== botLogin,
  });
}

function blobReader(github: GitHub, files: readonly FileEntry[]): ReadBlobs {
  const filesByBlob = new Map(files.map((file) => [file.blobId, file]));
  return async (entries) => {
    const batched = await github.readBlobs(entries.flatMap(({ blobId }) => filesByBlob.get(blobId) ?? []));
    const read = async ({ blobId }: { blobId: string }): Promise<[string, Uint8Array]> => [
      blobId,
      batched?.get(blobId) ?? (await github.readBlob(blobId)),
    ];
    return new Map(await pLimit(PARALLEL_READS).map(entries, read));
  };
}
