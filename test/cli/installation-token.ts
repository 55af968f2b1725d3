import { pino } from "pino";
import { Probot } from "probot";
import type { Emulator } from "../../src/demo/emulator.js";

/** A workflow's token is an installation's too. */
export async function installationToken({ credentials, url }: Emulator): Promise<string> {
  const app = await new Probot({ ...credentials, baseUrl: url, log: pino({ level: "silent" }) }).auth();
  const [installation] = (await app.rest.apps.listInstallations()).data;
  return (await app.rest.apps.createInstallationAccessToken({ installation_id: installation?.id ?? 0 })).data.token;
}
