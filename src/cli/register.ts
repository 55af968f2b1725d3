import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "probot";
import { SmeeClient } from "smee-client";
import { parse, stringify } from "yaml";
import { z } from "zod";
import { readBundled } from "../text/files.js";
import { extendDotEnv } from "./dot-env.js";

interface Variables {
  readonly HOST: string;
  readonly PORT: number;
  readonly PUBLIC_URL?: string;
}

const manifestSchema = z.looseObject({ hook_attributes: z.object({ url: z.string() }) });

/** `app.yml` knows the webhook's path, but not where this server can be reached. */
function manifestFor(address: string, relay: string | undefined): string {
  const manifest = manifestSchema.parse(parse(readBundled("app.yml")));
  const url = relay || address + manifest.hook_attributes.url;
  return stringify({ url: address, ...manifest, hook_attributes: { url } });
}

/** Probot's registration flow. It reads its manifest from the current folder, so it runs in a scratch one. */
export async function register({ HOST, PORT, PUBLIC_URL }: Variables): Promise<{ stop(): Promise<void> }> {
  const home = process.cwd();
  const scratch = mkdtempSync(join(tmpdir(), "prd-bot-"));
  process.once("exit", () => rmSync(scratch, { recursive: true, force: true }));
  function writeManifest(): void {
    const relay = PUBLIC_URL ? undefined : process.env.WEBHOOK_PROXY_URL;
    writeFileSync(join(scratch, "app.yml"), manifestFor(PUBLIC_URL ?? `http://localhost:${PORT}`, relay));
  }
  writeManifest();
  writeFileSync(join(scratch, "package.json"), readBundled("package.json"));
  // A server that GitHub can reach needs no relay.
  if (PUBLIC_URL) process.env.NO_SMEE_SETUP = "true";
  process.chdir(scratch);
  return run(() => undefined, {
    env: { HOST, PORT: String(PORT) },
    SmeeClient,
    updateEnv(values: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
      // The bot signs nobody in, so it has no use for the OAuth secret.
      const { GITHUB_CLIENT_ID: _id, GITHUB_CLIENT_SECRET: _secret, ...needed } = values;
      extendDotEnv(home, needed);
      Object.assign(process.env, needed);
      writeManifest();
      return values;
    },
  });
}
