import type { englishInstructions } from "../en/instructions.js";
import { LABEL, rewrite } from "../labels.js";

const LIST = `${LABEL}(?:(?:, ?|[와과] |이?랑 |하고 )${LABEL})*`;
const QUOTED = '["“][^"“”]+["”]';
const ASKING = "[가-힣]*(?: ?(?:주|줘|버|부탁)[가-힣]*)?,?";
const CHANGE = `(?:바[꿔꾸꿀]|고[쳐치칠]|수정|변경)${ASKING}`;
const DO = `(?:해|하[고죠]|할게)${ASKING}`;
const REMOVE = `(?:지[워우울]|삭제|빼|떼|없애)${ASKING}`;
const ADD = `(?:넣|추가)${ASKING}`;

export const koreanInstructions: typeof englishInstructions = {
  opening: /^(?:(?:아니요?|아뇨|네|그리고|그런데|근데|또|아|참|그냥),? )+/,
  joint: new RegExp(
    `(?<=(?:지우|빼|삭제하|바꾸|고치|옮기|넣|주시)고|는데|▪으?로),? (?=${LABEL}|▪|제목[은을만도])|(?<=^${LABEL}[은는] ▪+), (?=${LABEL})|(?<=^파일.{1,70}로 하고요), |(?<=제목.{1,60}), (?=파일 ?(?:명|이름)|슬러그)|(?<=로 (?:하|바꾸)고|로 해서|이름은 [a-z0-9-]{1,60}),? (?=파일|슬러그|PR|올려|열어)`,
    "g",
  ),
  rewrites: [
    rewrite(`배경에 (?:\\S+ ){0,2}${ADD}[.:] (.+)`, "add background: $1"),
    rewrite(`(${LABEL})[은는] 이렇게(?:요| ${DO})?: (.+)`, "edit $1: $2"),
    rewrite(`(${LIST})[은는을를도]?(?: 그냥| 다| 모두)? ${REMOVE}`, "remove $1"),
    rewrite(`(${QUOTED})[은는을를](?: 전부| 모두| 다)? (${QUOTED}) ?으?로(?: ${CHANGE})?`, "replace $1 with $2"),
    rewrite(
      `(?:[^"“]{1,30}에서 )?(${QUOTED}) ?(?:이?라는 )?(?:부분|문구|말|단어|표현)[은는을를만]? ${REMOVE}`,
      'replace $1 with ""',
    ),
    rewrite(`제목에서 ["“]?([^"“”]+?)["”]?[은는을를만] ${REMOVE}`, 'replace "$1" with "" in T'),
    rewrite(
      `(?:파일 ?(?:명|이름)|슬러그|이름(?=은 [a-z]+-))[은는을를] ([a-z0-9-]+)(?:이?요|으?로 (?:${CHANGE}|${DO}))?`,
      "slug: $1",
    ),
    rewrite("(?:엣지 ?케이스|예외) ?(?:하나 )?추가: (.+)", "add edge: $1"),
    rewrite(
      `(${LABEL})(?:[은는이가] [^"“,]{2,20},|(?:의)? (?:처리|문구|내용)[은는을를]?|[은는을를]?) (${QUOTED}) ?(?:으?로|이?라고) ${CHANGE}`,
      "edit $1: $2",
    ),
    rewrite(`(${LABEL})[은는] (${QUOTED})(?: ?으?로(?: ${DO})?)?`, "edit $1: $2"),
    rewrite(`(E\\d+)(?:의)? 상황[은을]? ["“]([^"“”]+)["”] ?(?:으?로|이?라고) ${CHANGE}`, "edit $1: $2 |"),
    rewrite(`배경에 ["“]([^"“”]+)["”] ?(?:[을를도]|이?라고)? ${ADD}`, "add background: $1"),
    rewrite(`(${LABEL})(?: 전체)?[은는을를]? 이렇게 ${CHANGE}[.:] (.+)`, "edit $1: $2"),
    rewrite(`(S\\d+)(?:의)? (?:제목|이름)[은을만]? (.+?)으?로 ${CHANGE}`, "edit $1: $2"),
    rewrite(`(?:문서 |피치 )?제목[은을만도] (?:그냥 )?(.+?)으?로 ${CHANGE}`, "title: $1"),
    rewrite(`(?:문서 |피치 )?제목[은을만도] (?:그냥 )?([^"“]+?)으?로 ${DO}`, "title: $1"),
    rewrite(`(?:문서 |피치 )?제목은 그냥 ([^"“,]+?)(?:이에요|예요|입니다|이요)?,?`, "title: $1"),
    rewrite("([a-z0-9-]+)[은는이가] (?:파일 ?(?:명|이름)|슬러그)[가-힣]*", "slug: $1"),
    rewrite(`제목[은을] (${QUOTED}) ?으?로 하고`, "title: $1"),
    rewrite(`(?:배경|문제)[은는을를]? 이렇게 ${CHANGE}[.:] (.+)`, "Problem: $1"),
    rewrite(`(?:배경|문제)[은는을를]? (${QUOTED}) ?(?:으?로|이?라고) ${CHANGE}`, "Problem: $1"),
    rewrite(
      `(S\\d+)에 (?:규칙으로 )?["“]([^"“”]+)["”] ?(?:[을를]|이?라는 규칙[을만도]?|이?라고) ${ADD}`,
      "add rule $1: $2",
    ),
    rewrite(`(S\\d+)에 (['"“‘].+['"”’]) (?:\\S+ )?규칙[을만도]? ${ADD}`, "add rule $1: $2"),
    rewrite(`(S\\d+)에 (.+다)는 규칙[을만도]? ${ADD}`, "add rule $1: $2"),
    rewrite(`(.+다)는 규칙[을만도]? ${ADD}`, "add rule: $1"),
  ],
};
