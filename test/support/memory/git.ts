import { createHash } from "node:crypto";
import { DEFAULT_BRANCH } from "../../../src/demo/repository.js";
import { type GitHub, Refusal } from "../../../src/github/gateway.js";
import { blobIdOf } from "../../../src/spec-repo/layout.js";

interface Commit {
  readonly message: string;
  readonly parents: string[];
  /** Blob ids by path. */
  readonly tree: ReadonlyMap<string, string>;
}

export type Git = ReturnType<typeof createGit>;

/** A repository without merges. An id follows from the contents, so equal repositories may share the bot's caches. */
export function createGit() {
  const blobs = new Map<string, Uint8Array>();
  const commits = new Map<string, Commit>();
  const branches = new Map<string, string>();

  function commitAt(ref: string): Commit {
    const found = commits.get(branches.get(ref) ?? ref);
    if (!found) throw new Refusal("gone", `No commit ${ref}`);
    return found;
  }

  /** Newest first. */
  function history(ref: string): string[] {
    return [branches.get(ref) ?? ref, ...commitAt(ref).parents.flatMap(history)];
  }

  /** Null deletes a file. */
  function commit(parent: string | undefined, message: string, changes: [string, Uint8Array | null][]): string {
    const tree = new Map(parent ? commitAt(parent).tree : []);
    for (const [path, bytes] of changes) {
      if (bytes) blobs.set(blobIdOf(bytes), Uint8Array.from(bytes));
      if (bytes) tree.set(path, blobIdOf(bytes));
      else tree.delete(path);
    }
    const sha = createHash("sha1")
      .update(JSON.stringify([parent, message, [...tree]]))
      .digest("hex");
    commits.set(sha, { message, parents: parent ? [parent] : [], tree });
    return sha;
  }

  function read(ref: string, path: string): Uint8Array | undefined {
    return blobs.get(commitAt(ref).tree.get(path));
  }

  function compare(base: string, head: string) {
    const mergeBase = history(head).find((sha) => history(base).includes(sha));
    const [before, after] = [commitAt(mergeBase).tree, commitAt(head).tree];
    const paths = [...new Set([...before.keys(), ...after.keys()])];
    return { mergeBase, paths: paths.filter((path) => before.get(path) !== after.get(path)).sort(), isComplete: true };
  }

  function filesBelow(ref: string, folder: string) {
    return [...commitAt(ref).tree]
      .filter(([path]) => folder === "" || path.startsWith(`${folder}/`))
      .map(([path, blobId]) => ({ path, blobId, size: blobs.get(blobId).length }))
      .sort((a, b) => (a.path < b.path ? -1 : 1));
  }

  const gateway = {
    headOf: async (branch) => branches.get(branch),
    listFiles: async (ref, folder) => filesBelow(ref, folder),
    kindOf: async (ref, path) => (read(ref, path) ? "file" : filesBelow(ref, path)[0] && "folder"),
    readFile: async (ref, path) => read(ref, path),
    readBlob: async (blobId) => blobs.get(blobId),
    readBlobs: async (files) => new Map(files.map(({ blobId }) => [blobId, blobs.get(blobId)])),
    commitInfo: async (sha) => commitAt(sha),
    compare: async (base, head) => compare(base, head),
    createCommit: async (parent, message, changes) =>
      commit(
        parent,
        message,
        changes.map(({ path, bytes }) => [path, bytes]),
      ),
    async createBranch(branch, sha) {
      if (branches.has(branch)) throw new Refusal("branch", "Reference already exists");
      branches.set(branch, sha);
    },
    async advanceBranch(branch, sha) {
      const isForward = history(sha).includes(branches.get(branch));
      if (isForward) branches.set(branch, sha);
      return isForward;
    },
  } satisfies Partial<GitHub>;

  branches.set(DEFAULT_BRANCH, commit(undefined, "Initial commit", [["README.md", Buffer.from("# specs\n")]]));
  return { branches, commitAt, history, commit, read, compare, gateway };
}
