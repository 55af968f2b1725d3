import type { advice as english } from "../en/advice.js";

export const advice: typeof english = {
  failureWord: `실패|오류|에러|장애|거절|거부|끊[기긴겨김]|불가|응답(?:이|하지) (?:없|않)|시간 초과|만료|수 없|오프라인
    반송|반려|손상`,
  enteringVerb: "입력(?![란창값])|기입|기재|타이핑|붙여 ?넣|적는다|적으면|적고|적어",
  productNoun: "시스템|서비스|앱|쇼핑몰",
  screenNoun: "화면|페이지",
  playbookPerson: "사용자",
  termEnding: "[은는이가을를의에로와과도만으하한할해]",
  withdrawVerb: "폐기|폐지|종료|중단|철회|제거|없애",
  splitVerb: "분할|분리|쪼개|나누",
  adjustVerb: "단축|연장|늘[리려린]|줄[이여인]|상향|하향|축소|확대",
  reviseVerb: "변경|수정|개정|조정|바꾸|바꿔",
  pitchTalk: "피치|문서|기능|스펙|기획서|정책|서비스|제공|요청",
  valueTalk: "시간|기간|해 ?주세요",
  painPoint: `불편|번거|어렵|어려[워움]|이탈|포기|불만|민원|문의가|수 없|못[하해한합]|매번|일일이|수작업|놓[치쳐친칩]
    낭비|손실|오래 걸|헷갈|야 해서|야 하므로|미납|누락|실패|지연|문의[를도]`,
  targetGroup: "대상[은이으]|타[깃겟]|주 ?(?:사용자|이용자|고객)|위한 기능",
  proposal: "해결[하할한된됩]|방식[을으]|기로 (?:했|결정|하였)|제안[한합]|도입[하해한합]|방안",
  featureWish: "좋겠|싶[다습어]|주세요",
  noStatement: "범위 (?:밖|제외)|(?:적어|작성해|설명해) ?주세요",
  decisionWord: "해야|안 된다|때문|결정|필수",
};
