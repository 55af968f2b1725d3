import { createHash } from "node:crypto";
import { assembleRepo, pitchEntries } from "../spec-repo/assemble.js";
import { type Layout, readLayout } from "../spec-repo/layout.js";
import type { BrokenSetting, SpecRepo } from "../spec-repo/spec-repo.js";
import type { Message } from "../text/strings.js";
import { withMissingBlobs } from "./blobs.js";
import { MEGABYTE, Memo } from "./client/memo.js";
import type { FileEntry, GitHub } from "./gateway.js";
import { shortlist } from "./shortlist.js";

interface Request {
  readonly commit: string;
  readonly issueText: string;
  readonly domain?: string;
}

interface Loaded {
  readonly repoKey: string;
  /** Set when GraphQL failed, so that the missing pitches are tried again. */
  readonly expiresAt?: number;
}

/** How many pitches are read outside the target domain. */
const MAX_OTHERS = { graphql: 5000, rest: 55 };
const MAX_PITCH_BYTES = MEGABYTE;
const RETRY_AFTER_MS = 60_000;

// Two levels, so that interviews and commits that see the same files share one SpecRepo and its parsed pitches.
const repos = new Memo<{ repo: SpecRepo; bytes: number }>(64 * MEGABYTE, ({ bytes }) => bytes);
const requests = new Memo<Loaded | BrokenSetting>(4 * MEGABYTE, () => 300);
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
): Promise<{ contents: Map<string, Uint8Array>; notices: Message[]; hasFailed: boolean }> {
  const readable = files.filter(({ size }) => size <= MAX_PITCH_BYTES);
  const entries = pitchEntries(layout.settings, readable);
  function choose(others: number): FileEntry[] {
    const chosen = [...entries.filter((entry) => entry.domain === domain), ...shortlist(entries, issueText, others)];
    const paths = new Set(chosen.map(({ path }) => path));
    return readable.filter(({ path }) => paths.has(path));
  }
  const wanted = choose(MAX_OTHERS.graphql);
  const batched = await readBatched(github, wanted);
  const isWhole = wanted.every(({ blobId }) => batched?.has(blobId));
  const contents = await withMissingBlobs(github, batched, isWhole ? [] : choose(MAX_OTHERS.rest));
  const isCut = entries.some(({ blobId }) => !contents.has(blobId));
  const notices = isCut ? [{ key: "github.partly_read", params: { total: entries.length } }] : [];
  return { contents, notices, hasFailed: batched !== undefined && !isWhole };
}

async function load(github: GitHub, request: Request): Promise<Loaded | BrokenSetting> {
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
  const { contents, notices, hasFailed } = await readPitches(github, layout, files, request);
  const identity = [layout.settings, settingsFiles.sort(), files, [...contents.keys()].sort()];
  const repoKey = `${github.cacheScope} ${digest(identity)}`;
  const loaded = { repoKey, expiresAt: hasFailed ? Date.now() + RETRY_AFTER_MS : undefined };
  if (repos.get(repoKey)) return loaded;
  // Text takes up to twice its bytes in memory, and some of it gets parsed and indexed.
  const bytes = [...contents.values()].reduce((sum, { length }) => sum + length * 4, files.length * 400 + 50_000);
  repos.set(repoKey, {
    repo: assembleRepo({ ...layout, notices: [...layout.notices, ...notices] }, files, contents),
    bytes,
  });
  return loaded;
}

/** The spec repository at a commit. Repeating a request costs no call and gives the same object. */
export async function loadSpecRepo(github: GitHub, request: Request): Promise<SpecRepo | BrokenSetting> {
  const key = `${github.cacheScope} ${digest([request.commit, request.domain, request.issueText])}`;
  let found = await requests.load(key, () => load(github, request));
  while (!("broken" in found)) {
    const kept = repos.get(found.repoKey);
    if (kept && Date.now() < (found.expiresAt ?? Number.POSITIVE_INFINITY)) return kept.repo;
    found = requests.set(key, await load(github, request));
  }
  return found;
}
