import { cue, wholeWord } from "../../language/cues.js";
import { hasNumber } from "../../language/quantities.js";
import { withoutQuotes } from "../../language/sentences.js";
import { shared } from "../../language/words.js";
import type { Line, Pitch } from "../../pitch/document.js";
import { storyOf } from "../../pitch/lines.js";
import { bodyOf, type Check, keyWordsOf } from "./check.js";

const SOME_AMOUNT = cue(
  `a (?:little |short )?while|soon|shortly|quickly|promptly|timely|in (?:good )?time
  (?:short|long|some) (?:time|period|delay|wait)|a few|several
  (?:certain|set|fixed|limited|small|large) (?:number|amount|time|period|size)|periodically|regularly|frequently
  eventually|(?:almost|nearly|near) (?:immediate|instant|real)\\w*|without (?:\\w+ )?delay
  a (?:moment|bit|handful|couple)|briefly|(?:now|often) and \\w+|asap|(?:fast|long|early|often|large|big) enough
  (?:nearly|almost) (?:used up|full|empty|due|over)|about to (?:expire|end|run out)
  (?:brief|extended|prolonged|reasonable|suitable) (?:time|period|delay|pause|window|interval)
  repeated(?:ly| (?:failures|attempts|tries))|from time to time|(?:well|shortly) (?:before|ahead)|in advance
  as (?:fast|early) as possible|(?:be|is|are|loads?|responds?) (?:fast|quick|instant)`,
  `일정 ?(?:시간|기간|횟수|금액|수|개수|크기|용량)|잠시|잠깐|한동안|얼마 ?(?:후|뒤|간)|곧 |빠르게|빨리|빨라야|빠른 시|신속
  조속|주기적|정기적|수시로|여러 (?:번|차례)|몇 ?(?:번|분|초|시간|개)|며칠|오랫동안|오래된|장기간|장시간|지체 ?없이
  늦지 않게|제때|머지않아|금방|이른 시일|소정의|당분간|반복(?:해서|적으로|되면)|자주|가끔|오래 |임박|얼마간
  (?:정해진|제한된|허용된?|적정) ?(?:시간|기간|횟수|금액|용량|개수|크기)`,
);
const GENERIC_BOUND = cue("maximum|minimum|expires|limit\\w*", "최대|최소|만료|제한");
const A_LIMIT = cue(
  `limit(?:s|ed)?(?! to)|maximum|minimum|cap(?:s|ped)?|quota|threshold|deadline|cut-?off|grace period
  retention period|time window|ceiling|allowance|(?:high|low)-value|(?:runs?|running|is|gets?) low|expires
  times out|too (?:many|long|large|big|old|often|late|short)|(?:large|old|oversized|inactive) \\w+s`,
  `한도|상한|하한|최대(?!한)|최소(?!한)|제한[한된을이하]|기한|마감|임계|너무 (?:많|크|큰|길|긴|오래)|만료된다|대용량
  고액|소액|대량|과도|과다|유예 ?기간|보관 ?기간`,
);

/** A rule such as "the deadline is 18:00" settles every other mention of the deadline. */
function isDefined(limit: string, draft: Pitch): boolean {
  return draft.lines.some(
    ({ kind, text }) => kind === "rule" && text.includes(limit) && hasNumber(text) && !GENERIC_BOUND.test(limit),
  );
}

function isNumberedElsewhere(line: Line, draft: Pitch, wordsInCommon: number): boolean {
  const subject = keyWordsOf(line.text);
  const story = storyOf(draft, line.label);
  const siblings = story ? bodyOf(story) : [];
  return draft.lines.some((other) => {
    if (other.kind === "background" || !/\d/.test(other.text)) return false;
    return shared(subject, keyWordsOf(other.text)).length >= wordsInCommon - (siblings.includes(other) ? 1 : 0);
  });
}

export const noNumber: Check = {
  id: "no-number",
  personas: ["quality_auditor", "new_engineer"],
  severity: "note",
  find: ({ situation: { draft }, strings }) =>
    draft.lines.flatMap((line) => {
      if (!["step", "rule", "edge"].includes(line.kind) || /\d/.test(line.text)) return [];
      const text = withoutQuotes(line.text);
      const isPromise = line.kind === "rule" || line.phase === "then";
      const amount = SOME_AMOUNT.exec(line.cells?.at(-1) ?? (isPromise ? text : ""));
      const word = amount ?? A_LIMIT.exec(line.kind === "edge" && /\b(?:expires|times out)\b/.test(text) ? "" : text);
      if (!word || (!amount && (hasNumber(text) || isDefined(word[0], draft)))) return [];
      if (isNumberedElsewhere(line, draft, amount ? 4 : isPromise ? 3 : 1)) return [];
      return [{ line, text: strings.text("advice.review.no_number", { word: wholeWord(word) }) }];
    }),
};
