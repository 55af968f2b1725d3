import { plainStyle } from "./ko/speech.js";
import { asSentence } from "./sentences.js";

const NOUNS = "(?:one|line|rule|requirement|row|step|edge case|edge|no-go|paragraph|bullet|item|story|scenario)s?";
const KOREAN_NOUNS = "(?:줄|규칙|행|단계|항목|부분|문단|스토리|예외|내용)들?";

/** How a comment on a line points at that line. A Korean particle stays behind. */
export const THIS_LINE = new RegExp(
  String.raw`\b(?:(?:this|these|that) ${NOUNS}|this|these|here)\b|(?<![가-힣])(?:(?:이|해당) ?${KOREAN_NOUNS}|이(?:거|것들?|건|걸)|여기)`,
  "i",
);

/** "Don't remove this": a change that is named only to be ruled out. */
export const NOT_TO_CHANGE = String.raw`\b(?:do ?n[o'’]?t|never|should ?n[o'’]?t|let['’]?s not|no need to) (?:be )?(?:remov|delet|drop|chang|touch|mov)\w*(?: (?:this|these|that|it)\b|[.!]?$)|(?:빼|지우|삭제하|없애|바꾸|옮기|수정하)지 ?(?:는 )?(?:마|말)`;

/** A question in form only. */
export const REQUEST = String.raw`\b(?:please|(?:can|could|would|will) (?:you|we))\b|주(?:실|시겠|세요)|줄래|부탁`;

const IT = `(?:(?:this|these|that)(?: ${NOUNS})?|it)`;
const REALLY = "(?:(?:really|even|still|actually) )?";
const NEEDED = "(?:needed|necessary|required|worth it)";

/** "I don't think we need this one", "is this necessary?" */
export const DOUBTS_NEED = String.raw`\b(?:(?:do ?n[o'’]?t (?:think|believe)|doubt|not (?:sure|convinced))(?: that| if| whether)? (?:(?:we|you) ${REALLY}(?:need|want) ${IT}|${IT}(?: is| are|['’]s) ${REALLY}${NEEDED})|do we ${REALLY}need ${IT}|(?:is|are) ${IT} ${REALLY}${NEEDED})(?: here| at all| any ?more)?(?: ?[,.?!]|$)|^(?:이(?:거|게|건|것도?)|이 ?${KOREAN_NOUNS}[은는이가도]?)? ?(?:꼭 |굳이 |정말 )?(?:필요(?:할까|한가|한지| ?없(?:을|지|어 ?보))|있어야 (?:할까|하나))`;

/** Asks where a line comes from. */
export const ASKS_WHY = String.raw`^(?:why|how come|who (?:wrote|said|asked|decided|added|chose))\b|\bwhere\b.{1,80}\bfrom\b|\bwhat(?:['’]s| is) the (?:reason|source|basis)\b|(?:^| )왜 |(?:근거|이유|출처)[가는].{0,20}[?？]|어디서 나|누가 (?:정|쓴|썼|넣)`;

export const PRAISE = String.raw`\b(?:thanks|thank you|(?:nice|great|good) (?:work|job|one|catch)|well done|lgtm|looks? (?:good|great))\b|감사|고맙|고마워|수고|좋(?:네요|습니다|아요)`;

const ALSO = new RegExp(
  `^(?:and )?(?:(${IT})|we) (?:(?:should|must|needs? to|ha(?:s|ve) to) also|also (?:should|must|(?:needs?|ha(?:s|ve)) to)) |^(?:and )?(?:(${IT})|we) (?:should|must) .+ (?:too|as well)[.!]?$`,
  "i",
);
const KOREAN_ALSO =
  /^(?:(?:이(?:거|건|때[는도]?| 경우[엔에]?[는도]?)|여기[서에]?[는도]?),? )?((?:\S+ ){0,3}\S+도 .+야 ?(?:해요|합니다|한다|돼요|됩니다|함))[.!]?$/;

/** "This should also keep the cart", as a sentence to go after the line that it is said of. */
export function additionIn(comment: string): string | undefined {
  const [, korean] = KOREAN_ALSO.exec(comment) ?? [];
  if (korean) return asSentence(plainStyle(korean));
  const found = ALSO.exec(comment);
  const pointer = found?.[1] ?? found?.[2];
  const said = comment.replace(/^and /i, "");
  return found ? asSentence(pointer ? said.replace(pointer, "it") : said) : undefined;
}
