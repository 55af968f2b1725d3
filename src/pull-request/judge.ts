import { checkChange, type Snapshot } from "../check/change.js";
import type { CheckResult } from "../check/check.js";
import { findingOfBroken } from "../check/settings.js";
import { readEveryBlob } from "../github/blobs.js";
import type { FileEntry, GitHub } from "../github/gateway.js";
import { isDatedMarkdown } from "../spec-repo/paths.js";
import type { Language } from "../text/language.js";

/** What is judged: a pull request, or a merge queue's commit. */
export interface Proposal {
  readonly base: string;
  readonly baseBranch?: string;
  readonly headSha: string;
  readonly body?: string;
  /** Its author has already answered for the wording, in an interview or on the pull request. */
  readonly isOwn: boolean;
}

/** Runs the check on commits that GitHub holds. */
export async function judge(github: GitHub, proposal: Proposal): Promise<{ result: CheckResult; language: Language }> {
  const { paths, isComplete, mergeBase } = await github.compare(proposal.base, proposal.headSha);
  const listed = new Map<string, FileEntry>();
  const base = snapshotAt(github, proposal.base, listed);
  const mayTouch = (path: string): boolean =>
    !isComplete || paths.some((changed) => (path.endsWith("/") ? changed.startsWith(path) : changed === path));
  const verdict = await checkChange({
    base,
    fork: mergeBase === proposal.base ? base : snapshotAt(github, mergeBase, listed),
    head: snapshotAt(github, proposal.headSha, listed),
    mayTouch,
    paths,
    readBlobs: (entries) =>
      readEveryBlob(
        github,
        entries.flatMap(({ blobId }) => listed.get(blobId) ?? []),
      ),
    comparedWith: { ref: proposal.baseBranch ?? "merge queue", commit: proposal.base },
    scope: "change",
    isOwn: proposal.isOwn,
    description: proposal.body,
  });
  if (!("broken" in verdict)) return { result: verdict.result, language: verdict.layout.settings.language };

  // No pitch can be judged, but a pull request that has nothing to do with pitches or the broken file gets through.
  const finding = findingOfBroken(verdict);
  const checked = paths.filter(isDatedMarkdown).length;
  const findings = checked > 0 || mayTouch(finding.path) ? [finding] : [];
  return { result: { checked, findings }, language: verdict.language };
}

/** `listed` collects the files by blob, since reading them in batches needs their sizes. */
function snapshotAt(github: GitHub, commit: string, listed: Map<string, FileEntry>): Snapshot {
  return {
    read: (path) => github.readFile(commit, path),
    hasFolder: async (path) => (await github.kindOf(commit, path)) === "folder",
    async list(folder): Promise<FileEntry[]> {
      const files = await github.listFiles(commit, folder);
      for (const file of files) listed.set(file.blobId, file);
      return files;
    },
  };
}
