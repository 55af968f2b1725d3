import { LRUCache } from "lru-cache";
import type { Comment } from "../../github/gateway.js";

export type Posted = Pick<Comment, "id" | "createdAt"> & { readonly place: number };

/** What one server remembers of its threads. It saves calls and notices deletions; no answer lives only here. */
export interface Memory {
  /** The end of a conversation whose discussion has pushed the question off the last page. */
  readonly tails: LRUCache<string, readonly Comment[]>;
  /** The latest comments that this server posted for an issue. */
  readonly posted: LRUCache<string, readonly Posted[]>;
}

export function createMemory(): Memory {
  return {
    tails: new LRUCache({
      maxSize: 8_000_000,
      sizeCalculation: (comments) => comments.reduce((size, { body }) => size + body.length + 200, 1),
      ttl: 60 * 60 * 1000,
    }),
    posted: new LRUCache({ max: 10_000 }),
  };
}
