import { describe, expect, it } from "vitest";
import type { OpenFinding } from "../../src/reading/acts.js";
import { readGroups, readOption } from "../../src/reading/commands/groups.js";
import { replyTo } from "./listening.js";

it.each([
  "b",
  "B)",
  "(2)",
  "2.",
  "**B**",
  "Option 2",
  "２",
  "②",
  "2번",
  "2번으로 할게요",
  "the second one",
  "go with b, please",
])("readOption(%j) is the second", (text) => expect(readOption(text, 3)).toBe(1));

it.each(["d", "0", "a card", "not b", "1 or 2", "2번 말고", ""])("readOption(%j) is none", (text) => {
  expect(readOption(text, 3)).toBeUndefined();
});

it.each([
  "1+2, 3+4",
  "1 + 2，3 + 4",
  "1-2 / 3-4",
  "(1, 2), (3, 4)",
  "S1+S2; S3+S4",
  "- 1, 2\n- 3, 4",
  "Part 1: 1, 2\nPart 2: 3 and 4",
  "1+2 and 3+4",
  "1+2 3+4",
  "1번과 2번, 3번과 4번",
])("readGroups(%j)", (text) =>
  expect(readGroups(text)).toEqual([
    [1, 2],
    [3, 4],
  ]),
);

it("readGroups keeps a repeated story for the caller to refuse, and reads no prose", () => {
  expect(readGroups("1+2, 2+3")).toEqual([
    [1, 2],
    [2, 3],
  ]);
  expect(readGroups("not 1+2")).toBeUndefined();
});

it.each([
  [
    "Title: Cards: saved, for later\nSlug: Saved-cards.",
    [
      { do: "name", title: "Cards: saved, for later" },
      { do: "name", slug: "saved-cards" },
    ],
  ],
  [
    "제목：카드 저장, slug: `saved-cards`\nremove E1",
    [
      { do: "name", title: "카드 저장" },
      { do: "name", slug: "saved-cards" },
      { do: "remove", label: "E1" },
    ],
  ],
  ["The title is too long", []],
])("reads the title and the slug in %j", (text, acts) => expect(replyTo("approval", text).acts).toEqual(acts));

describe("decisions on findings", () => {
  function review(text: string, count = 3) {
    const findings = Array.from(
      { length: count },
      (_, index): OpenFinding => ({
        number: index + 1,
        text: "Who decides?",
        mend: "rule",
        disposition: "reject",
        reason: "as advised",
      }),
    );
    return replyTo("decisions", text, { findings, options: findings.map((finding) => finding.text) });
  }

  function decided(text: string, count?: number) {
    return review(text, count).acts.flatMap((act) =>
      act.do === "decide" ? `${act.number} ${act.disposition} ${act.reason}`.trim() : [],
    );
  }

  it.each([
    [
      "1 accept, 2 no-go, 3 reject: rare, and 2 teams agreed",
      ["1 accept", "2 no-go", "3 reject rare, and 2 teams agreed"],
    ],
    ["1 accept 2 no go 3 reject - rare", ["1 accept", "2 no-go", "3 reject rare"]],
    ["1. Accept\n2. Reject because it is rare", ["1 accept", "2 reject it is rare"]],
    ["accept 1 and 3", ["1 accept", "3 accept"]],
    ["accept 1, 2 reject: rare", ["1 accept", "2 reject rare"]],
    ["accept 1 reject 2: rare", ["1 accept", "2 reject rare"]],
    ["1-2 reject: rare; 3 accept", ["1 reject rare", "2 reject rare", "3 accept"]],
    [
      "Reject all: agreed, we accept 2 retries",
      ["1", "2", "3"].map((number) => `${number} reject agreed, we accept 2 retries`),
    ],
    ["1 reject: rare, all fine, no need", ["1 reject rare, all fine, no need"]],
    ["2 accept, reject the rest: rare", ["1 reject rare", "2 accept", "3 reject rare"]],
    ["1 reject:\nit is rare", ["1 reject it is rare"]],
    ["1번 수용，2번은 범위 제외, 3 기각：드문 경우", ["1 accept", "2 no-go", "3 reject 드문 경우"]],
    ["모두 기각: 합의함", ["1 reject 합의함", "2 reject 합의함", "3 reject 합의함"]],
    ["accept all except 2", ["1 accept", "3 accept"]],
    ["don't accept 1", ["1 reject"]],
  ])("reads %j", (text, expected) => expect(decided(text)).toEqual(expected));

  it("needs no number when there is one finding", () => {
    expect(decided("reject: rare", 1)).toEqual(["1 reject rare"]);
    expect(decided("reject, the desk handles that", 1)).toEqual(["1 reject the desk handles that"]);
    for (const reply of ["already covered by the queue order rule", "they dont conflict, leave both"])
      expect(decided(reply, 1)).toEqual([`1 reject ${reply}`]);
  });

  it("takes the recommendation for the rest", () => {
    expect(decided("1 accept, rest ok")).toEqual(["1 accept", "2 reject as advised", "3 reject as advised"]);
  });

  it("decides nothing beside an unknown number", () => {
    expect(review("9 accept, rest ok\nhmm, maybe").acts).toMatchObject([
      { do: "misread", why: { key: "review.no_such_number", params: { numbers: "9" } } },
    ]);
  });
});
