import type { Checks } from "./checks.js";
import type { Authorship } from "./identity.js";
import type { Merges } from "./merges.js";

export interface Person {
  readonly login: string;
  readonly isBot: boolean;
}

/** Where a thread of comments stands in a pull request's diff. */
export interface Spot {
  /** The id of its first comment. */
  readonly threadId: number;
  readonly path: string;
  readonly commit: string;
  /** Counted from 1, in the file at that commit. Absent for a whole file, and for a deleted line. */
  readonly lines?: { readonly first: number; readonly last: number };
}

/** A comment in a conversation or on a diff, or the body of a review. */
export interface Comment {
  /** See comment-ids.ts. In conversations it grows with time, across a repository's issues and pull requests. */
  readonly id: number;
  readonly author: Person;
  /** The app that it was written through. */
  readonly appId?: number;
  readonly body: string;
  readonly createdAt: string;
  readonly reviewId?: number;
  readonly spot?: Spot;
}

export interface Issue {
  readonly number: number;
  readonly title: string;
  readonly body: string;
  readonly author: Person;
  readonly labels: readonly string[];
  readonly isOpen: boolean;
  readonly isLocked: boolean;
  readonly isPull: boolean;
  readonly commentCount: number;
  readonly createdAt: string;
  readonly updatedAt: string;
  readonly url: string;
}

export interface Pull {
  readonly number: number;
  readonly url: string;
  readonly author: Person;
  readonly title: string;
  readonly body: string;
  readonly state: "open" | "closed" | "merged";
  readonly headBranch: string;
  readonly headSha: string;
  readonly isFromFork: boolean;
  readonly baseBranch: string;
  readonly updatedAt: string;
}

export interface FileEntry {
  readonly path: string;
  readonly blobId: string;
  readonly size: number;
}

export interface FileChange {
  readonly path: string;
  readonly bytes: Uint8Array;
}

export type RefusalReason =
  | "permission"
  | "locked"
  | "archived"
  | "gone"
  | "branch"
  | "drafts"
  | "invalid"
  // In a workflow run: the token lacks a permission, or a setting keeps Actions from opening pull requests.
  | "workflow_permission"
  | "workflow_pulls";

/** GitHub said no, and would say no again. Every other error is worth a retry. */
export class Refusal extends Error {
  constructor(
    readonly reason: RefusalReason,
    message: string,
  ) {
    super(message);
  }
}

/** One repository. No write that could do harm twice is repeated here: a caller that failed looks before it tries again. */
export interface GitHub extends Authorship, Checks, Merges {
  /** `owner/name`, and the id that outlives a rename. */
  readonly fullName: string;
  readonly repositoryId: number;
  /** Tells this repository from every other, on any server. Every cache key starts with it. */
  readonly cacheScope: string;
  repository(): Promise<{ defaultBranch: string; isPrivate: boolean; isArchived: boolean; url: string }>;
  canWrite(login: string): Promise<boolean>;

  /** Undefined when it was deleted or transferred. */
  issue(number: number): Promise<Issue | undefined>;
  /** Open issues with the label, pull requests left out. */
  labelledIssues(label: string): Promise<Pick<Issue, "number" | "commentCount" | "updatedAt">[]>;
  addLabel(number: number, label: string): Promise<void>;
  /** Who last applied the label. */
  labelledBy(number: number, label: string): Promise<Person | undefined>;
  /** Oldest first. Works for a pull request's conversation too. */
  comments(number: number, page: number, perPage: number): Promise<{ comments: Comment[]; hasMore: boolean }>;
  comment(id: number): Promise<Comment | undefined>;
  postComment(number: number, body: string): Promise<Comment>;
  editComment(id: number, body: string): Promise<void>;
  /** Reacts with 👀 to a comment, or else to the issue. Never fails. */
  showThinking(number: number, commentId?: number): Promise<void>;

  /** Undefined when the branch does not exist or the repository is empty. */
  headOf(branch: string): Promise<string | undefined>;
  /** Every file below `folder` ("" for all), even where GitHub truncates the tree. */
  listFiles(commit: string, folder: string): Promise<FileEntry[]>;
  /** What stands at a path, without reading it. */
  kindOf(commit: string, path: string): Promise<"file" | "folder" | undefined>;
  readFile(commit: string, path: string): Promise<Uint8Array | undefined>;
  readBlob(blobId: string): Promise<Uint8Array>;
  /** By blob id, a few hundred to a call. Lacks what GraphQL did not give: `readBlob` what matters most. */
  readBlobs(files: readonly FileEntry[]): Promise<Map<string, Uint8Array> | undefined>;
  commitInfo(sha: string): Promise<{ message: string; parents: string[] }>;
  /** The merge base, and the paths that `head` changed since. `isComplete` is false when GitHub cut the list. */
  compare(base: string, head: string): Promise<{ mergeBase: string; paths: string[]; isComplete: boolean }>;

  /** A tree and a commit on top of `parent`. No branch moves. */
  createCommit(parent: string, message: string, changes: readonly FileChange[]): Promise<string>;
  createBranch(branch: string, sha: string): Promise<void>;
  /** Never forces. False when the branch has moved, so that this is no fast-forward. */
  advanceBranch(branch: string, sha: string): Promise<boolean>;

  pull(number: number): Promise<Pull | undefined>;
  /** Open and closed, newest first. */
  pullsFrom(branch: string): Promise<Pull[]>;
  openPulls(): Promise<Pull[]>;
  createPull(pull: { title: string; body: string; head: string; base: string; draft: boolean }): Promise<Pull>;
  describePull(number: number, description: { title: string; body: string }): Promise<void>;
  /** The bodies of submitted reviews and the comments on the diff, oldest first, each dated by its review. */
  reviewComments(number: number): Promise<Comment[]>;
  postReply(number: number, spot: Spot, body: string): Promise<Comment>;
}
