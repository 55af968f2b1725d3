import { expect, it } from "vitest";
import { withoutChatEnding } from "../../src/language/ko/chat.js";
import { withListsSplit } from "../../src/reading/clean/inline-lists.js";
import { rowsOf } from "../../src/reading/clean/rows.js";
import { readDocument } from "../../src/reading/documents/document.js";
import { tellStories } from "../../src/reading/sentences/stories.js";
import { withoutRunOn } from "../../src/reading/sentences/titles.js";
import { keywords } from "./keywords.js";

const voice = { keywords, anyone: "a user" };
const itemsOf = (text: string) => readDocument(text, voice).edits.map((edit) => edit.item);

it.each([
  ["1) gift cards, 2) wallets and 3) sharing", ["gift cards", "wallets", "sharing"]],
  ["Two causes: (1) typos (2) timeouts", ["Two causes:", "typos", "timeouts"]],
  ["① 상품권 ② 간편결제", ["상품권", "간편결제"]],
  ["It must show: 1) the name 2) the price", ["It must show: 1) the name 2) the price"]],
  ["Allow 1. Later we allow 2. Not more.", ["Allow 1. Later we allow 2. Not more."]],
])("splits %j into %j", (line, texts) => {
  expect(withListsSplit(rowsOf(line)).map(({ text }) => text)).toEqual(texts);
});

it.each([
  ["the shopper taps Remove which deletes the card from the list", "deletes the card from the list"],
  ["user clicks save and a toast confirms it", "a toast confirms it"],
  ["결제 버튼 눌러서 바로 결제 완료돼요", "바로 결제 완료돼요"],
])("finds the outcome in %j", (told, outcome) => {
  expect(tellStories(rowsOf(told), voice)[0].steps.at(-1)).toEqual({ phase: "then", text: outcome });
});

it.each([
  ["the shopper ticks the save box while paying for an order late at night", "the shopper ticks the save box"],
  ["the clerk scans a returned book at the front desk of another branch", "the clerk scans a returned book"],
  ["장바구니에서 저장해 둔 카드 하나를 고르고 화면 아래 결제 버튼을 누를 때", "화면 아래 결제 버튼을 누를 때"],
])("titles %j as %j", (action, title) => {
  expect(withoutRunOn(action)).toBe(title);
});

it.each([
  ["다른 팀 담당이라서요", "다른 팀 담당이다"],
  ["별도 과제라서요", "별도 과제다"],
  ["비용이 커서요", "비용이 크다"],
  ["최대 5장까지고", "최대 5장까지"],
  ["재시도 버튼이요", "재시도 버튼"],
  ["문의도 많고요", "문의도 많다"],
  ["로그인 필요", "로그인 필요"],
  ["버튼을 누르고", "버튼을 누르고"],
])("writes %j as %j", (said, written) => {
  expect(withoutChatEnding(said)).toBe(written);
});

it("keeps the heading of a rule that has no story and does not say it itself", () => {
  const spec =
    "## Requirements\n### Guests\n- The shop must keep no card.\n### Members\n- Members must confirm each card.";
  expect(itemsOf(spec).map(({ text }) => text)).toEqual([
    "Guests: The shop must keep no card.",
    "Members must confirm each card.",
  ]);
});

it.each([
  [
    "As a shopper, I want to save my card so that I can pay faster.\n\nThe shop must keep at most 5 cards.",
    ["a shopper", "they save their card", "they can pay faster"],
  ],
  [
    "고객으로서, 카드를 저장하고 싶다. 그래야 빨리 결제할 수 있다.\n\n카드는 5장까지만 저장해야 한다.",
    ["고객이", "카드를 저장하면", "빨리 결제할 수 있다"],
  ],
])("makes a story of the user story in %j", (spec, steps) => {
  expect(
    itemsOf(spec)
      .find(({ is }) => is === "story")
      .steps.map(({ text }) => text),
  ).toEqual(steps);
});
