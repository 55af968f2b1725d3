import { setTimeout as sleep } from "node:timers/promises";
import { Refusal } from "../gateway.js";
import { failureOf, isRefusal, pauseOf, RateLimited, refusalOf } from "./failures.js";
import type { Pacer } from "./pacer.js";

export type RouteValues = Record<string, unknown>;

export interface Answer {
  readonly status: number;
  readonly headers: Readonly<Record<string, string | number | undefined>>;
  readonly data: unknown;
}

export interface ConnectionSettings {
  readonly apiUrl: string;
  /** An authenticated Octokit's `request`, with its own retries and throttle switched off. */
  readonly request: (route: string, parameters: RouteValues) => Promise<Answer>;
  /** Has `request` get a new token. Absent where it cannot. */
  readonly dropToken?: () => void;
  readonly pacer: Pacer;
  /** The status is 0 when no answer arrived. */
  readonly onAnswer?: (route: string, status: number) => void;
}

export const DEFAULT_API_URL = "https://api.github.com";
const READ_RETRY_DELAYS_MS = [50, 250];
/** A longer pause goes back to the queue, so that it holds no worker. */
const MAX_WAIT_MS = 3000;
/** GitHub itself gives up after ten seconds, so a write that takes this long will not land later. */
const TIMEOUT_MS = 30_000;

export function fetchWithTimeout(url: string, init: RequestInit): Promise<Response> {
  return fetch(url, { ...init, signal: AbortSignal.timeout(TIMEOUT_MS) });
}

function isUnauthorized(error: unknown): boolean {
  return failureOf(error)?.status === 401;
}

/** One installation's line to GitHub: its pacing, its pauses and what is left of its hourly allowance. */
export class Connection {
  readonly apiUrl: string;
  private allowance = { share: 1, resetsAt: 0 };
  private expiredTokens = 0;

  constructor(private readonly settings: ConnectionSettings) {
    this.apiUrl = settings.apiUrl;
  }

  /** From 0 to 1. */
  allowanceLeft(): number {
    return Date.now() < this.allowance.resetsAt ? this.allowance.share : 1;
  }

  /** A token keeps the permissions that it was made with. The next request gets a new one. */
  expireToken(): void {
    this.expiredTokens++;
    this.settings.dropToken?.();
  }

  async read(route: string, parameters: RouteValues, retryDelays = READ_RETRY_DELAYS_MS): Promise<Answer> {
    for (let attempt = 0; ; attempt++) {
      await this.sitOutPause();
      try {
        return await this.withGoodToken(() => this.send(route, parameters));
      } catch (error) {
        const delay = retryDelays[attempt];
        const isLongPause = error instanceof RateLimited && error.waitMs > MAX_WAIT_MS;
        if (delay === undefined || isLongPause || error instanceof Refusal || isUnauthorized(error)) throw error;
        await sleep(delay);
      }
    }
  }

  /** Sent once, since a write that fails may still have landed. `confirm` has the last word before it leaves. */
  async write(route: string, parameters: RouteValues, confirm?: () => Promise<void>): Promise<Answer> {
    await this.sitOutPause();
    const wait = await this.settings.pacer.bookWrite();
    if (wait > 0) await sleep(wait).then(() => this.sitOutPause());
    return this.withGoodToken(async () => {
      await confirm?.();
      return this.send(route, parameters);
    });
  }

  /** A request refused for its token had no effect, so even a write may go once more with a new one. */
  private async withGoodToken(send: () => Promise<Answer>): Promise<Answer> {
    const before = this.expiredTokens;
    try {
      return await send();
    } catch (error) {
      if (!this.settings.dropToken || !(isUnauthorized(error) || isRefusal(error, "permission"))) throw error;
    }
    // Requests that fail together share one new token.
    if (this.expiredTokens === before) this.expireToken();
    return send();
  }

  private async sitOutPause(): Promise<void> {
    const wait = await this.settings.pacer.pausedFor();
    if (wait > MAX_WAIT_MS) throw new RateLimited(wait);
    if (wait > 0) await sleep(wait);
  }

  private async send(route: string, parameters: RouteValues): Promise<Answer> {
    const answer = await this.settings
      .request(route, { ...parameters, request: { redirect: "manual" } })
      .catch((error: unknown) => this.explain(route, error));
    this.settings.onAnswer?.(route, answer.status);
    this.noteAllowance(answer.headers);
    // Following it would read, or write to, a transferred issue in another repository.
    if (answer.status >= 300 && answer.status !== 304) throw new Refusal("gone", `${route} has moved`);
    return answer;
  }

  private async explain(route: string, error: unknown): Promise<Answer> {
    const failure = failureOf(error);
    // Octokit throws on "not modified".
    if (failure?.status === 304) return { status: 304, headers: failure.response.headers, data: undefined };
    this.settings.onAnswer?.(route, failure?.status ?? 0);
    if (!failure) throw error;
    const pause = pauseOf(failure);
    if (pause === undefined) throw refusalOf(failure) ?? error;
    const { headers } = failure.response;
    // GraphQL's hourly allowance is its own, and REST goes on without it.
    const spentGraphql = headers["x-ratelimit-resource"] === "graphql" && headers["x-ratelimit-remaining"] === "0";
    if (!spentGraphql) await this.settings.pacer.pause(pause);
    throw new RateLimited(pause);
  }

  private noteAllowance(headers: Answer["headers"]): void {
    const share = Number(headers["x-ratelimit-remaining"]) / Number(headers["x-ratelimit-limit"]);
    if (Number.isNaN(share) || headers["x-ratelimit-resource"] === "graphql") return;
    this.allowance = { share, resetsAt: Number(headers["x-ratelimit-reset"]) * 1000 };
  }
}
