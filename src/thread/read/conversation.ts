import type { Comment } from "../../github/gateway.js";
import type { Services } from "../services.js";

const FULL_PAGE = 100;
/** A turn needs the last question, the answer before it, and whatever followed. */
const TAIL = 8;
const ROOM = 4;

/** The end of an issue's or pull request's comments, read backwards only as far as it has to be. */
export interface Conversation {
  readonly number: number;
  /** Oldest first. */
  comments(): readonly Comment[];
  /** Whether a comment with this id would be among them, unless it is gone. */
  reaches(id: number): boolean;
  /** Reads older comments until the test passes or none are left. */
  readBackUntil(isEnough: (comments: readonly Comment[]) => boolean): Promise<void>;
  /** Keeps what was read for the next turn, where a long discussion has pushed the question off the last page. */
  remember(fromId: number): void;
}

/** GitHub lists oldest first, so the page size is chosen to put the newest comments on one short page. */
export function lastPageOf(count: number): { page: number; perPage: number } {
  for (let perPage = 20; perPage < FULL_PAGE; perPage++) {
    const onLastPage = count % perPage;
    const page = Math.floor(count / perPage) + 1;
    if ((page === 1 || onLastPage >= TAIL) && perPage - onLastPage >= ROOM) return { page, perPage };
  }
  return { page: Math.max(1, Math.ceil(count / FULL_PAGE)), perPage: FULL_PAGE };
}

export async function readConversation(
  { github, memory }: Services,
  number: number,
  count: number,
  isRewritten = false,
): Promise<Conversation> {
  const key = `${github.repositoryId}#${number}`;
  if (isRewritten) memory.tails.delete(key);
  const { page, perPage } = lastPageOf(count);
  let comments: Comment[] = [];
  for (let next = page, hasMore = true; hasMore; next++) {
    const read = await github.comments(number, next, perPage);
    comments.push(...read.comments);
    hasMore = read.hasMore;
  }
  let olderPage = Math.ceil(((page - 1) * perPage) / FULL_PAGE);

  function prepend(older: readonly Comment[]): void {
    const oldest = comments[0]?.id ?? Number.POSITIVE_INFINITY;
    comments = [...older.filter(({ id }) => id < oldest), ...comments];
  }

  return {
    number,
    comments: () => comments,
    reaches: (id) => olderPage === 0 || (comments[0]?.id ?? Number.POSITIVE_INFINITY) <= id,
    async readBackUntil(isEnough) {
      while (olderPage > 0 && !isEnough(comments)) {
        const known = memory.tails.get(key) ?? [];
        if (known.some(({ id }) => id === comments[0]?.id)) prepend(known);
        if (!isEnough(comments)) prepend((await github.comments(number, olderPage--, FULL_PAGE)).comments);
      }
    },
    remember(fromId) {
      const needed = comments.filter(({ id }) => id >= fromId);
      if (needed.length > TAIL / 2) memory.tails.set(key, needed);
      else memory.tails.delete(key);
    },
  };
}
