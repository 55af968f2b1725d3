import { describe, expect, it } from "vitest";
import { closedClause } from "../../src/language/ko/speech.js";
import { wordsOf } from "../../src/language/words.js";
import { rowsOf } from "../../src/reading/clean/rows.js";
import { readNoGos } from "../../src/reading/sentences/no-gos.js";
import { readRules } from "../../src/reading/sentences/rules.js";
import { sentenceRows } from "../../src/reading/sentences/spans.js";
import { readTelling } from "../../src/reading/sentences/stories.js";
import { keywords } from "./keywords.js";
import { listeningTo } from "./listening.js";

const sentences = (text: string) => rowsOf(text).flatMap(sentenceRows);
const tell = (text: string, voice = { keywords, anyone: "a user" }) => readTelling(sentences(text), voice);

function linesOf(text: string, voice?: Parameters<typeof tell>[1]) {
  return tell(text, voice).stories.flatMap(({ title, steps, rules }) => [
    ...(title ? [`title ${title}`] : []),
    ...steps.map((step) => `${step.phase} ${step.text}`),
    ...rules.map((rule) => `rule ${rule.text}`),
  ]);
}

describe("a story in several sentences", () => {
  it.each([
    [
      "Member has a locker booked and taps Unlock. The door pops open. Codes last 10 minutes. No deposit needed.",
      [
        "given the member has a locker booked",
        "when the member taps Unlock",
        "then the door pops open",
        "rule Codes last 10 minutes.",
        "rule No deposit is needed.",
      ],
    ],
    [
      "A green light comes on when the member scans the tag. The door pops open.",
      ["given a member", "when the member scans the tag", "then a green light comes on", "then the door pops open"],
    ],
    [
      "yeah wrong size. if they pick a locker that is too small we suggest the next one up",
      [
        "title Wrong size",
        "given a user",
        "when they pick a locker that is too small",
        "then we suggest the next one up",
      ],
    ],
    [
      "사물함을 예약해둔 회원이 열기를 누르면 문이 열려요. 코드는 10분만 유효하고요",
      ["given 사물함을 예약해둔 회원", "when 열기를 누르면", "then 문이 열려요", "rule 코드는 10분만 유효하다."],
    ],
  ])("%j", (told, lines) => expect(linesOf(told)).toEqual(lines));

  it.each([
    ["if they leave the name blank we show an error, otherwise someone ends up with a nameless locker", "nameless"],
    ["이름을 비우고 저장하면 오류를 띄워요. 안 그러면 주인을 못 찾으니까요.", "주인"],
  ])("writes no line for the reason in %j", (told, word) => {
    expect(linesOf(told).join()).toMatch(/error|오류/);
    expect(linesOf(told).join()).not.toContain(word);
  });

  it("keeps what the product does otherwise", () => {
    expect(linesOf("if they tap Pay we charge the saved card, otherwise we ask for one").join()).toContain(
      "otherwise we ask for one",
    );
  });

  it("takes a state for the Given, and the first story's action for what is refused", () => {
    expect(linesOf("if the card is missing a photo, the app refuses", listeningTo("story"))).toEqual([
      "title The card is missing a photo",
      "given the card is missing a photo",
      "when they press Renew",
      "then the app refuses",
    ]);
  });

  it("leaves a state that sets something off as the When", () => {
    expect(linesOf("if the book is overdue for 7 days, we block the card", listeningTo("story"))).toContain(
      "when the book is overdue for 7 days",
    );
  });

  it("loses no word, however it cuts", () => {
    const settings = ["", "Rainy day, nobody at the desk. ", "Member has a locker and a spare key. "];
    const actions = ["She scans the tag, ", "When that tag is scanned ", "You run lockers open and "];
    const outcomes = [
      "the door opens. Short chirp so they know it worked. ",
      "it lists the number, size and the time left. ",
    ];
    const rules = [
      "What they stored should stay private.",
      "Alarm is off by default, you turn it on at the desk.",
      "Gone for good, no second copy.",
    ];
    for (const told of settings.flatMap((a) =>
      actions.flatMap((b) => outcomes.flatMap((c) => rules.map((d) => a + b + c + d))),
    )) {
      const kept = wordsOf([...linesOf(told), ...tell(told).remarks].join(" "));
      expect(
        wordsOf(told).filter((word) => !kept.includes(word)),
        told,
      ).toEqual([]);
    }
  });
});

it.each([
  ["The key is printed in large type. It never changes.", "The key never changes."],
  ["The app sends a link. It expires after an hour.", "It expires after an hour."],
])("ends %j with %j", (said, rule) => {
  expect(readRules(rowsOf(said), keywords, true).rules.at(-1)?.text).toBe(rule);
});

it.each([
  ["알림은 한 번만 뜨고", "알림은 한 번만 뜬다"],
  ["전 주 것을 가져오고요", "전 주 것을 가져온다"],
  ["기본은 4개고", "기본은 4개다"],
  ["한꺼번에 보내지는 말고요", "한꺼번에 보내지는 않는다"],
  ["초과하면 경고", "초과하면 경고"],
  ["남은 재고", "남은 재고"],
])("ends the clause %j as %j", (clause, ended) => expect(closedClause(clause)).toBe(ended));

it.each([
  ["we're not renting towels, too much laundry", [["Renting towels", "too much laundry", undefined]]],
  [
    "no shared lockers, things go missing, we'll never do that",
    [["Shared lockers", "things go missing", "not-provided"]],
  ],
  [
    "No cameras, we never want to film people. A waiting list can come later",
    [
      ["Cameras", "we never want to film people", "not-provided"],
      ["A waiting list", "", "deferred"],
    ],
  ],
])("reads the no-gos of %j", (said, noGos) => {
  expect(readNoGos(rowsOf(said)).map(({ subject, reason, kind }) => [subject, reason, kind])).toEqual(noGos);
});
