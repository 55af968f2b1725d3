import { LEADING_NO } from "../../language/en/edit-phrases.js";
import { forceOf } from "../../language/en/modals.js";
import { cue, pattern } from "../../language/lexicon.js";
import { type Act, editsIn, type Listening } from "../acts.js";
import type { Row } from "../clean/rows.js";
import { takesContent } from "../sentences/content.js";
import { separatedEdge } from "../sentences/edges.js";
import { isSequence } from "../sentences/phases.js";
import { judge } from "../sentences/talk.js";
import { sharedWords } from "./lines/targets.js";

const NUMBER = /\d+(?:[.,]\d+)*/;

/** "30 was eating the storage" tells why that figure had to go. */
export function namesOldFigure(text: string, corrections: readonly Act[]): boolean {
  const olds = editsIn(corrections).flatMap((edit) => (edit.do === "replace" && NUMBER.exec(edit.old)?.[0]) || []);
  return olds.includes(NUMBER.exec(text)?.[0] ?? "");
}

/** Whether a sentence beside these corrections only says why, where another would answer the question. */
export function explainsCorrection(
  row: Row,
  corrections: readonly Act[],
  { expects, draft }: Listening,
  isSameSentence: boolean,
): boolean {
  const { text } = row;
  const { odds } = judge(text, expects);
  const labels = editsIn(corrections).map((edit) => ("label" in edit ? edit.label : undefined));
  const lines = draft?.lines.filter(({ label }) => labels.includes(label)) ?? [];
  const shared = sharedWords(text, lines.map((line) => line.text).join(" "));

  if (odds.accept + odds.yes > 0.7 || (odds.decline > 0.7 && shared === 0 && !cue("unchanged").test(text)))
    return false;
  if (odds.correction > 0.6 && /\d|["“]/.test(text) && shared === 0) return false;
  if (takesContent(expects) && shared === 0 && cue("prohibits").test(text)) return false;
  if (odds.content < 0.5 || cue("unchanged").test(text) || text.split(" ").length < 2) return true;
  const isAnswer =
    row.isAdded ||
    (expects !== "no-go" && (isSequence(text) || (shared === 0 && cue("binding").test(text)))) ||
    (expects === "no-go" &&
      pattern(
        `<hintDeferred>|<hintNotProvided>|<hintOutside>|<because>|<leftOutLabel>|<postponing>|<labelNoGos>|${LEADING_NO}| — `,
      ).test(text));
  if (takesContent(expects) && isAnswer) return false;
  if (isSameSentence && (odds.content < 0.95 || text.split(" ").length < (expects === "rule" ? 4 : 6))) return true;
  if (!takesContent(expects))
    return (
      !(row.isAdded || forceOf(text) || pattern("^<condition> |<conditionEnding> |<limit>").test(text)) ||
      (shared > 2 * Number(cue("binding").test(text)) && !row.isAdded && !isSequence(text))
    );
  if (expects === "edge" || expects === "story" || expects === "more")
    return (
      !(isSequence(text) || separatedEdge(text) || row.isAdded || (expects !== "edge" && shared === 0)) || shared >= 2
    );
  return expects === "no-go" ? shared > 0 || !pattern("<leaving>").test(text) : shared >= 2 && odds.content < 0.9;
}
