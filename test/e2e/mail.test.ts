import { expect, test } from "vitest";
import { newPitch } from "../support/fixtures/english.js";
import { prose } from "../support/prose.js";
import { interviewed } from "./shortcuts.js";

test("the bot knows its own comment in a mail with no header, and answers a mail that holds nothing else", async () => {
  const { thread, last } = await interviewed({}, "background.problem");
  const oldMail = last.body.replace(/<[^>]*>|[*`#]|^> /gm, "");
  const empty = await thread.reply(oldMail);
  expect(empty.ask).toBe("background.problem");
  expect(empty.body).toMatch(prose("mail.nothing_new"));
  const next = await thread.reply(`${newPitch.answers["background.problem"]}Sent from my iPhone${oldMail}`);
  expect(next.ask).toBe("background.audience");
  expect(next.body).not.toMatch(/iPhone|`B2`|Not used/);
});
