import fc from "fast-check";
import { describe, expect, it, test } from "vitest";
import { readDocument } from "../../src/reading/documents/document.js";
import { domainNamedIn } from "../../src/reading/documents/settings.js";
import { keywords } from "./keywords.js";
import { itemsOf, replyTo } from "./listening.js";

const STEPS = "Given a parcel\nWhen it ships\nThen a text is sent";
const TOLD = "a parcel / it ships / a text is sent";
const story = (title: string, rules: object[] = []) => ({
  title,
  steps: [
    { phase: "given", text: "a parcel" },
    { phase: "when", text: "it ships" },
    { phase: "then", text: "a text is sent" },
  ],
  rules,
});

function shown(edit): string[] {
  const { item } = edit;
  if (!item) return [JSON.stringify(edit)];
  if (item.is === "background") return [`${item.part}: ${item.paragraphs}`];
  if (item.is === "edge") return [`edge: ${item.situation} => ${item.handling}`];
  if (item.is === "no-go") return [`no-go: ${item.subject} => ${item.reason}`];
  if (item.is === "rule") return [`${item.token} ${item.text}`];
  const steps = item.steps.map(({ text }) => text).join(" / ");
  return [`story ${item.title}: ${steps}`, ...item.rules.map(({ token, text }) => `  ${token} ${text}`)];
}

function read(text: string) {
  const { edits, unused } = readDocument(text, { keywords, anyone: "a user" });
  return { lines: edits.flatMap(shown), unused };
}

describe("a document", () => {
  it.each([
    "",
    "Let shoppers pay with a saved card.",
    "Shoppers should get a receipt.",
    "Given the season, this is urgent.",
    "저장한 카드로 결제할 수 있으면 좋겠습니다.",
    "### Problem\n\n_No response_\n\n### Checklist\n\n- [x] I have searched the issues\n- [ ] Tell support",
    "**Describe the solution you'd like**\nA clear and concise description of what you want to happen.\n<!-- It must\nbe short -->",
  ])("gives no line for %j", (text) => expect(read(text).lines).toEqual([]));

  it("may be a feature-request template, whose alternatives are not used", () => {
    const text = `**Is your feature request related to a problem? Please describe.**\r\nParcels get lost.\r\n\r\n**Describe the solution you'd like**\r\nSend a text.\r\n\r\n**Describe alternatives you've considered**\r\nWe must not call.`;
    expect(read(text)).toEqual({
      lines: ["problem: Parcels get lost.", "approach: Send a text."],
      unused: ["We must not call."],
    });
  });

  it("may mix prose, talk, an As-a sentence, a checklist and Gherkin", () => {
    const text = `Hi all! Today buyers call support to find a parcel. That is 90 calls a day.\n\nAs a buyer, I want a text so that I stay home.\n\n\`\`\`gherkin\nScenario: Shipped\n${STEPS}\n\`\`\`\n\n- [ ] The text names the carrier\n- [ ] Write unit tests\n\nTexts must not go out at night. Email is out of scope because few read it.`;
    expect(read(text)).toEqual({
      lines: [
        "problem: Today buyers call support to find a parcel. That is 90 calls a day.",
        "audience: As a buyer, I want a text so that I stay home.",
        `story Shipped: ${TOLD}`,
        "  MUST The text names the carrier.",
        "  MUST NOT Texts must not go out at night.",
        "no-go: Email => few read it",
      ],
      unused: ["Hi all!", "Write unit tests"],
    });
  });

  it("may be a pitch", () => {
    const text = `---\ndomain: delivery\nsupersedes: null\n---\n\n# Texts\n\n## Background and Problem\n\nParcels get lost.\n\n## User Stories and Acceptance Criteria\n\n### Shipped\n\n${STEPS}\n\n- **[MUST]** Name the carrier.\n\n### Why it failed\n\n${STEPS}\n\n## Edge Cases\n\n| When | What happens |\n|---|---|\n| No number | Send an email |\n\n## Out of Scope\n\n- **Calls** — too costly (*Deferred*).\n\n## Feature Flag\n\n- **Key**: \`ff_texts\`\n- **Fallback behavior**: No text is sent`;
    expect(domainNamedIn(text)).toBe("delivery");
    expect(read(text)).toEqual({
      lines: [
        "problem: Parcels get lost.",
        `story Shipped: ${TOLD}`,
        "  MUST Name the carrier.",
        `story Why it failed: ${TOLD}`,
        "edge: No number => Send an email",
        "no-go: Calls => too costly",
        '{"do":"flag","isWanted":true,"fallback":"No text is sent"}',
      ],
      unused: [],
    });
  });

  it("may be an issue form whose stories have titles of their own", () => {
    const text = `### Who is this for?\n\nBuyers\n\n### Stories\n\nShipped\n${STEPS}\n\n### Resent\n\n${STEPS}\nMUST Wait a day.\n\n### Do you need a feature flag?\n\nNo\n\n### Out of scope\n\n_No response_`;
    expect(read(text).lines).toEqual([
      "audience: Buyers.",
      `story Shipped: ${TOLD}`,
      `story Resent: ${TOLD}`,
      "  MUST Wait a day.",
      '{"do":"flag","isWanted":false}',
    ]);
  });

  it("shares a Gherkin background among its scenarios", () => {
    const text =
      "Feature: Texts\n  Background:\n    Given a parcel\n\n  Scenario: One\n    When it ships\n    Then a text is sent\n\n  Scenario: Two\n    When it ships\n    Then a text is sent";
    expect(read(text).lines).toEqual([`story One: ${TOLD}`, `story Two: ${TOLD}`]);
  });

  it("may be spec-kit's, where the heading names the story and a number is no value", () => {
    const text = `### User Story 1 - Hear of it (Priority: P1)\n\n**Independent Test**: Ship one parcel and watch the phone.\n\n**Acceptance Scenarios**:\n\n1. **Given** a parcel, **When** it ships, **Then** a text is sent\n\n### Edge Cases\n\n- What happens when the number is wrong? An email goes out.\n\n## Requirements\n\n- **FR-007**: The shop MUST name the carrier.`;
    expect(read(text)).toEqual({
      lines: [
        `story Hear of it: ${TOLD}`,
        "MUST The shop must name the carrier.",
        "edge: The number is wrong => An email goes out",
      ],
      unused: ["Ship one parcel and watch the phone."],
    });
  });

  it("may be in EARS, where an event is a story and its rule", () => {
    const text = `### Requirement 1\n\n1. WHEN a buyer pays THEN the system SHALL send a text\n\n### Requirement 2\n\n1. WHILE a parcel is late WHEN a buyer asks THEN the system SHALL show the delay\n2. IF it is lost THEN the system SHALL NOT charge`;
    expect(read(text).lines).toEqual([
      "story : a buyer / the buyer pays / the system shall send a text",
      "  MUST When a buyer pays, the system shall send a text.",
      "story : a parcel is late / a buyer asks / the system shall show the delay",
      "  MUST While a parcel is late when a buyer asks, the system shall show the delay.",
      "  MUST NOT If it is lost, the system shall not charge.",
    ]);
  });

  it("with many scenarios keeps one story a requirement, and the others as its rules", () => {
    const scenario = (n: number) =>
      `#### Scenario: Case ${n}\n- **WHEN** a buyer picks ${n} parcels\n- **THEN** ${n} texts are sent`;
    const requirement = (name: string, from: number) =>
      [`### Requirement: ${name}\nThe shop SHALL text ${name}.`, ...[0, 1, 2, 3].map((n) => scenario(from + n))].join(
        "\n\n",
      );
    const { lines } = read(`${requirement("buyers", 2)}\n\n${requirement("sellers", 6)}`);
    expect(lines.filter((line) => line.startsWith("story"))).toHaveLength(2);
    expect(lines.slice(5, 8)).toEqual([
      "story Case 6: a buyer / the buyer picks 6 parcels / 6 texts are sent",
      "  MUST The shop shall text sellers.",
      "  MUST When the buyer picks 7 parcels, 7 texts are sent.",
    ]);
  });

  it("keeps a nested condition with each rule under it, and leaves a diagram out", () => {
    const text =
      "## Rules\n- If the parcel is heavy:\n  - Charge 5 dollars more\n  - Never send it by air\n\n```\nshop --> depot\ndepot --> door\n```";
    expect(read(text)).toEqual({
      lines: [
        "MUST If the parcel is heavy, charge 5 dollars more.",
        "MUST If the parcel is heavy, never send it by air.",
      ],
      unused: ["shop --> depot"],
    });
  });

  it("takes a table's requirements with their priority, and without their IDs, owners or progress", () => {
    const text =
      "## 📋 기능 명세\n| No | 구분 | 내용 | 우선순위 | 담당 | 상태 |\n|---|---|---|---|---|---|\n| 1 | 문자 | 출고 후 10분 안에 문자를 보낸다 | 필수 | BE | 진행 중 |\n| 2 | 지도 | 배송 위치를 지도에 표시한다 | 권장 | FE | 예정 |\n\n## 🔜 다음 이슈에서 진행\n- 음성 안내 (수요가 적음)";
    expect(read(text).lines).toEqual([
      "MUST 출고 후 10분 안에 문자를 보낸다.",
      "SHOULD 배송 위치를 지도에 표시한다.",
      "no-go: 음성 안내 => 수요가 적음",
    ]);
  });

  it("does not take a closing remark for one more no-go", () => {
    expect(read("## Non-Goals & Constraints\n- Calls and letters\n\nThanks for reading, shout if unclear.")).toEqual({
      lines: ["no-go: Calls and letters => "],
      unused: ["Thanks for reading, shout if unclear."],
    });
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

test("every sentence of a document is in a line or listed as not used", () => {
  const sentences = [
    "Buyers ring support about %.",
    "The shop must text the buyer about %.",
    "When a buyer taps %, the map opens.",
    "If % is lost, we refund it.",
    "Thanks for reading about %!",
    "Write unit tests for %.",
    "What about %?",
    "구매자는 % 조회를 할 수 있어야 한다.",
  ];
  const openings = [
    "",
    "\n",
    "- ",
    "  - ",
    "1. ",
    "- [ ] ",
    "## Rules\n",
    "## Problem\n",
    "## Edge cases\n- ",
    "## Timeline\n",
  ];
  const lines = fc.array(fc.tuple(fc.constantFrom(...openings), fc.constantFrom(...sentences)), {
    minLength: 1,
    maxLength: 12,
  });
  const name = (at: number) => `parcel${"abcdefghijkl"[at]}`;
  fc.assert(
    fc.property(lines, (typed) => {
      const text = typed.map(([opening, sentence], at) => `${opening}${sentence.replace("%", name(at))}`).join("\n");
      const said = JSON.stringify(read(text)).toLowerCase();
      expect(typed.map((_, at) => name(at)).filter((word) => !said.includes(word))).toEqual([]);
    }),
    { seed: 10, numRuns: 150 },
  );
});

describe("a spec for a developer's product", () => {
  test("has rules in technical words, and a doubt is none", () => {
    const text =
      "Hooks fire for every repository.\n\nA hook must accept up to 5 filters. The daemon must not read my keychain.\n\nNot sure yet whether filters should nest.";
    const { lines, unused } = read(text);
    expect(lines).toContain("MUST A hook must accept up to 5 filters.");
    expect(lines).toContain("MUST NOT The daemon must not read my keychain.");
    expect(unused).toContain("Not sure yet whether filters should nest.");
  });

  test("may use first-level headings throughout", () => {
    const text =
      "# Overview\nBuilds take 20 minutes.\n\n# Not in this release\nWe won't delete old caches, because builds need them.";
    expect(read(text).lines).toContain("no-go: Delete old caches => builds need them");
  });

  test("takes its failure story from an IF of EARS", () => {
    const text =
      "1. WHEN a user taps Export THEN the system SHALL produce a file\n2. IF the disk is full THEN the system SHALL show an error\n3. The file SHALL hold every row";
    const stories = read(text).lines.filter((line) => line.startsWith("story"));
    expect(stories).toEqual([expect.stringContaining("taps Export"), expect.stringContaining("the disk is full")]);
  });
});

describe("a short request", () => {
  it("gives its account, its author and its plea as the background", () => {
    const text = `I run a school library. We lend about 90 books a day. Right now I stamp each one and write the date on a card.

Could pupils renew a loan themselves? It should only work twice. Fines per day or per week are not needed now, we charge nothing.`;
    expect(read(text)).toEqual({
      lines: [
        "problem: We lend about 90 books a day. Right now I stamp each one and write the date on a card.",
        "audience: People who run a school library.",
        "approach: Pupils will be able to renew a loan themselves.",
        "SHOULD It should only work twice.",
        "no-go: Fines per day or per week => we charge nothing",
      ],
      unused: [],
    });
  });

  it("tells what is asked for as a story, and not what happens today", () => {
    const { lines } = read(
      "지금은 사서가 반납을 누르면 예약자에게 아무 연락이 안 갑니다.\n\n반납을 누르면 예약자에게 문자가 갔으면 합니다. 없는 책 번호를 입력하면 오류가 떠야 합니다.",
    );
    expect(lines.map((line) => line.replace(/^story .*? \/ /, ""))).toEqual([
      "problem: 지금은 사서가 반납을 누르면 예약자에게 아무 연락이 안 갑니다.",
      "반납을 누르면 / 예약자에게 문자가 갑니다",
      "없는 책 번호를 입력하면 / 오류가 떠야 합니다",
    ]);
  });
});

describe("a finished spec", () => {
  const RESTORE = "a note is in Trash / the writer chooses Restore / it returns to its folder";
  const TELLING = "When the writer chooses Restore, it returns to its folder.";

  it.each([
    `1. **Restore a note.** A note is in Trash. ${TELLING}`,
    `- *Restore a note* — A note is in Trash. ${TELLING}`,
    `1) Restore a note: A note is in Trash. ${TELLING}`,
    `- **US-1 Restore a note** A note is in Trash. ${TELLING}`,
    `Story 1: Restore a note\nA note is in Trash. ${TELLING}`,
    `**Scenario A: Restore a note**\nA note is in Trash.\n${TELLING}`,
    `### Restore a note\nContext: a note is in Trash.\n${TELLING}`,
    "| Story | Starting point | Action | Result |\n|-|-|-|-|\n| Restore a note | A note is in Trash | The writer chooses Restore | It returns to its folder |",
  ])("keeps a story's title and how it starts in %j", (text) =>
    expect(read(`## Stories\n${text}`)).toEqual({ lines: [`story Restore a note: ${RESTORE}`], unused: [] }),
  );

  it("joins a use case's conditions to its flow", () => {
    const text =
      "## Use case 1: Submit\n**Preconditions**\n- The report has an expense\n\n**Steps**\n1. The employee clicks Submit.\n2. The report goes to the manager.\n\n**Postconditions**\n- The report is locked";
    expect(read(text).lines).toEqual([
      "story Submit: the report has an expense / the employee clicks Submit / the report goes to the manager / the report is locked",
    ]);
  });

  it("takes no account of today for a story's title", () =>
    expect(read("**Today:** When I delete a note, it is gone for good.\n\nPlease add a trash.").lines[0]).toMatch(
      /^problem: When I delete/,
    ));

  it("keeps a list of values in one step", () =>
    expect(read("## Stories\nWhen a volunteer picks a shift, it shows as open, full or cancelled.").lines).toEqual([
      "story : a volunteer / the volunteer picks a shift / it shows as open, full or cancelled",
    ]));

  it.each([
    ["- **Quiet hours.** No texts are sent after 9pm.", ["No texts are sent after 9pm."]],
    ["- **Free plan** — Exports always carry a watermark.", ["Free plan: Exports always carry a watermark."]],
    ["- **Drafts expire.** The owner is warned a day before.", ["The owner is warned a day before.", "Drafts expire."]],
    ["Admins\n- can reopen any thread", ["Admins can reopen any thread."]],
    ["1. 신입 회원은\n   - 하루 3권까지 빌릴 수 있다", ["신입 회원은 하루 3권까지 빌릴 수 있다."]],
    ["- 임원 회의실은 자동 취소하지 않습니다.", ["임원 회의실은 자동 취소하지 않습니다."]],
  ])("keeps what the rule in %j holds for", (text, rules) => {
    const { lines, unused } = read(`## Rules\n\n${text}`);
    expect([...lines, ...unused]).toEqual(rules.map((rule) => expect.stringContaining(rule)));
    expect(lines[0]).toBe(`MUST ${rules[0]}`);
  });

  it.each([
    ["- Syncing notes, because we have no accounts. Later.", ["Syncing notes / we have no accounts / deferred"]],
    [
      "- Using the bin, since it loses files. We will never do this.",
      ["Using the bin / it loses files / not-provided"],
    ],
    ["- Other periods; deferred until people ask.", ["Other periods / deferred until people ask / deferred"]],
    ["- Agency staff. They have no account. Out of scope.", ["Agency staff / They have no account / outside-scope"]],
    ["- [Never] Selling a place", ["Selling a place /  / not-provided"]],
    ["**Later**\n- Voice calls\n\n**Never**\n- Adverts", ["Voice calls /  / deferred", "Adverts /  / not-provided"]],
    ["SMS alerts (later), holding items (never)", ["SMS alerts /  / deferred", "Holding items /  / not-provided"]],
    ["| 항목 | 사유 | 구분 |\n|-|-|-|\n| 재실 센서 | 비용 문제 | 안 함 |", ["재실 센서 / 비용 문제 / not-provided"]],
  ])("gives the class that %j names", (text, noGos) => {
    const { edits } = readDocument(`## Out of scope\n${text}`, { keywords, anyone: "a user" });
    expect(
      edits.map(
        (edit) =>
          edit.do === "add" &&
          edit.item.is === "no-go" &&
          [edit.item.subject, edit.item.reason, edit.item.kind].join(" / "),
      ),
    ).toEqual(noGos);
  });
});

describe("a line that looks like something else", () => {
  it.each(["Resend rejected parcels", "Export the delivery metrics"])("is a story's title in %j", (title) => {
    const { lines } = read(`# Use cases\n## ${title}\n${STEPS}\n\n- The text must name the courier.`);
    expect(lines).toEqual([`story ${title}: ${TOLD}`, "  MUST The text must name the courier."]);
  });

  it.each(["**What if...**", "**What if…**", "**What if?**"])("ends the no-gos at %s", (heading) => {
    const text = `**Won't have**\n- Drones, because they are banned\n\n${heading}\n- What if nobody is home? Leave a card.`;
    expect(read(text).lines).toEqual(["no-go: Drones => they are banned", "edge: Nobody is home => Leave a card"]);
  });

  it.each([".", ""])("is a no-go though it begins like a heading, and ends in %j", (stop) => {
    const text = `- The text must name the courier\n\nWe won't do returns because the depot is full${stop}\n\nThanks`;
    expect(read(text).lines).toContain("no-go: Returns => the depot is full");
  });

  it.each(["**TL;DR**", "TL;DR -", "tldr:", "In short,"])("loses the label %j", (label) => {
    const text = `${label} Couriers lose 30 parcels a week, and customers complain.\n\n## Rules\n- A scan must be kept.`;
    expect(read(text).lines[0]).toBe("problem: Couriers lose 30 parcels a week, and customers complain.");
  });

  it("keeps the priority of a row that is told as a story", () => {
    const table =
      "## 기능 명세\n| 기능 | 상세 | 우선순위 |\n|-|-|-|\n| 접수 | 송장을 스캔하면 접수 화면이 열린다 | 권장 |\n| 보관 | 기록은 1년간 보관한다 | 필수 |";
    expect(read(table).lines).toContain("  SHOULD 송장을 스캔하면 접수 화면이 열린다.");
  });

  it("joins nested conditions as one sentence", () => {
    expect(
      read("- When a parcel ships\n  - If it is heavy\n    - Two people must carry it\n- A scan must be kept").lines,
    ).toEqual(["MUST When a parcel ships, if it is heavy, two people must carry it.", "MUST A scan must be kept."]);
  });

  it("keeps a requirement with no trigger apart from the one above", () => {
    const spec = (wish: string) =>
      read(
        `### Requirement 1: Ship\n${STEPS}\n\n### Requirement 2: Proof\n${wish}\n\n1. THE App SHALL keep photos for 9 days.`,
      );
    expect(spec("As a sender, I want a photo, so that I can settle disputes.").lines.slice(-2)).toEqual([
      "story Proof: a sender / they have a photo / they can settle disputes",
      "  MUST The App shall keep photos for 9 days.",
    ]);
    expect(spec("").lines.at(-1)).toBe("  MUST Proof: The App shall keep photos for 9 days.");
  });

  it.each([
    [
      "Delivering while the shop is shut. We hold no keys and never will.",
      "Delivering while the shop is shut => We hold no keys and never will",
    ],
    ["Parcels that are not insured. The risk is too high.", "Parcels that are not insured => The risk is too high"],
    ["해외 배송은 수요가 적으니 제외", "해외 배송 => 수요가 적으니"],
    ["운임 정산은 회계 시스템에 있으니 안 함", "운임 정산 => 회계 시스템에 있으니"],
  ])("is one no-go in %j", (item, noGo) => {
    expect(read(`## Out of scope\n- ${item}`).lines).toEqual([`no-go: ${noGo}`]);
  });
});

it("reads a Korean wish in note form as SHOULD", () => {
  const { lines } = read("## 요구사항\n- 송장 번호를 남겨야 함\n- 기사 연락처도 보이면 좋을 듯");
  expect(lines.at(-1)).toMatch(/^SHOULD 기사 연락처/);
});

describe("an outline", () => {
  const NO_GO = "no-go: Parcel lockers => they cost too much";
  it.each([
    ["an underlined heading", "Non-goals\n=========\n- Parcel lockers: they cost too much", NO_GO],
    ["an emoji's code", ":x: **Non-goals**\n- Parcel lockers: they cost too much", NO_GO],
    ["a label with a full stop", "Out of scope. Parcel lockers, since they cost too much.", NO_GO],
    ["a heading that ranks its rules", "## Nice to have\n- A map of the route", "SHOULD A map of the route."],
    ["a heading that forbids", "□ 금지 사항\n - 기사의 대리 서명", "MUST NOT 기사의 대리 서명."],
    [
      "a sign as a bullet",
      "**Rules**\n⭐ Labels must be printed\n⭐ Parcels must be weighed",
      "MUST Parcels must be weighed.",
    ],
    [
      "a Korean report's marks",
      "【요구사항】\nㅇ 송장은 당일 출력\nㅇ 무게는 10g 단위로 기록",
      "MUST 무게는 10g 단위로 기록.",
    ],
    [
      "a group above its rules",
      "- Parcels over 20 kg\n  - two people carry them",
      "MUST Parcels over 20 kg: Two people carry them.",
    ],
    [
      "a row that needs its name",
      "## Rules\n| Key | Effect |\n|-|-|\n| Enter | prints the next label |",
      "MUST Enter: prints the next label.",
    ],
    [
      "an open value in brackets",
      "## 규칙\n보관 기간은 제한한다. (일수 미정)",
      "MUST 보관 기간은 제한한다 (일수 미정).",
    ],
    [
      "a form as a table",
      "| Field | Answer |\n|-|-|\n| Problem | Parcels get lost at the depot |\n| Requirement | Each parcel must be scanned |",
      "Parcels get lost at the depot.\nMUST Each parcel must be scanned.",
    ],
    [
      "a use case with no flow",
      "Precondition: a parcel\nTrigger: it ships\nPostcondition: a text is sent",
      `story : ${TOLD}`,
    ],
  ])("is read from %s", (_, text, line) => {
    expect(read(`Couriers lose 40 parcels a month.\n\n${text}`).lines.join("\n")).toContain(line);
  });

  it("needs no known heading where its lists are built like their kinds", () => {
    const { lines, unused } = read(
      "The depot silently drops parcels with torn labels.\n\n## Our side of the bargain\n- A label lasts 90 days\n- Reprints are free\n\n## Another day\n- Parcel lockers: they cost too much\n- Drones (nobody has a licence)",
    );
    expect(unused).toEqual([]);
    expect(lines).toEqual([
      "problem: The depot silently drops parcels with torn labels.",
      "MUST A label lasts 90 days.",
      "MUST Reprints are free.",
      NO_GO,
      "no-go: Drones => nobody has a licence",
    ]);
  });
});

describe("the form of a line", () => {
  const linesOf = (text: string) => read(`Couriers lose 40 parcels a month.\n\n${text}`).lines.slice(1);

  it.each([
    [
      "The app must not:\n- show the door code\n- ring after 9pm",
      ["MUST NOT The app must not show the door code.", "MUST NOT The app must not ring after 9pm."],
    ],
    ["**P1 (should have)**\n- The map shows the van", ["SHOULD The map shows the van."]],
    ["Must not: open parcels that aren't damaged", ["MUST NOT Open parcels that aren't damaged."]],
    ["다음은 하면 안 된다:\n- 기사 번호 노출", ["MUST NOT 기사 번호 노출."]],
    [
      "| # | The app shall… | Prio | Est. |\n|-|-|-|-|\n| 1 | Print a spare label | S | 2 pts |",
      ["SHOULD The app should print a spare label."],
    ],
    ["| Role | Scan | Refund |\n|-|-|-|\n| Courier | ✅ | ❌ |", ["MAY Courier: Scan.", "MUST NOT Courier: Refund."]],
    [
      "A parcel is scanned twice. We still need to agree on the storage time (TBD).",
      expect.arrayContaining(["MUST We still need to agree on the storage time (TBD)."]),
    ],
  ])("makes the rules of %j", (text, lines) => expect(linesOf(text)).toEqual(lines));

  it.each([
    [
      "Q: What if nobody is home?\nA: We leave a card.\nQ: And flats with no bell?\nA: The courier phones.",
      "Flats with no bell => The courier phones",
    ],
    [
      "Every parcel must be scanned. The scanner may be flat. In that case the courier types the code.",
      "The scanner may be flat => the courier types the code",
    ],
    [
      "Every parcel must be scanned. Should the label be torn, the courier types the code.",
      "The label is torn => the courier types the code",
    ],
    ["## Corner cases\n**Torn label.** The depot prints another.", "Torn label => The depot prints another"],
  ])("makes an edge case of %j", (text, edge) => expect(linesOf(text).at(-1)).toBe(`edge: ${edge}`));

  it.each([
    ["## Out of scope\n- Drones. We do not plan to offer this.", "Drones => We do not plan to offer this"],
    ["## Out of scope\n- Lockers, which we will do next quarter.", "Lockers => we will do next quarter"],
    ["Every parcel must be scanned. Lockers are too dear, so let's leave those for now.", "Lockers => too dear"],
  ])("makes one no-go of %j", (text, noGo) =>
    expect(linesOf(text).filter((line) => line.startsWith("no-go"))).toEqual([`no-go: ${noGo}`]),
  );

  it("takes a story's paragraph for its steps and the bullets for its rules", () =>
    expect(
      linesOf(
        "## Stories\n### 1. Redirect\nWhen a customer picks a shop, the parcel goes there.\n\n- Other requests are closed and their senders are told.\n\n### 2. Too late\nIf the van has left, the app refuses the change.\n\n- The address that was typed is kept.",
      ).map((line) => line.replace(/:.*/, "")),
    ).toEqual([
      "story Redirect",
      "  MUST Other requests are closed and their senders are told.",
      "story Too late",
      "  MUST The address that was typed is kept.",
    ]));

  it.each([
    [
      "- WHEN a second courier confirms\n- THEN the parcel leaves",
      "a second courier / the second courier confirms / the parcel leaves",
    ],
    [
      "## Flow\n1. A parcel has arrived and is waiting.\n2. The clerk scans it.\n3. The owner gets a text.",
      "a parcel has arrived and is waiting / the clerk scans it / the owner gets a text",
    ],
  ])("keeps the steps of %j as they were typed", (text, steps) => expect(linesOf(text)).toEqual([`story : ${steps}`]));
});
