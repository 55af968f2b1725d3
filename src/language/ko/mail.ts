import type { mail as english } from "../en/mail.js";

export const mail: typeof english = {
  mailOriginal: "원본 ?(?:메시지|이?메일)|전달된 메시지",
  mailFrom: "보낸 ?사람|발신자?",
  mailHeader: "보낸 ?날짜|날짜|받는 ?사람|참조|제목",
  mailFooter: "",
  mailOpening: "",
  mailYear: "년",
  mailWrote: "작성|작성함|작성했습니다|쓴 글|씀",
  mailPhone: `(?:나의 |내 )?(?:iphone|ipad|아이폰|아이패드|android|(?:삼성 |samsung )?(?:galaxy|갤럭시)|삼성|모바일
    스마트폰)[\\w 가-힣]{0,12}에서 (?:보냄|보냈습니다|보낸 메일입니다|발송됨)\\.?$|(?:네이버|다음|카카오|daum
    naver) ?메일 ?앱?에서 (?:보냄|보냈습니다)\\.?$`,
  mailMyPhone: "(?:나의|내) (?=[a-z]|아이폰|갤럭시)",
  mailGluedStep: "(?<!전제|기대)(?:조건|행동|결과) ?:",
  mailApp: "(?:ios|android)용 outlook ?(?:다운로드|받기)?",
  mailDisclaimer: `(?:본|이) ?(?:이?메일|전자우편)[은에].{0,40}(?:기밀|비밀|수신[자인]|지정)`,
  mailSignOff: "감사합니다|고맙습니다|수고하세요|[가-힣]{2,4} (?:드림|올림)",
  mailThanks: "감사합니다",
  mailHello: "안녕하세요|안녕하십니까",
  mailName: `[가-힣]{2,4}`,
  mailJob: `매니저|팀장|기획자?|디자이너|팀|파트|실장|본부`,
  mailRole: "\\p{Script=Hangul}{1,10}",
  mailSays: "(?:[다요함음됨기]|제외|삭제)$",
  reportsSpeech: "말했|말해요|말합니다|하셨|후기|문의|의견|불만|목소리",
  aboutReply: "답변|질문|생각|말씀|공유|정리",
  asideClause: "[하되르넣열받]고(?! [있싶나])|[아어해러]서|[한된] [뒤후]에?|,",
  asidePhrase: "",
  beforeOutcome: "(?<=[눌골][러라]서|[택력릭청]해서|더니|[르하]니까?)",
  mailTitle: "님",
};
