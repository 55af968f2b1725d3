import { randomUUID } from "node:crypto";
import { BOT_LOGIN, type Emulator, REPOSITORY } from "../../src/demo/emulator.js";
import { forward } from "../../src/demo/front.js";
import { askOf, type Post } from "../../src/demo/issues.js";

const PAGE = 100;

export function postOf(id: number, author: string, body: string): Post {
  return { id, author, body, ask: author === BOT_LOGIN ? askOf(body) : undefined };
}

/** The two calls that a test makes at every turn. Through Octokit they would take longer than the bot's turn does. */
export function commentsAt(github: Emulator, number: number) {
  async function call(method: string, query: string, login: string, body = "") {
    const path = `/repos/${REPOSITORY.owner}/${REPOSITORY.repo}/issues/${number}/comments${query}`;
    // A new token is the administrator's, and has its whole allowance.
    const token = login === "admin" ? randomUUID() : login;
    const headers = { authorization: `token ${token}`, "content-type": "application/json" };
    const answer = await forward({ method, path, headers, body }, github.url);
    if (answer.status >= 300) throw new Error(`${method} ${path} got ${answer.status}: ${answer.body}`);
    return JSON.parse(answer.body.toString());
  }

  async function comments(page = 1): Promise<Post[]> {
    const listed = await call("GET", `?per_page=${PAGE}&page=${page}`, "admin");
    const posts = listed.map(({ id, user, body }) => postOf(id, user.login, body));
    return posts.length < PAGE ? posts : [...posts, ...(await comments(page + 1))];
  }

  return {
    comments: () => comments(),
    post: async (body: string, login: string): Promise<number> =>
      (await call("POST", "", login, JSON.stringify({ body }))).id,
  };
}
