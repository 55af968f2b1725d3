import { z } from "zod";
import { Refusal, type RefusalReason } from "../gateway.js";

/** GitHub asked for a pause. The request had no effect. */
export class RateLimited extends Error {
  constructor(readonly waitMs: number) {
    super(`GitHub's rate limit asks for a pause of ${Math.ceil(waitMs / 1000)} s`);
  }
}

const failureSchema = z.object({
  status: z.number(),
  message: z.string(),
  response: z.object({ headers: z.record(z.string(), z.coerce.string()) }),
});

type Failure = z.infer<typeof failureSchema>;

/** What GitHub answered. Undefined when no answer arrived. */
export function failureOf(error: unknown): Failure | undefined {
  return failureSchema.safeParse(error).data;
}

const SECOND = 1000;
/** GitHub's advice for a secondary limit that names no time. */
export const UNSTATED_PAUSE_MS = 60 * SECOND;
const MAX_PAUSE_MS = 3600 * SECOND;

function statedPause(headers: Failure["response"]["headers"]): number {
  const retryAfter = headers["retry-after"];
  // Measured on GitHub's clock, which may differ from ours.
  const now = Date.parse(headers.date ?? "") || Date.now();
  if (retryAfter) return /^[\d.]+$/.test(retryAfter) ? Number(retryAfter) * SECOND : Date.parse(retryAfter) - now;
  if (headers["x-ratelimit-remaining"] === "0") return Number(headers["x-ratelimit-reset"]) * SECOND - now;
  return Number.NaN;
}

/** How long to leave GitHub alone, when that is what the answer means. */
export function pauseOf({ status, message, response }: Failure): number | undefined {
  const stated = statedPause(response.headers);
  const mayBeLimit = status === 403 || status === 429 || status === 503;
  if (mayBeLimit && !Number.isNaN(stated)) return Math.min(Math.max(stated, SECOND), MAX_PAUSE_MS);
  const isLimit = status === 429 || /rate limit|abuse detection|submitted too quickly/i.test(message);
  return isLimit ? UNSTATED_PAUSE_MS : undefined;
}

function reasonOf({ status, message }: Failure): RefusalReason | undefined {
  if (status === 403 && /\barchived\b/i.test(message)) return "archived";
  if (status === 403) return /\blocked\b/i.test(message) ? "locked" : "permission";
  if (status === 404 || status === 410 || status === 451) return "gone";
  if (status === 409 && /repository is empty/i.test(message)) return "gone";
  if (status === 409) return /protected branch|rule violation/i.test(message) ? "branch" : undefined;
  if (status !== 400 && status !== 422) return undefined;
  // An earlier attempt landed after all. The next one reads first, and finds it.
  if (/already exists/i.test(message)) return undefined;
  return /draft pull requests are not supported/i.test(message) ? "drafts" : "invalid";
}

export function refusalOf(failure: Failure): Refusal | undefined {
  const reason = reasonOf(failure);
  return reason && new Refusal(reason, failure.message || `GitHub answered ${failure.status}`);
}

export function isRefusal(error: unknown, reason: RefusalReason): error is Refusal {
  return error instanceof Refusal && error.reason === reason;
}

export async function unlessGone<Value>(request: Promise<Value>): Promise<Value | undefined> {
  try {
    return await request;
  } catch (error) {
    if (isRefusal(error, "gone")) return undefined;
    throw error;
  }
}
