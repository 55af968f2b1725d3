import { z } from "zod";
import { RateLimited, UNSTATED_PAUSE_MS } from "./client/failures.js";
import { Refusal } from "./gateway.js";

const resultSchema = z.object({
  data: z.unknown().optional(),
  errors: z.array(z.object({ type: z.string().optional(), message: z.string().default("") })).default([]),
});

const REFUSALS = { FORBIDDEN: "permission", INSUFFICIENT_SCOPES: "permission", NOT_FOUND: "gone" } as const;

/** GraphQL fails with status 200. Data that fits the schema may still be partial, with null for each field that failed. */
export function dataOf<Value>(answer: unknown, schema: z.ZodType<Value>): Value {
  const { data, errors = [] } = resultSchema.safeParse(answer).data ?? {};
  const parsed = schema.safeParse(data);
  if (parsed.success) return parsed.data;
  const has = (wanted: string): boolean => errors.some(({ type }) => type?.startsWith(wanted));
  if (has("RATE_LIMIT")) throw new RateLimited(UNSTATED_PAUSE_MS);
  const message = `GraphQL gave no usable data: ${errors[0]?.message ?? z.prettifyError(parsed.error)}`.slice(0, 300);
  const [, reason] = Object.entries(REFUSALS).find(([type]) => has(type)) ?? [];
  throw reason ? new Refusal(reason, message) : new Error(message);
}
