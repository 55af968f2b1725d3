import { BOT_LOGIN, type Emulator, REPOSITORY } from "../../src/demo/emulator.js";
import type { Intercept } from "../../src/demo/front.js";
import { askOf } from "../../src/demo/issues.js";
import { headOf, readFile } from "../../src/demo/repository.js";
import type { Person } from "./thread.js";

/** Words that stand on a line of the pitch, and what to say on that line. */
export type LineComment = readonly [on: string, body: string];

/** GitHub's route for a reply in a thread of the diff, which the emulator has under another name. */
export const repliesStandIn: Intercept = (call, next) => {
  const [, comments, id] = /^(.+\/pulls\/\d+\/comments)\/(\d+)\/replies$/.exec(call.path) ?? [];
  if (!comments) return next(call);
  const body = JSON.stringify({ ...JSON.parse(call.body), in_reply_to_id: Number(id) });
  return next({
    ...call,
    path: comments,
    body,
    headers: { ...call.headers, "content-length": `${Buffer.byteLength(body)}` },
  });
};

/** What reviewers do on a pull request that adds `path`. Each action resolves once the bot has dealt with it. */
export function reviewingAt(github: Emulator, idle: () => Promise<void>, number: number, branch: string, path: string) {
  const pull = { ...REPOSITORY, pull_number: number };

  async function find(words: string, commit?: string) {
    const commit_id = commit ?? (await headOf(github.as(), branch));
    const rows = (await readFile(github.as(), commit_id, path))?.toString().split("\n") ?? [];
    const line = rows.findIndex((row) => row.includes(words)) + 1;
    if (line === 0) throw new Error(`No line of ${path} says "${words}"`);
    return { commit_id, line };
  }

  async function post(as: Person, comment: object): Promise<number> {
    const { data } = await github
      .as(as)
      .request("POST /repos/{owner}/{repo}/pulls/{pull_number}/comments", { ...pull, path, ...comment });
    await idle();
    return data.id;
  }

  return {
    /** Returns the comment's id. */
    commentOn: async (
      [on, body]: LineComment,
      { as = "admin" as Person, commit = undefined as string | undefined } = {},
    ) => post(as, { body, ...(await find(on, commit)) }),
    replyTo: (id: number, body: string, as: Person = "admin") => post(as, { body, in_reply_to_id: id }),
    /** Begins a review, and returns the function that submits it. */
    async beginReview(body: string, onLines: readonly LineComment[] = []) {
      const comments = await Promise.all(
        onLines.map(async ([on, text]) => ({ path, position: (await find(on)).line, body: text })),
      );
      const commit_id = await headOf(github.as(), branch);
      const { data } = await github.as().pulls.createReview({ ...pull, commit_id, body, comments });
      return () =>
        github
          .as()
          .pulls.submitReview({ ...pull, review_id: data.id, event: "COMMENT" })
          .then(idle);
    },
    /** The bot's comments on the diff. */
    async botReplies() {
      const { data } = await github.as().pulls.listReviewComments({ ...pull, per_page: 100 });
      return data
        .filter(({ user }) => user.login === BOT_LOGIN)
        .map(({ id, body, in_reply_to_id: inReplyTo }) => ({ id, body, inReplyTo, ask: askOf(body) }));
    },
  };
}
