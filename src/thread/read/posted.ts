import type { Services } from "../services.js";

// A deleted comment leaves no trace in the thread. Knowing where it stood keeps the answers on either side apart.

const REMEMBERED_COMMENTS = 20;

export function rememberPosted(
  { github, memory }: Services,
  issueNumber: number,
  comment: { id: number; place: number },
): void {
  const key = `${github.repositoryId}#${issueNumber}`;
  memory.posted.set(key, [...(memory.posted.get(key) ?? []), comment].slice(-REMEMBERED_COMMENTS));
}

/** The comments that this server posted in these places, that were not in the listing, and that GitHub confirms gone. */
export async function deletedComments(
  { github, memory }: Services,
  issueNumber: number,
  places: readonly number[],
  isMissing: (id: number) => boolean,
): Promise<number[]> {
  const posted = memory.posted.get(`${github.repositoryId}#${issueNumber}`) ?? [];
  const missing = posted.filter(({ id, place }) => places.includes(place) && isMissing(id));
  for (const { id } of missing) {
    // Answering now would take the same turn twice.
    if (await github.comment(id)) throw new Error("The list of comments lags behind the bot's last one");
  }
  return missing.map(({ id }) => id);
}
