import { beforeAll, expect, test } from "vitest";
import { applyEdits } from "../../src/interview/apply/apply.js";
import { pitchOf } from "../../src/interview/draft/draft.js";
import { LIMITS } from "../../src/interview/limits.js";
import { copyOf, type Turn, translate } from "../../src/interview/turn.js";
import { startConversation } from "../support/conversation.js";
import { englishRepo, newPitch } from "../support/fixtures/english.js";

let drafted: Turn;
beforeAll(async () => {
  const bot = await startConversation(englishRepo, newPitch.issue);
  await bot.play(newPitch.answers, (id) => id === "flag");
  drafted = bot.turn();
});

function applied(edits) {
  const turn = copyOf(drafted);
  const isWhole = applyEdits(turn, edits);
  return { isWhole, notes: turn.notes, source: pitchOf(turn).source };
}

const warning = (key, params) => `⚠️ ${translate(drafted, key, params)}`;
const rewordings = (count) =>
  Array.from({ length: count }, (_, at) => ({ do: "reword", label: "B2", text: `Group ${at}.` }));

test.each([
  ["removing the title", [{ do: "remove", label: "T" }], "edit.title_stays", {}],
  ["moving what is no rule", [{ do: "move", label: "E1", to: "S2" }], "move.not_a_rule", { label: "E1" }],
  [
    "a rule for a story that does not exist",
    [{ do: "add", item: { is: "rule", token: "MUST", text: "The app waits.", under: "S9" } }],
    "edit.no_label",
    { label: "S9" },
  ],
  ["one edit too many", rewordings(LIMITS.editsPerReply + 1), "limit.edits", { limit: LIMITS.editsPerReply }],
])("%s is refused, and changes nothing", (_, edits, key, params) => {
  expect(applied(edits)).toEqual({ isWhole: false, notes: [warning(key, params)], source: pitchOf(drafted).source });
});

test("a line that is removed twice does not take the next one with it", () => {
  const removal = { do: "remove", label: "E1" };
  expect(applied([removal, removal])).toEqual({
    isWhole: false,
    notes: [warning("edit.no_label", { label: "E1" })],
    source: applied([removal]).source,
  });
});

test.each([
  { is: "edge", situation: "The phone is offline", handling: "" },
  { is: "no-go", subject: "Home delivery", reason: "" },
])("the $is stays whole when it is only named again", (item) => {
  expect(applied([{ do: "add", item }]).source).toBe(pitchOf(drafted).source);
});
