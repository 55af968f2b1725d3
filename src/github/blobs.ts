import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import pLimit from "p-limit";
import { z } from "zod";
import type { Api } from "./api.js";
import { RateLimited } from "./client/failures.js";
import { MEGABYTE, Memo } from "./client/memo.js";
import { type FileEntry, type GitHub, Refusal } from "./gateway.js";
import { objectIdSchema } from "./schemas.js";

const BATCH_FILES = 250;
const BATCH_BYTES = 3 * MEGABYTE;
const PARALLEL_BATCHES = 3;
const PARALLEL_READS = 8;
/** Before each round of batches. A query mostly fails for its size, so each round halves it. */
const ROUND_DELAYS_MS = [0, 100, 500, 1500];

const blobs = new Memo<Uint8Array>(32 * MEGABYTE, (bytes) => bytes.length);
/** Repositories whose server has no GraphQL, or refuses it. They are asked again after an hour. */
const withoutGraphql = new LRUCache<string, true>({ max: 1000, ttl: 3_600_000 });

const blobSchema = z.object({ content: z.string(), encoding: z.literal("base64") });
const batchSchema = z.object({
  repository: z.record(
    z.string(),
    z.object({ text: z.string().nullish(), isBinary: z.boolean().nullish() }).nullable(),
  ),
});

export function readBlob(api: Api, blobId: string): Promise<Uint8Array> {
  return blobs.load(`${api.scope} ${blobId}`, async () => {
    const blob = await api.read("GET /repos/{owner}/{repo}/git/blobs/{file_sha}", { file_sha: blobId }, blobSchema);
    return new Uint8Array(Buffer.from(blob.content, "base64"));
  });
}

/** GraphQL's text may have lost a byte-order mark, its encoding or its end, so it is checked against the blob id. */
function exactBytes(text: string, blobId: string): Uint8Array | undefined {
  for (const candidate of [text, `\uFEFF${text}`]) {
    const bytes = new TextEncoder().encode(candidate);
    const hash = createHash(blobId.length === 40 ? "sha1" : "sha256");
    if (hash.update(`blob ${bytes.length}\0`).update(bytes).digest("hex") === blobId) return bytes;
  }
  return undefined;
}

function inBatches(files: readonly FileEntry[], share: number): FileEntry[][] {
  const batches: FileEntry[][] = [];
  let bytes = 0;
  for (const file of files) {
    const last = batches.at(-1);
    const fits = last && last.length < BATCH_FILES * share && bytes + file.size <= BATCH_BYTES * share;
    if (fits) last.push(file);
    else batches.push([file]);
    bytes = (fits ? bytes : 0) + file.size;
  }
  return batches;
}

/** A blob that is not in the answer failed. One that is there without its bytes is no plain text, and needs REST. */
async function readBatch(
  api: Api,
  batch: readonly FileEntry[],
  answers: Map<string, Uint8Array | undefined>,
): Promise<void> {
  const fields = batch.map(
    ({ blobId }, index) =>
      `b${index}: object(oid: "${objectIdSchema.parse(blobId)}") { ... on Blob { text isBinary } }`,
  );
  const query = `query ($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${fields.join(" ")} } }`;
  const { repository } = await api.graphql(query, api.common, batchSchema, []);
  for (const [index, { blobId }] of batch.entries()) {
    const blob = repository[`b${index}`];
    const bytes = exactBytes(blob?.text ?? "", blobId);
    if (bytes) answers.set(blobId, blobs.set(`${api.scope} ${blobId}`, bytes));
    else if (blob?.text || blob?.isBinary) answers.set(blobId, undefined);
  }
}

/** Asks again for what failed. Stops at a rate limit, and remembers a refusal. */
async function readInRounds(api: Api, files: readonly FileEntry[]): Promise<Map<string, Uint8Array | undefined>> {
  const answers = new Map<string, Uint8Array | undefined>();
  let missing = files;
  for (const [round, delay] of ROUND_DELAYS_MS.entries()) {
    if (delay > 0) await sleep(delay);
    const failures: unknown[] = [];
    const read = async (batch: readonly FileEntry[]): Promise<void> => {
      if (failures.length === 0) await readBatch(api, batch, answers).catch((error: unknown) => failures.push(error));
    };
    const [first, ...others] = inBatches(missing, 1 / 2 ** round);
    // The first goes alone: it also finds out whether there is GraphQL at all.
    if (first) await read(first);
    await pLimit(PARALLEL_BATCHES).map(others, read);
    missing = missing.filter(({ blobId }) => !answers.has(blobId));
    if (failures.some((error) => error instanceof Refusal)) withoutGraphql.set(api.scope, true);
    if (withoutGraphql.has(api.scope) || failures.some((error) => error instanceof RateLimited)) break;
    if (failures.length === 0 && missing.length <= PARALLEL_READS) {
      // Reading so few through REST is quicker than waiting for another round.
      for (const { blobId } of missing) answers.set(blobId, undefined);
      break;
    }
  }
  return answers;
}

export async function readBlobs(api: Api, files: readonly FileEntry[]): Promise<Map<string, Uint8Array> | undefined> {
  if (withoutGraphql.has(api.scope)) return undefined;
  const found = new Map<string, Uint8Array>();
  for (const { blobId } of files) {
    const bytes = blobs.get(`${api.scope} ${blobId}`);
    if (bytes) found.set(blobId, bytes);
  }
  const answers = await readInRounds(
    api,
    files.filter(({ blobId }) => !found.has(blobId)),
  );
  if (withoutGraphql.has(api.scope)) return undefined;
  await pLimit(PARALLEL_READS).map(answers, async ([blobId, bytes]) =>
    found.set(blobId, bytes ?? (await readBlob(api, blobId))),
  );
  return found;
}

/** What was read in batches, and through REST whichever of `files` it lacks. */
export async function withMissingBlobs(
  github: GitHub,
  batched: ReadonlyMap<string, Uint8Array> | undefined,
  files: readonly { blobId: string }[],
): Promise<Map<string, Uint8Array>> {
  const contents = new Map(batched);
  const missing = files.filter(({ blobId }) => !contents.has(blobId));
  await pLimit(PARALLEL_READS).map(missing, async ({ blobId }) => contents.set(blobId, await github.readBlob(blobId)));
  return contents;
}

export async function readEveryBlob(github: GitHub, files: readonly FileEntry[]): Promise<Map<string, Uint8Array>> {
  return withMissingBlobs(github, await github.readBlobs(files), files);
}
