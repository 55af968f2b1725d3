import type { routes as english } from "../en/routes.js";

export const routes: typeof english = {
  routeNewDomain: "(?:새|신규|새로운) ?도메인|도메인을? (?:새로|하나|추가)",
  routeSplitFrom: "분할 ?후 ?수정",
  routeSplit: "분할|쪼개",
  routeDeprecate: "폐기|철회",
  routeUpdate: "수정|업데이트|변경|고[치칠쳐]|바[꾸꿔꿀]|개정|기존",
  routeNew: "신규|새(?:로운?| ?피치| ?문서| ?기능|(?![가-힣]))|별개|별도|(?:아래|밑|쪽)에|에 넣",
  notThis: "말고|아니[라고에]",
};
