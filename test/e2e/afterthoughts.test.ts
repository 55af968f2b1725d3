import { expect, test } from "vitest";
import { newPitch } from "../support/fixtures/english.js";
import { inOrder, prose } from "../support/prose.js";
import { interviewed, interviewedOnEmulator, onlyPitch } from "./shortcuts.js";

const { answers } = newPitch;

test("an appended correction is offered until it is answered, and forgetting says where the words remain", async () => {
  const { stage, thread, finish } = await interviewed({}, "background.problem");
  const said = answers["background.problem"].replace("Members", "Zanzibar members");
  const id = await thread.say(said);
  await thread.reply(answers["background.audience"]);
  await thread.edit(id, `${said}\n\nEDIT: sorry, it's 150, not 120`);
  expect((await thread.reply(answers["background.approach"])).body).toMatch(/Added[\s\S]*I would change\n.*150 of/);
  await finish();
  expect((await onlyPitch(stage)).text).toContain("150 of them");

  await thread.delete(id);
  expect((await thread.reply("yes please remove it")).body).toMatch(prose("second_thoughts.still_in_file"));
  expect((await stage.pull()).body).not.toContain("Zanzibar");
  await thread.reply(answers["background.problem"]);
  await thread.reply("/prd back");
  expect((await onlyPitch(stage)).text).not.toContain("Zanzibar");
});

test("clear comments are committed while an unsure one waits in its thread, and undo is a new commit", async () => {
  const { stage } = await interviewedOnEmulator();
  const pull = await stage.pull();
  const text = async () => (await onlyPitch(stage)).text;
  const unsure = await pull.commentOn(["5 earlier", "Should this be 7 @prd-bot?"]);
  await pull.commentOn(["120 of them", "@prd-bot make this 150"]);
  expect(await text()).toMatch(/150 of them[\s\S]*5 earlier/);
  await pull.replyTo(unsure, "yes please");
  expect(await text()).toContain("7 earlier");
  await pull.commentOn(["7 earlier", "@prd-bot undo that"]);
  expect(await text()).toMatch(/150 of them[\s\S]*5 earlier/);

  const submit = await pull.beginReview("@prd-bot looks good, thanks!", [
    ["5 earlier", "@prd-bot should this be 8?"],
    ["150 of them", "@prd-bot make this 160"],
    ["20 minutes", "@prd-bot why 20 minutes?"],
  ]);
  await submit();
  const { body } = await pull.conversation.last();
  expect(await text()).toContain("160 of them");
  expect(body).toMatch(
    inOrder(/wrote `B2` in \[this comment\]\(\S+#issuecomment-\d+\)/, prose("saved.commit"), "8 earlier"),
  );
  expect(body).not.toContain("⚠️");
});
