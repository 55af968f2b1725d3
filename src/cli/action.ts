import { readFileSync } from "node:fs";
import { z } from "zod";
import { DEFAULT_API_URL } from "../github/client/connection.js";
import { NO_INSTALLATION } from "../github/client/installations.js";
import { tokenConnection } from "../github/octokit-gateway.js";
import { runToEnd } from "../queue/action-run.js";
import { jobsFor } from "../queue/events/events.js";
import type { Job } from "../queue/job.js";
import { createLog } from "../queue/log.js";
import { answerArguments, commonVariables, modelOf, readVariables, wholeNumber } from "./environment.js";

const USAGE = `Usage: prd-bot action

Handles the event of a GitHub Actions run, and exits with 1 if that failed. It reads GITHUB_TOKEN and the
runner's own GITHUB_* variables, and optionally STATE_SECRET, BOT_LOGIN and MODEL.

docs/action.md has a workflow to copy.`;

const fromRunner = z.string({ error: "is not set. GitHub Actions sets it for each run" });
const variablesSchema = commonVariables.extend({
  GITHUB_TOKEN: z.string({ error: "is not set. Pass the workflow's token to this step" }),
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
});

const SWEEPING_EVENTS = new Set(["schedule", "workflow_dispatch"]);
/** Not a secret. State signed with it shows damage and copying, but whoever may edit the bot's comments can forge it. */
const OPEN_STATE_KEY = "prd-bot action";

function readEvent(eventName: string, path: string): z.infer<typeof payloadSchema> & { jobs: Job[] } {
  try {
    const payload = payloadSchema.parse(JSON.parse(readFileSync(path, "utf8")));
    const jobs: Job[] = SWEEPING_EVENTS.has(eventName)
      ? [{ kind: "sweep", installationId: NO_INSTALLATION }]
      : jobsFor(eventName === "pull_request_target" ? "pull_request" : eventName, payload);
    return { repository: payload.repository, jobs };
  } catch (error) {
    const cause = error instanceof z.ZodError ? z.prettifyError(error) : error;
    throw new Error(`GITHUB_EVENT_PATH does not hold the JSON of the event "${eventName}". ${cause}`);
  }
}

export async function runAction(args: string[]): Promise<number> {
  const answered = answerArguments(args, USAGE);
  if (answered !== undefined) return answered;
  const variables = readVariables(variablesSchema, process.env);
  const { GITHUB_TOKEN: token, GITHUB_API_URL: apiUrl = DEFAULT_API_URL, STATE_SECRET } = variables;
  const { repository, jobs } = readEvent(variables.GITHUB_EVENT_NAME, variables.GITHUB_EVENT_PATH);
  const id = repository?.id ?? variables.GITHUB_REPOSITORY_ID;
  const fullName = repository?.full_name ?? variables.GITHUB_REPOSITORY;
  if (!id || !fullName) throw new Error("GITHUB_REPOSITORY and GITHUB_REPOSITORY_ID must both be set for this event.");

  const log = createLog(variables.LOG_LEVEL, [token, variables.MODEL_API_KEY, ...(STATE_SECRET ?? [])]);
  log.info({ event: variables.GITHUB_EVENT_NAME, jobs: jobs.map(({ kind }) => kind) }, "Event read");
  const failures = await runToEnd(jobs, {
    connection: tokenConnection(apiUrl, token, variables.GITHUB_WRITES_PER_MINUTE),
    repository: { id, fullName },
    botLogin: variables.BOT_LOGIN,
    stateKeys: STATE_SECRET ?? [OPEN_STATE_KEY],
    model: await modelOf(variables),
    log,
  });
  // The runner shows a line of this form on the run's summary page.
  for (const failure of failures) console.log(`::error title=prd-bot::${failure.replace(/\s+/g, " ")}`);
  return failures.length > 0 ? 1 : 0;
}
