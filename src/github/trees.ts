import { LRUCache } from "lru-cache";
import { z } from "zod";
import type { Api } from "./api.js";
import { MEGABYTE, Memo } from "./client/memo.js";
import type { FileEntry } from "./gateway.js";
import { OBJECT_ID, objectIdSchema } from "./schemas.js";

const entrySchema = z.object({
  path: z.string(),
  mode: z.string(),
  type: z.enum(["blob", "tree", "commit"]),
  sha: objectIdSchema,
  size: z.number().default(0),
});

type Entry = z.infer<typeof entrySchema>;
type Entries = ReadonlyMap<string, Entry>;

const listingSchema = z
  .object({ tree: z.array(entrySchema), truncated: z.boolean().default(false) })
  .transform(({ tree, truncated }): { entries?: Entries } =>
    truncated ? {} : { entries: new Map(tree.map((entry) => [entry.path, entry])) },
  );

const BYTES_PER_ENTRY = 300;
/** Past this many entries, walking down to one folder is cheaper than listing the repository. */
const LARGE_REPOSITORY = 20_000;
const listings = new Memo<{ entries?: Entries }>(
  24 * MEGABYTE,
  ({ entries }) => (entries?.size ?? 0) * BYTES_PER_ENTRY,
);
const largeRepositories = new LRUCache<string, true>({ max: 1000 });

/** Undefined when GitHub truncated the listing. */
async function list(api: Api, tree: string, depth: "shallow" | "recursive"): Promise<Entries | undefined> {
  const parameters = { tree_sha: tree, ...(depth === "recursive" && { recursive: "1" }) };
  const load = (): Promise<{ entries?: Entries }> =>
    api.read("GET /repos/{owner}/{repo}/git/trees/{tree_sha}", parameters, listingSchema);
  // A branch name means another tree tomorrow.
  const listing = OBJECT_ID.test(tree) ? listings.load(`${api.scope} ${tree} ${depth}`, load) : load();
  return (await listing).entries;
}

async function children(api: Api, tree: string): Promise<Entries> {
  const entries = await list(api, tree, "shallow");
  if (!entries) throw new Error(`The folder ${tree} holds more entries than GitHub will list`);
  return entries;
}

/** One call answers every question about a commit, unless the repository is large. */
async function wholeRepository(api: Api, commit: string): Promise<Entries | undefined> {
  if (largeRepositories.get(api.scope)) return listings.get(`${api.scope} ${commit} recursive`)?.entries;
  const entries = await list(api, commit, "recursive");
  if (!entries || entries.size > LARGE_REPOSITORY) largeRepositories.set(api.scope, true);
  return entries;
}

export async function findEntry(api: Api, commit: string, path: string): Promise<Entry | undefined> {
  const everything = await wholeRepository(api, commit);
  if (everything) return everything.get(path);
  let entry: Entry | undefined = { path: "", mode: "040000", type: "tree", sha: commit, size: 0 };
  for (const name of path.split("/")) {
    if (entry?.type !== "tree") return undefined;
    entry = (await children(api, entry.sha)).get(name);
  }
  return entry;
}

function filesAmong(entries: Entries, prefix: string): FileEntry[] {
  return [...entries.values()]
    .filter(({ type }) => type === "blob")
    .map(({ path, sha, size }) => ({ path: prefix + path, blobId: sha, size }));
}

async function filesBelow(api: Api, tree: string, prefix: string): Promise<FileEntry[]> {
  const everything = await list(api, tree, "recursive");
  if (everything) return filesAmong(everything, prefix);
  const entries = await children(api, tree);
  const files = [filesAmong(entries, prefix)];
  for (const { type, sha, path } of entries.values()) {
    if (type === "tree") files.push(await filesBelow(api, sha, `${prefix}${path}/`));
  }
  return files.flat();
}

export async function listFiles(api: Api, commit: string, folder: string): Promise<FileEntry[]> {
  const prefix = folder === "" ? "" : `${folder}/`;
  const everything = await wholeRepository(api, commit);
  if (everything) return filesAmong(everything, "").filter(({ path }) => path.startsWith(prefix));
  if (folder === "") return filesBelow(api, commit, "");
  const entry = await findEntry(api, commit, folder);
  return entry?.type === "tree" ? filesBelow(api, entry.sha, prefix) : [];
}
