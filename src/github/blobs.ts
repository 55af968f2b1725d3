import { createHash } from "node:crypto";
import { LRUCache } from "lru-cache";
import pLimit from "p-limit";
import { z } from "zod";
import type { Api } from "./api.js";
import { MEGABYTE, Memo } from "./client/memo.js";
import { type FileEntry, Refusal } from "./gateway.js";
import { objectIdSchema } from "./schemas.js";

const BATCH_FILES = 250;
const BATCH_BYTES = 3 * MEGABYTE;
const PARALLEL_BATCHES = 3;
export const PARALLEL_READS = 8;

const blobs = new Memo<Uint8Array>(32 * MEGABYTE, (bytes) => bytes.length);
/** Installations whose server has no GraphQL, or refuses it. They are asked again after an hour. */
const withoutGraphql = new LRUCache<object, true>({ max: 1000, ttl: 3_600_000 });

const blobSchema = z.object({ content: z.string(), encoding: z.literal("base64") });
const batchSchema = z.object({
  data: z.object({ repository: z.record(z.string(), z.object({ text: z.string().nullish() }).nullable()) }),
});

export function readBlob(api: Api, blobId: string): Promise<Uint8Array> {
  return blobs.load(`${api.scope} ${blobId}`, async () => {
    const blob = await api.read("GET /repos/{owner}/{repo}/git/blobs/{file_sha}", { file_sha: blobId }, blobSchema);
    return new Uint8Array(Buffer.from(blob.content, "base64"));
  });
}

/** GraphQL gives decoded text, which may have lost a byte-order mark, its encoding or its end. The id tells. */
function exactBytes(text: string, blobId: string): Uint8Array | undefined {
  for (const candidate of [text, `\uFEFF${text}`]) {
    const bytes = new TextEncoder().encode(candidate);
    const hash = createHash(blobId.length === 40 ? "sha1" : "sha256");
    if (hash.update(`blob ${bytes.length}\0`).update(bytes).digest("hex") === blobId) return bytes;
  }
  return undefined;
}

function inBatches(files: readonly FileEntry[]): FileEntry[][] {
  const batches: FileEntry[][] = [];
  let bytes = 0;
  for (const file of files) {
    const last = batches.at(-1);
    const fits = last && last.length < BATCH_FILES && bytes + file.size <= BATCH_BYTES;
    if (fits) last.push(file);
    else batches.push([file]);
    bytes = (fits ? bytes : 0) + file.size;
  }
  return batches;
}

async function readBatch(api: Api, batch: readonly FileEntry[], found: Map<string, Uint8Array>): Promise<void> {
  const fields = batch.map(
    ({ blobId }, index) => `b${index}: object(oid: "${objectIdSchema.parse(blobId)}") { ... on Blob { text } }`,
  );
  const query = `query ($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${fields.join(" ")} } }`;
  const { data } = await api.graphql(query, api.common, batchSchema);
  for (const [index, { blobId }] of batch.entries()) {
    const bytes = exactBytes(data.repository[`b${index}`]?.text ?? "", blobId);
    if (bytes) found.set(blobId, blobs.set(`${api.scope} ${blobId}`, bytes));
  }
}

export async function readBlobs(api: Api, files: readonly FileEntry[]): Promise<Map<string, Uint8Array> | undefined> {
  if (withoutGraphql.has(api.connection)) return undefined;
  const found = new Map<string, Uint8Array>();
  for (const { blobId } of files) {
    const bytes = blobs.get(`${api.scope} ${blobId}`);
    if (bytes) found.set(blobId, bytes);
  }
  const missing = (): FileEntry[] => files.filter(({ blobId }) => !found.has(blobId));
  const [first, ...others] = inBatches(missing());
  try {
    // The first goes alone: it also finds out whether there is GraphQL at all.
    if (first) await readBatch(api, first, found);
    await pLimit(PARALLEL_BATCHES).map(others, (batch) => readBatch(api, batch, found));
  } catch (error) {
    if (error instanceof Refusal) withoutGraphql.set(api.connection, true);
    return undefined;
  }
  await pLimit(PARALLEL_READS).map(missing(), async ({ blobId }) => found.set(blobId, await readBlob(api, blobId)));
  return found;
}
