import type { GitHub, Issue } from "../github/gateway.js";
import type { Turn } from "../interview/turn.js";

/** What opening or revising a pull request needs of the turn under way. */
export interface Publisher {
  readonly thread: {
    readonly issue: Issue;
    readonly services: {
      readonly github: GitHub;
      exclusively<Result>(key: string, task: () => Promise<Result>): Promise<Result>;
    };
  };
  readonly turn: Turn;
  /** The first comment that this turn answers. */
  readonly replyId?: number;
  commit: string;
  /** Moves to the default branch's newest commit. */
  refresh(): Promise<void>;
}
