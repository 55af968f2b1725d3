import { describe, expect, it } from "vitest";
import type { Expected, Listening, OpenFinding } from "../../src/reading/acts.js";
import { readConfirmation } from "../../src/reading/confirmation.js";
import { LOANS, read } from "../pitch/samples.js";
import { itemsOf, replyTo } from "./listening.js";

const actsOf = (expects: Expected, text: string, screen?: Partial<Listening>) => replyTo(expects, text, screen).acts;

describe("figures that are told, and correct nothing", () => {
  it.each<[Expected, string]>([
    ["story", "With the loan set to 15, someone renews after 22 days and the page shows 37."],
    ["edits", "Renewals must be 7 days apart."],
    ["edits", "The 1.5 seconds is for a list of 15, 95% of the time."],
    ["edge", "A loan of exactly 15 days stays 15."],
  ])("at %s: %s", (expects, text) => {
    expect(JSON.stringify(actsOf(expects, text))).not.toContain('"replace"');
  });

  it("takes a prohibition for a rule, whatever words the draft shares with it", () => {
    expect(actsOf("rule", "like I said, a refused renewal must not change the loan")).toMatchObject([
      { do: "add", item: { token: "MUST NOT", text: "A refused renewal must not change the loan." } },
    ]);
  });
});

describe("new wording", () => {
  it.each<[string, object[]]>([
    [
      'Fix the first story. The when should be "a reader asks for 500 more days" and the then should be "the loan gets longer".',
      [
        { label: "S1.W", text: "a reader asks for 500 more days" },
        { label: "S1.T", text: "the loan gets longer" },
      ],
    ],
    ['The 15 days rule should say "the current loan"', [{ old: "the loan", replacement: "the current loan" }]],
    ["Out of scope should say Lending out magazines.", [{ old: "Magazines", replacement: "Lending out magazines" }]],
    [
      "Two things. In E1 replace \"No network\" with \"Offline\". And 'late fees' should be 'fines'.",
      [
        { old: "No network", replacement: "Offline", label: "E1" },
        { old: "late fees", replacement: "fines" },
      ],
    ],
    [
      '"late fees"는 "fines"로, "Retry"는 "Try again"으로 고쳐줘요',
      [
        { old: "late fees", replacement: "fines" },
        { old: "Retry", replacement: "Try again" },
      ],
    ],
    ["내용은 맞는데 제목은 그냥 도서 연장으로 해주세요", [{ do: "name", title: "도서 연장" }]],
    ["S1 should be called Renew at home", [{ do: "reword", label: "S1", text: "Renew at home" }]],
    ["Looks right but title it Renewals", [{ do: "name", title: "Renewals" }]],
    [
      "E1 should be: if the phone is offline, the page says so",
      [{ cells: ["The phone is offline", "the page says so"] }],
    ],
    [
      "merge S1.T and S1.T2 into one line",
      [
        { do: "reword", label: "S1.T" },
        { do: "remove", label: "S1.T2" },
      ],
    ],
  ])("%s", (text, acts) => {
    expect(actsOf("edits", text)).toMatchObject(acts);
  });

  it("goes to the line that was just faulted, where none is named", () => {
    expect(actsOf("edits", 'Make it "The phone has no network"', { recent: ["E1"] })).toMatchObject([
      { old: "No network", replacement: "The phone has no network", label: "E1" },
    ]);
  });
});

describe("words that belong elsewhere", () => {
  it("brings back a sentence that was listed as not used, as the kind that is named", () => {
    const unused = ["If the card is lost, the reader renews at the desk.", "Thanks a lot."];
    expect(itemsOf(replyTo("edits", "The bit about lost cards is an edge case", { unused }))).toEqual([
      { is: "edge", situation: "The card is lost", handling: "the reader renews at the desk" },
    ]);
  });

  it("makes a result of a step that was taken for an action", () => {
    const draft = read(LOANS.replace("press Renew\n", "press Renew\n- **And** the phone buzzes\n"));
    expect(actsOf("edits", "The buzz is a result, not something they do", { draft })).toEqual([
      { do: "reword", label: "S1.T", text: "the phone buzzes and the loan runs for 15 more days" },
      { do: "remove", label: "S1.W2" },
    ]);
  });

  it("moves a paragraph to the rules", () => {
    expect(actsOf("edits", "Move B1 to the rules")).toMatchObject([
      { do: "remove", label: "B1" },
      { item: { is: "rule" } },
    ]);
  });

  it("offers an edge case that came beside a yes", () => {
    expect(
      actsOf("yes-no", "yes. you missed one: if they renew on a holiday, the day counts toward the loan"),
    ).toMatchObject([
      { do: "yes" },
      { do: "propose", options: [[{ item: { is: "edge", situation: "They renew on a holiday" } }]] },
    ]);
  });

  it("takes a proposal that is agreed to in a sentence of its own", () => {
    expect(readConfirmation("두 줄은 맞아요. 근데 2번은 PR에 남겨주세요", 1)).toEqual({
      choice: 0,
      rest: "근데 2번은 PR에 남겨주세요",
    });
  });
});

describe("the review", () => {
  const asking = (number: number, label: string, text: string, mend: OpenFinding["mend"] = "extend"): OpenFinding => ({
    ...{ number, label, text, mend },
    ...{ disposition: "open", reason: "" },
  });
  const findings = [
    asking(1, "S2", "This story could ship alone. Remove S2?", "line"),
    asking(2, "S1.R1", "Is there any case in which this does not hold?"),
    asking(3, "N1", "When the reader asks support for “Magazines”, what can we suggest instead?"),
  ];
  const screen = { findings, options: findings.map(({ text }) => text) };

  it.each([
    ["leave these for the reviewers", "open open open"],
    ["3 no idea", "open"],
    ["다 PR에 남겨주세요", "open open open"],
    ["don't know", "open open open"],
    ["나머진 PR에 남겨요", "open open open"],
    ["1 no. 2 is fine as is. 3 they read them in the library", "reject reject accept"],
    ["1번 3번은 잘 모르겠으니 PR에 남겨주세요", "open open"],
    ["First one is wrong, refusing can't ship without renewing.", "reject"],
    ["On 2, staff loans are exempt. None of the others matter.", "reject accept reject"],
    ["For the support one, tell them to read magazines in the reading room.", "accept"],
  ])("%s", (text, dispositions) => {
    const decided = actsOf("decisions", text, screen).flatMap((act) => (act.do === "decide" ? act.disposition : []));
    expect(decided.join(" ")).toBe(dispositions);
  });
});

describe("cuts", () => {
  it.each([
    ["Returning a book while its renewal runs cancels the renewal.", "Returning a book while its renewal runs"],
    ["If they renew the book on a holiday it counts from Monday.", "They renew the book on a holiday"],
    ["A card that's still blocked isn't renewed.", "A card that's still blocked"],
  ])("leave an edge case whole: %s", (text, situation) => {
    expect(itemsOf(replyTo("edge", text))).toMatchObject([{ situation }]);
  });

  it.each<[string, string[]]>([
    [
      "If a non-member tries to renew, the page and the receipt show a refusal.",
      ["a non-member", "the non-member tries to renew", "the page and the receipt show a refusal"],
    ],
    ["가려진 글을 작성자가 수정하려고 하면 안내가 떠요", ["작성자", "가려진 글을 수정하려고 하면", "안내가 떠요"]],
  ])("leave steps whole: %s", (text, steps) => {
    expect(itemsOf(replyTo("story", text))).toMatchObject([{ steps: steps.map((step) => ({ text: step })) }]);
  });
});

describe("remarks to the bot", () => {
  it("add a no-go that is asked for at a story", () => {
    expect(itemsOf(replyTo("story", "연체 이자 계산은 범위 제외에 따로 넣어주세요"))).toMatchObject([
      { is: "no-go", subject: "연체 이자 계산" },
    ]);
  });

  it.each<[Expected, string]>([
    ["story", "The buzz and the light are results, not things the reader does."],
    ["more", "the limit belongs under Renewal is refused"],
  ])("are quoted back, and not written at %s: %s", (expects, text) => {
    expect(replyTo(expects, text)).toEqual({ acts: [], unplaced: [text] });
  });

  it.each<[Expected, string, object[]]>([
    ["approval", "never mind, open it", [{ do: "accept" }]],
    ["edits", "nothing to read", []],
    ["wording", "it's already in there", [{ do: "keep" }]],
    ["edge", "And we need a feature flag for this.", [{ do: "flag", isWanted: true }]],
  ])("at %s: %s", (expects, text, acts) => {
    expect(actsOf(expects, text)).toMatchObject(acts);
  });

  it.each([
    [["S2", "S2.G", "S2.W", "S2.T"], "S2"],
    [["E1"], "E1"],
  ])("drop the last of %j", (recent, label) => {
    expect(actsOf("no-go", "drop that last one", { recent })).toEqual([{ do: "remove", label }]);
  });

  it("take every option of a proposal", () => {
    expect(["both", "A랑 B 둘 다요"].map((text) => readConfirmation(text, 2).choice)).toEqual(["all", "all"]);
  });
});

describe("a change that is only inferred", () => {
  it("is asked about, where one that names the old value is made", () => {
    const replies = ["Actually the library gives staff a loan of 30 days", "Actually it should be 10 days, not 15"];
    expect(replies.map((text) => actsOf("edits", text)[0]?.do)).toEqual(["propose", "replace"]);
  });

  it("is not read into a removal that is ruled out", () => {
    expect(actsOf("no-go", "We won't ever remove charges for a renewal")).toMatchObject([{ item: { is: "no-go" } }]);
  });
});

it("takes no word that ends in nt for a negation", () => {
  expect(actsOf("edits", "I do want a feature flag")).toEqual([{ do: "flag", isWanted: true }]);
});
