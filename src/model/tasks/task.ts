import type { z } from "zod";

/** One thing to ask of a model, and how to read its answer. */
export interface Task<Result, Answer = unknown> {
  readonly instructions: string;
  readonly data: Readonly<Record<string, unknown>>;
  readonly schema: z.ZodType<Answer>;
  /** `undefined` when the model had nothing to offer. */
  read(answer: Answer): Result | undefined;
}

/** Ties `read` to its schema, so that no caller needs to know the answer's shape. */
export function task<Result, Answer>(definition: Task<Result, Answer>): Task<Result> {
  return definition;
}
