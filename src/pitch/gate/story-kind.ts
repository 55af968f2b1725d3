import type { StoryBlock } from "../document.js";

const TROUBLE = new RegExp(
  [
    String.raw`\b(?:fail(?:s|ed|ing|ures?)?|errors?|invalid|incorrect|wrong|declined?|declines|denied|reject(?:s|ed)?|refus(?:es|ed))\b`,
    String.raw`\b(?:expire[sd]|time[sd] out|timeout|unavailable|unreachable|offline|unsupported|unauthori[sz]ed|ineligible|insufficient)\b`,
    String.raw`\b(?:cannot|can['’]t|could ?n['’]t|could not|unable|not (?:allowed|found|available|eligible|permitted|enough|supported|possible))\b`,
    String.raw`\b(?:exceed(?:s|ed)?|too (?:many|long|large|big|late|short)|out of stock|sold out|r[au]ns? out|over the limit)\b`,
    String.raw`\b(?:no (?:network|connection|results?|match(?:es)?|permission|access)|locked out|goes wrong|is (?:down|lost|missing|blocked))\b`,
    String.raw`\b(?:already (?:been )?(?:used|taken|exists|registered|redeemed|shipped)|try again|(?:has|have) passed)\b`,
    "실패|오류|에러|만료[되된됐돼]|거절|거부|초과|부족|불가|품절|잘못|틀[린리렸]|끊[기긴겨겼어]|오프라인|유효하지 않|올바르지 않|일치하지 않",
    "수 없|못[하한했해합]|권한이 없|결과가 없|다시 시도|재시도|이미 (?:사용|등록|가입|처리)|(?:기한|기간|시간)이 지[나난났]",
  ].join("|"),
  "i",
);

/** Signs of a side path that, in a Then, would as often describe success. */
const DETOUR = new RegExp(
  [
    String.raw`\b(?:alternat(?:e|ive)|unhappy|fallback|instead|missing|empty|is full|no longer|duplicate|conflict|blocked|interrupted|abandons|gives up)\b`,
    String.raw`\b(?:(?:does|do|did|is|are|has|have|was) ?(?:not|n['’]t)|(?:has|have|with) no|changes their mind|backs out|cancels)\b`,
    "예외|대안|없[는을으이다음]|않[은는았으을]|중복|충돌|중단|비어|취소[하한했]",
  ].join("|"),
  "i",
);

const FAILURE = /\b(?:fail(?:s|ed|ure)?|errors?|declined|denied|rejected|refused)\b|실패|오류|에러|거절|거부/i;

/** "Without an error" is good news. */
const DENIED_TROUBLE = /\b(?:no|without|never)(?: an?y?)? (?:errors?|fail\w*)|(?:오류|에러|실패) ?없이/gi;

/** Whether the story tells what happens when things do not go the usual way. */
export function isAlternate({ title, steps }: StoryBlock): boolean {
  const everything = [title, ...steps.map((step) => step.text)].join("\n").replace(DENIED_TROUBLE, "");
  const setting = [title, ...steps.filter((step) => step.phase !== "then").map((step) => step.text)].join("\n");
  return TROUBLE.test(everything) || DETOUR.test(setting);
}

/** Whether it plainly goes wrong. A story that only looks like a side path may still be the main one. */
export function isFailure({ title, steps }: StoryBlock): boolean {
  const outcome = [title, ...steps.filter((step) => step.phase === "then").map((step) => step.text)].join("\n");
  return FAILURE.test(outcome.replace(DENIED_TROUBLE, ""));
}
