import { cue, pattern, wordList } from "../lexicon.js";
import { masked, trimEndOf, unquoted } from "../punctuation.js";
import { withoutStop } from "../sentences.js";
import type { Force, Grammar } from "../shapes.js";
import { DIGITS_READ, finalConsonant, koreanConditional, withRieul } from "./hangul.js";
import { koreanInstructions } from "./instructions.js";
import { DESCRIBES, personIn } from "./phrases.js";
import { closedClause, plainStyle } from "./speech.js";

/** What ties a noun to its sentence. After the syllables in brackets, the same letters belong to the noun. */
const NOUN_ENDING =
  /(?<=[가-힣A-Za-z\d)]{2}|[ 앱웹])(?:(?<![하되있없않받쓰주보])[은는]|[을를]|(?<![한속빈난온용정제연각강밀척고시]|(?:^| )지)도|이?랑|(?<![필중수개주소강])이?요|입니다|이에요|예요)$/;

const HAVE_TO = "야만? ?(?:한다|합니다|해요|함|하며|하고|된다|됩니다|되고|돼요?|됨|해(?![가-힣])|할 것|하죠)";
const NO_GOOD = "(?: 절대로?| 결코)? ?(?:안|아니) ?(?:된|됩|돼|되|됨)[가-힣]{0,3}";
const IS_BETTER = " ?(?:것이|게|편이) (?:좋|바람직|낫|나아)[가-힣]{0,4}";
const END = "[가-힣]{0,4}(?: ?(?:것|거) ?같[가-힣]{1,3}| 듯[가-힣]{0,3})?[.!]?$";
const MODALS = (
  [
    ["must", `(?:않으|없으|(?<![가-힣])안 ?하)면${NO_GOOD}`],
    [
      "must_not",
      `(?:면|서는|서도|선|[아어려해여워]도)${NO_GOOD}|(?:말아|않아|못해|못하게 해|않도록 해|없어)${HAVE_TO}|(?:금지|수는? ?없|불가|허용[하되]지 않|지 ?마|지 말 것)${END}`,
    ],
    [
      "should_not",
      `(?:않는|(?<![가-힣])(?:안 ?하는|피하는)|회피하는)${IS_BETTER}|(?:권장[하되]지 않|지양|않았으면 좋)${END}`,
    ],
    ["should", `${IS_BETTER}|(?:권장|권고|면 (?:더 |더욱 |정말 |참 |너무 )?좋)${END}`],
    [
      "may",
      `(?<=[가-힣])도 (?:된다|됩니다|돼요?|됨|되고|좋다|좋습니다|괜찮|무방|상관 ?없)[가-힣]{0,3}|(?:필요[는가]? ?없|수도 ?있|선택 ?(?:사항|기능|입력|항목)|[있없]어도 그만|optional|[은는건] 선택(?![하해한할합]))${END}`,
    ],
    ["must", `${HAVE_TO}|(?:필수|(?:수 ?있|가능))${END}`],
  ] as const
).map(([force, source]) => [force, new RegExp(source, "g")] as const);

/** What ties the words of a correction to the rest of it. */
const TIE =
  /(?:(?<![경도통진])으?로(?:요|만|는)?|이?라고|이?라는|입니다|이에요|예요|이네요|(?<![필중수개주소강])이?요|였어요|이었어요|인데요?|에서|[을를]|(?<=\S{2})(?:[은는만]|(?<![게모책])임|[이가](?<!휴가|추가|평가|단가|길이))|[xXoO](?<![A-Za-z].))$/;
const CHANGING = "(?: (?:다|전부|모두|좀))? ?(?:바[꿔꾸꿉꿀]|고[쳐치칠]|변경|수정|교체|통일|해 ?주|하죠|할게|가요|갑)";
const SWAPS = [
  `^(?<old>.+?)(?:[이가은는]? ?(?<!뿐만? ?)(?:아니라|아니고)| ?말고| ?대신에?| ㄴㄴ),? (?<next>(?:\\S+ ){0,2}?\\S+?)(?:으?로(?:요|${CHANGING}.*)?|입니다|이에요|예요|이네요|이?요|임)?$`,
  `(?<old>(?:\\S+ ){0,3}\\S+?)(?:이?라고 (?:한|쓴|적은|된) ?(?:거|것|건|부분)[은는을를]?|[을를은는만]|에서) (?<next>(?:(?!\\S+[을를은는] )\\S+ ){0,3}\\S+?)으?로${CHANGING}`,
  "^(?<old>.+?)(?:이?라고|으?로) (?:했|적었|썼)는데요?,? (?:.*(?:이제|사실|서|니까?)[은는]?,? )?(?<next>\\S+(?: \\S+)??)(?:입니다|이에요|예요|이네요)$",
  "^(?<old>.+?) ?[xX] (?<next>.+?) ?[oO]$",
].map((source) => new RegExp(source));
const STATE =
  /(?:(?:있[어다습음]|[두놓][었았]|중이|중입|싶)[가-힣]{0,3}|(?:[있없았었였했됐났놨뒀같많적]으|(?<![움직붙줄보쌓섞높들쓰])이|아니|상태|부족하|다르|모자라)면|(?:[있없았었였했됐났]을|일|아닐) ?(?:때|경우)[에엔는]*|(?:[있없]는|인|아닌) 경우[에엔는]*)[.,]?$/;
/** Where or after what something is done. In "10에서 20까지" and "목록에서 빠진 상품", the phrase belongs to what follows. */
const PLACE_OR_TIME = /^(.{0,40}?(?:[^\d]{2}에서|[가-힣] (?:뒤|후|중)에)) (?!.*까지|\S+[된진온간한] )(.+ .*[면때])$/;
const PREDICATE = /(?:[다함됨]|(?<![이예에])요|[는은한된] ?(?:걸로|것으로|거)|게|서임)$/;
const SPOKEN_HUNDREDS = /(?<![가-힣\d,])(\d|[이삼사오육칠팔구])?([백천]|(?<!\d)만) ?(?=[장건개명원자](?![가-힣]{3}))/g;
const SPOKEN_DAYS: Readonly<Record<string, string>> = {
  하루: "1일",
  이틀: "2일",
  사흘: "3일",
  열흘: "10일",
  일주일: "1주일",
  보름: "15일",
};

function actorOf(action: string): ReturnType<Grammar["actorOf"]> {
  const [, modifier = "", person, particle] =
    pattern("^(.{0,30}?[가-힣] )?((?:<person>|<doer>|<occupation>)님?)([이가]) ").exec(action) ??
    // So is any noun that a clause describes.
    pattern(`^(.{0,30}?${DESCRIBES} )((?![것게거] |[휴추평단참대]가 )[가-힣]{1,6})([이가]) (?=\\S+ \\S|\\S{4})`).exec(
      action,
    ) ??
    // Whoever presses or sends is someone, unless it is a part of the product.
    pattern(
      "^()(?!<machine>)([가-힣]{2,6}?)([이가]) (?![^ ]*(?:없|있|안 |넘))(?!\\S+[된진난] |(?:\\S+ )?\\S*\\d\\S*인 )(?=.*<byHand>)",
    ).exec(action) ??
    [];
  if (!person) {
    const [, given, rest] = PLACE_OR_TIME.exec(action) ?? [];
    return given && rest ? { given, action: rest } : undefined;
  }
  // In "그 사이에 그 참여자가", what stands before the person does not describe them.
  if (/(?:^| )[그이] $/.test(modifier)) return undefined;
  // An object belongs with its verb, wherever it stood.
  if (/[을를] $/.test(modifier))
    return { given: person + particle, action: action.replace(`${person}${particle} `, "") };
  return { given: `${modifier}${person}${particle}`, action: action.slice(`${modifier}${person}${particle} `.length) };
}

function asActor(given: string): string {
  return given.endsWith(personIn(given) ?? "\n") ? `${given}${finalConsonant(given) > 0 ? "이" : "가"}` : given;
}

/** The last predicate governs a Korean sentence. */
function forceOf(sentence: string): Force | undefined {
  const text = masked(sentence);
  const [last] = MODALS.flatMap(([force, modal]) =>
    Array.from(text.matchAll(modal), ({ 0: found, index }) => ({ force, end: index + found.length })),
  ).sort((a, b) => b.end - a.end);
  if (cue("softener").test(text)) return last?.force.endsWith("_not") ? "should_not" : "should";
  if (/원하면|원할 경우|원하는 경우|선택적으로|필요하면.*수 있/.test(text) && last?.force !== "must_not") return "may";
  if (last) return last.force === "may" && /[가-힣](?<!지| 그)만 /.test(text) ? "must" : last.force;
  return /반드시|절대|항상/.test(text) ? "must" : undefined;
}

function withDigits(sentence: string): string {
  const numbers = wordList("numberWords");
  return sentence
    .replace(/(\d+)만 ?(\d)천 ?원/g, "$1$2,000원")
    .replace(SPOKEN_HUNDREDS, (_, digit = "1", power: string) =>
      ((Number(digit) || DIGITS_READ.indexOf(digit)) * 100 * 10 ** "백천만".indexOf(power)).toLocaleString("en"),
    )
    .replace(new RegExp(Object.keys(SPOKEN_DAYS).join("|"), "g"), (word) => SPOKEN_DAYS[word] ?? word)
    .replace(
      pattern(
        "(?<![가-힣])(<numberWords>) ?(?=(?:시간|시(?![가-힣])|시[까부에로]|달|번(?!째|에)|개|명|장|건|(?<![세열])대|마리|곳|자리))",
        "g",
      ),
      (_, word) => `${numbers.indexOf(word) % 13}`,
    );
}

function asWording(words: string): string {
  const bare = trimEndOf(words, ".,;:?!~");
  const [, statement] = /^(.+[다함됨])(?:[로를가는고면도]|라[고는]|[로라]고?요|예요|입니다|요)$/.exec(bare) ?? [];
  const [, stem] = /^(.+)는 ?(?:걸|것으|거)로요?$/.exec(bare) ?? [];
  if (stem) return plainStyle(`${stem}거든요`);
  const isStated = /이?라는$/.test(bare) && bare.split(" ").length > 2;
  return (
    unquoted(words) ??
    statement ??
    (isStated
      ? bare.replace(/이?라는$/, "이다")
      : /(?:다|[어아해돼와줘봐려]요| 가요)$/.test(bare) && !/(?:입니다|[이]?에요)$/.test(bare)
        ? bare
        : bare.replace(TIE, ""))
  );
}

export const koreanGrammar: Grammar = {
  instructions: koreanInstructions,
  actorOf,
  forceOf,
  isState: (sentence) => STATE.test(sentence) && !/수 있/.test(sentence),
  asStatement: closedClause,
  asOneSentence: (steps) =>
    steps
      .map(({ phase, text }) => ({ phase, text: phase === "given" ? asActor(text) : text }))
      .map(({ phase, text }) => (phase === "then" ? text : (koreanConditional(withoutStop(text)) ?? text)))
      .join(" "),
  asOneStep: (first, second) => `${first}${/[고며]$/.test(first) ? "" : ","} ${second}`,
  underCondition: (condition, statement) => `${condition} ${statement}`,
  asSubject: (words) =>
    words
      .replace(pattern(" <timing>$"), "")
      .replace(/ (?:건|거는?|것[은도]|거도)$/, " 것")
      .replace(NOUN_ENDING, ""),
  asTitle: (action) =>
    action
      .replace(/(?<=[가-힣])에서$/, "")
      .replace(/으면$/, "을 때")
      .replace(/([가-힣])(?<![화측표휴])면$/, (_, syllable: string) => `${withRieul(syllable)} 때`),
  definitionOf: (sentence) =>
    /^["“']?(?<term>\S+?(?: \S+?)??)["”']?(?:이?라는 건|이?란|[은는]) (?<meaning>.+?)(?:이?[라다]는 (?:뜻|의미|말|얘기|거)|[을를] (?:뜻|의미|말))/.exec(
      sentence,
    )?.groups,
  onlyNamesPeople: (sentence) =>
    /(?:[자원들장사님생객람팀너저주분러]|가구|부부|세대|부모)(?:이?[요죠]|예요|이에요|입니다)?\.?$/.test(sentence) &&
    !/대상|타[깃겟]|(?:[자원들람건]|것|분)[은는] /.test(sentence),
  insertionIn: (sentence) =>
    /(?<anchor>\S+) (?:바로 )?(?:뒤|다음)에 (?<member>\S+?(?: \S+?)?)[도을를]? (?:넣|추가)/.exec(sentence)?.groups,
  swapsIn: (sentence) => SWAPS.map((swap) => ({ ...swap.exec(sentence)?.groups })),
  formsOf: (words) =>
    [words.replace(TIE, ""), ...[0, 1, 2, 3].map((cut) => words.slice(0, words.length - cut))].filter(
      (form) => !/(?:^| )\S?$/.test(form) || form === words,
    ),
  asNewWords: (words) => words.replace(TIE, ""),
  asWording,
  isClause: (words) => words.includes(" ") && PREDICATE.test(words) && !/입니다$/.test(words),
  withDigits,
};
