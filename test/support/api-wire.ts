import { setTimeout as sleep } from "node:timers/promises";
import { type ApiCall, type Intercept, jsonAnswer } from "../../src/demo/front.js";

export interface Call extends ApiCall {
  /** Such as `POST /issues/1/comments`: decoded, without the repository's prefix or the query. */
  readonly route: string;
  /** Changes something: neither a GET, nor a GraphQL query, nor the request for a token. */
  readonly isWrite: boolean;
}

export interface Fault {
  /** 502 unless given. */
  readonly status?: number;
  readonly message?: string;
  readonly headers?: Record<string, string>;
  /** The call takes effect, and only its answer is lost. */
  readonly afterEffect?: boolean;
  /** The bot dies at this call, and a new one starts. */
  readonly crash?: boolean;
}

/** What crosses from the bot to GitHub. Tests read and set these freely. */
export interface ApiWire {
  calls: Call[];
  latencyMs: number;
  fault: (call: Call) => Fault | undefined;
  /** Fails the next call whose route matches. */
  failOnce(route: RegExp, fault?: Fault): void;
}

export function createApiWire(): ApiWire {
  const wire: ApiWire = {
    calls: [],
    latencyMs: 0,
    fault: () => undefined,
    failOnce(route, fault = {}) {
      const earlier = wire.fault;
      let isSpent = false;
      wire.fault = (call) => {
        const planned = earlier(call);
        if (planned || isSpent || !route.test(call.route)) return planned;
        isSpent = true;
        return fault;
      };
    },
  };
  return wire;
}

export function interceptFor(wire: ApiWire, crash?: () => void): Intercept {
  return async (request, next) => {
    const call = describe(request);
    wire.calls.push(call);
    const fault = wire.fault(call);
    if (wire.latencyMs > 0) await sleep(wire.latencyMs);
    if (!fault) return next(call);
    if (fault.afterEffect) await next(call);
    if (fault.crash) crash?.();
    return jsonAnswer(fault.status ?? 502, { message: fault.message ?? "Server Error" }, fault.headers);
  };
}

/** The first is nearest to the bot. */
export function chain(...intercepts: readonly Intercept[]): Intercept {
  return intercepts.reduce((outer, inner) => (call, next) => outer(call, (passed) => inner(passed, next)));
}

function describe(call: ApiCall): Call {
  const path = decodeURIComponent(call.path.replace(/\?.*/, "")).replace(/^\/repos\/[^/]+\/[^/]+/, "") || "/";
  const isWrite = call.method !== "GET" && !/\/(graphql|access_tokens)$/.test(path);
  return { ...call, route: `${call.method} ${path}`, isWrite };
}
