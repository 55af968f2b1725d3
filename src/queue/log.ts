import { type DestinationStream, type Logger, pino } from "pino";

const TOKENS = /\b(?:gh[opsur]_|github_pat_|eyJ)[\w.-]{16,}/g;
/** Masking a shorter secret would garble ordinary words, and give it away by doing so. */
const SHORTEST_SECRET = 8;

/** Errors from Octokit and Probot carry whole requests and payloads, so only these fields are kept. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const status = "status" in error ? error.status : undefined;
  return { type: error.constructor.name, message: error.message, status, stack: error.stack };
}

/** One JSON object a line. `secrets` and anything shaped like a GitHub token are masked wherever they turn up. */
export function createLog(
  level: string,
  secrets: readonly (string | undefined)[],
  destination?: DestinationStream,
): Logger {
  const masked = secrets
    .filter((secret): secret is string => secret !== undefined && secret.length >= SHORTEST_SECRET)
    .map((secret) => JSON.stringify(secret).slice(1, -1));
  const streamWrite = (line: string): string =>
    masked.reduce((text, secret) => text.replaceAll(secret, "[secret]"), line).replace(TOKENS, "[secret]");
  return pino({ name: "prd-bot", level, serializers: { err: describeError }, hooks: { streamWrite } }, destination);
}
