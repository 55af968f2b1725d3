import { expect, it } from "vitest";
import { rejectBackground } from "../../src/pitch/gate/background.js";
import { isAlternate } from "../../src/pitch/gate/story-kind.js";
import { read } from "./samples.js";

it.each([
  ["The PRD didn't exist.", "document-meta"],
  ["We never had a spec for this, so I am writing one.", "document-meta"],
  ["Aligning the spec with the code.", "document-meta"],
  ["This is the retro-spec for current behavior.", "document-meta"],
  ["v1 → v2 changelog", "document-meta"],
  ["기존에 PRD가 없어서 작성합니다.", "document-meta"],
  ["코드와 스펙을 맞추기 위한 문서입니다.", "document-meta"],
  ["This is sub-pitch 1 of 4 in lending. Siblings are holds and fines.", "positioning"],
  ["대출 도메인의 하위 피치 4개 중 첫 번째입니다.", "positioning"],
  ["This pitch defines the loan renewal screen.", "restates-title"],
  ["We need to add loan renewals.", "restates-title"],
  ["이 문서는 대출 연장 화면을 정의한다.", "restates-title"],
  ["Readers cannot renew from home.", undefined],
  ["No PRD existed. Readers queue at the desk for twenty minutes every Saturday.", undefined],
  ["Sub-pitch 1 of 4: readers give up on the phone line.", undefined],
  ["Developers have no documentation for the lending API.", undefined],
  ["Shoppers see no specs on the product page.", undefined],
  ["Readers miss the changelog after an update.", undefined],
  ["공유할 문서가 없으면 사용자가 빈 화면만 봅니다.", undefined],
  ["연장하려면 도서관에 직접 가야 합니다.", undefined],
])("reads the background %j as %s", (text, fault) => {
  expect(rejectBackground(text, "Loan renewal 대출 연장")).toBe(fault);
});

it.each([
  ["a reader", "they renew", "the loan is extended without an error", false],
  ["a reader", "they renew", "they do not pay, and the basket is empty", false],
  ["a reader with a loan", "they set a timer", "the expiry date is shown", false],
  ["an expired card", "they renew", "the desk is named", true],
  ["a reader who has no loans", "they open the list", "a hint is shown", true],
  ["a reader", "they renew", "the page says that it can’t be done", true],
  ["a reader", "they type a word as the date", "we refuse it and keep the old value", true],
  ["a delivery with fewer books than were ordered", "the clerk enters the count", "the order stays open", true],
  ["a reader", "they open the loans of the past 30 days", "the page shows a short summary", false],
  ["예산을 안 정한 회원", "이월을 켠다", "안 켜지고 예산부터 정하라고 안내한다", true],
  ["대출 중인 회원", "연장을 누른다", "오류 없이 연장된다", false],
  ["대출 중인 회원", "연장을 누른다", "연장에 실패했다고 안내한다", true],
  ["대출이 없는 회원", "목록을 연다", "추천 도서를 보여 준다", true],
])("given %s, when %s, then %s: alternate is %s", (given, when, outcome, expected) => {
  const steps = `- Given ${given}\n- When ${when}\n- Then ${outcome}\n`;
  const { stories } = read(`## User Stories and Acceptance Criteria\n### Renew\n${steps}`);
  expect(stories.map(isAlternate)).toEqual([expected]);
});
