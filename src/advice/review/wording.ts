import type { Line, Pitch } from "../../pitch/document.js";
import { storyOf } from "../../pitch/lines.js";
import { cue } from "../language/cues.js";
import { hasNumber } from "../language/quantities.js";
import { asClause, asSentence, withoutQuotes } from "../language/sentences.js";
import { activeVoice } from "../language/verbs.js";
import { PERSON, voiceOf } from "../language/voice.js";
import { shared } from "../language/words.js";
import { bodyOf, type Check, promisesOf, subjectOf } from "./check.js";

const MATTER_OF_TASTE = cue(
  `intuitive(?:ly)?|eas(?:y|ier|ily)|seamless(?:ly)?|effortless(?:ly)?|(?:user-)?friendly|pleasant|delight\\w*|enjoy\\w*|happy|happier
  satisf(?:ied|ying|action)|feels?|confiden(?:t|ce)|trusts?|reassur\\w+|comfortabl[ey]|convenient(?:ly)?|better|improve[sd]?|nice(?:ly)?
  good|great|beautiful|modern|elegant|polished|attractive|appealing|engaging|helpful|useful|meaningful|relevant|sensible|optimal
  graceful(?:ly)?|properly|correctly|as (?:expected|intended|usual)|(?:just|everything|it) works|works (?:well|fine)|understands?
  obvious|clearly|(?:is|are|looks?) (?:clear|clean|simple|fast|responsive)|snappy|handles? (?:it|this|that)|experience|right thing`,
  `직관적|쉽게|쉬워|쉽다|간편하|편리|편하|편해|매끄럽|만족|느낀|느끼|느낌|안심|신뢰|좋아[진지]|좋은|좋게|좋다|개선된|향상|깔끔|예쁘|보기 좋|쾌적
  원활|정상적으로|올바르게|제대로|문제 ?없이|(?:^| )잘 |알맞|유용|친절|이해[한할하]|경험|알아서|불편 ?없이|한눈에`,
);

export const untestable: Check = {
  id: "untestable",
  personas: ["quality_auditor", "new_engineer"],
  severity: "note",
  find: ({ situation, strings }) =>
    promisesOf(situation.draft).flatMap((line) => {
      const word = MATTER_OF_TASTE.exec(withoutQuotes(line.text));
      if (!word || hasNumber(line.text)) return [];
      return [{ line, text: strings.text("advice.review.untestable", { word: wholeWord(word) }) }];
    }),
};

const SOME_AMOUNT = cue(
  `a (?:little |short )?while|soon|shortly|quickly|promptly|timely|in (?:good )?time|(?:short|long|some) (?:time|period|delay|wait)|a few|several
  (?:certain|set|fixed|limited|small|large) (?:number|amount|time|period|size)|periodically|regularly|frequently|eventually
  from time to time|(?:well|shortly) (?:before|ahead)|in advance|as (?:fast|early) as possible`,
  `일정 ?(?:시간|기간|횟수|금액|수|개수|크기|용량)|잠시|잠깐|한동안|얼마 ?(?:후|뒤|간)|곧 |빠르게|빨리|빠른 시|신속|조속|주기적|정기적|수시로
  여러 (?:번|차례)|몇 ?(?:번|분|초|시간|개)|며칠|오랫동안|오래된|장기간|장시간`,
);
const A_LIMIT = cue(
  `limit(?:s|ed)?(?! to)|maximum|minimum|cap(?:s|ped)?|quota|threshold|deadline|cut-?off|grace period|expires|times out
  too (?:many|long|large|big|old|often|late|short)|(?:large|old|oversized|inactive) \\w+s`,
  "한도|상한|하한|최대(?!한)|최소(?!한)|제한[한된을이하]|기한|마감|임계|너무 (?:많|크|큰|길|긴|오래)|만료된다|대용량",
);

/** Korean cues stop inside a word. */
function wholeWord(match: RegExpExecArray): string {
  return (match[0] + (/^[가-힣]*/.exec(match.input.slice(match.index + match[0].trimEnd().length))?.[0] ?? "")).trim();
}

function isNumberedElsewhere(line: Line, draft: Pitch, wordsInCommon: number): boolean {
  const subject = subjectOf(line.text);
  const story = storyOf(draft, line.label);
  const siblings = story ? bodyOf(story) : [];
  return draft.lines.some((other) => {
    if (other.kind === "background" || !/\d/.test(other.text)) return false;
    return shared(subject, subjectOf(other.text)).length >= wordsInCommon - (siblings.includes(other) ? 1 : 0);
  });
}

export const noNumber: Check = {
  id: "no-number",
  personas: ["quality_auditor", "new_engineer"],
  severity: "note",
  find: ({ situation: { draft }, strings }) =>
    draft.lines.flatMap((line) => {
      if (!["step", "rule", "edge"].includes(line.kind) || hasNumber(line.text)) return [];
      const text = withoutQuotes(line.text);
      const isPromise = line.kind === "rule" || line.phase === "then";
      const amount = SOME_AMOUNT.exec(line.cells?.at(-1) ?? (isPromise ? text : ""));
      const word = amount ?? A_LIMIT.exec(line.kind === "edge" && /\b(?:expires|times out)\b/.test(text) ? "" : text);
      if (!word || isNumberedElsewhere(line, draft, amount ? 4 : isPromise ? 3 : 1)) return [];
      return [{ line, text: strings.text("advice.review.no_number", { word: wholeWord(word) }) }];
    }),
};

/** Deeds that a person might do as well as the product. Nobody wonders who "shows" or "saves". */
const DEED_WITHOUT_DOER =
  /\b(?:is|are|be|gets?) (?:then |first |also |manually )?(approved|reviewed|verified|checked|moderated|escalated|handled|processed|investigated|resolved|assigned|reassigned|contacted|informed|notified|told|decided|authori[sz]ed|signed off|inspected|audited|granted|revoked|refunded|reimbursed|issued|cancell?ed|deleted|removed|suspended|banned|followed up|corrected|confirmed|forwarded)\b(?!.{0,60}\b(?:by (?!e-?mail|text|phone|push)|automatically))/i;
const KOREAN_DEED =
  /(?:승인|검토|심사|검수|확인|처리|배정|통보|연락|전달|조사|결정|환불|삭제|취소|정지|부여|회수|지급)(?:된다|되어야|돼야|됩니다)|이루어[진져]|(?:승인|검토|심사|검수|조사)(?:한다|해야|합니다|[을를] 거[친쳐]|[을를] 받)/;
const KOREAN_DOER = new RegExp(
  `(?:${PERSON.source}|시스템|서비스|앱|팀|팀장|[가-힣]자)(?:[이가은는의]|에게|에서) |에 의해|자동`,
);
const ANYONE = cue("^(?:someone|somebody)", "누군가");

export const missingActor: Check = {
  id: "missing-actor",
  personas: ["quality_auditor"],
  severity: "warning",
  find: ({ situation: { draft }, strings }) =>
    draft.lines.flatMap((line) => {
      if (line.kind !== "rule") return [];
      const mainClause = withoutQuotes(line.text)
        .replace(/^(?:when|if|after|once|before)\b[^,]*,/i, "")
        .split(/\b(?:when|if|after|once|before|until|unless|that|which|whose|why|whether)\b/i)[0];
      const korean = KOREAN_DOER.test(line.text) ? null : KOREAN_DEED.exec(line.text);
      const word = ANYONE.exec(line.text) ?? DEED_WITHOUT_DOER.exec(mainClause ?? "") ?? korean;
      if (!word) return [];
      const active = activeVoice(asClause(line.text), voiceOf(draft).system);
      const text = strings.text("advice.review.missing_actor", { word: wholeWord(word) });
      return [{ line, text, rewrite: active && asSentence(active) }];
    }),
};
