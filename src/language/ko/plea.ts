import type { Mood } from "../plea.js";
import { finalConsonant, withFinal, withRieul } from "./hangul.js";
import { plainStyle } from "./speech.js";

const [NIEUN, RIEUL, BIEUP, PAST] = [4, 8, 17, 20];
const GLAD =
  "(?:더 |정말 |참 |너무 )?(?:좋겠|좋[고구](?=요)|더할 나위 없겠|좋을 ?(?:것|거|듯|텐)|감사하겠|어떨까)[가-힣 ]{0,6}";
const HOPE = `(?:${GLAD}|합니다|해요|한다|함|하는데요|하고요|싶[가-힣]{1,3}|하는 바람[가-힣]{1,4})`;
const PLEASE = `(?:주세요|주십시오|줘요?|주시기 바랍니다|주시겠[가-힣]{2,3}|주실 수 ?[있없][가-힣]{2,3}|주시면 (?:${GLAD}|안 ?될까요|됩니다|돼요)|주셨으면 ${HOPE})`;
const ASKING = "(?:제안|요청|건의|부탁) ?(?:합니다|해요|드립니다|드려요)";
const WANT = "고 싶(?:어요|습니다|다|음|은데요|네요)";
/** A noun may stand before 면 too, so only these count as a verb's last syllable. */
const STEM = "(?:[가-힣](?=으면)|[하되주오보가나내두우이지리기뜨치키르추꾸쓰끄들열히시우켜](?=면))";
const INFORMAL: Readonly<Record<string, string>> = Object.fromEntries(
  "하해 되돼 주줘 오와 보봐 지져 리려 기겨 뜨떠 가가 나나 내내 있있어 없없어 않않아"
    .split(" ")
    .map((pair) => [pair[0], pair.slice(1)]),
);

const USER: Readonly<Record<string, string>> = {
  제가: "사용자가",
  저한테: "사용자에게",
  저에게: "사용자에게",
  제: "자기",
};

const HAPPENING = { "수 있어요": "수 있", 돼요: "되", 나와요: "나오", 보여요: "보이", 보입니다: "보이", 져요: "지" };

function formalOf(stem: string): string {
  return [0, RIEUL].includes(finalConsonant(stem)) ? `${withFinal(stem, BIEUP)}니다` : `${stem}습니다`;
}

/** A statement at the informal polite level where that is certain, and else at the formal one. */
function politeOf(stem: string): string {
  const last = INFORMAL[stem.slice(-1)];
  return last ? `${stem.slice(0, -1)}${last}요` : formalOf(stem);
}

/** Each plea's ending, and the polite statement that the words before it make. The first that fits is used. */
const PLEAS = (
  [
    [`(.+지) ?(?:마세요|말아 ?${PLEASE}|말았으면 ${HOPE})`, (head) => `${head} 않아요`],
    [`(.+(?:보여|알려|돌려) ?)${PLEASE}`, (head) => `${head}줘요`],
    [`(.+[어아애해여려워춰꿔눠겨쳐혀내빼켜꺼둬써라러]) ?${PLEASE}`, (head) => `${head.replace(/하여$/, "해")}요`],
    [
      `(.+?[^수])[이가도] (?:하나 |좀 )?(?:있으면|있었으면|생기면|생겼으면) ${HOPE}`,
      (head) => `${head}${finalConsonant(head) ? "을" : "를"} 제공해요`,
    ],
    [`(.+(?:추가|지원|제공|도입))(?:[을를]| 좀)? (?:${ASKING}|가능할까요)`, (head) => `${head}해요`],
    [`(.+(?:도록|게)) (?:[가-힣]{2}[을를] )?${ASKING}`, (head) => `${head} 해요`],
    ["(.+[되하])기를 (?:희망|요망)(?:합니다|해요)", politeOf],
    [`(.+[을를]) ${ASKING}`, (head) => `${head} 제공해요`],
    [`(.+[^있없])으면 ${HOPE}`, (head) => (finalConsonant(head) === PAST ? `${withFinal(head, 0)}요` : undefined)],
    // After an "only", "it is enough to" sets a bound.
    [`(.+${STEM})으?면 (?:${GLAD}|(?<!만 \\S+ )(?:됩니다|돼요))`, politeOf],
    [`(.+게) (?:${ASKING}|하${WANT}|할 수는? (?:있을까요|없을까요))`, (head) => `${head} 해요`],
    ["(.+ 수)는? ?(?:있을까요|없을까요)", (head) => `${head} 있어요`],
    [
      `(.+)${WANT}`,
      (head) =>
        `${head.slice(0, -1)}${[0, RIEUL].includes(finalConsonant(head)) ? withRieul(head.slice(-1)) : `${head.slice(-1)}을`} 수 있어요`,
    ],
  ] satisfies [string, (head: string) => string | undefined][]
).map(([plea, state]) => [new RegExp(`^(?:혹시 )?${plea}[.!?~ㅠㅜㅎ]*$`), state] as const);

/** At the speech level of the plea, since a draft is to keep to one. */
function atLevelOf(plea: string, polite: string): string {
  if (/요[^가-힣]*$/.test(plea)) return polite;
  const [, before = "", word = ""] = /^(.*?)([가-힣]+)$/.exec(polite) ?? [];
  const plain = plainStyle(word);
  if (!/(?:니다|시오)[^가-힣]*$/.test(plea) || plain === word) return before + plain;
  const stem = plain.replace(/는?다$/, "");
  return before + formalOf(finalConsonant(stem) === NIEUN && !plain.endsWith("는다") ? withFinal(stem, 0) : stem);
}

/** What happens by itself would read as an account of today, so it is made to happen. */
function asPlan(polite: string): string {
  const [ending = "", stem] = Object.entries(HAPPENING).find(([said]) => polite.endsWith(said)) ?? [];
  return stem ? `${polite.slice(0, -ending.length)}${stem}게 해요` : polite;
}

export function koreanStatement(sentence: string, mood: Mood): string | undefined {
  for (const [plea, state] of PLEAS) {
    const [, head] = plea.exec(sentence) ?? [];
    const polite = head && state(head.replace(/ 좀(?= \S+$)| 하나만?(?= (?:만들|열|추가))/, ""));
    if (!polite) continue;
    const spoken = polite
      .replace(/두어요$/, "둬요")
      .replace(/주어요$/, "줘요")
      .replace(/(?<![가-힣])(?:제가|저한테|저에게|제(?= ))/g, (word) => USER[word] ?? word);
    return `${atLevelOf(sentence, mood === "plan" ? asPlan(spoken) : spoken)}.`;
  }
  return undefined;
}

export function koreanRequester(sentence: string): string | undefined {
  const [, team, doer, work] =
    /^(?:안녕하세요,? )?(?:저는 |저희는 )?(?:(.{1,20}?(?:팀|부서|센터))(?:의|에서 온)? (?:요청|건의)|(.{2,40}?(?:운영자|담당자|관리자|사장|점주|원장|강사|교사|개발자|[하치]는 사람))(?=입니다|이에요|예요)|(.{2,40}?(?:운영|관리|담당))(?:하는 입장에서 (?:제안|건의|요청)|하고 있))[가-힣 ]{2,5}[.!]?$/.exec(
      sentence,
    ) ?? [];
  const who = team ?? doer ?? (work && `${work}하는 사람`);
  return who && `${atLevelOf(sentence, `대상은 ${who}${finalConsonant(who) ? "이에요" : "예요"}`)}.`;
}
