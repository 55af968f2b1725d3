import type { Octokit } from "@octokit/rest";
import { LABEL } from "../pull-request/branch.js";
import { BOT_LOGIN, REPOSITORY } from "./emulator.js";

export interface NewIssue {
  readonly title: string;
  readonly body?: string;
}

export interface Post {
  readonly id: number;
  readonly author: string;
  readonly body: string;
  /** The question id in a bot comment's marker. */
  readonly ask?: string;
}

const MARKER = /^<!-- prd-bot v=\d+ ask=(\S+) state=\S+ -->$/;

export function askOf(body: string): string | undefined {
  return body.trimEnd().split("\n").at(-1)?.match(MARKER)?.[1];
}

/** Labels it in a call of its own: the emulator records no `labeled` event for a label given at the start. */
export async function openLabelledIssue(client: Octokit, issue: NewIssue): Promise<number> {
  const { number } = (await client.issues.create({ ...REPOSITORY, title: issue.title, body: issue.body })).data;
  await client.issues.addLabels({ ...REPOSITORY, issue_number: number, labels: [LABEL] });
  return number;
}

/** Returns the comment's id. */
export async function postComment(client: Octokit, number: number, body: string): Promise<number> {
  return (await client.issues.createComment({ ...REPOSITORY, issue_number: number, body })).data.id;
}

export async function readComments(client: Octokit, number: number): Promise<Post[]> {
  const query = { ...REPOSITORY, issue_number: number, per_page: 100 };
  const comments = await client.paginate(client.issues.listComments, query);
  return comments.map(({ id, user, body = "" }) => {
    const author = user?.login ?? "ghost";
    return { id, author, body, ask: author === BOT_LOGIN ? askOf(body) : undefined };
  });
}
