import { startConversation } from "../support/conversation.js";
import * as en from "../support/fixtures/english.js";
import * as ko from "../support/fixtures/korean.js";

/** The draft after one reply, with a proposal confirmed. */
export async function after(at: string, reply: string, answers = {}) {
  const { newPitch } = /[가-힣]/.test(reply) ? ko : en;
  const bot = await startConversation(newPitch === ko.newPitch ? ko.koreanRepo : en.englishRepo, newPitch.issue);
  await bot.play({ ...newPitch.answers, ...answers }, (id) => id === at);
  const before = bot.lines();
  const wasAsked = (await bot.say(reply)) === "confirm";
  if (wasAsked) await bot.say("ok");
  const wording = (line: string) => line.replace(/^\S+ /, "");
  const only = (lines: string[], others: string[]) =>
    lines.filter((line) => !others.map(wording).includes(wording(line)));
  return {
    bot,
    wasAsked,
    written: only(bot.lines(), before),
    gone: only(before, bot.lines()).map((line) => line.split(" ")[0]),
  };
}
