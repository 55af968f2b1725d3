import type { Advice, Situation } from "../../interview/advisor.js";
import { cue, pattern } from "../../language/lexicon.js";
import { termsOf } from "../../language/words.js";
import { alreadySays, isFitToKeep, ownSentences } from "../evidence.js";

const MAX_LENGTH = 240;
const MIN_TERMS = 3;
const TELLS_OF_TODAY = pattern("<today>|<ownTrouble>");
const CANNOT_STAND_ALONE = pattern("<speakerOrReader>|<tentative>|<pointsBack>|<aboutTheWork>|[?:]$|https?:");

/** Whether the draft has the sentence, whole or cut into steps. */
function isInDraft(sentence: string, { draft }: Situation): boolean {
  const stories = draft.stories.map(({ steps }) => ({ text: steps.map(({ text }) => text).join(" ") }));
  return alreadySays([...draft.lines, ...stories], sentence);
}

/**
 * The author's own sentences on how the feature is to behave, that the draft lacks. An issue also tells what happens
 * today, so its sentences count only when they say that something should.
 */
export function statedBehaviour(situation: Situation): Advice<string>[] {
  return ownSentences(situation).filter(
    ({ value, source }) =>
      (source.kind === "context" ||
        (cue("wanted").test(value) && !TELLS_OF_TODAY.test(value) && !CANNOT_STAND_ALONE.test(value))) &&
      value.length <= MAX_LENGTH &&
      termsOf(value).size >= MIN_TERMS &&
      isFitToKeep(value, situation.draft.profile) &&
      !isInDraft(value, situation),
  );
}

/** Joins the items that have the same source as the first into one piece of advice. */
export function firstSource<Value>(all: readonly Advice<Value>[]): Advice<Value[]> | undefined {
  const [{ source } = {}] = all;
  const same = all.filter((each) => each.source.kind === source?.kind && each.source.name === source.name);
  return source && { value: same.map(({ value }) => value), source };
}
