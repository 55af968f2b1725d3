import { expect, it } from "vitest";
import { readNamedGroups } from "../../src/reading/commands/groups.js";

const ENGLISH = ["Buy a pass", "Renewal payment fails", "Pause a pass", "End a pause early", "Cancel a pass"];
const KOREAN = ["이용권 구매", "갱신 결제 실패", "이용권 일시정지", "일시정지 조기 종료", "이용권 해지"];

it.each([
  ["Put the two pause stories together and the rest in the other one", "3+4 1+2+5"],
  ["pausing and cancelling together, the rest in another pitch", "3+4+5 1+2"],
  ["Buy and renewal in one, pause and cancel in the other", "1+2 3+4+5"],
  ["1+2 and the rest", "1+2 3+4+5"],
  ["3 and 4 together, the others in the other", "3+4 1+2+5"],
  ["일시정지 스토리끼리 묶고 나머지는 따로 해 주세요", "3+4 1+2+5"],
  ["Put the three pause stories together and the rest in the other one", undefined],
  ["Put the refund stories together and the rest in the other one", undefined],
  ["Don't put the pause stories together, the rest is fine", undefined],
  ["Cancel goes with the rest", undefined],
  ["Change the pause story, the rest is fine", undefined],
  ["Should the pause stories go together and the rest apart?", undefined],
  ["cancel", undefined],
])("“%s” gives the groups %s", (reply, groups) => {
  const read = readNamedGroups(reply, /[가-힣]/.test(reply) ? KOREAN : ENGLISH);
  expect(read?.map((group) => group.join("+")).join(" ")).toBe(groups);
});
