import { expect, test } from "vitest";
import { replyTo } from "./listening.js";

const options = [
  "Magazines — never lent",
  "Fines — set by the city",
  "Audiobooks — licensed apart",
  "Reminders — sent already",
];
const recommended = options.filter((_, index) => index % 2 === 0);

test.each([
  ["1", [1]],
  ["2 and 4", [2, 4]],
  ["just the first one", [1]],
  ["the last", [4]],
  ["first two", [1, 2]],
  ["both", [1, 3]],
  ["all of them look good", [1, 2, 3, 4]],
  ["not 3", [1]],
  ["1번은 빼주세요", [3]],
  ["2번만", [2]],
  ["Gift cards", []],
  ["2 tabs pay at once", []],
])("“%s” picks %j of four, where 1 and 3 are on offer", (text, picks) => {
  const taken = replyTo("no-go", text, { options, recommended }).acts.flatMap((act) =>
    act.do === "add" && act.isAccepted && act.item.is === "no-go" ? `${act.item.subject} — ${act.item.reason}` : [],
  );
  expect(taken).toEqual(picks.map((number) => options[number - 1]));
});
