import { isOfReview } from "../../github/comment-ids.js";
import type { Services } from "../services.js";
import type { Posted } from "./memory.js";
import { orderAt, type Placed } from "./order.js";

// A deleted comment leaves no trace in the thread. Knowing where it stood keeps the answers on either side apart.

const REMEMBERED_COMMENTS = 20;

export function rememberPosted({ github, memory }: Services, issueNumber: number, comment: Posted): void {
  const key = `${github.repositoryId}#${issueNumber}`;
  memory.posted.set(key, [...(memory.posted.get(key) ?? []), comment].slice(-REMEMBERED_COMMENTS));
}

/** Where the comments stood that this server posted in these places after `anchor`, and that GitHub confirms gone. */
export async function deletedComments(
  { github, memory }: Services,
  issueNumber: number,
  places: readonly number[],
  comments: readonly Placed[],
  anchor?: Placed,
): Promise<number[]> {
  const posted = memory.posted.get(`${github.repositoryId}#${issueNumber}`) ?? [];
  const missing = posted
    .slice(posted.findIndex(({ id }) => id === anchor?.id) + 1)
    .filter(({ id, place }) => places.includes(place) && !comments.some((comment) => comment.id === id))
    .map(({ id, createdAt }) => ({ id, order: isOfReview(id) ? orderAt(comments, createdAt) + 1e-5 : id }))
    .filter(({ order }) => order > (anchor?.order ?? 0));
  for (const { id } of missing) {
    // Answering now would take the same turn twice.
    if (await github.comment(id)) throw new Error("The list of comments lags behind the bot's last one");
  }
  return missing.map(({ order }) => order);
}
