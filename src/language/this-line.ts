const NOUNS = "(?:one|line|rule|requirement|row|step|edge case|edge|no-go|paragraph|bullet|item|story|scenario)s?";
const KOREAN_NOUNS = "(?:줄|규칙|행|단계|항목|부분|문단|스토리|예외|내용)들?";

/** How a comment on a line points at that line. A Korean particle stays behind. */
export const THIS_LINE = new RegExp(
  String.raw`\b(?:(?:this|these|that) ${NOUNS}|this|these|here)\b|(?<![가-힣])(?:(?:이|해당) ?${KOREAN_NOUNS}|이(?:거|것들?|건|걸)|여기)`,
  "i",
);
