import { anyOf } from "../lexicon.js";
import { finalConsonant, withFinal } from "./hangul.js";

// From the polite speech levels to the plain written one. Only endings whose stem is certain are changed.

const [NIEUN, RIEUL, BIEUP, PAST] = [4, 8, 17, 20];
/** Stems that take no present tense. A 하 verb that is not listed is an action. */
const ADJECTIVE = new RegExp(
  `${anyOf(`(?:가능|필요|불편|지저분|깔끔|산만|편|편리|중요|동일|충분|부족|복잡|간단|단순|유효|곤란|위험|안전|불가|심각|답답|애매|불안|익숙)하
    (?:정확|명확|유용|적합|빈번|흔|시급|다양|비슷|궁금|저조|무방|유리|상당|과도|피곤|취약|(?<![가-힣])[급심약])하
    있|없|겠|많|(?<=[이가] )적|좋|싫|같|높|낮|작|짧|좁|넓|괜찮|귀찮|낫|싶|잦|어렵|쉽|무겁|가볍|번거롭|스럽|어둡
    크|느리|다르|빠르|아니|싸|바쁘|나쁘|아프|힘들|(?<![가-힣])[길멀]|드물`)}$`,
);
/** Verbs whose stem ends in the letters of "to be". */
const VERB_IN_I =
  /(?:(?<![정확홍통담예])보|붙|줄|(?<![규부메])모|(?<![제과품항종])높|움직|쌓|섞|받아들|쓰|깜[빡박])이$/;
/** A stem's last syllable, by what it becomes with -아/-어. */
const CONTRACTED: Readonly<Record<string, string>> = Object.fromEntries(
  `해하 돼되 줘주 봐보 와오 져지 려리 여이 겨기 쳐치 혀히 꿔꾸 춰추 눠누 둬두 뤄루 워우
    떠뜨 써쓰 꺼끄 커크 빠쁘 파프 가가 나나 사사 내내 타타 빼빼 싸싸 켜키 껴끼`
    .split(/\s+/)
    .map((pair) => [...pair]),
);
const IRREGULAR: readonly (readonly [RegExp, string])[] = [
  [/어려우$/, "어렵"],
  [/(?<![가-힣])쉬우$/, "쉽"],
  [/아쉬우$/, "아쉽"],
  [/무거우$/, "무겁"],
  [/가벼우$/, "가볍"],
  [/어두우$/, "어둡"],
  [/로우$/, "롭"],
  [/스러우$/, "스럽"],
  [/(?<![가-힣])키$/, "켜"],
  [/힘드$/, "힘들"],
  [/드무$/, "드물"],
  [/(?<![가-힣])기$/, "길"],
  [/(?<![가-힣])나$(?<=(?:게|편이|더) 나)/, "낫"],
];
/** These end in the same letters as a polite verb, and are nouns with 요, questions, or either of two verbs. */
const NO_STATEMENT =
  /(?:추가|휴가|평가|단가|불가|회사|안내|사내|이내|참여|급여|잔여|대여|[하되있없]나|인가|는가|절사|(?<![가-힣])[들걸물줄]어)요$/;
const POLITE_WORD = /[가-힣]+(?:니다|요|죠)(?=[.!]?$|[.!] )/g;

export function isAdjective(stem: string): boolean {
  return ADJECTIVE.test(stem);
}

function contractedStem(body: string): string | undefined {
  const [head, last] = [body.slice(0, -1), body.slice(-1)];
  if (/[아어]/.test(last)) return head && (finalConsonant(head) > 0 || /[되뀌쉬]$/.test(head)) ? head : undefined;
  if (/[라러]/.test(last)) return finalConsonant(head) === RIEUL ? `${withFinal(head, 0)}르` : undefined;
  return CONTRACTED[last] && head + CONTRACTED[last];
}

function stemOf(word: string): string | undefined {
  const [, whole] =
    /^(.+)(?:습니다|거든요|잖아요|(?<![라다려냐자])[고구]요(?<=(?:[있없않받하되뀌했었았였겠]|보이|[져나러]오|[슬걸느열]리|[빠라워어아려겨해켜꺼]지)[고구]요)|(?<=주)세요)$/.exec(
      word,
    ) ?? [];
  if (whole) return whole;
  if (word.endsWith("죠")) return /(?:[있없했었았였]|[야] ?[하되])죠$/.test(word) ? word.slice(0, -1) : undefined;
  if (word.endsWith("니다")) {
    const body = word.slice(0, -2);
    return finalConsonant(body) === BIEUP ? withFinal(body, 0) : undefined;
  }
  return NO_STATEMENT.test(word) ? undefined : contractedStem(word.slice(0, -1));
}

function plainWord(word: string, before: string): string {
  if (word === "아니에요") return "아니다";
  if (word === "마세요" && before.endsWith("지 ")) return "않는다";
  if (/^(?:거예요|겁니다)$/.test(word)) return "것이다";
  if (/(?:이에요|예요)$/.test(word)) return word.replace(/(?:이에요|예요)$/, "이다");
  // These are no verbs: the 요 only makes a phrase polite.
  if (/(?:려고|[아어해나라]서|[하되르으]면|[음중]에|까지|부터)요$/.test(word)) return word.slice(0, -1);
  const [, person] =
    /^(.+(?:[용당리취자매]자|회원|직원|고객|사람|[자님원객분람인장주생]들))(?:이?요|이?죠)$/.exec(word) ?? [];
  if (person) return `${person}${finalConsonant(person) > 0 ? "이다" : "다"}`;
  const found = stemOf(word);
  if (!found) return word;
  const [irregular, regular = ""] = IRREGULAR.find(([ending]) => ending.test(before + found)) ?? [];
  const stem = irregular ? (before + found).replace(irregular, regular).slice(before.length) : found;
  // "필요하지 않다" is as much an adjective as "필요하다".
  const governing = stem === "않" ? before.replace(/지[는도]? $/, "") : before + stem;
  const isCopula = /(?:입니다|이거든요|이잖아요)$/.test(word) && !VERB_IN_I.test(stem);
  const final = finalConsonant(stem);
  if (isCopula || final === PAST || ADJECTIVE.test(governing)) return `${stem}다`;
  return final === 0 || final === RIEUL ? `${withFinal(stem, NIEUN)}다` : `${stem}는다`;
}

/** Each statement of the text as it would end in a document: 보여줘요 and 보여줍니다 as 보여준다. Quotations stay. */
export function plainStyle(text: string): string {
  return text.replace(POLITE_WORD, (word, index: number) => {
    const before = text.slice(0, index);
    const isQuoted = /["“‘「]/.test(before.replace(/"[^"]*"|“[^”]*”|‘[^’]*’|「[^」]*」/g, ""));
    return isQuoted ? word : plainWord(word, before.slice(-12));
  });
}

/** Nouns that end as a clause does that leads on to another. */
const NOUN_IN_GO = /(?:^| |\S)(?:[재경신광창최예공원참잔입출금로권중]|(?<![어아해여] ?)보|(?<=^| )사|[라다려냐자])고$/;

/** A clause that was to lead on to another, ended: 뜨고 and 뜨고요 as 뜬다, 4개고 as 4개다. */
export function closedClause(clause: string): string {
  const [, stem, ending = ""] = /^(.*[가-힣\d])(고요?|구요|며|(?<=[있없되하])는데요?|지만)$/.exec(clause) ?? [];
  if (/(?:까지|부터)만요$/.test(clause)) return clause.slice(0, -1);
  if (!stem || (ending.startsWith("고") && NOUN_IN_GO.test(`${stem}고`))) return clause;
  if (ending === "지만" && /까$/.test(stem)) return clause;
  if (/지[는도]? ?말$/.test(stem)) return `${stem.slice(0, -1)}않는다`;
  const isNoun =
    /(?:\d[가-힣]?|까지|부터|이[하내]|필수|금지|불가|무료|상태|예외|제외|단위|목표|지표|정도|문제|경우)$/.test(stem) ||
    (stem.endsWith("이") && !VERB_IN_I.test(stem));
  return isNoun ? `${stem}다` : /(?<![가-힣])말$/.test(stem) ? clause : plainStyle(`${stem}거든요`);
}
