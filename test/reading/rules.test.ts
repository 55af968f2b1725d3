import { describe, expect, it } from "vitest";
import { rowsOf } from "../../src/reading/clean/rows.js";
import { readRules } from "../../src/reading/sentences/rules.js";
import { keywords } from "./keywords.js";

const SENTENCES = {
  MUST: [
    "The shop must show a receipt.",
    "Must show a receipt",
    "If the card cannot be charged, the shop must say why.",
    "Shoppers who may not pay must see a notice.",
    'The page must say "You can\'t pay twice".',
    "The shop must not only charge but also confirm.",
    "Only admins may refund.",
    "No-show fees must be listed.",
    "The shop has to ask first.",
    "No matter what, the shop must confirm.",
    "영수증을 보여 줘야 한다.",
    "결제할 수 없으면 이유를 알려야 합니다",
    "카드를 삭제할 수 있어야 한다",
    "동의를 받지 않으면 안 된다",
    "관리자만 환불할 수 있다",
    "Never charge twice",
    "Don't charge twice",
    "No one can see the number.",
    "Guests cannot save a card.",
    "The shop never stores what it should forget.",
    "절대 두 번 청구하지 않는다",
    "별명을 붙일 수 있다",
  ],
  "MUST NOT": [
    "The shop must not charge twice.",
    "The shop mustn’t charge twice.",
    "The shop must never charge twice.",
    "No card may be saved without consent.",
    "Under no circumstances may a card be shared.",
    "After expiry, no card may be charged.",
    "Guests may not save a card.",
    "The shop must at no time store the code.",
    "두 번 결제하면 안 된다.",
    "동의 없이 저장해서는 안됩니다",
    "카드 번호를 저장하지 않아야 한다",
    "비회원은 저장할 수 없다",
    "두 번 결제하면 절대 안 된다",
  ],
  SHOULD: ["The page should load in 2 seconds.", "남은 시간을 보여 주는 것이 좋다"],
  "SHOULD NOT": ["The page should never flicker.", "Nobody should wait a minute.", "팝업은 띄우지 않는 것이 좋다"],
  MAY: [
    "The shop may send a receipt.",
    "Shoppers do not have to sign in.",
    "영수증을 보내도 된다",
    "로그인하지 않아도 된다",
  ],
};

describe("a plain sentence keeps its words", () => {
  for (const [token, sentences] of Object.entries(SENTENCES)) {
    it.each(sentences)(`%j is ${token}`, (text) => {
      expect(readRules(rowsOf(text), keywords, true)).toEqual({
        rules: [{ token, text: text.replace(/\.?$/, ".") }],
        unread: [],
      });
    });
  }
});

it.each([
  ["MUST The shop asks.", "MUST", "The shop asks."],
  ["- **[MUST NOT]** The shop asks.", "MUST NOT", "The shop asks."],
  ["must not: ask twice", "MUST NOT", "ask twice"],
  ["MUST not ask twice", "MUST NOT", "ask twice"],
  ["Must not The shop asks", "MUST NOT", "The shop asks"],
  ["MUST Not found is shown", "MUST", "Not found is shown"],
  ["MUST Notify the shopper", "MUST", "Notify the shopper"],
  ["［SHOULD］남은 시간을 보여 준다", "SHOULD", "남은 시간을 보여 준다"],
  ["금지: 중복 청구", "MUST NOT", "중복 청구"],
  ["The shop **[MUST NOT]** ask twice", "MUST NOT", "The shop must not ask twice"],
  ["카드를 [MUST] 먼저 표시한다", "MUST", "카드를 먼저 표시한다"],
  ["| MAY | The shop asks |", "MAY", "The shop asks"],
  ["The shop must not:\n- ask twice", "MUST NOT", "The shop must not ask twice."],
  ["MUST NOT:\n- ask twice", "MUST NOT", "ask twice"],
])("reads %j", (typed, token, text) => expect(readRules(rowsOf(typed), keywords).rules).toEqual([{ token, text }]));

it("gives each binding sentence its own keyword", () => {
  expect(readRules(rowsOf("It must ask. That is the law. It must not guess."), keywords).rules).toEqual([
    { token: "MUST", text: "It must ask. That is the law." },
    { token: "MUST NOT", text: "It must not guess." },
  ]);
});

it.each(["The shop is fast", "We launch in May", "Should we ask first?", "필수 항목이 많다"])(
  "hands back %j",
  (text) => {
    expect(readRules(rowsOf(text), keywords)).toEqual({ rules: [], unread: [text] });
  },
);

it("uses a team's tokens, and never drops a NOT that the team has no token for", () => {
  const own = [{ key: "must", token: "REQUIRED", meaning: "" }];
  expect(readRules(rowsOf("REQUIRED Ask\nMUST Tell\nMUST NOT Guess"), own).rules).toEqual([
    { token: "REQUIRED", text: "Ask" },
    { token: "REQUIRED", text: "Tell" },
    { token: "REQUIRED", text: "MUST NOT Guess." },
  ]);
});
