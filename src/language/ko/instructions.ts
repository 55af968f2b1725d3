import type { englishInstructions } from "../en/instructions.js";
import { LABEL, rewrite } from "../labels.js";

const LIST = `${LABEL}(?:(?:, ?|[와과] |이?랑 |하고 )${LABEL})*`;
const QUOTED = '["“][^"“”]+["”]';
const ASKING = "[가-힣]*(?: ?(?:주|줘|버|부탁)[가-힣]*)?,?";
const CHANGE = `(?:바[꿔꾸꿀]|고[쳐치칠]|수정|변경)${ASKING}`;
const ADD = `(?:넣|추가)${ASKING}`;

export const koreanInstructions: typeof englishInstructions = {
  opening: /^(?:(?:아니요|아뇨|네|그리고|그런데|근데|또|아|그냥),? )+/,
  joint: new RegExp(`(?<=(?:지우|빼|삭제하|바꾸|고치|옮기|넣|주시)고),? (?=${LABEL}|["“]|제목)`, "g"),
  rewrites: [
    rewrite(`(${LIST})[은는을를도]?(?: 그냥| 다| 모두)? (?:지[워우울]|삭제|빼|없애)${ASKING}`, "remove $1"),
    rewrite(
      `(${LABEL})(?:[은는이가] [^"“,]{2,20},|(?:의)? (?:처리|문구|내용)[은는을를]?|[은는을를]?) (${QUOTED}) ?(?:으?로|이?라고) ${CHANGE}`,
      "edit $1: $2",
    ),
    rewrite(`(E\\d+)(?:의)? 상황[은을]? ["“]([^"“”]+)["”] ?(?:으?로|이?라고) ${CHANGE}`, "edit $1: $2 |"),
    rewrite(`배경에 ["“]([^"“”]+)["”] ?(?:[을를도]|이?라고) ${ADD}`, "add background: $1"),
    rewrite(`(${LABEL})(?: 전체)?[은는을를]? 이렇게 ${CHANGE}[.:] (.+)`, "edit $1: $2"),
    rewrite(`(S\\d+)(?:의)? (?:제목|이름)[은을만]? (.+?)으?로 ${CHANGE}`, "edit $1: $2"),
    rewrite(`제목[은을만도] (.+?)으?로 ${CHANGE}`, "title: $1"),
    rewrite(`(?:배경|문제)[은는을를]? 이렇게 ${CHANGE}[.:] (.+)`, "Problem: $1"),
    rewrite(`(?:배경|문제)[은는을를]? (${QUOTED}) ?(?:으?로|이?라고) ${CHANGE}`, "Problem: $1"),
    rewrite(
      `(S\\d+)에 (?:규칙으로 )?["“]([^"“”]+)["”] ?(?:[을를]|이?라는 규칙[을만도]?|이?라고) ${ADD}`,
      "add rule $1: $2",
    ),
    rewrite(`(S\\d+)에 (.+다)는 규칙[을만도]? ${ADD}`, "add rule $1: $2"),
    rewrite(`(.+다)는 규칙[을만도]? ${ADD}`, "add rule: $1"),
  ],
};
