import { anyOf, masked, narrow } from "../../language/punctuation.js";
import { sentencesOf } from "../../language/sentences.js";
import { plainLines } from "../clean/plain.js";
import { type ShortKind, shortKindOf } from "./short-phrases.js";

type Stance = { kind: ShortKind | "question" | "evasive" | "text" } | { kind: "amend"; change: string };

const BUT = /^(?:but|except(?: that)?|however|though|although|근데|그런데|다만|단|하지만|대신)(?:[,:]\s*|\s+)/i;
const CHANGE =
  /^(?:(?:please|just|only|and) ){0,2}(?:make|change|replace|use|set|swap|remove|drop|add|edit|without|plus)\b/i;
const AFTERTHOUGHT = /^(?:and|also|plus|only|그리고|추가로) |^.{0,60}(?:\binstead\b|\brather than\b|\d,? not \d)/i;
const CHANGE_IN_KOREAN = /(?:로|으로) ?(?:요|해|바꿔|변경|수정|$)|말고 |대신 /;
const GOOD_BUT = /^(?:(?:네|다),? )?(?:좋은데요?|좋지만|좋습니다만|괜찮은데요?|맞는데요?|맞지만)[,.]?\s+/;
const REQUEST = /^(?:can|could) (?:we|you) (?:please )?((?:make|change|replace|set|remove) .+)\?$/i;
const AUXILIARY = "(?:is|are|was|do|does|did|can|could|should|would|will|shall|must)(?:n't)?";
const ASKS = anyOf(
  "^(?:(?:sorry|hmm+|wait|but|and|so|ok),? )?",
  [
    `(?:what|which|why|how|who)\\b`,
    `(?:when|where) ${AUXILIARY}\\b`,
    `${AUXILIARY} `,
    "(?:like what|such as|meaning|any examples?)\\b",
  ],
  "",
);
const ASKS_IN_KOREAN =
  /(?:나요|까요|[인은한건는]가요?|[니]까|죠|건데요)\?$|(?:^| )(?:뭐|뭘|무슨|무엇|왜|어떻게|어떤|어느)/;
const IS_LOST = anyOf(
  "^(?:(?:sorry|hmm+|wait|죄송한데|죄송하지만),? )?",
  [
    "what do(?:es)? (?:you|that|this|it) mean.{0,60}|(?:i'm )?not sure what (?:you mean|you're asking|this means).{0,30}",
    "i (?:don't|do not|dont) (?:understand|get it|follow)(?: (?:the|this|your) question| this| that)?|i'm confused|huh|what|help|meaning",
    "(?:(?:can|could) you )?(?:please )?(?:explain|clarify|rephrase|elaborate|give(?: me)? an example)(?: (?:that|this|more|please)){0,2}|examples?(?: please)?",
    "(?:그게 |이게 )?무슨 (?:뜻|말|의미|말씀)[가-힣 ]{0,10}|(?:질문이 )?이해가 (?:잘 )?안 ?[가-힣]{1,4}|(?:좀 더 |다시 )?설명(?:해|을 해| 좀| 부탁)[가-힣 ]{0,8}|예(?:시|를)(?: 좀)?(?: 들어| 보여)? ?주세요|도움말",
  ],
  "[.?!]{0,3}$",
);
const ASKS_WITHOUT_MARK =
  /^(?:why|what|who|how|which) (?:do|does|would|should|is|are) (?:you|i|this|that|it)\b(?: [\w']+){0,4}$/i;
const PUTS_OFF = anyOf(
  "",
  [
    "^(?:no idea|not sure|(?:i )?don'?t know|dunno|idk)[,.;]? (?:[\\w']+ ){0,3}(?:ask|check|later|tomorrow)\\b",
    "^(?:(?:hold on|hang on|wait|one sec|sorry),? )?(?:i'?ll|i will|let me|i need to) (?:ask|check|find out|confirm|get back)\\b",
    "^[가-힣 ]{0,16}(?:확인|물어|알아)(?:해)? ?(?:보고|볼게|후에?)[가-힣 ]{0,12}(?:게요|겠습니다|요)\\.?$",
  ],
  "",
);
const POINTS_ELSEWHERE = anyOf(
  "^",
  [
    "(?:same as|see|as|like) (?:above|before|(?:in )?the (?:issue|title|description)|i said)|ditto|(?:it'?s )?in the (?:issue|description)",
    "thanks?(?: you)?|thx|hi|hello|ping|bump|(?:are you|anyone) there|hmm+|위와 (?:같|동일)[가-힣]{0,4}|이슈 ?(?:참고|참조)|감사합니다|상동",
  ],
  "[.!?]{0,3}$",
);
const MAX_DEFERRAL = 80;
const MAX_QUESTION = 200;
const MAX_OPENING = 40;

/** Only a reply that does nothing but ask. "Why do they leave? The form is long." is an answer. */
function asksBack(line: string): boolean {
  if (line.length > MAX_QUESTION) return false;
  const parts = sentencesOf(narrow(line)).map((part) => part.replaceAll("’", "'"));
  const isAsking = (part: string): boolean =>
    IS_LOST.test(part) ||
    /^\?+$/.test(part) ||
    (part.endsWith("?") && !masked(part).includes(": ") && (ASKS.test(part) || ASKS_IN_KOREAN.test(part)));
  return parts.some(isAsking) && parts.every((part) => isAsking(part) || shortKindOf(part) !== undefined);
}

/** Each way to cut a stock phrase off the front of the text, longest first. */
function openings(text: string): { kind: ShortKind; mark: string; rest: string }[] {
  const gaps = [...narrow(text.slice(0, MAX_OPENING)).matchAll(/ ?[,.!:;—–\n]+\s*| - | /g)];
  return gaps.reverse().flatMap((gap) => {
    const kind = shortKindOf(text.slice(0, gap.index));
    return kind ? [{ kind, mark: gap[0], rest: text.slice(gap.index + gap[0].length).trim() }] : [];
  });
}

/** After a yes, "use the old form" is the rest of the answer. */
function isChange(rest: string, kind: "ok" | "yes"): boolean {
  const isInKorean = rest.length < MAX_OPENING && CHANGE_IN_KOREAN.test(rest);
  if (kind === "ok") return isInKorean || CHANGE.test(rest) || AFTERTHOUGHT.test(rest);
  return (isInKorean && /\d/.test(rest)) || /^(?:just )?(?:make it|change|replace)\b/i.test(rest);
}

function changeIn(text: string): string | undefined {
  const [goodBut] = GOOD_BUT.exec(text) ?? [];
  if (goodBut) return text.slice(goodBut.length);
  for (const { kind, mark, rest } of openings(text)) {
    if (kind !== "ok" && kind !== "yes") continue;
    const [but] = BUT.exec(narrow(rest)) ?? [];
    if (but) return rest.slice(but.length);
    // "Good use of…" and "확인 버튼…" only begin with the word.
    if (mark === " " && !/^(?:ok(?:ay)?|네|넵|좋아요|👍) (?!button)/iu.test(text)) continue;
    if (isChange(rest, kind)) return rest;
  }
  return REQUEST.exec(text)?.[1];
}

export function readStance(text: string): Stance {
  const line = plainLines(text).join(" ");
  const kind = shortKindOf(line);
  if (kind) return { kind: kind !== "unknown" && /[?？]$/.test(line) ? "question" : kind };
  const change = changeIn(text.trim());
  if (change) return { kind: "amend", change };
  const brief = line.length <= MAX_DEFERRAL ? narrow(line).replaceAll("’", "'") : "";
  if (PUTS_OFF.test(brief)) return { kind: "unknown" };
  if (POINTS_ELSEWHERE.test(brief)) return { kind: "evasive" };
  return { kind: asksBack(line) || ASKS_WITHOUT_MARK.test(brief) ? "question" : "text" };
}

/** A yes or no that is set off from what follows it. `rest` is still Markdown. */
export function leadingYesNo(text: string): { answer: boolean; rest: string } | undefined {
  const whole = { kind: shortKindOf(text), mark: "", rest: "" };
  for (const { kind, mark, rest } of [whole, ...openings(text.trim())]) {
    if (kind !== "yes" && kind !== "no") continue;
    // "No network" and "네 번째" begin with the word and do not answer with it.
    const isSetOff =
      mark !== " " || /^(?:yes|yeah|yep|nope|넵|아니요|아니오|아뇨) |^no (?:we|it|i|because)\b/i.test(text.trim());
    // "예:" introduces an example.
    if (isSetOff && !/^예 ?[:：)]/.test(text)) return { answer: kind === "yes", rest };
  }
  return undefined;
}
