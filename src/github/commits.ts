import { isUtf8 } from "node:buffer";
import { z } from "zod";
import { type Api, pathParameter } from "./api.js";
import type { RouteValues } from "./client/connection.js";
import { isRefusal, unlessGone } from "./client/failures.js";
import { retryWrite } from "./client/retry-write.js";
import { type FileChange, type GitHub, Refusal } from "./gateway.js";
import { withShaSchema } from "./schemas.js";
import { findEntry } from "./trees.js";

type Commits = Pick<GitHub, "headOf" | "commitInfo" | "compare" | "createCommit" | "createBranch" | "advanceBranch">;

const GIT = "/repos/{owner}/{repo}/git";
const EXECUTABLE = "100755";
/** GitHub lists no more files than this in a comparison. */
const COMPARE_LIMIT = 300;

const refSchema = z.object({ object: withShaSchema });
const commitSchema = z.object({ message: z.string(), tree: withShaSchema, parents: z.array(withShaSchema) });
const comparisonSchema = z.object({
  merge_base_commit: withShaSchema,
  files: z.array(z.object({ filename: z.string(), previous_filename: z.string().nullish() })).default([]),
});

export async function headOf(api: Api, branch: string): Promise<string | undefined> {
  const parameters = { ref: pathParameter(`heads/${branch}`) };
  return (await unlessGone(api.read(`GET ${GIT}/ref/{+ref}`, parameters, refSchema)))?.object.sha;
}

function readCommit(api: Api, sha: string): Promise<z.infer<typeof commitSchema>> {
  return api.read(`GET ${GIT}/commits/{commit_sha}`, { commit_sha: sha }, commitSchema);
}

/** An object that no branch points to is harmless, so a repeat needs no look first. */
async function createObject(api: Api, kind: "blobs" | "trees" | "commits", object: RouteValues): Promise<string> {
  return (await retryWrite(() => api.write(`POST ${GIT}/${kind}`, object, withShaSchema))).sha;
}

async function treeEntry(api: Api, parent: string, { path, bytes }: FileChange): Promise<object> {
  const mode = (await findEntry(api, parent, path))?.mode === EXECUTABLE ? EXECUTABLE : "100644";
  const buffer = Buffer.from(bytes);
  const text = buffer.toString();
  // Inline content saves a write, but only plain UTF-8 is sure to come through JSON byte for byte.
  const isPlain = isUtf8(buffer) && !text.startsWith("\uFEFF") && !text.includes("\0");
  if (isPlain) return { path, mode, type: "blob", content: text };
  const blob = { content: buffer.toString("base64"), encoding: "base64" };
  return { path, mode, type: "blob", sha: await createObject(api, "blobs", blob) };
}

/** A ruleset may say no more than "Reference update failed". */
function refuseBranch(error: unknown): never {
  throw isRefusal(error, "invalid") ? new Refusal("branch", error.message) : error;
}

export function commitMethods(api: Api): Commits {
  return {
    headOf: (branch) => headOf(api, branch),

    async commitInfo(sha): ReturnType<Commits["commitInfo"]> {
      const { message, parents } = await readCommit(api, sha);
      return { message, parents: parents.map((parent) => parent.sha) };
    },

    async compare(base, head): ReturnType<Commits["compare"]> {
      // Paging shortens the list of commits only: the first page has all the files.
      const parameters = { basehead: pathParameter(`${base}...${head}`), per_page: 1 };
      const found = await api.read("GET /repos/{owner}/{repo}/compare/{+basehead}", parameters, comparisonSchema);
      const paths = found.files.flatMap((file) => [file.previous_filename ?? file.filename, file.filename]);
      const isComplete = found.files.length < COMPARE_LIMIT;
      return { mergeBase: found.merge_base_commit.sha, paths: [...new Set(paths)], isComplete };
    },

    async createCommit(parent, message, changes): Promise<string> {
      const base = await readCommit(api, parent);
      const entries: object[] = [];
      for (const change of changes) entries.push(await treeEntry(api, parent, change));
      const tree = await createObject(api, "trees", { base_tree: base.tree.sha, tree: entries });
      // No author or committer: GitHub signs an app's commit only when it names neither.
      return createObject(api, "commits", { message, tree, parents: [parent] });
    },

    async createBranch(branch, sha): Promise<void> {
      await api.write(`POST ${GIT}/refs`, { ref: `refs/heads/${branch}`, sha }, refSchema).catch(refuseBranch);
    },

    async advanceBranch(branch, sha): Promise<boolean> {
      const parameters = { ref: pathParameter(`heads/${branch}`), sha, force: false };
      try {
        await retryWrite(() => api.write(`PATCH ${GIT}/refs/{+ref}`, parameters, refSchema));
        return true;
      } catch (error) {
        if (isRefusal(error, "invalid") && /not a fast.forward/i.test(error.message)) return false;
        return refuseBranch(error);
      }
    },
  };
}
