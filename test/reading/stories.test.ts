import fc from "fast-check";
import { expect, it } from "vitest";
import { rowsOf } from "../../src/reading/clean/rows.js";
import { missingPhases, readStories } from "../../src/reading/documents/stories.js";
import { keywords, SEEDED } from "./keywords.js";

function told(text: string) {
  return readStories(rowsOf(text), keywords).stories.map(({ title, steps, rules }) =>
    [
      title,
      ...steps.map((step) => `${step.joiner ?? step.phase}=${step.text}`),
      ...rules.map((rule) => `${rule.token}=${rule.text}`),
    ].join("|"),
  );
}

const LAYOUTS: ((a: string, b: string, c: string) => string)[] = [
  (a, b, c) => `Given ${a}\nWhen ${b}\nThen ${c}`,
  (a, b, c) => `given ${a}\r\n\r\nwhen ${b}\r\n\r\nthen ${c}`,
  (a, b, c) => `- **Given** ${a}\n- **When:** ${b}\n- __Then__: ${c}`,
  (a, b, c) => `1. GIVEN：${a}\n2) WHEN - ${b}\n3. THEN ${c}`,
  (a, b, c) => `\`\`\`gherkin\n  Given ${a}\n  When ${b}\n  Then ${c}\n\`\`\``,
  (a, b, c) => `| Given | When | Then |\n|---|---|---|\n| ${a} | ${b} | ${c} |`,
  (a, b, c) => `| Given | ${a} |\n|---|---|\n| When | ${b} |\n| Then | ${c} |`,
  (a, b, c) => `Given:\n- ${a}\n\nWhen:\n- ${b}\n\nThen:\n- ${c}`,
  (a, b, c) => `Given ${a}, When ${b}, Then ${c}`,
  (a, b, c) => `조건: ${a}\n행동: ${b}\n결과: ${c}`,
  (a, b, c) => `[전제] ${a} / [행동] ${b} / [결과] ${c}`,
  (a, b, c) => `먼저 ${a}\n만약 ${b}\n그러면 ${c}`,
];

it("reads the same steps from every layout, whatever words they hold", () => {
  const words = fc.array(
    fc.constantFrom("when", "then", "and", "given", "must", "not", "10:30", "a-b", "카드를", "cart", '"Then go"'),
    { maxLength: 4 },
  );
  const step = words.map((some) => ["it", ...some, "works"].join(" "));
  fc.assert(
    fc.property(fc.constantFrom(...LAYOUTS), step, step, step, (layout, a, b, c) => {
      expect(told(layout(a, b, c))).toEqual([`|given=${a}|when=${b}|then=${c}`]);
    }),
    { ...SEEDED, numRuns: 300 },
  );
});

it.each([
  ["given a cart when they pay then it ships", "|given=a cart|when=they pay|then=it ships"],
  [
    "Given a cart, when they sign in and then pay, then it ships when ready.",
    "|given=a cart|when=they sign in and then pay|then=it ships when ready.",
  ],
  [
    "Given a cart left when offline, when they pay, then it ships",
    "|given=a cart left when offline|when=they pay|then=it ships",
  ],
  ["Given a cart\nwhen they pay then it ships", "|given=a cart|when=they pay|then=it ships"],
  ["Pay: Given a, when b, then c. MUST NOT Charge twice.", "Pay|given=a|when=b|then=c.|MUST NOT=Charge twice."],
  ["Given a And b When c Then d But e", "|given=a|and=b|when=c|then=d|but=e"],
  [
    "### Pay\nGiven a\nAnd b\nWhen c\nThen I should see d\nBut not e\nIt must be quick",
    "Pay|given=a|and=b|when=c|then=I should see d|but=not e|MUST=It must be quick.",
  ],
  ["When the card is declined\nGiven a\nWhen b\nThen c", "When the card is declined|given=a|when=b|then=c"],
  ["Guests cannot pay\nGiven a\nWhen b\nThen c", "Guests cannot pay|given=a|when=b|then=c"],
  [
    "결과 화면 보기\nGiven 가\nWhen 나\nThen 다\n두 번 청구하면 안 된다",
    "결과 화면 보기|given=가|when=나|then=다|MUST NOT=두 번 청구하면 안 된다.",
  ],
  ["Given a\nWhen b\nThen:\n- c is shown\n- d is sent", "|given=a|when=b|then=c is shown|and=d is sent"],
  [
    "Given a\nWhen b\nThen the shop shows the order number and sends a receipt to the shopper\nwhen the bank confirms",
    "|given=a|when=b|then=the shop shows the order number and sends a receipt to the shopper when the bank confirms",
  ],
  ["Given these:\n  | a | 1 |\n  | b | 2 |\nWhen c\nThen d", "|given=these: a, 1; b, 2|when=c|then=d"],
  ["Rules:\n- MUST Ask", "|MUST=Ask"],
  [
    "G: a\nW: b\nT: c\nMUST Ask; MUST NOT Guess\nAnd it should be quick",
    "|given=a|when=b|then=c|MUST=Ask|MUST NOT=Guess|SHOULD=It should be quick.",
  ],
  [
    "Given a\nWhen b\nThen c\nWhen it is old, the shop must ask.",
    "|given=a|when=b|then=c|MUST=When it is old, the shop must ask.",
  ],
  ["Given a\nWhen b\nThen c\nWhen d\nThen I should see e", "|given=a|when=b|then=c|when=d|then=I should see e"],
  ["Given a. When b. Then c. It must never fail.", "|given=a.|when=b.|then=c.|MUST NOT=It must never fail."],
  [
    "Given 가\nWhen 나\nThen 다\n결과 화면은 바로 떠야 한다",
    "|given=가|when=나|then=다|MUST=결과 화면은 바로 떠야 한다.",
  ],
])("reads %j", (text, story) => {
  expect(told(text)).toEqual([story]);
  expect(readStories(rowsOf(text), keywords).unread).toEqual([]);
});

it("tells stories apart and gives each its own rules", () => {
  expect(told("One\nGiven a\nWhen b\nThen c\nMUST x\n\nTwo\nGiven d\nWhen e\nThen f\nGiven g, when h, then i")).toEqual(
    ["One|given=a|when=b|then=c|MUST=x", "Two|given=d|when=e|then=f", "|given=g|when=h|then=i"],
  );
});

it("puts a Gherkin background before each scenario", () => {
  expect(
    told(
      "Background:\n  Given a\n\n@ui\nScenario: One\n  Given b\n  When c\n  Then d\nScenario: Two\n  When e\n  Then f",
    ),
  ).toEqual(["One|given=a|and=b|when=c|then=d", "Two|given=a|when=e|then=f"]);
});

it("keeps the understood part of an incomplete story and hands back the rest", () => {
  const { stories, unread } = readStories(
    rowsOf("Given a cart left when offline\nThen it ships\n\nAsk Dana about this."),
    keywords,
  );
  expect(stories.map(missingPhases)).toEqual([["when"]]);
  expect(unread).toEqual(["Ask Dana about this."]);
});

it("finds no story in prose", () => {
  expect(readStories(rowsOf("People pay and it works."), keywords)).toEqual({
    stories: [],
    unread: ["People pay and it works."],
  });
});
