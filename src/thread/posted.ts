import { LRUCache } from "lru-cache";
import type { GitHub } from "../github/gateway.js";

const REMEMBERED_COMMENTS = 20;

// A deleted comment leaves no trace in the thread. Knowing where it stood keeps the answers on either side apart.
const posted = new LRUCache<string, readonly { id: number; place: number }[]>({ max: 10_000 });

function keyOf(github: GitHub, issueNumber: number): string {
  return `${github.cacheScope}#${issueNumber}`;
}

export function rememberPosted(github: GitHub, issueNumber: number, comment: { id: number; place: number }): void {
  const key = keyOf(github, issueNumber);
  posted.set(key, [...(posted.get(key) ?? []), comment].slice(-REMEMBERED_COMMENTS));
}

/** The comments that this process posted in these places, and that `isMissing` finds wanting and GitHub confirms gone. */
export async function deletedComments(
  github: GitHub,
  issueNumber: number,
  places: readonly number[],
  isMissing: (id: number) => boolean,
): Promise<number[]> {
  const missing = (posted.get(keyOf(github, issueNumber)) ?? []).filter(
    ({ id, place }) => places.includes(place) && isMissing(id),
  );
  for (const { id } of missing) {
    // Answering now would take the same turn twice.
    if (await github.comment(id)) throw new Error("The list of comments lags behind the bot's last one");
  }
  return missing.map(({ id }) => id);
}
