import type { document as english } from "../en/document.js";

const PAPER = "(?:prd|pitch|피치|스펙|명세서?|기획서|문서)";
const CODE = "(?:코드|구현|피그마|figma)";

export const document: typeof english = {
  titleTag: "기능 ?(?:요청|제안)|기획|피치",
  givenLabel: "전제|조건",
  whenLabel: "만약|행동",
  thenLabel: "그러면|결과",
  andLabel: "그리고",
  butLabel: "하지만",
  optionalMark: "선택(?: ?사항)?",
  rowNumber: "번호",
  placeholder: "미확정",
  standingNotice: "라이[선센]스|저작권|대외비|용어집",
  templateGuidance: "템플릿|(?:작성|기입|삭제|복사)[하할해]|적[으어는]",
  selfReference: "(?:본|이) ?(?:pitch|prd|피치|문서)",
  explanation: "때문|므로|[어아해라]서|담당|별도|추후|다룬",
  trouble: `반송|반려|만료[되된됐돼]|초과|부족|불가|품절|잘못|틀[린리렸]|끊[기긴겨겼어]|오프라인|유효하지 않|올바르지 않
    일치하지 않|수 없|못[하한했해합]|권한이 없|결과가 없|다시 시도|재시도|이미 (?:사용|등록|가입|처리)
    (?:기한|기간|시간)이 지[나난났]`,
  detour: "예외|대안|없[는을으이다음]|않[은는았으을]|중복|충돌|중단|비어|취소[하한했]",
  plainFailure: "실패|오류|에러|거절|거부",
  deniedTrouble: "(?:오류|에러|실패) ?없이",
  paperworkTalk: `${PAPER}.{0,15}(?:없[어었다습음으]|부재|누락|존재하지|작성되지|현행화|최신화)
    (?:${CODE}.{0,15}${PAPER}|${PAPER}.{0,15}${CODE}).{0,15}(?:맞추|맞춘|일치|정합|동기화|싱크)
    (?:현재|기존|현행).{0,15}문서화|(?:소급|사후|역) ?(?:작성|${PAPER})`,
  positioning: `(?:하위|서브|형제|자매|상위) ?(?:pitch|prd|피치)
    (?:pitch|prd|피치).{0,12}중 ?(?:\\d|첫|두|세|네|하나|마지막)`,
  introduction: `^(?:본|이) ?${PAPER}.{0,80}(?:정의|설명|기술|다룬|다룹|대한)`,
  realProblem: `불편|이탈|포기|문의|불만|혼란|어렵|어려|못[하한해합]|수 없|실패|손실|비용|매출|법[적령률]|규제|번거
    오래 걸|느[리려]|위험|수작업`,
  outsider: "",
  ourPaper: "피치|기획서|코드",
  emptyWords: "기능|화면|추가|구현|개발|필요|제공|정의|설명|입니다|만든다|문서|피치",
  pointingWords: `네|여기|이|그리고|및|와|과|랑|을|를|은|는|도|에|참고|참고해|참고하세요|참고해주세요|확인해|봐|주세요
    부탁드립니다|있습니다|있어요|문서|자료|이슈|파일|링크`,
  beforePlea: "",
  toReader: "댓글로|댓글 남|의견|회신|검토|말씀|코멘트|배포|이슈|바로잡|귀띔|공수|로드맵|참고",
  smallTalk:
    "잘 쓰고|애용|[제건][안의] ?드|(?:요청|문의) ?드|처음|죄송|수고|노고|이슈|적어 ?[봄봅]|[게에] 씁니다|남깁니다|올리네요|양해|계신지|고마[웠워]|고맙|이렇습니다|다음과 같",
  asThingsAre: "지금은|현재는?|기존에는|현행",
  anecdote: "(?:(?<!기로 (?:하)?)[았었였했겼](?:어요|습니다)|때문(?:에요|이에요|입니다))[.!]?$",
  asExample: "^예를 들|^예컨대|이런 식으로",
  isLeftOut: "",
  doNotNeed: "",
  opensClause: "",
  causeEnding: "[어아해라워]서|때문에|니까|[으하되이]니|므로",
  nounOfVerb: "는 (?:건|거는?|것[은도])",
  afterName: "(?<![\\d일시월])까지|는",
  ownExclusion: "(?!그|이[건거것])(?:\\S+ ){0,3}\\S+[은는] .*(?:서|니까|라) (?:안 ?[하합해할]|제외|[빼뺍뺄]|다음)",
  weLeaveOut: "",
  remarkNever: "(?:앞으로도 |절대 )?안 ?(?:함|합니다|해요)|영구 ?제외",
  remarkLater: "[2-9]차|다음에|(?:나중에|추후) (?:검토|진행)",
  saysNever: "영구",
  saysLater: "향후|차기|백로그",
  beforeLastValue: "",
  bareModal: "",
  upTo: "최대",
  moreThanOne: "",
  linkEnding: "[을를은는와과랑도에]|에서|입니다",
  enName: "영어",
  koName: "한국어",
};
