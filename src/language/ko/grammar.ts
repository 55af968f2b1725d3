import { cue, pattern, wordList } from "../lexicon.js";
import { cutAt, masked, splitOutsideQuotes, trimEndOf } from "../punctuation.js";
import type { Clause, Force, Grammar, Swap } from "../shapes.js";
import { withRieul } from "./hangul.js";

const SETTING = "(?:상태|상황)(?:에서|로|일 때|인데|면)|중(?:에|일 때|인데)|[있없였었았했]는데|인데";
/** "화면" is a screen and "표시" a display, though each ends as a condition does. */
const TRIGGER =
  "(?<=[가-힣])(?<!화|측|표|전|후|정|장|비대|(?:^| )[라가서수])면은?(?! ?(?:안 ?[되돼된됩됨]|좋|[되돼된됩됨][가-힣]{0,3}$))|경우(?:에는|엔|에|는)?|(?<=[을를할될일았었릴칠울볼갈올낼들길열질] ?)(?:때(?:에는|는|엔|에|마다)?|땐)" +
  "|(?<= |[가-힣]{2})(?<!반드|\\d |[즉표잠동임수항게제예다명전출공무감개]|메)시(?:에는|엔|에)?|자마자";
const CONDITION_END = new RegExp(`(?:(?<setting>${SETTING})|${TRIGGER})(?:,? |,)`, "g");
const ARROW = / ?(?:→|->|=>) ?/g;
const OPENING = /^(?:(?:만약에?|만일|먼저|우선|그리고|그러면|그럼|그 ?다음에?|그러고 나서|이후|마지막으로|그래서),? )+/;
const OUTCOME =
  /표시|노출|보[여인입이임]|뜨|뜬|뜹|떠|나[와온옵타오]|전달|발송|안내|이동|생성|완료|받[아는습]|알[려린립]|(?:[된됩됨돼]|간다|가요|갑니다|와요|옵니다|온다)/;
const STATE = /(?:있[어다습음고]|없[어다습음고]|상태|중이|중입|[예에]요|입니다|이다|싶)[가-힣]*$/;
/** The particle of a topic. After these syllables it ends a verb instead. */
const TOPIC = /(?<=[가-힣A-Za-z\d)])(?<![하되있없않받쓰주보넣찾많같좋작높낮남맞]|(?:^| )[가-힣]|이번에|에서)[은는],? /;
const CAUSE = /(?:때문에|때문이라|[해어아라여워돼져봐나가커]서|므로|니까|(?<=[가-힣]{2})이?라|관계로),? /;
const LEFT_OUT =
  / ?(?:이번[엔에]?는? |일단 |아직 |아예 |앞으로도 )*(?:범위(?:가|에서)? ?)?(?:빼|뺄|뺍|제외|안 ?(?:해|할|합|함|하|넣|만들|만듭)|(?:[가-힣]*하|만들|넣|다루)지 않|(?:지원|제공) 안|미지원|아[닙니님]|밖|보류|없)[가-힣 ]{0,9}$/;

const HAVE_TO = "야만? ?(?:한다|합니다|해요|함|하며|하고|된다|됩니다|되고|돼요?|됨|해(?![가-힣])|할 것|하죠)";
const NO_GOOD = "(?: 절대로?| 결코)? ?안 ?(?:된|됩|돼|되|됨)[가-힣]{0,3}";
const IS_BETTER = " ?(?:것이|게|편이) (?:좋|바람직|낫|나아)[가-힣]{0,4}";
const END = "[가-힣]{0,4}(?: ?(?:것|거) ?같[가-힣]{1,3})?[.!]?$";
const MODALS = (
  [
    ["must", `(?:않으|없으|안 ?하)면${NO_GOOD}`],
    [
      "must_not",
      `(?:면|서는|서도|선)${NO_GOOD}|(?:말아|않아|못해|못하게 해|않도록 해|없어)${HAVE_TO}|(?:금지|수는? ?없|불가|허용[하되]지 않|지 ?마세|지 말 것)${END}`,
    ],
    ["should_not", `(?:않는|안 ?하는|피하는)${IS_BETTER}|(?:권장[하되]지 않|지양|않았으면 좋)${END}`],
    ["should", `${IS_BETTER}|(?:권장|권고|면 좋)${END}`],
    [
      "may",
      `(?<=[가-힣])도 (?:된다|됩니다|돼요?|됨|되고|좋다|좋습니다|괜찮|무방|상관 ?없)[가-힣]{0,3}|(?:필요[는가]? ?없|수도 ?있|선택 ?사항|[은는] 선택(?![하해한할합]))${END}`,
    ],
    ["must", `${HAVE_TO}|(?:필수|(?:수 ?있|가능))${END}`],
  ] as const
).map(([force, source]) => [force, new RegExp(source, "g")] as const);

const SWAPS = [
  /^(?<old>.+?)(?:[이가은는]? ?(?:아니라|아니고|아닌)| ?말고| ?대신에?),? (?<next>.+)$/,
  /^(?<old>.+?)(?:이?라는 (?:말|단어|표현|용어)[은는을를]?|이?라고 (?:한|쓴|적은|된) ?(?:거|것|건|부분)[은는을를]?|[을를은는]|에서) (?<next>.+으?로(?: .*|요)?)$/,
  /^(?<old>.+?) ?(?:->|→|=>) ?(?<next>.+)$/,
  /^(?<old>.+) (?<next>\S+으?로 ?(?:바|변경|수정|통일|고[쳐치]).*)$/,
];
const AFTER_NEW =
  /(?:으?로|이?라고)(?:요| ?(?:다 |전부 |모두 )?(?:바|변경|수정|통일|교체|고[쳐치]|[해하할합가갈갑써쓰적불]|부탁|보[내낼냅]|알[려리]).*)?$|(?:입니다|이에요|예요|이?요|였어요|이었어요)$/;
const SPOKEN_DAYS: Readonly<Record<string, string>> = {
  하루: "1일",
  이틀: "2일",
  사흘: "3일",
  열흘: "10일",
  일주일: "1주일",
  보름: "15일",
};

function soundOf(text: string): Clause {
  const predicate = text.split(" ").slice(-2).join(" ");
  if (STATE.test(predicate) && !/수 있/.test(predicate)) return { role: "state", text };
  return { role: OUTCOME.test(predicate) ? "outcome" : "action", text };
}

function clausesOf(sentence: string): Clause[] {
  const text = trimEndOf(sentence, ".!").replace(OPENING, "");
  const ends = [...masked(text).matchAll(CONDITION_END)].slice(0, 4);
  const last = ends.at(-1);
  if (!last) {
    const steps = splitOutsideQuotes(text, ARROW);
    if (steps.length > 1)
      return steps.map((step, at) => ({ role: at < steps.length - 1 ? "action" : "outcome", text: step }));
    return [soundOf(text)];
  }
  const pieces = ends.map(({ 0: ending, index, groups }, at) => {
    const before = ends[at - 1];
    const piece = text.slice(before ? before.index + before[0].length : 0, index + ending.length);
    const isSetting = groups?.setting !== undefined || (at < ends.length - 1 && !ending.startsWith("면"));
    return { piece: trimEndOf(piece, ",").replace(/(?<=때|경우|시)(?:에는|는|엔|에)$/, ""), isSetting };
  });
  const main = text.slice(last.index + last[0].length).replace(ARROW, "");
  // "A하면 B하고, C하면 D" tells two paths.
  const second = pieces.findIndex(
    ({ piece, isSetting }, at) => at > 0 && !isSetting && !pieces[at - 1]?.isSetting && /고, /.test(piece),
  );
  const cut = second > 0 ? text.indexOf("고, ", ends[second - 1]?.index ?? 0) : -1;
  if (cut > 0) return [...clausesOf(text.slice(0, cut + 1)), ...clausesOf(text.slice(cut + 3))];
  const conditions = pieces.map(
    ({ piece, isSetting }): Clause => ({ role: isSetting ? "given" : "when", text: piece }),
  );
  return [...conditions, conditions.at(-1)?.role === "when" ? { role: "then", text: main } : soundOf(main)];
}

function actorOf(action: string): ReturnType<Grammar["actorOf"]> {
  const [, modifier = "", person, particle] = pattern("^(.{0,30}?[가-힣] )?(<person>님?)([이가]) ").exec(action) ?? [];
  if (!person) return undefined;
  return { given: `${modifier}${person}${particle}`, action: action.slice(`${modifier}${person}${particle} `.length) };
}

/** The last predicate governs a Korean sentence. */
function forceOf(sentence: string): Force | undefined {
  const text = masked(sentence);
  const [last] = MODALS.flatMap(([force, modal]) =>
    Array.from(text.matchAll(modal), ({ 0: found, index }) => ({ force, end: index + found.length })),
  ).sort((a, b) => b.end - a.end);
  if (cue("softener").test(text)) return last?.force.endsWith("_not") ? "should_not" : "should";
  if (/원하면|원할 경우|원하는 경우|선택적으로|필요하면.*수 있/.test(text) && last?.force !== "must_not") return "may";
  if (last) return last.force === "may" && /[가-힣](?<!지)만 /.test(text) ? "must" : last.force;
  return /반드시|절대|항상/.test(text) ? "must" : undefined;
}

function exclusionOf(sentence: string): ReturnType<Grammar["exclusionOf"]> {
  const text = trimEndOf(sentence, ".!").replace(/^이번[엔에]는? /, "");
  const isStated = LEFT_OUT.test(text) || cue("hintDeferred").test(text);
  const [topic, said = ""] = cutAt(text, TOPIC) ?? cutAt(text, /(?<=[가-힣]{2})(?<![어아해여워져둬])도 /) ?? [];
  const head = topic ?? text.replace(LEFT_OUT, "");
  const cause = CAUSE.exec(`${head} `);
  const causeEnd = cause && cause.index + cause[0].length < head.length ? cause.index + cause[0].length : 0;
  const saysWhy = said.replace(LEFT_OUT, "").length > 1;
  return { subject: head.slice(causeEnd), reason: head.slice(0, causeEnd).trim() || (saysWhy ? said : ""), isStated };
}

function withDigits(sentence: string): string {
  const numbers = wordList("numberWords");
  return sentence
    .replace(new RegExp(Object.keys(SPOKEN_DAYS).join("|"), "g"), (word) => SPOKEN_DAYS[word] ?? word)
    .replace(
      pattern("(?<![가-힣])(<numberWords>) ?(?=(?:시간|달|번(?!째)|개|명|장|건))", "g"),
      (_, word) => `${numbers.indexOf(word) % 13}`,
    );
}

export const koreanGrammar: Grammar = {
  clausesOf,
  caseAsked(sentence) {
    const asked = sentence.replace(OPENING, "").replace(/(?:[은는]? ?어떻게 [가-힣 ]+|[은는]요|요)?\?$/, "");
    return sentence.endsWith("?") ? asked : undefined;
  },
  actorOf,
  forceOf,
  statementsOf: (sentence) =>
    splitOutsideQuotes(
      sentence,
      /(?<=야 ?[하되]고|안 ?되고|도 되고|[가-힣]고(?=,)|가능|불가|필수(?=,)),? (?=(?:\S+ ){0,2}\S+[은는도] )|; /g,
    ),
  exclusionOf,
  topicOf: (sentence) => cutAt(sentence, TOPIC),
  asTitle: (action) =>
    action
      .replace(/으면$/, "을 때")
      .replace(/(?<!화)([가-힣])면$/, (_, syllable: string) => `${withRieul(syllable)} 때`),
  swapsIn: (sentence) =>
    SWAPS.flatMap((swap): Swap[] => {
      const { old, next } = swap.exec(sentence)?.groups ?? {};
      return old && next ? [{ old, next: next.replace(AFTER_NEW, "") }] : [];
    }),
  withDigits,
};
