import { createHash } from "node:crypto";
import pLimit from "p-limit";
import { assembleRepo, pitchEntries } from "../spec-repo/assemble.js";
import { type Layout, readLayout } from "../spec-repo/layout.js";
import type { BrokenSetting, SpecRepo } from "../spec-repo/spec-repo.js";
import { PARALLEL_READS } from "./blobs.js";
import { MEGABYTE, Memo } from "./client/memo.js";
import type { FileEntry, GitHub } from "./gateway.js";
import { shortlist } from "./shortlist.js";

interface Request {
  readonly commit: string;
  readonly issueText: string;
  readonly domain?: string;
}

/** Outside the target domain. With the settings files, the REST figure stays within 60 reads. */
const MAX_OTHERS = { graphql: 5000, rest: 55 };
const MAX_PITCH_BYTES = MEGABYTE;

// Two levels, so that interviews and commits that see the same files share one SpecRepo and its parsed pitches.
const repos = new Memo<{ repo: SpecRepo; bytes: number }>(64 * MEGABYTE, ({ bytes }) => bytes);
const requests = new Memo<{ repoKey: string } | BrokenSetting>(4 * MEGABYTE, () => 300);
const batchReads = new Map<string, ReturnType<GitHub["readBlobs"]>>();

function digest(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("base64");
}

function readBatched(github: GitHub, files: readonly FileEntry[]): ReturnType<GitHub["readBlobs"]> {
  const key = `${github.cacheScope} ${digest(files)}`;
  const reading = batchReads.get(key) ?? github.readBlobs(files).finally(() => batchReads.delete(key));
  batchReads.set(key, reading);
  return reading;
}

async function readPitches(
  github: GitHub,
  layout: Layout,
  files: readonly FileEntry[],
  { issueText, domain }: Request,
): Promise<Map<string, Uint8Array>> {
  const readable = files.filter(({ size }) => size <= MAX_PITCH_BYTES);
  const entries = pitchEntries(layout.settings, readable);
  function choose(others: number): FileEntry[] {
    const chosen = [...entries.filter((entry) => entry.domain === domain), ...shortlist(entries, issueText, others)];
    const paths = new Set(chosen.map(({ path }) => path));
    return readable.filter(({ path }) => paths.has(path));
  }
  const batched = await readBatched(github, choose(MAX_OTHERS.graphql));
  if (batched) return batched;
  const read = async ({ blobId }: FileEntry): Promise<[string, Uint8Array]> => [blobId, await github.readBlob(blobId)];
  return new Map(await pLimit(PARALLEL_READS).map(choose(MAX_OTHERS.rest), read));
}

async function load(github: GitHub, request: Request): Promise<{ repoKey: string } | BrokenSetting> {
  const { commit, issueText } = request;
  const settingsFiles: string[] = [];
  async function read(path: string): Promise<Uint8Array | undefined> {
    const bytes = await github.readFile(commit, path);
    if (bytes) settingsFiles.push(`${path} ${createHash("sha256").update(bytes).digest("base64")}`);
    return bytes;
  }
  const layout = await readLayout(read, async (path) => (await github.kindOf(commit, path)) === "folder", issueText);
  if ("broken" in layout) return layout;
  const files = await github.listFiles(commit, layout.settings.pitchesPath);
  const contents = await readPitches(github, layout, files, request);
  const identity = [layout.settings, settingsFiles.sort(), files, [...contents.keys()].sort()];
  const repoKey = `${github.cacheScope} ${digest(identity)}`;
  if (repos.get(repoKey)) return { repoKey };
  // Text takes up to twice its bytes in memory, and some of it gets parsed and indexed.
  const bytes = [...contents.values()].reduce((sum, { length }) => sum + length * 4, files.length * 400 + 50_000);
  repos.set(repoKey, { repo: assembleRepo(layout, files, contents), bytes });
  return { repoKey };
}

/** The spec repository at a commit. Repeating a request costs no call and gives the same object. */
export async function loadSpecRepo(github: GitHub, request: Request): Promise<SpecRepo | BrokenSetting> {
  const key = `${github.cacheScope} ${digest([request.commit, request.domain, request.issueText])}`;
  let found = await requests.load(key, () => load(github, request));
  while (!("broken" in found)) {
    const kept = repos.get(found.repoKey);
    if (kept) return kept.repo;
    found = requests.set(key, await load(github, request));
  }
  return found;
}
