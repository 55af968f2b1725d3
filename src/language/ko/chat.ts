import { finalConsonant } from "./hangul.js";
import { plainStyle } from "./speech.js";

// Endings that only a chat has. A whole polite sentence is left to the language check, which shows its rewrite first.

const SURE_STEM = "[있없않받하되했었았였많좋같]|보이|바뀌";
/** A form that `plainStyle` reads any stem from. */
const AS_STEM = "거든요";

function orElse(polite: string, fallback: string): string {
  const plain = plainStyle(polite);
  return plain === polite ? fallback : plain;
}

/** "담당이라서요" as "담당이다", "5장까지고" as "5장까지", "버튼이요" as "버튼". */
export function withoutChatEnding(clause: string): string {
  const bare =
    /^(.*(?:까지|부터))(?:[고구]요?|요)$|^(.*(?:정도|에서| 때|경우|상태|으로|[하되르으]면|\d[가-힣]{1,2}만))요$/.exec(
      clause,
    );
  if (bare) return bare[1] ?? bare[2] ?? clause;
  const [, noun, ending] = /^(.*\S)이(요|[라어]서요|[고구]요|니까요)$/.exec(clause) ?? [];
  if (noun && finalConsonant(noun) > 0 && !/(?:붙|줄|높|움직|쌓|섞|들|[많같없]|어린|고양|[길넓깊놀])$/.test(noun))
    return ending === "요" ? noun : `${noun}이다`;
  const [, cause] = /^(.*[아어해돼와워봐줘져려커써라])서요$/.exec(clause) ?? [];
  if (cause) return orElse(`${cause}요`, /[^따바자]라$/.test(cause) ? `${cause.slice(0, -1)}다` : `${cause}서`);
  const [, stem] = new RegExp(`^(.*(?:${SURE_STEM}))(?:[고구네]요|는데요|죠)$`).exec(clause) ?? [];
  return stem ? orElse(stem + AS_STEM, clause) : /(?:거든요|잖아요)$/.test(clause) ? plainStyle(clause) : clause;
}
