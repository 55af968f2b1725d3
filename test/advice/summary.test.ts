import fc from "fast-check";
import { expect, it } from "vitest";
import { summariseByRules } from "../../src/advice/recommend/summary.js";

const issue = { title: "Saved cards", body: "Let returning shoppers pay with a card they used before." };
const SMALL_TALK = [
  "Lunch arrived late",
  "Parking was full",
  "Everyone liked the venue",
  "Slides follow soon",
  "Rain kept falling",
  "Coffee ran out early",
].map((text) => `${text}.`);

it("picks what bears on the issue, in the source's order", () => {
  const facts = [
    "Shoppers retype their card on every order.",
    "About 18% leave at that step.",
    "Cards must stay with the provider.",
  ];
  const points = summariseByRules([...SMALL_TALK, ...facts].join(" "), issue);
  expect(points).toEqual([...SMALL_TALK.slice(0, 2), ...facts]);
});

it("stops at seven", () => {
  const text = Array.from({ length: 20 }, (_, n) => `Shopper ${n} lost a saved card.`).join("\n");
  expect(summariseByRules(text, issue)).toHaveLength(7);
});

it("matches Korean words through their particles", () => {
  const chatter = ["점심이", "회의가", "버스가", "택배가", "답장이", "발표가", "퇴근이"].map(
    (word) => `오늘은 ${word} 조금 늦었다.`,
  );
  const fact = "고객은 카드를 매번 다시 입력한다.";
  expect(summariseByRules([...chatter, fact].join(" "), { title: "카드 저장", body: "" })).toContain(fact);
});

it("reads Markdown as a reader does", () => {
  const text = `---\ndomain: checkout\n---\n# Study\n<!-- draft -->
Most **shoppers** who come back within a month have to type the whole card
number again. It takes 1.5 minutes, e.g. on a phone.

- first note
- first note

| Step | Loss |\n|---|---|\n| Card | 18% |

\`\`\`js\ntrack();\n\`\`\``;
  expect(summariseByRules(text.replaceAll("\n", "\r\n"), issue)).toEqual([
    "Most shoppers who come back within a month have to type the whole card number again.",
    "It takes 1.5 minutes, e.g. on a phone.",
    "first note",
    "Card: 18%",
  ]);
});

it.each([
  ["calls doubled\nrefunds are slow", ["calls doubled", "refunds are slow"]],
  [
    "Support got many calls about declined cards in the last quarter\nRefunds are slow",
    ["Support got many calls about declined cards in the last quarter", "Refunds are slow"],
  ],
  [
    "고객이 주문할 때마다 카드 번호를 처음부터 다시 입력함\n환불 문의가 많음",
    ["고객이 주문할 때마다 카드 번호를 처음부터 다시 입력함", "환불 문의가 많음"],
  ],
  ["Dr. Han compared cards vs. Wallets. Both work.", ["Dr. Han compared cards vs. Wallets.", "Both work."]],
  ["```\nCalls doubled.\n```", ["Calls doubled."]],
  ["# Only a heading", ["Only a heading"]],
  ["<div>Calls doubled.</div>", ["<div>Calls doubled.</div>"]],
  ["", []],
])("reads pasted notes: %j", (text, points) => {
  expect(summariseByRules(text, issue)).toEqual(points);
});

it("survives markup nested without end", () => {
  expect(summariseByRules(`Calls doubled.\n\n${"> ".repeat(20_000)}deep`, issue)).toContain("Calls doubled.");
});

it("gives at most seven short single lines, whatever the text", () => {
  const piece = fc.oneof(
    fc.string({ unit: "grapheme", maxLength: 400, size: "max" }),
    fc.constantFrom("\n", "\n\n", ". A", "- ", "|", "```"),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
      const points = summariseByRules(pieces.join(""), issue);
      expect(points.length).toBeLessThanOrEqual(7);
      for (const point of points) expect(point).toMatch(/^.{1,300}$/u);
    }),
    { seed: 1, numRuns: 50 },
  );
});
