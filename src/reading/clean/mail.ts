import { anyOf } from "../../language/punctuation.js";
import type { SourceLine } from "./fences.js";

const MAX_LINE = 300;
const ORIGINAL = anyOf(
  "^-{2,} ?",
  ["original message", "forwarded message", "원본 ?(?:메시지|메일)", "전달된 메시지"],
  " ?-{2,}$",
);
const FROM = /^\*{0,2}(?:from|보낸 ?사람|발신자?) ?:/i;
const HEADER = /^\*{0,2}(?:sent|date|to|cc|subject|보낸 ?날짜|날짜|받는 ?사람|참조|제목) ?:/i;
const FOOTER = /^(?:reply to this email directly|you are receiving this because|message id: ?[<*])/i;
const ATTRIBUTION_START = /^(?:On |20\d\d ?[년./-])/;
const ATTRIBUTION_END = /(?:\bwrote|작성|작성함|작성했습니다|쓴 글|씀) ?[:：]$|\d:\d\d.*@.*>:$/;
const DEVICE = "(?:iphone|ipad|android|galaxy|samsung|pixel|blackberry|huawei|(?:smart|mobile |cell )?phone|mobile)";
const PHONE_SIGNATURE = anyOf(
  "^",
  [
    `sent (?:from|via) my (?:[\\w-]+ ){0,3}${DEVICE}(?: [\\w+]+){0,3}(?:,? (?:please )?(?:excuse|sorry|pardon).*)?`,
    "sent (?:from|with|via) (?:outlook|gmail|yahoo mail|mail for|proton ?mail|superhuman|spark)(?: [\\w]+){0,3}(?: ?[<(].*)?",
    "get outlook for \\w+(?: ?[<(].*)?",
    "(?:나의 |내 )?(?:iphone|ipad|아이폰|아이패드|android|(?:삼성 |samsung )?(?:galaxy|갤럭시)|삼성|모바일|스마트폰)[\\w 가-힣]{0,12}에서 (?:보냄|보냈습니다|보낸 메일입니다|발송됨)",
    "(?:네이버|다음|카카오|daum|naver) ?메일 ?앱?에서 (?:보냄|보냈습니다)",
    "(?:ios|android)용 outlook ?(?:다운로드|받기)?(?: ?[<(].*)?",
  ],
  "\\.?$",
);
const SIGN_OFF = anyOf(
  "^",
  [
    "(?:many )?thanks(?: a lot| again)?|thank you|thx|cheers|best|(?:best|kind|warm) (?:regards|wishes)|regards|sincerely",
    "감사합니다|고맙습니다|수고하세요|[가-힣]{2,4} (?:드림|올림)",
  ],
  "[,.!]?$",
);
const ENDS_IN_THANKS = /\S (?:thanks|감사합니다)[,.!]?$/i;
const GREETING = /^(?:(?:hi|hello|hey)(?: there| team| all| bot| prd-bot)?|안녕하세요|안녕하십니까)[,.!]?$/i;
const CONTACT = /@|https?:|www\.|\d{3}[-. ]\d{3,4}/;
const NAME_OR_ROLE = /^[-–— ]{0,2}(?:(?:\p{Lu}[\p{L}.'-]*|\p{Script=Hangul}{1,10}|of|at|and|[|/·&])(?:,? |$)){1,7}$/u;
const SAYS_SOMETHING = /^(?:given|when|then|must|should|may|ok|yes|no|done)\b|(?:다|요|함|음|됨|기|제외|삭제)$/i;

function shortText(line: SourceLine | undefined): string {
  return line?.place === "text" && line.raw.length <= MAX_LINE ? line.raw.trim() : "";
}

export function isQuote({ raw, place }: SourceLine): boolean {
  // ">5 items" and ">= 3" are comparisons.
  return place === "text" && /^ {0,3}>(?![\d=])/.test(raw);
}

/** How many lines an "On … wrote:" takes up from here, and whether it surely comes from a mail program. */
function attributionAt(lines: readonly SourceLine[], index: number): { length: number; isSure: boolean } | undefined {
  let text = shortText(lines[index]);
  if (!ATTRIBUTION_START.test(text) && !/\[bot\]|@/.test(text)) return undefined;
  for (let length = 1; length <= 3; length++) {
    if (ATTRIBUTION_END.test(text)) return { length, isSure: /\*@\*|<[^<>]*@|\[bot\]|@github\.com/.test(text) };
    const next = shortText(lines[index + length]);
    // Only a line with a date goes on, or "On checkout…" would be taken for the start of the line below it.
    if (!next || ATTRIBUTION_START.test(next) || !ATTRIBUTION_START.test(text) || !/\b20\d\d|\d:\d\d/.test(text)) break;
    text = `${text} ${next}`;
  }
  return undefined;
}

function startsTail(lines: readonly SourceLine[], index: number): boolean {
  const text = shortText(lines[index]);
  if (ORIGINAL.test(text) || FOOTER.test(text)) return true;
  if (!FROM.test(text)) return false;
  const headers = lines.slice(index + 1, index + 5).filter((line) => HEADER.test(shortText(line)));
  return headers.length >= (/@|bot/.test(text) ? 1 : 2);
}

/** Drops the earlier mail. What is written below or between its quoted lines stays. */
export function withoutTail(lines: readonly SourceLine[]): SourceLine[] {
  const kept: SourceLine[] = [];
  for (let index = 0; index < lines.length && !startsTail(lines, index); index++) {
    const attribution = attributionAt(lines, index);
    const after = index + (attribution?.length ?? 0);
    const next = attribution && lines.slice(after, after + 4).find((line) => line.raw.trim());
    if (attribution && next && isQuote(next)) index = after - 1;
    else if (attribution?.isSure) break;
    else kept.push(...lines.slice(index, index + 1));
  }
  return kept;
}

function isSignatureLine(line: SourceLine): boolean {
  const text = shortText(line);
  if (SIGN_OFF.test(text)) return true;
  if (!text || text.length > 60 || text.startsWith("/") || SAYS_SOMETHING.test(text)) return false;
  return NAME_OR_ROLE.test(text) || (CONTACT.test(text) && text.split(" ").length <= 5);
}

/** Drops a greeting, a sign-off and a signature, unless they are all there is. */
export function withoutCourtesies(all: readonly SourceLine[]): SourceLine[] {
  const lines = all.filter((line) => !PHONE_SIGNATURE.test(shortText(line)));
  const written = lines.filter((line) => line.raw.trim());
  const closing = written.slice(1).slice(-12);
  const signature = closing.find((line, index) => {
    const below = closing.slice(index + 1);
    if (line.place === "text" && line.raw === "-- ") return true;
    if (shortText(line) === "--") return below.slice(0, 1).every(isSignatureLine);
    const isThanked = ENDS_IN_THANKS.test(shortText(written[written.indexOf(line) - 1])) && isSignatureLine(line);
    return (isThanked || SIGN_OFF.test(shortText(line))) && below.every(isSignatureLine);
  });
  const greeting = written.length > 1 && GREETING.test(shortText(written[0])) ? written[0] : undefined;
  return lines.slice(greeting ? lines.indexOf(greeting) + 1 : 0, signature && lines.indexOf(signature));
}
