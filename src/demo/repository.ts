import type { Octokit } from "@octokit/rest";
import { z } from "zod";
import { REPOSITORY } from "./emulator.js";

export const DEFAULT_BRANCH = "main";

/** Contents by path. Null deletes the file. */
export type Files = Readonly<Record<string, string | Uint8Array | null>>;

export interface ChangedFile {
  readonly path: string;
  /** Undefined for a new file. */
  readonly before?: Buffer;
  /** Undefined for a deleted file. */
  readonly after?: Buffer;
}

export interface PullRequest {
  readonly number: number;
  readonly title: string;
  readonly body: string;
  readonly isDraft: boolean;
  readonly isOpen: boolean;
  readonly branch: string;
  readonly headSha: string;
  /** Their messages, oldest first. */
  readonly commits: readonly string[];
  readonly files: readonly ChangedFile[];
}

const fileContent = z.object({ type: z.literal("file"), content: z.string() });

export function undefinedIfNotFound(error: unknown): undefined {
  if (!(error instanceof Error && "status" in error && error.status === 404)) throw error;
}

export async function headOf(client: Octokit, branch: string): Promise<string | undefined> {
  const response = await client.git.getRef({ ...REPOSITORY, ref: `heads/${branch}` }).catch(undefinedIfNotFound);
  return response?.data.object.sha;
}

export async function readFile(client: Octokit, ref: string, path: string): Promise<Buffer | undefined> {
  const response = await client.repos.getContent({ ...REPOSITORY, ref, path }).catch(undefinedIfNotFound);
  const file = fileContent.safeParse(response?.data).data;
  return file && Buffer.from(file.content, "base64");
}

/** One commit on `branch`, which is made from the default branch when it is new. Returns the commit's id. */
export async function commitFiles(client: Octokit, files: Files, branch = DEFAULT_BRANCH): Promise<string> {
  const head = await headOf(client, branch);
  const { data: parent } = await client.repos.getCommit({ ...REPOSITORY, ref: head ?? DEFAULT_BRANCH });
  const entries = [];
  for (const [path, content] of Object.entries(files)) {
    entries.push({ path, mode: "100644", type: "blob", ...(await treeContent(client, content)) } as const);
  }
  const tree = await client.git.createTree({ ...REPOSITORY, base_tree: parent.commit.tree.sha, tree: entries });
  const commit = { message: "Update files", tree: tree.data.sha, parents: [parent.sha] };
  const { sha } = (await client.git.createCommit({ ...REPOSITORY, ...commit })).data;
  if (head) await client.git.updateRef({ ...REPOSITORY, ref: `heads/${branch}`, sha });
  else await client.git.createRef({ ...REPOSITORY, ref: `refs/heads/${branch}`, sha });
  return sha;
}

async function treeContent(
  client: Octokit,
  content: Files[string],
): Promise<{ content: string } | { sha: string | null }> {
  if (content === null) return { sha: null };
  if (typeof content === "string") return { content };
  const encoded = Buffer.from(content).toString("base64");
  return { sha: (await client.git.createBlob({ ...REPOSITORY, content: encoded, encoding: "base64" })).data.sha };
}

/** Open and closed, oldest first. The emulator lists no files for a pull request, so they come from a comparison. */
export async function readPulls(client: Octokit): Promise<PullRequest[]> {
  const pulls = await client.paginate(client.pulls.list, { ...REPOSITORY, state: "all", per_page: 100 });
  const read: PullRequest[] = [];
  for (const pull of pulls.toSorted((a, b) => a.number - b.number)) {
    const headSha = (await headOf(client, pull.head.ref)) ?? pull.head.sha;
    const basehead = `${pull.merged_at ? pull.base.sha : pull.base.ref}...${headSha}`;
    const { data } = await client.repos.compareCommitsWithBasehead({ ...REPOSITORY, basehead });
    const files = (data.files ?? []).map(async ({ filename: path }) => ({
      path,
      before: await readFile(client, data.merge_base_commit.sha, path),
      after: await readFile(client, headSha, path),
    }));
    read.push({
      number: pull.number,
      title: pull.title,
      body: pull.body ?? "",
      isDraft: pull.draft === true,
      isOpen: pull.state === "open",
      branch: pull.head.ref,
      headSha,
      commits: data.commits.map(({ commit }) => commit.message),
      files: await Promise.all(files),
    });
  }
  return read;
}
