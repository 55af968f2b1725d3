import { describe, expect, it } from "vitest";
import { splitCommands } from "../../src/reading/commands/commands.js";
import { readEdits } from "../../src/reading/commands/edits.js";
import { LOANS, read } from "../pitch/samples.js";
import { replyTo } from "./listening.js";

const replace = (old: string, replacement: string, label?: string) => ({ name: "replace", old, replacement, label });
const remove = (label: string) => ({ name: "remove", label });

describe("splitCommands", () => {
  it.each([
    ["/Prd Help", { name: "help" }],
    ["/prd", { name: "help" }],
    ["／prd　status.", { name: "status" }],
    ["/prd edit s1.r2 MUST Keep it\nfor a day", { name: "edit", label: "S1.R2", text: "MUST Keep it for a day" }],
    ["/prd edit T A new title", { name: "edit", label: "T", text: "A new title" }],
    ["/prd remove E1", remove("E1")],
    ["/prd replace “30 minutes” with “10 minutes”", replace("30 minutes", "10 minutes")],
    ["/prd add rule S2 MUST **Ask** first", { name: "add", what: "rule", label: "S2", text: "MUST **Ask** first" }],
    ["/prd add edge S3 upload fails: retry", { name: "add", what: "edge", text: "S3 upload fails: retry" }],
    ["/prd add story\nGiven a\nWhen b", { name: "add", what: "story", text: "Given a\nWhen b" }],
    ["/prd allow Smart Store", { name: "allow", term: "Smart Store" }],
    ["/prd answer one\n\ntwo", { name: "answer", text: "one\n\ntwo" }],
    ["/prd edit", { name: "malformed", form: "edit", text: "edit" }],
    ["/prd add thing x", { name: "malformed", form: "add", text: "add thing x" }],
    ['/prd replace "" with "x"', { name: "malformed", form: "replace" }],
    ["/prd stauts", { name: "unknown", typed: "stauts", nearest: "status" }],
    ["/prd undo", { name: "unknown", typed: "undo", nearest: "back" }],
    ["/prd frobnicate", { name: "unknown", typed: "frobnicate" }],
  ])("reads %j", (text, command) => {
    expect(splitCommands(text)).toEqual({ commands: [command], rest: "" });
  });

  it.each([
    "```\n/prd cancel\n```",
    "`/prd cancel`",
    "> /prd cancel",
    "see /prd cancel",
    "/prdcancel",
    "a\n\n    /prd cancel",
    "<!--\n/prd cancel\n-->",
  ])("finds no command in %j", (text) => expect(splitCommands(text)).toEqual({ commands: [], rest: text }));

  it("keeps the order of commands and the text around them", () => {
    expect(splitCommands("before\n/prd remove N1\nafter\n/prd add edge a: b\n/prd status")).toEqual({
      commands: [remove("N1"), { name: "add", what: "edge", text: "a: b" }, { name: "status" }],
      rest: "before\nafter",
    });
  });
});

describe("readEdits", () => {
  const HELD = "The shop holds a PayCo or KakaoPay order for 30 minutes (30분).";

  it.each([
    ['Change "a" to "b".', [replace("a", "b")]],
    ["'the shopper's card' -> 'it'", [replace("the shopper's card", "it")]],
    ["replace `user_id` with `account`", [replace("user_id", "account")]],
    ["replace 30 minutes with 10 minutes in S1.R1", [replace("30 minutes", "10 minutes", "S1.R1")]],
    ['replace "pay with card" with ""', [replace("pay with card", "")]],
    ['replace "a" with "b" and replace "c" with "d"; remove E1', [replace("a", "b"), replace("c", "d"), remove("E1")]],
    ['replace "a" with "b" and "c" with "d"', [replace("a", "b"), replace("c", "d")]],
    ["“30분”을 “10분”으로 바꿔 주세요", [replace("30분", "10분")]],
    ["S1.R2：새 문장", [{ name: "edit", label: "S1.R2", text: "새 문장" }]],
    [
      "**S1.R2**: replace the card with a new one",
      [{ name: "edit", label: "S1.R2", text: "replace the card with a new one" }],
    ],
    ["replace S1.R2 with MUST Ask first", [{ name: "edit", label: "S1.R2", text: "MUST Ask first" }]],
    ["- delete E1, E2 and n1", [remove("E1"), remove("E2"), remove("N1")]],
    [
      "allow PayCo, KakaoPay",
      [
        { name: "allow", term: "PayCo" },
        { name: "allow", term: "KakaoPay" },
      ],
    ],
    ["규칙 추가: 알려야 한다", [{ name: "add", what: "rule", text: "알려야 한다" }]],
  ])("reads %j", (text, edits) => expect(readEdits(text, HELD)).toEqual({ edits, rest: "" }));

  it.each([
    "Allow guests to pay",
    "Remove the need to retype",
    "change the hold to 10 minutes",
    "replace pay with card with tap",
    "Add rules for guests",
    "Edit the address",
  ])("leaves %j as prose", (text) => expect(readEdits(text, HELD)).toEqual({ edits: [], rest: text }));

  it.each([
    ["change 30 minutes to 10 minutes", { do: "replace", old: "30 minutes", replacement: "10 minutes" }],
    ["30분을 10분으로 변경", { do: "replace", old: "30분", replacement: "10분" }],
    ["S1.R2 삭제", { do: "remove", label: "S1.R2" }],
  ])("%j corrects the draft", (text, edit) => {
    const draft = read(LOANS.replace("The library extends the loan by 15 days.", HELD));
    expect(replyTo("edits", text, { draft })).toMatchObject({ acts: [edit], unplaced: [] });
  });

  it("ends an addition at the next edit or at done", () => {
    expect(readEdits("add story Pay\nGiven a\nThen c\nremove E1\nadd no-go x — y\ndone")).toEqual({
      edits: [
        { name: "add", what: "story", text: "Pay\nGiven a\nThen c" },
        remove("E1"),
        { name: "add", what: "no-go", text: "x — y" },
      ],
      rest: "done",
    });
  });
});
