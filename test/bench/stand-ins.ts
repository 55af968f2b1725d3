import { type Intercept, jsonAnswer } from "../../src/demo/front.js";

const SPARE_TOKENS = 20;

/** The emulator allows 5,000 calls a token. Spreading the bot's calls over several keeps that limit out of the figures. */
export function liftRateLimit(): Intercept {
  const tokens: string[] = [];
  let turn = 0;
  return async (call, next) => {
    if (call.path.endsWith("/access_tokens")) {
      while (tokens.length < SPARE_TOKENS) tokens.push(JSON.parse(String((await next(call)).body)).token);
    }
    if (!call.path.startsWith("/repos/")) return next(call);
    return next({ ...call, headers: { ...call.headers, authorization: `token ${tokens[turn++ % tokens.length]}` } });
  };
}

/** Answers as a large monorepo does: a recursive listing of the root is cut short. */
export function truncateRootTree(): Intercept {
  return async (call, next) => {
    const answer = await next(call);
    if (!/\/git\/trees\/.*recursive/.test(call.path) || answer.status !== 200) return answer;
    const listing = JSON.parse(String(answer.body));
    const isRoot = listing.tree.some(({ path }: { path: string }) => path === "pitches");
    return isRoot ? jsonAnswer(200, { ...listing, tree: listing.tree.slice(0, 1), truncated: true }) : answer;
  };
}
