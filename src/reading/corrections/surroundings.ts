import { LEADING_NO } from "../../language/en/edit-phrases.js";
import { cue, pattern } from "../../language/lexicon.js";
import type { Act, Listening } from "../acts.js";
import { editsIn } from "../acts.js";
import type { Row } from "../clean/rows.js";
import { takesContent } from "../sentences/content.js";
import { separatedEdge } from "../sentences/edges.js";
import { isSequence } from "../sentences/phases.js";
import { forceOf } from "../sentences/rules.js";
import { judge } from "../sentences/talk.js";
import { sharedWords } from "./targets.js";

// What people say around a correction: why they make it, and that they meant another number after all.

const NUMBER = /\d+(?:[.,]\d+)*/;
const MAX_RETRACTION_WORDS = 12;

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
  const olds = editsIn(corrections).flatMap((edit) => (edit.do === "replace" && NUMBER.exec(edit.old)?.[0]) || []);
  if (!row.isAdded && olds.includes(NUMBER.exec(text)?.[0] ?? "")) return true;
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

/** "Make it 80. No wait, 95." Undefined unless the sentence takes back the number that the one before it gave. */
export function withRetraction(acts: readonly Act[], sentence: string): Act[] | undefined {
  const last = acts.at(-1);
  const [number] = NUMBER.exec(sentence) ?? [];
  const isRetraction =
    pattern("^(?:<leadIn>,? )?(?:<retracts>,? ){1,2}\\W?\\d").test(sentence) &&
    sentence.split(" ").length <= MAX_RETRACTION_WORDS;
  if (last?.do !== "replace" || !number || !isRetraction || !NUMBER.test(last.replacement)) return undefined;
  return acts.map((act) =>
    act.do === "replace" && act.old === last.old
      ? { ...act, replacement: act.replacement.replace(NUMBER, number) }
      : act,
  );
}

/** A line that is changed is not meant to be removed as well, and no words of it are replaced twice. */
export function withoutClashes(acts: readonly Act[]): Act[] {
  const changed = acts.flatMap((act) => (act.do === "reword" || act.do === "replace" ? [act.label] : []));
  const isRepeat = (act: Act, at: number): boolean =>
    act.do === "replace" &&
    acts
      .slice(0, at)
      .some((other) => other.do === "replace" && other.label === act.label && other.old.includes(act.old));
  const lastFlag = acts.findLast((act) => act.do === "flag");
  return acts
    .filter((act) => act.do !== "flag" || act === lastFlag)
    .filter((act) => (act.do !== "remove" || !changed.includes(act.label)) && !isRepeat(act, acts.indexOf(act)));
}
