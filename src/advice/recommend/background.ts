import type { Advice, Situation } from "../../interview/advisor.js";
import { audienceIn } from "../../language/audience.js";
import { cue, pattern } from "../../language/lexicon.js";
import { asSentence } from "../../language/sentences.js";
import { termsOf } from "../../language/words.js";
import { rejectBackground } from "../../pitch/gate/background.js";
import { asPlan } from "../../reading/documents/voice.js";
import { alreadySays, isFitToKeep, ownSentences } from "../evidence.js";

type Part = "problem" | "audience" | "approach";

const NO_STATEMENT = pattern(String.raw`<noStatement>|\?$|\[\.\.\.\]|:$|^\[[ x]\]`);

function partOf(sentence: string): Part | undefined {
  if (NO_STATEMENT.test(sentence) || termsOf(sentence).size < 4) return undefined;
  if (pattern("<proposal>|<gainOfProposal>").test(sentence)) return "approach";
  if (cue("featureWish").test(sentence) && !/^As an? /.test(sentence)) return undefined;
  if (pattern("<painPoint>|<ownTrouble>").test(sentence) && !cue("featureWish").test(sentence)) return "problem";
  return cue("targetGroup").test(sentence) && cue("person").test(sentence) ? "audience" : undefined;
}

/** What a sentence answers to this part: all of it, or the people that it speaks of. */
function answerIn(sentence: string, part: Part, { draft }: Situation): string | undefined {
  if (partOf(sentence) !== part) return part === "audience" ? audienceIn(sentence) : undefined;
  if (alreadySays(draft.lines, sentence)) return undefined;
  return part === "approach" ? asPlan(sentence) : sentence;
}

/** The author's own sentences that answer this part. Nothing is invented. */
export function recommendBackground(part: Part, situation: Situation): Advice<string> | undefined {
  const { issue, draft } = situation;
  const [first, next] = ownSentences(situation)
    .map(({ value, source }) => ({ value: answerIn(value.replace(/^\((.*)\)$/, "$1"), part, situation) ?? "", source }))
    .filter(({ value }) => value && !rejectBackground(value, issue.title) && isFitToKeep(value, draft.profile));
  if (!first) return undefined;
  const continues = next?.source.kind === first.source.kind && next.source.name === first.source.name;
  const sentences = continues && next.value !== first.value ? [first.value, next.value] : [first.value];
  return { value: sentences.map(asSentence).join(" "), source: first.source };
}
