import { expect, it } from "vitest";
import type { Line } from "../../src/pitch/document.js";
import { emptyWordingIn } from "../../src/pitch/gate/substance.js";

function check(kind: string, text: string) {
  return emptyWordingIn({ kind, text, cells: kind === "edge" ? ["A case", text] : undefined } as Line);
}

it.each([
  ["talk", "rule", "Oh wait, actually it shouldn't sync across devices."],
  ["talk", "rule", "I'll have to ask Dana about this one."],
  ["talk", "rule", "음 그건 잘 모르겠어요"],
  ["fragment", "rule", "Dark mode."],
  ["fragment", "rule", "Error handling."],
  ["fragment", "rule", "When the user is offline."],
  ["fragment", "rule", "The app must"],
  ["fragment", "rule", "결제 실패 시"],
  ["fragment", "rule", "알림 관련"],
  ["handling", "edge", "handle it somehow"],
  ["handling", "edge", "The system handles the error gracefully"],
  ["handling", "edge", "적절히 처리한다"],
  ["handling", "rule", "중복 요청은 알아서 처리"],
])("finds %s that only the author can mend in the %s %j", (found, kind, text) => {
  expect(check(kind, text)).toEqual([{ kind: found, found: text }]);
});

it.each([
  ["Like I said, the page is too bright. Thanks for your help!", "The page is too bright."],
  ["아 맞다 밤에는 눈이 아프다 ㅠㅠ", "밤에는 눈이 아프다"],
  ["Let me know if you need more.", ""],
])("takes the talk off %j", (old, replacement) => {
  expect(check("background", old)).toMatchObject([{ kind: "talk", rewrite: { old, replacement } }]);
});

it.each([
  ["rule", "Admins only."],
  ["rule", "Sessions expire."],
  ["rule", "Each change is recorded with who made it and when."],
  ["rule", "When offline the app queues changes."],
  ["rule", "The app says “Sorry, I'm not sure what you mean.”"],
  ["rule", "최근 90일 주문만 노출"],
  ["rule", "이메일 인증"],
  ["rule", "충전은 80%까지만"],
  ["edge", "handled by the billing team"],
  ["edge", "취소 처리한다"],
  ["step", "I compare this month with last"],
  ["background", "I think we lose 40 members a month to this."],
])("leaves the %s %j alone", (kind, text) => {
  expect(check(kind, text)).toEqual([]);
});
