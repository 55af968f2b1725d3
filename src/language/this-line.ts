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
