import { expect, test } from "vitest";
import { plainStyle } from "../../src/language/ko/speech.js";

test.each([
  ["영수증을 보여줘요.", "영수증을 보여준다."],
  ["버튼이 보입니다. 한도는 5건입니다.", "버튼이 보인다. 한도는 5건이다."],
  ["파일을 만듭니다", "파일을 만든다"],
  ["요청을 받지 않아요.", "요청을 받지 않는다."],
  ["로그인은 필요하지 않습니다.", "로그인은 필요하지 않다."],
  ["찾기가 어려워요.", "찾기가 어렵다."],
  ["날짜를 골라요.", "날짜를 고른다."],
  ["문의가 늘었거든요.", "문의가 늘었다."],
  ["번호는 가려 주세요.", "번호는 가려 준다."],
])("%s is written %s", (polite, plain) => expect(plainStyle(polite)).toBe(plain));

test.each([
  "최근 90일 주문만 노출",
  "승인 필요",
  "기록을 남긴다.",
  "“저장했어요. 감사합니다.” 문구를 띄운다.",
  "사진 추가요",
])("%s stays", (text) => expect(plainStyle(text)).toBe(text));
