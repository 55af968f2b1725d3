#!/usr/bin/env node
import { readBundled } from "../text/files.js";

type Command = (args: string[]) => Promise<number>;

// Each is loaded only when it is asked for, so that none waits for another's libraries.
const COMMANDS = new Map<string, () => Promise<Command>>([
  ["serve", async () => (await import("./serve.js")).runServe],
  ["doctor", async () => (await import("./doctor/doctor.js")).runDoctor],
  ["action", async () => (await import("./action.js")).runAction],
  ["demo", async () => (await import("./demo.js")).runDemo],
  ["check", async () => (await import("./check.js")).runCheck],
  ["list", async () => (await import("./list.js")).runList],
  ["export", async () => (await import("./export.js")).runExport],
  ["history", async () => (await import("./history.js")).runHistory],
]);

const USAGE = `Usage: prd-bot <command>

  serve    Run the GitHub App. Without credentials, register one
  doctor   Check the app's setup, and say how to mend it
  action   Handle the event of a GitHub Actions run
  demo     Try an interview against a local stand-in for GitHub
  check    Check a local checkout's pitches
  list     List a local checkout's active pitches
  export   Print the active pitches as JSON, Gherkin or Markdown
  history  Print a pitch's chain, and how its rules changed

  --version   Print the version
  --help      Print this text, or a command's own`;

async function main([name = "", ...args]: string[]): Promise<number> {
  const load = COMMANDS.get(name);
  if (load) return (await load())(args);
  if (name === "--version" || name === "-v") {
    console.log(JSON.parse(readBundled("package.json")).version);
    return 0;
  }
  if (name === "--help" || name === "-h" || name === "help") {
    console.log(USAGE);
    return 0;
  }
  console.error(name ? `prd-bot: there is no command "${name}".\n\n${USAGE}` : USAGE);
  return 2;
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  console.error(`prd-bot: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
