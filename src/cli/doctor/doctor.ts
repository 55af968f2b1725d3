import { parseArgs } from "node:util";
import { failureOf } from "../../github/client/failures.js";
import { Refusal } from "../../github/gateway.js";
import { type App, createInspector, type Inspector } from "../../github/inspect.js";
import { probeModel } from "../../model/probe.js";
import { checkRedis } from "../../queue/redis/connect.js";
import { loadStrings } from "../../text/catalogs.js";
import { oneLine } from "../../text/escape.js";
import { isLanguage, LANGUAGES } from "../../text/language.js";
import type { Strings } from "../../text/strings.js";
import { type AppVariables, githubUrls, readAppVariables, readPlace } from "../app-variables.js";
import { credentialsOf, isPlaceholder } from "../credentials.js";
import { modelOf } from "../environment.js";
import { Misuse, reportingMisuse } from "../local/misuse.js";
import { checkEvents, checkInstallations, checkPermissions, checkWebhook, settingsUrl } from "./app.js";
import { causeOf, type Finding, failure, ok, orUnchecked, skipped, UNCHECKED, warning } from "./finding.js";
import { checkRepository } from "./repository.js";

type Place = { owner: string; repo: string };

const OPTIONS = { language: { type: "string", default: "en" }, help: { type: "boolean", short: "h" } } as const;
const MARKS = { ok: "✓", skipped: "-", warning: "!", failure: "✗" };

async function signIn(variables: AppVariables): Promise<{ app: App; inspector: Inspector } | Finding> {
  const { apiUrl } = githubUrls(variables);
  let credentials: ReturnType<typeof credentialsOf>;
  try {
    credentials = credentialsOf(variables);
  } catch (error) {
    return failure("credentials.bad", { cause: causeOf(error) });
  }
  if (!credentials) return failure("credentials.none");
  const inspector = createInspector(apiUrl, credentials);
  try {
    return { app: await inspector.app(), inspector };
  } catch (error) {
    const isRefused = error instanceof Refusal || failureOf(error)?.status === 401;
    return failure(isRefused ? "credentials.refused" : "credentials.unreachable", { apiUrl, cause: causeOf(error) });
  }
}

async function* checkGitHub(
  variables: AppVariables,
  place: Place | undefined,
  strings: Strings,
): AsyncGenerator<Finding> {
  const signedIn = await signIn(variables);
  if ("level" in signedIn) return yield* [signedIn, skipped("app.skipped")];
  const { app, inspector } = signedIn;
  yield ok("credentials.ok", { slug: app.slug });
  if (isPlaceholder(variables.WEBHOOK_SECRET)) yield warning("credentials.weak_secret", { url: settingsUrl(app) });
  yield* checkPermissions(app);
  yield* checkEvents(app);
  yield* await orUnchecked("installations", checkInstallations(app, inspector));
  yield* await orUnchecked("webhook", checkWebhook(app, inspector, variables));
  if (place) yield* await orUnchecked("repository", checkRepository(app, inspector, place, strings));
  else yield skipped("repository.unnamed");
}

async function checkQueue({ REDIS_URL }: AppVariables): Promise<Finding> {
  if (!REDIS_URL) return skipped("redis.unset");
  return checkRedis(REDIS_URL).then(
    () => ok("redis.ok"),
    (error: unknown) => failure("redis.bad", { cause: causeOf(error) }),
  );
}

async function checkModel(variables: AppVariables): Promise<Finding> {
  if (!variables.MODEL) return skipped("model.unset");
  const cause = await modelOf(variables).then((model) => model && probeModel(model), causeOf);
  return cause === undefined ? ok("model.ok", { id: variables.MODEL }) : failure("model.bad", { cause });
}

async function* examine(place: Place | undefined, strings: Strings): AsyncGenerator<Finding> {
  let variables: AppVariables;
  try {
    variables = readAppVariables();
  } catch (error) {
    // To go on with defaults could send a key to a server that it was not meant for.
    return yield failure("variables.bad", { cause: causeOf(error) });
  }
  yield* checkGitHub(variables, place, strings);
  yield checkQueue(variables);
  yield checkModel(variables);
}

function render({ level, key, params = {} }: Finding, strings: Strings): string {
  const [topic, entry] = key.split(".");
  const values = Object.fromEntries(Object.entries(params).map(([name, value]) => [name, oneLine(`${value}`)]));
  const text = strings.text(entry === UNCHECKED ? "doctor.unchecked" : `doctor.${key}`, values);
  return `${MARKS[level]} ${strings.text(`doctor.${topic}.name`)}: ${text.replaceAll("\n", "\n  → ")}`;
}

function placeFrom(positionals: readonly string[]): Place | undefined {
  if (positionals.length === 0) return undefined;
  const typed = positionals.join(" ");
  const { owner, repo } = readPlace(typed) ?? {};
  if (!owner || !repo || positionals.length > 1)
    throw new Misuse(`expected one repository as owner/name, not "${typed}".`);
  return { owner, repo };
}

export function runDoctor(args: string[]): Promise<number> {
  return reportingMisuse("doctor", async () => {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    if (!isLanguage(values.language)) throw new Misuse(`--language must be one of ${LANGUAGES.join(", ")}.`);
    const strings = loadStrings(values.language);
    if (values.help) {
      console.log(strings.text("doctor.usage"));
      return 0;
    }
    const counts = { ok: 0, skipped: 0, warning: 0, failure: 0 };
    for await (const finding of examine(placeFrom(positionals), strings)) {
      counts[finding.level]++;
      console.log(render(finding, strings));
    }
    console.log(`\n${strings.text("doctor.summary", counts)}`);
    return counts.failure > 0 ? 1 : 0;
  });
}
