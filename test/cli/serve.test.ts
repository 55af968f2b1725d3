import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { LOOPBACK } from "../../src/demo/loopback.js";
import { deliver } from "../../src/demo/webhooks.js";
import { newPitch } from "../support/fixtures/english.js";
import { holdFirstComment, outside } from "./outside.js";
import { appVariables, PATIENTLY, prdBot, serving } from "./process.js";

test("prd-bot prints its version, and its usage for a command it lacks", async () => {
  const { version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
  expect(await prdBot(["--version"]).ended).toEqual({ code: 0, output: `${version}\n` });
  expect(await prdBot(["srve"]).ended).toMatchObject({ code: 2, output: expect.stringContaining("Usage:") });
});

describe("prd-bot serve", () => {
  test("acknowledges before it works, finishes the turn when told to stop, and logs JSON without secrets", async () => {
    const comment = holdFirstComment();
    const { github, apiUrl, open, asked } = await outside(comment.intercept);
    const bot = await serving({ ...appVariables(github, apiUrl), NODE_ENV: "production", LOG_LEVEL: "trace" });
    expect(await deliver(await open(newPitch.issue), bot.port)).toBe(200);
    await expect.poll(comment.isHeld, PATIENTLY).toBe(true);
    bot.child.kill("SIGTERM");
    await expect.poll(() => fetch(`${bot.url}/ping`).catch(() => "closed"), PATIENTLY).toBe("closed");
    expect(bot.child.exitCode).toBeNull();
    comment.release(true);

    const { code, output } = await bot.ended;
    expect([code, await asked()]).toEqual([0, ["route"]]);
    const lines = output.trim().split("\n");
    expect(lines.map((line) => JSON.parse(line).msg)).toEqual(expect.arrayContaining(["Listening", "Job done"]));
    for (const secret of [github.credentials.webhookSecret, "PRIVATE KEY", "ghs_"])
      expect(output).not.toContain(secret);
  });

  test.each([
    ["WEBHOOK_SECRET", () => ({ NODE_ENV: "production", WEBHOOK_SECRET: "" })],
    ["MODEL", () => ({ MODEL: "nonsense" })],
    ["PORT", (takenPort: string) => ({ PORT: takenPort })],
    ["REDIS_URL", (takenPort: string) => ({ REDIS_URL: `redis://${LOOPBACK}:${takenPort}` })],
  ])("names %s when that keeps it from starting", async (name, wrong) => {
    const { github, apiUrl } = await outside();
    const env = { ...appVariables(github, apiUrl), HOST: LOOPBACK, PORT: "0", ...wrong(new URL(apiUrl).port) };
    const { ended } = prdBot(["serve"], env);
    expect(await ended).toMatchObject({ code: 1, output: expect.stringMatching(`^prd-bot: .*${name}`) });
  });

  test("says which variables to look at when GitHub does not know the app", async () => {
    const { github, apiUrl } = await outside();
    const bot = await serving({ ...appVariables(github, apiUrl), APP_ID: "2" });
    bot.child.kill("SIGTERM");
    expect((await bot.ended).output).toContain("Check APP_ID, PRIVATE_KEY and GITHUB_API_URL");
  });
});
