import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { stagedInMemory } from "../support/memory/stage.js";
import { staged } from "../support/staged.js";
import { RECORDING_KEY, RECORDINGS } from "./recordings.js";

test.each(readdirSync("test/e2e/recorded"))(
  "the interview under way in %s carries on to its pull request",
  async (file) => {
    const {
      files,
      issue,
      answers,
      stopAt,
      ahead = [],
      kept,
    } = RECORDINGS.find(({ name }) => file.endsWith(`-${name}.json`));
    const bodies = JSON.parse(readFileSync(`test/e2e/recorded/${file}`, "utf8"));
    // The recorded commit is gone, so the update also shows that the real gateway gets past that.
    const start = file.includes("-update-") ? staged : stagedInMemory;
    const stage = await start({ files, settings: { stateKeys: [RECORDING_KEY] } });
    // Only the app can post as the app, so it is made to post as many comments, which then get the recorded text.
    const thread = await stage.openIssue(issue);
    for (let count = 1; count < bodies.length; count += 2) await thread.reply("/prd help");
    stage.webhooks.copies = () => [];
    for (const [index, { id }] of (await thread.comments()).entries()) await thread.edit(id, bodies[index], "admin");
    stage.webhooks.copies = () => [0];
    await stage.restart();

    const { asked, last } = await thread.play(answers);
    expect([asked[0], last.ask]).toEqual([stopAt, "done"]);
    expect(asked.filter((id) => id !== "review" && id !== "publish")).toEqual(ahead);
    expect(Object.values((await stage.pull()).added).join("\n")).toMatch(kept);
  },
);
