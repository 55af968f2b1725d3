import { anyOf, cue, wholeWord } from "../../language/cues.js";
import { asClause, asSentence, withoutQuotes } from "../../language/sentences.js";
import { activeVoice } from "../verbs.js";
import { PERSON, voiceOf } from "../voice.js";
import type { Check } from "./check.js";

/** Deeds that a person might do as well as the product. Nobody wonders who "shows" or "saves". */
const DEED = anyOf(
  `reported|taken (?:off|down)|called|chased|evaluated|assessed|graded|vetted|screened|triaged|fixed|answered
  compensated|paid out|looked (?:at|into)|dealt with|examined|countersigned|approved|reviewed|verified|checked
  moderated|escalated|handled|processed|investigated|resolved|assigned|reassigned|contacted|informed|notified|told
  decided|authori[sz]ed|signed off|inspected|audited|granted|revoked|refunded|reimbursed|issued|cancell?ed|deleted
  removed|suspended|banned|followed up|corrected|confirmed|forwarded`,
);
const BY_SOMEONE = "by (?!e-?mail|text|phone|push)|automatically";
const DEED_WITHOUT_DOER = new RegExp(
  String.raw`\b(?:is|are|be|gets?) (?:then |first |also |manually |double-|re-?)?${DEED}\b(?!.{0,60}\b(?:${BY_SOMEONE}))`,
  "i",
);
const KOREAN_DEED = new RegExp(
  anyOf(
    `(?:승인|검토|심사|검수|확인|처리|배정|통보|연락|전달|조사|결정|환불|삭제|취소|정지|부여|회수|지급)(?:된다|되어야|돼야|됩니다)
  이루어[진져]|(?:승인|결재|검토|심사|검수)[이가] 필요
  (?:승인|검토|심사|검수|조사)(?:한다|해야|합니다|[을를] 거[친쳐]|[을를] 받)`,
  ),
);
const KOREAN_DOER = new RegExp(
  `(?:${PERSON.source}|시스템|서비스|앱|팀|팀장|[가-힣]자)(?:[이가은는의]|에게|에서) |에 의해|자동`,
);
const ANYONE = cue(
  `^(?:someone|somebody)|(?:is|are|be) sent(?=\\.?$)
  (?:needs?|requires?|subject to|goes? through) (?:an? )?(?:\\w+ )?(?:approval|review|sign-off)(?! (?:by|from|of) )(?<!'s \\w+)`,
  "누군가",
);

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
