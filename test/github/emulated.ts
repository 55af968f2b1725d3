import { onTestFinished } from "vitest";
import { REPOSITORY, startEmulator } from "../../src/demo/emulator.js";
import { type Intercept, startFront } from "../../src/demo/front.js";
import { listen } from "../../src/demo/loopback.js";
import { commitFiles, type Files } from "../../src/demo/repository.js";
import { createGateway, tokenConnection } from "../../src/github/octokit-gateway.js";

/** The emulator with no bot, and the administrator's gateway to it. `calls` lists what the gateway sent. */
export async function emulated(files: Files, intercept: Intercept = (call, next) => next(call)) {
  const hooks = await listen(async (_request, response) => void response.end());
  const emulator = await startEmulator({ people: ["admin", "writer", "reader", "stranger"], webhookUrl: hooks.url });
  const calls: string[] = [];
  const front = await startFront(emulator, (call, next) => {
    calls.push(`${call.method} ${call.path.replace("/repos/acme/specs", "")}`);
    return intercept(call, next);
  });
  onTestFinished(async () => void (await Promise.all([front.close(), emulator.close(), hooks.close()])));
  const admin = emulator.as();
  const commit = await commitFiles(admin, files);
  const repositoryId = (await admin.repos.get(REPOSITORY)).data.id;
  const place = { apiUrl: front.url, fullName: "acme/specs", repositoryId };
  const github = createGateway({
    ...place,
    connection: tokenConnection(place.apiUrl, "admin", 0),
    botLogin: async () => "admin",
  });
  return { github, admin, commit, calls, emulator, place };
}
