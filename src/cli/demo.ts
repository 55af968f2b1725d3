import { once } from "node:events";
import { parseArgs } from "node:util";
import { isPortTaken } from "../demo/loopback.js";
import { loadSeed, type Seed } from "../demo/seed.js";
import type { Model } from "../model/provider.js";
import { loadStrings } from "../text/catalogs.js";
import { isLanguage, LANGUAGES } from "../text/language.js";
import type { Strings } from "../text/strings.js";
import { commonVariables, modelOf, readVariables } from "./environment.js";

const USUAL_PORT = 3030;
const BAD_USAGE = 2;
const OPTIONS = {
  language: { type: "string", default: "en" },
  repo: { type: "string" },
  play: { type: "boolean" },
  port: { type: "string" },
  help: { type: "boolean", short: "h" },
} as const;

type Options = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>["values"];

export async function runDemo(args: string[]): Promise<number> {
  const english = loadStrings("en");
  const options = readOptions(args);
  if (options instanceof Error) return fail(`${options.message}\n\n${english.text("demo.usage")}`);
  const { language, repo, port } = options;
  if (!isLanguage(language)) {
    return fail(english.text("demo.error.language", { language, known: LANGUAGES.join(", ") }));
  }

  const strings = loadStrings(language);
  if (options.help) {
    console.log(strings.text("demo.usage"));
    return 0;
  }
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65_535)) {
    return fail(strings.text("demo.error.port", { port }));
  }
  const seed = loadSeed(language, repo);
  if ("problem" in seed) return fail(strings.say(seed.problem));
  const model = await modelOf(readVariables(commonVariables, process.env));
  if (model) console.log(strings.text("demo.model", { model: model.id }));
  const running = options.play
    ? play(seed, strings, model)
    : serve(seed, strings, model, port === undefined ? undefined : Number(port));
  // Both import the optional packages late, since the Docker image has none of them.
  return running.catch((error: unknown) => {
    if (!(error instanceof Error && "code" in error && error.code === "ERR_MODULE_NOT_FOUND")) throw error;
    return fail(strings.text("demo.error.no_packages"), 1);
  });
}

function readOptions(args: string[]): Options | Error {
  try {
    return parseArgs({ args, options: OPTIONS }).values;
  } catch (error) {
    if (error instanceof Error) return error;
    throw error;
  }
}

function fail(message: string, exitCode = BAD_USAGE): number {
  console.error(message);
  return exitCode;
}

async function play({ files, example }: Seed, strings: Strings, model?: Model): Promise<number> {
  const { playExample } = await import("../demo/play.js");
  const { startSandbox } = await import("../demo/sandbox.js");
  // Piped into `head` or a pager, the reader may leave early.
  process.stdout.on("error", () => {});
  const sandbox = await startSandbox(files, { model });
  try {
    const isPublished = await playExample(sandbox, example, strings, console.log);
    return isPublished ? 0 : fail(strings.text("demo.play.unfinished"), 1);
  } finally {
    await sandbox.stop();
  }
}

async function serve(seed: Seed, strings: Strings, model?: Model, port?: number): Promise<number> {
  const { startDemo } = await import("../demo/page/server.js");
  const demo = await startDemo(seed, strings, port ?? USUAL_PORT, model).catch((error: unknown) => {
    if (!isPortTaken(error)) throw error;
    return port === undefined ? startDemo(seed, strings, 0, model) : undefined;
  });
  if (!demo) return fail(strings.text("demo.error.port_taken", { port: String(port) }), 1);
  const interrupted = Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
  console.log(strings.text("demo.ready", { url: demo.url }));
  await interrupted;
  await demo.stop();
  return 0;
}
