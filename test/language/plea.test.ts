import { expect, it } from "vitest";
import { requesterIn, withoutPlea } from "../../src/language/plea.js";

it.each([
  ["Could I lend a book to a friend?", "I will be able to lend a book to a friend."],
  ["I'd like librarians to be able to waive a fine.", "Librarians will be able to waive a fine."],
  ["Please add a map of the shelves.", "We will add a map of the shelves."],
  ["Could the loans page have a renew button?", "The loans page will have a renew button."],
  ["Could the app group loans by branch?", "We will make the app group loans by branch."],
  ["It would be nice if a return also closed the hold.", "A return will also close the hold."],
  ["From the list I'd like to renew them all.", "From the list I will be able to renew them all."],
  ["대출 기한을 늘릴 수 있으면 좋겠습니다.", "대출 기한을 늘릴 수 있게 합니다."],
  ["반납하면 영수증을 보내 줬으면 해요.", "반납하면 영수증을 보내 줘요."],
  ["서가 지도가 있었으면 합니다.", "서가 지도를 제공합니다."],
  ["밤에는 보내지 말아 주세요.", "밤에는 보내지 않아요."],
])("states %j as a plan", (plea, plan) => expect(withoutPlea(plea, "plan")).toBe(plan));

it.each([
  "I want to renew it, but the button is hidden.",
  "I need to open each loan to see its date.",
  "Can the fine be waived by anyone, as it is today",
  "연체 중에는 빌리면 안 됩니다.",
  "증빙은 30일 안에만 내면 됩니다.",
  "한 사람에 세 권이나 다섯 개면 좋겠어요.",
])("leaves %j as it is", (sentence) => expect(withoutPlea(sentence)).toBe(sentence));

it.each([
  ["I run a school library.", "People who run a school library."],
  ["I'm a big fan.", undefined],
  ["작은 도서관을 운영하고 있어요.", "대상은 작은 도서관을 운영하는 사람이에요."],
])("finds who asks in %j", (sentence, who) => expect(requesterIn(sentence)).toBe(who));
