import { describe, expect, it } from "vitest";
import { readInputs } from "../../src/reading/documents/inputs.js";
import { readEdges } from "../../src/reading/sentences/edges.js";
import { readNoGos } from "../../src/reading/sentences/no-gos.js";

describe("readEdges", () => {
  const NOTHING = { picks: [], all: false, edges: [], unhandled: [] };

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
    ["If the card expired, ask for another", "If the card expired", "ask for another"],
    ["네트워크 끊김：다시 시도", "네트워크 끊김", "다시 시도"],
    ["결제 화면 연결이 끊기면 다시 시도한다", "결제 화면 연결이 끊기면", "다시 시도한다"],
    ["| Case | Handling |\n|---|---|\n| a \\| b | c |", "a | b", "c"],
    ["- Offline\n  - retry", "Offline", "retry"],
    ["Offline:\n- retry", "Offline", "retry"],
  ])("reads %j", (text, situation, handling) => {
    expect(readEdges(text)).toEqual({ ...NOTHING, edges: [{ situation, handling }] });
  });

  it.each(["1, 3", "1 and 3", "1，3", "1 3", "1번과 3번이요", "just 1 & 3 please", "1 yes, 2 no, 3 yes"])(
    "picks with %j",
    (text) => {
      expect(readEdges(text)).toEqual({ ...NOTHING, picks: [{ number: 1 }, { number: 3 }] });
    },
  );

  it("mixes picks, own handlings, new cases and open ones", () => {
    expect(
      readEdges("1-2\n4: show the last order\nCard stolen: block it\nOpens at 09:00\nBank down: don't know"),
    ).toEqual({
      picks: [{ number: 1 }, { number: 2 }, { number: 4, handling: "show the last order" }],
      all: false,
      edges: [{ situation: "Card stolen", handling: "block it" }],
      unhandled: ["Opens at 09:00", "Bank down"],
    });
  });

  it("tells a numbered handling from a numbered case", () => {
    expect(readEdges("1. Show a retry button\n2. Card expired")).toEqual({
      ...NOTHING,
      picks: [{ number: 1, handling: "Show a retry button" }],
      unhandled: ["Card expired"],
    });
  });

  it("tells all from all but some", () => {
    expect(readEdges("All of them")).toEqual({ ...NOTHING, all: true });
    expect(readEdges("all except 2")).toEqual({ ...NOTHING, allExcept: [2] });
  });
});

describe("readNoGos", () => {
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
    ["Deferred: wallets (Apple, Google)", "wallets (Apple, Google)", undefined, "deferred"],
    ["Crypto — deferred", "Crypto", undefined, "deferred"],
    ["Ages 13 - 17", "Ages 13 - 17", undefined, undefined],
    ["Crypto (nobody asked for it)", "Crypto", "nobody asked for it", undefined],
    ["Crypto — too risky: ask legal", "Crypto", "too risky: ask legal", undefined],
    ["Crypto — never asked for", "Crypto", "never asked for", undefined],
    ["- Crypto\n  - too risky", "Crypto", "too risky", undefined],
    ["| What | Why | Class |\n|-|-|-|\n| Crypto | too risky | Outside scope |", "Crypto", "too risky", "outside-scope"],
    ["카드 공유 — 별도 동의가 필요함（보류）", "카드 공유", "별도 동의가 필요함", "deferred"],
    [
      "카드 공유는 동의 절차가 필요해서 다음 분기에 합니다",
      "카드 공유",
      "동의 절차가 필요해서 다음 분기에 합니다",
      "deferred",
    ],
  ])("reads %j", (text, subject, reason, kind) => expect(readNoGos(text)).toEqual([{ subject, reason, kind }]));

  it("reads none as no exclusion", () => expect(readNoGos("None.")).toEqual([]));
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
    expect(readInputs(text)).toEqual({
      inputs: [{ field: "Name", entry: "typed", accepted: "a, b", invalid: "show a hint" }],
      unread: [],
    });
  });

  it("hands back a row that lacks a cell", () => {
    expect(readInputs("Name | typed")).toEqual({ inputs: [], unread: ["Name | typed"] });
  });
});
