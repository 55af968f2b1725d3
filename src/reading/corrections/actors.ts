import { widenedInEnglish } from "../../language/en/actors.js";
import { widenedInKorean } from "../../language/ko/actors.js";
import { isKorean } from "../../language/ko/hangul.js";
import { cue } from "../../language/lexicon.js";
import type { Listening } from "../acts.js";
import { bestFitting, type Change, describingWords, type Remark, type Scope, sharedWords } from "./targets.js";

/** A sentence with more words of its own than this may set a condition, which the widened rule would lack. */
const MAX_OTHER_WORDS = 1;

/** "Receptionists can do it too", said of a rule by which only a manager can. */
export function readWidening(
  { text }: Remark,
  scope: Scope,
  { expects }: Pick<Listening, "expects">,
): Change | undefined {
  if (expects !== "changes" && expects !== "edits") return undefined;
  const exclusive = scope.lines.filter((line) => line.kind === "rule" && cue("exclusively").test(line.text));
  const { best, count } = bestFitting(text, exclusive);
  const [line] = best;
  if (!line || best.length > 1 || (count === 0 && exclusive.length > 1)) return undefined;
  const swap = (isKorean(line.text) ? widenedInKorean : widenedInEnglish)(line.text, text);
  if (!swap) return undefined;
  const others = describingWords(text).length - sharedWords(text, `${line.text} ${swap.replacement}`);
  return {
    options: [[{ do: "replace", ...swap, label: line.label }]],
    evidence: others > MAX_OTHER_WORDS || count === 0 ? "weak" : "fitting",
  };
}
