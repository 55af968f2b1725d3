import { describe, expect, it } from "vitest";
import { rowsOf } from "../../src/reading/clean/rows.js";
import { readInputs } from "../../src/reading/documents/inputs.js";
import { readNoGos } from "../../src/reading/sentences/no-gos.js";
import { itemsOf, replyTo } from "./listening.js";

describe("edge cases", () => {
  const options = ["One: a", "Two: b", "Three: c", "Four: d"];
  const rowsFrom = (text: string) =>
    itemsOf(replyTo("edge", text, { options })).map(
      (item) => item.is === "edge" && `${item.situation}: ${item.handling}`,
    );

  it.each([
    ["No network: show a retry button", "No network", "show a retry button"],
    ["Paid at 23:59: counts for that day", "Paid at 23:59", "counts for that day"],
    [
      "https://example.com:8080/pay is down: show https://example.com/status",
      "https://example.com:8080/pay is down",
      "show https://example.com/status",
    ],
    ['Bank says "Error: 51" → ask again', 'Bank says "Error: 51"', "ask again"],
    ["Sign-in expired - go to sign-in", "Sign-in expired", "go to sign-in"],
    ["1. **Empty list:** show a hint; keep the filter", "Empty list", "show a hint; keep the filter"],
    ["3 failed attempts: lock for 5 minutes", "3 failed attempts", "lock for 5 minutes"],
    ["404: show the home page", "404", "show the home page"],
    ["If the card expired, ask for another", "The card expired", "ask for another"],
    ["네트워크 끊김：다시 시도", "네트워크 끊김", "다시 시도"],
    ["결제 화면 연결이 끊기면 다시 시도한다", "결제 화면 연결이 끊기면", "다시 시도한다"],
    ["| Case | Handling |\n|---|---|\n| a \\| b | c |", "A | b", "c"],
    ["- Offline\n  - retry", "Offline", "retry"],
    ["Offline:\n- retry", "Offline", "retry"],
  ])("reads %j", (text, situation, handling) => {
    expect(itemsOf(replyTo("edge", text, { options }))).toEqual([{ is: "edge", situation, handling }]);
  });

  it.each(["1, 3", "1 and 3", "1，3", "1 3", "1번과 3번이요", "just 1 & 3 please", "1 yes, 2 no, 3 yes"])(
    "picks with %j",
    (text) => {
      expect(rowsFrom(text)).toEqual(["One: a", "Three: c"]);
    },
  );

  it("mixes picks, own handlings, new cases and open ones", () => {
    expect(
      rowsFrom("1-2\n4: show the last order\nCard stolen: block it\nOpens at 09:00\nBank down: don't know"),
    ).toEqual([
      "One: a",
      "Two: b",
      "Four: show the last order",
      "Card stolen: block it",
      "Opens at 09:00: ",
      "Bank down: ",
    ]);
  });

  it("tells a numbered handling from a numbered case", () => {
    expect(rowsFrom("1. Show a retry button\n2. Card expired")).toEqual(["One: Show a retry button", "Card expired: "]);
  });

  it("tells all from all but some", () => {
    expect(rowsFrom("All of them")).toEqual(options);
    expect(rowsFrom("all except 2")).toEqual(options.toSpliced(1, 1));
  });
});

describe("no-gos", () => {
  it.each([
    [
      "One-click re-ordering — needs its own design (deferred)",
      "One-click re-ordering",
      "needs its own design",
      "deferred",
    ],
    ["Sign-in by e-mail - too risky", "Sign-in by e-mail", "too risky", undefined],
    ["- **Guests** — no account (*Intentionally not provided*).", "Guests", "no account", "not-provided"],
    ["Refunds: handled by the finance team", "Refunds", "handled by the finance team", "outside-scope"],
    ["Gift cards because few use them, deferred", "Gift cards", "few use them", "deferred"],
    ["Deferred: wallets (Apple, Google)", "Wallets (Apple, Google)", undefined, "deferred"],
    ["Crypto — deferred", "Crypto", undefined, "deferred"],
    ["Ages 13 - 17 (deferred)", "Ages 13 - 17", undefined, "deferred"],
    ["Crypto (nobody asked for it)", "Crypto", "nobody asked for it", undefined],
    ["Crypto — too risky: ask legal", "Crypto", "too risky: ask legal", undefined],
    ["Crypto — never asked for", "Crypto", "never asked for", "not-provided"],
    ["- Crypto\n  - too risky", "Crypto", "too risky", undefined],
    ["| What | Why | Class |\n|-|-|-|\n| Crypto | too risky | Outside scope |", "Crypto", "too risky", "outside-scope"],
    ["카드 공유 — 별도 동의가 필요함（보류）", "카드 공유", "별도 동의가 필요함", "deferred"],
    [
      "카드 공유는 동의 절차가 필요해서 다음 분기에 합니다",
      "카드 공유",
      "동의 절차가 필요해서 다음 분기에 합니다",
      "deferred",
    ],
  ])("reads %j", (text, subject, reason, kind) =>
    expect(itemsOf(replyTo("no-go", text))).toEqual([{ is: "no-go", subject, reason: reason ?? "", kind }]),
  );

  it("reads none as no exclusion", () => expect(readNoGos(rowsOf("None."))).toEqual([]));
});

describe("readInputs", () => {
  it.each([
    "| Field | How it is entered | Accepted values | On an invalid value |\n|-|-|-|-|\n| Name | typed | a, b | show a hint |",
    "| 받는 값 | 항목 | 입력 방식 | 잘못된 값일 때 |\n|-|-|-|-|\n| a, b | Name | typed | show a hint |",
    "Name | typed | a, b | show a hint",
    "- Name: typed; a, b; show a hint",
    "Name — typed — a, b — show a hint",
    "Field: Name\nEntry: typed\nAccepted: a, b\nInvalid: show a hint",
  ])("reads %j", (text) => {
    expect(readInputs(rowsOf(text))).toEqual({
      inputs: [{ field: "Name", entry: "typed", accepted: "a, b", invalid: "show a hint" }],
      unread: [],
    });
  });

  it("hands back a row that lacks a cell", () => {
    expect(readInputs(rowsOf("Name | typed"))).toEqual({ inputs: [], unread: ["Name | typed"] });
  });
});
