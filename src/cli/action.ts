import { readFileSync } from "node:fs";
import { z } from "zod";
import type { CheckRun } from "../github/checks.js";
import { type Connection, DEFAULT_API_URL } from "../github/client/connection.js";
import { NO_INSTALLATION } from "../github/client/installations.js";
import { tokenConnection } from "../github/octokit-gateway.js";
import { pullSchema } from "../github/schemas.js";
import { runToEnd } from "../queue/action-run.js";
import { jobsFor } from "../queue/events/events.js";
import type { Job } from "../queue/job.js";
import { createLog } from "../queue/log.js";
import { annotation } from "./annotation.js";
import { answerArguments, commonVariables, modelOf, readVariables, wholeNumber } from "./environment.js";

const USAGE = `Usage: prd-bot action

Handles the event of a GitHub Actions run, and exits with 1 if that failed. It reads GITHUB_TOKEN and the
runner's own GITHUB_* variables, and optionally STATE_SECRET, CHECKS_TOKEN, BOT_LOGIN and MODEL.

docs/action.md has a workflow to copy.`;

const fromRunner = z.string({ error: "is not set. GitHub Actions sets it for each run" });
const variablesSchema = commonVariables.extend({
  GITHUB_TOKEN: z.string().optional(),
  CHECKS_TOKEN: z.string().optional(),
  GITHUB_EVENT_NAME: fromRunner,
  GITHUB_EVENT_PATH: fromRunner,
  GITHUB_REPOSITORY: z
    .string()
    .regex(/^[^/]+\/[^/]+$/, { error: "must be owner/name" })
    .optional(),
  GITHUB_REPOSITORY_ID: wholeNumber(1, Number.MAX_SAFE_INTEGER).optional(),
  BOT_LOGIN: z.string().optional(),
});
const payloadSchema = z.looseObject({
  repository: z.looseObject({ id: z.number(), full_name: z.string() }).optional(),
  pull_request: pullSchema.optional().catch(undefined),
});

interface WorkflowEvent {
  readonly repository: z.infer<typeof payloadSchema>["repository"];
  readonly jobs: Job[];
  /** The run is a fork's: it has no secrets, and its token may only read. */
  readonly isForkRun: boolean;
}

const SWEEPING_EVENTS = new Set(["schedule", "workflow_dispatch"]);
/** Not a secret. State signed with it shows damage and copying, but whoever may edit the bot's comments can forge it. */
const OPEN_STATE_KEY = "prd-bot action";

function readEvent(eventName: string, path: string): WorkflowEvent {
  try {
    const payload: unknown = JSON.parse(readFileSync(path, "utf8"));
    const { repository, pull_request: pull } = payloadSchema.parse(payload);
    const isTarget = eventName === "pull_request_target";
    const isForkRun = pull?.isFromFork === true && !isTarget;
    const jobs: Job[] = SWEEPING_EVENTS.has(eventName)
      ? [{ kind: "sweep", installationId: NO_INSTALLATION }]
      : jobsFor(isTarget ? "pull_request" : eventName, payload);
    return { repository, jobs: isForkRun ? jobs.filter(isCheck) : jobs, isForkRun };
  } catch (error) {
    const cause = error instanceof z.ZodError ? z.prettifyError(error) : error;
    throw new Error(`GITHUB_EVENT_PATH does not hold the JSON of the event "${eventName}". ${cause}`);
  }
}

function isCheck({ kind }: Job): boolean {
  return kind === "check" || kind === "check-commit";
}

function warnOfOpenKey(stateKeys: readonly string[]): void {
  if (!stateKeys.includes(OPEN_STATE_KEY)) return;
  const warning =
    stateKeys[0] === OPEN_STATE_KEY
      ? `Interviews are signed with a public key, so whoever may edit the bot's comments can forge one. Set the input state-secret to the output of "openssl rand -hex 32", followed by ",${OPEN_STATE_KEY}" while interviews are open.`
      : `Interviews signed with the public key are still trusted. Once they have ended, take "${OPEN_STATE_KEY}" out of state-secret.`;
  console.log(annotation("warning", warning));
}

/** Where no check run may be made, the run's own page and outcome stand in for it. */
function printCheck({ conclusion, title, annotations }: CheckRun): void {
  for (const found of annotations)
    console.log(annotation(found.level === "failure" ? "error" : "warning", found.message, found));
  if (conclusion !== "failure") console.log(annotation("notice", title));
}

export async function runAction(args: string[]): Promise<number> {
  const answered = answerArguments(args, USAGE);
  if (answered !== undefined) return answered;
  const variables = readVariables(variablesSchema, process.env);
  const { CHECKS_TOKEN, GITHUB_API_URL: apiUrl = DEFAULT_API_URL, STATE_SECRET } = variables;
  const { repository, jobs, isForkRun } = readEvent(variables.GITHUB_EVENT_NAME, variables.GITHUB_EVENT_PATH);
  const id = repository?.id ?? variables.GITHUB_REPOSITORY_ID;
  const fullName = repository?.full_name ?? variables.GITHUB_REPOSITORY;
  if (!id || !fullName) throw new Error("GITHUB_REPOSITORY and GITHUB_REPOSITORY_ID must both be set for this event.");

  // A check must do without secrets, which GitHub keeps from a fork's run and from Dependabot's.
  const onlyChecks = jobs.every(isCheck);
  const token = variables.GITHUB_TOKEN ?? (onlyChecks ? CHECKS_TOKEN : undefined);
  if (!token) throw new Error("GITHUB_TOKEN is not set. Pass the workflow's token, or a secret that exists.");
  const stateKeys = STATE_SECRET ?? [OPEN_STATE_KEY];
  if (!onlyChecks) warnOfOpenKey(stateKeys);

  const connect = (auth: string): Connection => tokenConnection(apiUrl, auth, variables.GITHUB_WRITES_PER_MINUTE);
  const log = createLog(variables.LOG_LEVEL, [token, CHECKS_TOKEN, variables.MODEL_API_KEY, ...(STATE_SECRET ?? [])]);
  log.info({ event: variables.GITHUB_EVENT_NAME, jobs: jobs.map(({ kind }) => kind) }, "Event read");
  const failures = await runToEnd(jobs, {
    connection: connect(token),
    checksConnection: CHECKS_TOKEN && CHECKS_TOKEN !== token ? connect(CHECKS_TOKEN) : undefined,
    printCheck: isForkRun ? printCheck : undefined,
    repository: { id, fullName },
    botLogin: variables.BOT_LOGIN,
    stateKeys,
    model: onlyChecks ? undefined : await modelOf(variables),
    log,
  });
  for (const failure of failures) console.log(annotation("error", failure));
  return failures.length > 0 ? 1 : 0;
}
