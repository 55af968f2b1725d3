// Where the Action's bundle starts.
import { runAction } from "./action.js";
import { annotation } from "./annotation.js";

// The runner hands the input `state-secret` over as INPUT_STATE-SECRET.
for (const [name, value] of Object.entries(process.env)) {
  const input = /^INPUT_(.+)/.exec(name)?.[1]?.replaceAll("-", "_");
  if (input) process.env[input === "TOKEN" ? "GITHUB_TOKEN" : input] = value;
}

try {
  process.exitCode = await runAction([]);
} catch (error) {
  console.log(annotation("error", error instanceof Error ? error.message : String(error)));
  process.exitCode = 1;
}
