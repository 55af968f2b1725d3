import type { basics as english } from "../en/basics.js";

export const basics: typeof english = {
  abbreviation: "",
  stopWords: `그|이|저|수|것|등|및|또는|그리고|때|중|후|전|안|못|더|경우|대한|위해|위한|있다|있는|있고|있으면|없다|없는|한다|된다
    하는|되는|않는다|않고|않은|않는|하면|해야|합니다|있게|있도록|있습니다|싶다|싶어요|주세요|다시|모든|해당|이미|동안|이내|안에|준다`,
  person: `사용자|이용자|고객|회원|구매자|판매자|방문자|환자|학생|수강생|구독자|직원|관리자|운영자|상담원|담당자|편집자
    구성원|소유자|팀장`,
  spokenAmount:
    "하루|이틀|사흘|일주일|자정|정오|매일|매주|매월|(?:^| )(?:한|두|세|네|다섯|열) ?(?:번|개|명|달|시간|건|장)",
  definite: ``,
  pointing: ``,
  beforeItem: ``,
  copula: ``,
  conjunction: ``,
  beforeVerb: ``,
  alternative: `또는|혹은`,
  receives: ``,
  humanVerb: ``,
  doer: `[가-힣]+(?<![일숫글문상액과모전감혼])(?<=[가-힣]{2})자`,
  second: "초",
  minute: "분",
  hour: "시간",
  day: "일|영업일",
  week: "주|주일",
  month: "개월|달",
  year: "년",
  times: "회|번",
};
