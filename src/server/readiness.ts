import { setTimeout as sleep } from "node:timers/promises";

/** Throws with the cause when something that the bot needs does not work. */
export type Probe = () => Promise<unknown>;

export interface Readiness {
  readonly ready: boolean;
  /** "ok", or what is wrong. */
  readonly checks: Readonly<Record<string, string>>;
}

const TIMEOUT_MS = 2000;

async function verdictOf(probe: Probe): Promise<string> {
  const answer = probe().then(
    () => "ok",
    (error: unknown) => (error instanceof Error && error.message) || String(error),
  );
  return Promise.race([answer, sleep(TIMEOUT_MS, `No answer within ${TIMEOUT_MS / 1000} s`, { ref: false })]);
}

/** A success stands for a while, so that a load balancer does not spend a rate limit. */
export function atMostEvery(ms: number, probe: Probe): Probe {
  let goodUntil = 0;
  return async () => {
    if (Date.now() < goodUntil) return;
    await probe();
    goodUntil = Date.now() + ms;
  };
}

export async function readiness(probes: Readonly<Record<string, Probe>>): Promise<Readiness> {
  const verdicts = await Promise.all(
    Object.entries(probes).map(async ([name, probe]) => [name, await verdictOf(probe)] as const),
  );
  return { ready: verdicts.every(([, verdict]) => verdict === "ok"), checks: Object.fromEntries(verdicts) };
}
