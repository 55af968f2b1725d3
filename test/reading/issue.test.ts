import { describe, expect, it } from "vitest";
import { readIssue } from "../../src/reading/documents/issue.js";
import { keywords } from "./keywords.js";
import { itemsOf, replyTo } from "./listening.js";

const NOTHING = { stories: [], rules: [], edges: [], noGos: [] };
const STEPS = "Given a parcel\nWhen it ships\nThen a text is sent";
const story = (title: string, rules: object[] = []) => ({
  title,
  steps: [
    { phase: "given", text: "a parcel" },
    { phase: "when", text: "it ships" },
    { phase: "then", text: "a text is sent" },
  ],
  rules,
});

describe("readIssue", () => {
  it.each([
    "",
    "Let shoppers pay with a saved card.",
    "Shoppers should get a receipt.",
    "Let people who lose a parcel report it in the app.",
    "Given the season, this is urgent.",
    "저장한 카드로 결제할 수 있으면 좋겠습니다.",
    "### Problem\n\n_No response_\n\n### Checklist\n\n- [x] I have searched the issues\n- [ ] Tell support",
    "**Describe the solution you'd like**\nA clear and concise description of what you want to happen.\n<!-- It must\nbe short -->",
  ])("finds nothing in %j", (text) => expect(readIssue(text, keywords)).toEqual(NOTHING));

  it("reads a feature-request template", () => {
    const text = `**Is your feature request related to a problem? Please describe.**\r\nParcels get lost.\r\n\r\n**Describe the solution you'd like**\r\nSend a text.\r\n\r\n**Describe alternatives you've considered**\r\nWe must not call.`;
    expect(readIssue(text, keywords)).toEqual({ ...NOTHING, problem: "Parcels get lost.", approach: "Send a text." });
  });

  it("reads prose, an As-a sentence, a checklist and Gherkin", () => {
    const text = `Today buyers call support to find a parcel. That is 90 calls a day.\n\nAs a buyer, I want a text so that I stay home.\n\n- [ ] The text names the carrier\n\n\`\`\`gherkin\nScenario: Shipped\n${STEPS}\n\`\`\`\n\nTexts must not go out at night. Email is out of scope because few read it.`;
    expect(readIssue(text, keywords)).toEqual({
      problem: "Today buyers call support to find a parcel. That is 90 calls a day.",
      audience: "As a buyer, I want a text so that I stay home.",
      stories: [story("Shipped")],
      rules: expect.arrayContaining([
        { token: "MUST", text: "The text names the carrier." },
        { token: "MUST NOT", text: "Texts must not go out at night." },
      ]),
      edges: [],
      noGos: [{ subject: "Email", reason: "few read it." }],
    });
  });

  it("reads a pasted pitch", () => {
    const text = `---\ndomain: delivery\nsupersedes: null\n---\n\n# Texts\n\n## Background and Problem\n\nParcels get lost.\n\n## User Stories and Acceptance Criteria\n\n### Shipped\n\n${STEPS}\n\n- **[MUST]** Name the carrier.\n\n### Why it failed\n\n${STEPS}\n\n## Edge Cases\n\n| When | What happens |\n|---|---|\n| No number | Send an email |\n\n## Out of Scope\n\n- **Calls** — too costly (*Deferred*).\n\n## Feature Flag\n\n- **Key**: \`ff_texts\`\n- **Fallback behavior**: No text is sent`;
    expect(readIssue(text, keywords)).toEqual({
      domain: "delivery",
      problem: "Parcels get lost.",
      stories: [story("Shipped", [{ token: "MUST", text: "Name the carrier." }]), story("Why it failed")],
      rules: [],
      edges: [{ situation: "No number", handling: "Send an email" }],
      noGos: [{ subject: "Calls", reason: "too costly", kind: "deferred" }],
      flag: { wanted: true, fallback: "No text is sent" },
    });
  });

  it("reads an issue form whose stories have titles of their own", () => {
    const text = `### Who is this for?\n\nBuyers\n\n### Stories\n\nShipped\n${STEPS}\n\n### Resent\n\n${STEPS}\nMUST Wait a day.\n\n### Do you need a feature flag?\n\nNo\n\n### Out of scope\n\n_No response_`;
    expect(readIssue(text, keywords)).toEqual({
      ...NOTHING,
      audience: "Buyers",
      stories: [story("Shipped"), story("Resent", [{ token: "MUST", text: "Wait a day." }])],
      flag: { wanted: false },
    });
  });

  it("reads criteria that mix stories and plain items", () => {
    const text =
      "### Acceptance criteria\n- [ ] Given a parcel, when it ships, then a text is sent\n- [ ] The carrier is named";
    expect(readIssue(text, keywords)).toEqual({
      ...NOTHING,
      stories: [story("")],
      rules: [{ token: "MUST", text: "The carrier is named." }],
    });
  });

  it("reads Korean headings", () => {
    const text =
      "## 1. 배경\n배송 문의가 많다.\n## 대상 사용자\n구매자\n## 요구사항\n- 밤에 보내면 안 된다\n## 예외 상황\n- 번호 없음: 메일 발송\n## 기능 플래그\n필요 없음";
    expect(readIssue(text, keywords)).toEqual({
      ...NOTHING,
      problem: "배송 문의가 많다.",
      audience: "구매자",
      rules: [{ token: "MUST NOT", text: "밤에 보내면 안 된다." }],
      edges: [{ situation: "번호 없음", handling: "메일 발송" }],
      flag: { wanted: false },
    });
  });

  it("shares a Gherkin background among scenarios", () => {
    const text =
      "Feature: Texts\n  Background:\n    Given a parcel\n\n  Scenario: One\n    When it ships\n    Then a text is sent\n\n  Scenario: Two\n    When it ships\n    Then a text is sent";
    expect(readIssue(text, keywords)).toEqual({ ...NOTHING, stories: [story("One"), story("Two")] });
  });
});

describe("labels in a reply", () => {
  it("takes labelled answers, and the others as the answer to the question", () => {
    const text = "Parcels get lost.\n**Who:** Buyers\nOut of scope: calls — costly\nFlag: no\n\nAnd more.";
    expect(replyTo("problem", text).acts).toEqual([
      { do: "add", item: { is: "background", part: "problem", paragraphs: ["Parcels get lost."] } },
      { do: "add", item: { is: "background", part: "audience", paragraphs: ["Buyers."] } },
      { do: "add", item: { is: "no-go", subject: "Calls", reason: "costly" } },
      { do: "flag", isWanted: false },
    ]);
  });

  it.each([
    [
      "story",
      `Shipped\n${STEPS}\n\nRules:\n- MUST Ask`,
      [{ is: "story", ...story("Shipped", [{ token: "MUST", text: "Ask" }]) }],
    ],
    ["story", `### Shipped\n${STEPS}`, [{ is: "story", ...story("Shipped") }]],
    [
      "edge",
      "No network: retry\nUsers: none",
      [
        { is: "edge", situation: "No network", handling: "retry" },
        { is: "edge", situation: "Users", handling: "none" },
      ],
    ],
    [
      "problem",
      "The real problem: it is slow",
      [{ is: "background", part: "problem", paragraphs: [expect.stringMatching(/it is slow/i)] }],
    ],
    [
      "problem",
      "The problem is this: it is slow",
      [{ is: "background", part: "problem", paragraphs: [expect.stringMatching(/it is slow/i)] }],
    ],
    ["problem", "Who?", []],
  ] as const)("at the %s question, %j is read whole", (expects, text, items) => {
    expect(itemsOf(replyTo(expects, text))).toEqual(items);
  });

  it("writes an incomplete story as far as it goes", () => {
    expect(itemsOf(replyTo("problem", "Story: Shipped\nGiven a parcel"))).toEqual([
      { is: "story", title: "Shipped", steps: [{ phase: "given", text: "a parcel" }], rules: [] },
    ]);
  });

  it("reads a story that starts on its label's line", () => {
    expect(itemsOf(replyTo("problem", "Happy path: Given a parcel, when it ships, then a text is sent"))).toEqual([
      { is: "story", ...story("") },
    ]);
  });
});
