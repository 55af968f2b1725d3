import { coverage } from "../../language/words.js";
import type { Line } from "../../pitch/document.js";
import { kindOf } from "../playbook/match.js";
import { inVoice, voiceOf } from "../voice.js";
import { keyWordsOf, type Review } from "./check.js";

/** The share of a playbook line that must match. The rest may have been replaced by the title's noun. */
const MIN_KEPT = 0.7;

/** Tells whether a line is the playbook's own, which was recommended and so is not to be faulted for its wording. */
export function stockLinesOf({ situation, playbook }: Review): (line: Line) => boolean {
  const { draft } = situation;
  const { rules = [], failures = [], edges = [], candidates = {} } = kindOf(situation, playbook) ?? {};
  const voice = voiceOf(draft);
  const stock = [
    ...[...rules, ...failures.flatMap((failure) => failure.rules)].map(({ text }) => text),
    ...failures.map(({ outcome }) => outcome),
    ...[...edges, ...Object.values(candidates)].map(({ handling }) => handling),
    ...Object.values(playbook.candidates).flatMap(({ handling }) => Object.values(handling)),
  ].map((text) => keyWordsOf(inVoice(text, voice)));
  const title = keyWordsOf(`${draft.title} ${situation.issue.title}`);
  return ({ text, cells }) => {
    const words = keyWordsOf(cells?.at(-1) ?? text);
    return stock.some(
      (own) => coverage(own, words) >= MIN_KEPT && [...words].every((word) => own.has(word) || title.has(word)),
    );
  };
}
