import type { Logger } from "pino";
import type { GitHub } from "../github/gateway.js";
import type { Model } from "../model/provider.js";
import type { Memory } from "./read/memory.js";

export interface Services {
  readonly github: GitHub;
  /** The first signs; any verifies. */
  readonly stateKeys: readonly string[];
  readonly log: Logger;
  readonly memory: Memory;
  readonly model?: Model;
  /** Runs tasks with the same key in turn, on however many replicas. */
  exclusively<Result>(key: string, task: () => Promise<Result>): Promise<Result>;
}

/** What the webhook happened to say. It saves calls and words a note; the thread alone decides what is done. */
export interface Hint {
  readonly commentCount?: number;
  /** A comment was edited or deleted, so nothing remembered of the thread holds. */
  readonly isRewritten?: boolean;
  /** The id of a comment of this bot that someone deleted. */
  readonly deletedCommentId?: number;
}
