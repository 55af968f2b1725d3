import { setTimeout as sleep } from "node:timers/promises";
import { Lineage } from "../../check/chains.js";
import { readEveryBlob } from "../../github/blobs.js";
import { RateLimited } from "../../github/client/failures.js";
import { type FileEntry, type GitHub, Refusal } from "../../github/gateway.js";
import type { FiledIssue, Merge } from "../../github/merges.js";
import { guessLanguage } from "../../language/detect.js";
import { pitchEntries, readPitches } from "../../spec-repo/assemble.js";
import { type Layout, readLayout } from "../../spec-repo/layout.js";
import type { PitchFile } from "../../spec-repo/spec-repo.js";
import { loadStrings } from "../../text/catalogs.js";
import { type ChangedStory, changedStories } from "./changed-stories.js";
import { markerOf, storyIssue } from "./issue-text.js";

/** A check run on the merge commit says that the work is done, whatever becomes of the issues later. */
const RECEIPT = "prd-bot stories";
const MAX_LISTED = 200;
/** An issue whose answer was lost may take a moment to show in a listing. */
const SETTLE_MS = 1000;
/** Reaches the issues of a pull request that was merged along with this one. */
const LOOK_BACK_MS = 600_000;

/** The settings at a merge, if they ask for story issues. Switching them on reaches no earlier merge. */
export async function storyLayout(github: GitHub, { commit }: Merge): Promise<Layout | undefined> {
  const hasFolder = async (path: string): Promise<boolean> => (await github.kindOf(commit, path)) === "folder";
  const layout = await readLayout((path) => github.readFile(commit, path), hasFolder, "");
  return "broken" in layout || !layout.settings.opensStoryIssues ? undefined : layout;
}

/** The pitch files that this pull request added, whether it was merged, squashed or rebased. */
async function addedFiles(github: GitHub, merge: Merge, folder: string): Promise<FileEntry[]> {
  const isFastForward = merge.commit === merge.headSha;
  const [base = merge.baseSha] = isFastForward ? [] : (await github.commitInfo(merge.commit)).parents;
  const { mergeBase } = await github.compare(base, merge.headSha);
  const [before, after] = await Promise.all([
    github.listFiles(mergeBase, folder),
    github.listFiles(merge.headSha, folder),
  ]);
  // A file that only moved has its old content.
  const old = new Set(before.flatMap(({ path, blobId }) => [path, blobId]));
  return after.filter(({ path, blobId }) => !old.has(path) && !old.has(blobId));
}

async function storiesOf(github: GitHub, merge: Merge, { settings, profile }: Layout): Promise<ChangedStory[]> {
  async function read(files: readonly FileEntry[]): Promise<PitchFile[]> {
    return readPitches(pitchEntries(settings, files), await readEveryBlob(github, files), profile).pitches;
  }
  const files = await addedFiles(github, merge, settings.pitchesPath);
  const added = await read(files);
  if (added.every(({ supersedes }) => supersedes.length === 0)) return changedStories(added, []);
  const merged = await github.listFiles(merge.commit, settings.pitchesPath);
  const lineage = new Lineage(pitchEntries(settings, merged));
  const predecessors = new Set(added.flatMap((pitch) => lineage.predecessorsOf(pitch)).map(({ path }) => path));
  for (const { path } of files) predecessors.delete(path);
  return changedStories(added, await read(merged.filter(({ path }) => predecessors.has(path))));
}

async function settle(error: unknown): Promise<never> {
  if (!(error instanceof Refusal || error instanceof RateLimited)) await sleep(SETTLE_MS);
  throw error;
}

/** Not every token may use check runs. The issues' markers still tell what is done. */
function withoutChecks(error: unknown): undefined {
  if (!(error instanceof Refusal)) throw error;
}

/**
 * Opens an issue for each story that a merged pull request adds or changes, and gives their numbers. It may run any
 * number of times, though never twice at once: each run opens only the issues that it does not find.
 */
export async function openStoryIssues(github: GitHub, pullNumber: number): Promise<number[]> {
  const merge = await github.merge(pullNumber);
  const layout = merge && (await storyLayout(github, merge));
  if (!merge || !layout || (await github.hasCheckRun(RECEIPT, merge.commit).catch(withoutChecks))) return [];
  const stories = await storiesOf(github, merge, layout);
  if (!stories[0]) return [];
  const since = new Date(Date.parse(merge.mergedAt) - LOOK_BACK_MS).toISOString();
  const [{ url }, recent] = await Promise.all([github.repository(), github.issuesSince(since)]);
  const strings = loadStrings(
    layout.isLanguageGuessed ? guessLanguage(stories[0].pitch.text) : layout.settings.language,
  );
  const issues: FiledIssue[] = [];
  for (const story of stories) {
    const marker = markerOf(story);
    const found = recent.find((issue) => issue.body.includes(marker) && github.isOwn(issue));
    issues.push(found ?? (await github.createIssue(storyIssue(story, merge, url, strings)).catch(settle)));
  }
  await github
    .createCheckRun({
      name: RECEIPT,
      headSha: merge.commit,
      conclusion: "success",
      title: strings.text("story_issue.receipt", { count: issues.length }),
      summary: issues
        .slice(0, MAX_LISTED)
        .map((issue) => `- [#${issue.number}](${issue.url})`)
        .join("\n"),
      annotations: [],
    })
    .catch(withoutChecks);
  return issues.map(({ number }) => number);
}
