import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";

export const OPENSPEC = "@fission-ai/openspec@1.13.2";

/** Installs the peer into `folder`, unless it is there, and gives its script. It is no dependency of this project. */
export function installOpenSpec(folder: string): string {
  const script = join(folder, "node_modules/@fission-ai/openspec/bin/openspec.js");
  if (existsSync(script)) return script;
  try {
    const options = ["--prefix", folder, "--ignore-scripts", "--no-audit", "--no-fund"];
    execFileSync("npm", ["install", ...options, OPENSPEC], { stdio: ["ignore", "ignore", "inherit"] });
  } catch (cause) {
    throw new Error(`npm could not install ${OPENSPEC}. With --peer <folder>, a copy installed there is used.`, {
      cause,
    });
  }
  return script;
}

/** No telemetry, no update check, and none of the user's own settings. */
export function quietEnvironment(scratch: string): NodeJS.ProcessEnv {
  const switches = { OPENSPEC_TELEMETRY: "0", DO_NOT_TRACK: "1", OPENSPEC_NO_UPDATE_CHECK: "1" };
  return {
    ...process.env,
    ...switches,
    XDG_CONFIG_HOME: join(scratch, "config"),
    XDG_DATA_HOME: join(scratch, "data"),
  };
}
