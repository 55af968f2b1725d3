import { anyOf, narrow } from "../../language/punctuation.js";

export type ShortKind = "ok" | "yes" | "no" | "unknown" | "done" | "keep" | "cancel";
type Meaning = ShortKind | "polite";

// Matched against lower-case words without punctuation or apostrophes.
const PHRASES: Record<Meaning, readonly string[]> = {
  ok: [
    "o?k+|okay|okey|oki|o k|lgtm|sgtm|alright|all right|all good|agreed?|i agree|approved?|accept(?:ed)?|confirm(?:ed)?",
    "(?:(?:that|this|it|all) )?(?:looks?|sounds?|seems?) (?:good|great|fine|right|ok|okay|correct|perfect)(?: to me)?",
    "(?:(?:thats|that is|its|it is|this is) )?(?:good|great|fine|perfect|right|correct|ok|okay|cool|nice)(?: (?:by|with) me)?",
    "(?:that |this |it )?works(?: for me)?|go(?: ahead)?|go for it|open (?:it|the (?:pr|pull request))|publish(?: it)?|good to go|do it|ship it|proceed|continue|exactly|no problem",
    "(?:lets )?(?:take|use|go with) (?:it|that|this|yours|(?:the|your) (?:recommendation|suggestion))|as recommended|the recommended ones?|no changes?|no objections?",
    "좋아요?|좋습니다|좋네요|좋음|좋다|오케이|오키|ㅇㅋ|굿|확인(?:했습니다|했어요|함)?|동의(?:합니다|해요)?|승인(?:합니다)?|괜찮(?:아요|습니다|네요)",
    "알겠(?:습니다|어요)|(?:문제|이상) ?없(?:습니다|어요|음)|진행(?:해 ?주세요|해 ?줘|하세요|합니다|할게요|하죠|해요)?",
    "(?:추천|제안)(?:안)?대로(?: ?(?:할게요|해 ?주세요|요))?|(?:그렇게|이대로|그걸로)(?: ?(?:할게요|해 ?주세요|하죠|합시다|갑시다|가죠))?",
  ],
  yes: [
    "y|yes+|yeah|yea|yep|yup|sure|of course|absolutely|definitely|i think so|yes (?:it|we|they) (?:is|do|did|can|could|have|has)",
    "네+|넵|넹|예|응|ㅇㅇ|그래요|그렇습니다|맞(?:아요?|습니다|음)|필요(?:해요|합니다|함)",
  ],
  no: [
    "n|no+|nope|nah|none|nothing(?: else| more| to add| comes to mind| really)?|(?:thats |that is )?(?:wrong|incorrect|not right)|i dont think so|skip(?: it| this| that)?|n a|no more|no need|not (?:needed|now|really|necessary)",
    "no (?:more |other )?(?:stories|story|context|links?|rules|flag|others?)(?: needed)?|not ok|not okay|(?:i )?dont think so|no (?:it|we) (?:isnt|dont|cant)",
    "(?:thats|that is) (?:all|it|enough|everything)(?: for now)?",
    "아니(?:요|오|에요)?|아뇨|아닙니다|ㄴㄴ|(?:더 ?|더는 |해당 ?|필요 ?|추가 ?)?없(?:음|어요?|습니다|네요|다)|불필요|건너뛰기|스킵|패스|이상입니다|그게 (?:다|전부)(?:예요|입니다)",
  ],
  unknown: [
    "(?:i |we )?(?:really )?(?:dont|do not) know|(?:im |i am |were )?(?:not sure|unsure)|(?:i have )?no (?:idea|clue)|idk|dunno|tbd|tbc|unknown|undecided|not decided",
    "(?:i |we )?(?:ill |will |need to |have to )(?:ask|check)(?: with)?(?: [a-z]+){0,3}",
    "(?:잘 ?)?모르겠(?:어요?|습니다|네요|음|다|는데요)|(?:잘 ?)?(?:몰라요?|모릅니다)|모름|미정(?:입니다|이에요)?|미확정|글쎄요?|확인(?:이)? ?필요(?:해요|합니다)?",
  ],
  done: [
    "(?:im |i am |were |all )?(?:done|finished)|no (?:more|other|further) changes",
    "완료(?:했습니다|했어요|입니다)?|끝(?:입니다|이에요|났어요)?|(?:다 ?)?(?:됐어요|됐습니다)|다 ?했(?:어요|습니다)",
  ],
  keep: [
    "(?:keep|leave)(?: (?:it|them|that|this|all|both|mine))?(?: as (?:it )?is| as written)?|as is",
    "유지(?:합니다|할게요|해 ?주세요)?|그대로(?: ?(?:둘게요|두세요|둡니다|둬 ?주세요|요))?",
  ],
  cancel: ["(?:cancel|abort)(?: it| this| that)?|stop|never ?mind", "(?:취소|중단|그만)(?:합니다|할게요|해 ?주세요)?"],
  polite: [
    "please|pls|thanks?(?: you)?(?: a lot| so much| very much)?|thx|ty|cheers|sorry|hi|hello|hmm+|um+|oh|well|yet|for now|honestly|i think|i guess",
    "감사(?:합니다|해요)|고맙습니다|고마워요?|부탁(?:드립니다|드려요|합니다|해요)|죄송(?:합니다|해요)|아직은?|일단|음|아|ㅋ+",
  ],
};

const PATTERNS = Object.entries(PHRASES).map(([meaning, phrases]) => ({
  meaning: meaning as Meaning,
  pattern: anyOf("^", phrases, "$"),
}));
const MAX_REPLY = 120;

/** When a reply holds several short phrases, what they come to. Other mixtures contradict themselves. */
const MIXTURES: Record<string, ShortKind> = {
  "ok yes": "yes",
  "done ok": "done",
  "done yes": "done",
  "done no": "done",
  "keep ok": "keep",
  "keep yes": "keep",
  "keep no": "keep",
  "no ok": "keep",
  "cancel no": "cancel",
  "cancel ok": "cancel",
  "no unknown": "unknown",
};

function wordsOf(text: string): string {
  return narrow(text)
    .toLowerCase()
    .replace(/[👍👌✅✔🆗☑]|:(?:\+1|thumbsup|ok_hand|white_check_mark):|^\+1(?!\d)/gu, " ok ")
    .replace(/[👎❌]|:(?:-1|thumbsdown):/gu, " no ")
    .replace(/🤷/gu, " idk ")
    .replace(/[ㅠㅜㅎ]+/g, " ")
    .replace(/['’]/g, "")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
}

/** Every way through the words is tried, longest phrase first: "no idea" is not a "no". */
function meaningsOf(words: string, dead: Set<string>): Meaning[] | undefined {
  if (!words) return [];
  if (dead.has(words)) return undefined;
  const ends = [...`${words} `.matchAll(/ /g)].map(({ index }) => index).slice(0, 8);
  for (const end of ends.reverse()) {
    const phrase = words.slice(0, end);
    const meaning = PATTERNS.find(({ pattern }) => pattern.test(phrase))?.meaning;
    const others = meaning && meaningsOf(words.slice(end + 1), dead);
    if (meaning && others) return [meaning, ...others];
  }
  dead.add(words);
  return undefined;
}

/** What a reply means when it consists of nothing but stock phrases. */
export function shortKindOf(text: string): ShortKind | undefined {
  if (text.length > MAX_REPLY) return undefined;
  const meanings = (meaningsOf(wordsOf(text), new Set()) ?? []).filter((meaning) => meaning !== "polite");
  const kinds = [...new Set(meanings)];
  // "Ok, that's all" closes a list, whereas "No, that's fine" declines a change.
  if (kinds.join(" ") === "ok no") return "no";
  return kinds.length === 1 ? kinds[0] : MIXTURES[kinds.sort().join(" ")];
}
