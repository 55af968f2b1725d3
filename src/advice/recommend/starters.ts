import type { Situation, Started, Starter } from "../../interview/advisor.js";
import { thirdPerson } from "../../language/en/verbs.js";
import { isKorean, koreanConditional } from "../../language/ko/hangul.js";
import { cue, pattern } from "../../language/lexicon.js";
import { asClause } from "../../language/sentences.js";
import { shared, termsOf } from "../../language/words.js";
import type { StoryBlock } from "../../pitch/document.js";
import { isAlternate } from "../../pitch/gate/story-kind.js";
import { clip } from "../../text/escape.js";
import type { Strings } from "../../text/strings.js";
import { issueSentences } from "../evidence.js";
import { type Fit, fitOf } from "../playbook/fit.js";
import type { Playbook } from "../playbook/load.js";
import { subjectOf } from "../subject.js";
import { inVoice } from "../voice.js";

// When nothing on record answers a question: a sentence begun in the author's words, and what to think about.

interface Asking {
  readonly situation: Situation;
  readonly playbook: Playbook;
  readonly strings: Strings;
  readonly subject?: string;
}

const MAX_CONSIDERED = 3;
const MAX_WORDS_LENGTH = 120;
const MAX_NAME_WORDS = 4;
const WISHED = pattern(
  "<wishToDo> (?!be |have |not |<determiner> )([a-z]+ [^.,;:(?!]{3,80}?)(?= <wishReason>|[.,;:(?!]|$)",
);
const NO_ACTION = pattern("<speakerOrReader>|^\\w+ (?:<joinedVerb>|<pointsBack>|them )|^\\w+ly | <wishToDo> | and to ");

/** "Pin a note" or "I want to pin a note" as "pins a note". */
function wishedAction({ issue }: Situation): string | undefined {
  const subject = subjectOf(issue.title);
  const isOrder = pattern("^<titleVerb> (?!<partOfFeature>|<vehicle>|of )").test(subject);
  const wishes = [issue.title, ...issueSentences(issue)]
    .flatMap((sentence) => (cue("negation").test(sentence) ? [] : (WISHED.exec(sentence)?.[1] ?? [])))
    .filter((wish) => shared(termsOf(wish), termsOf(subject)).length > 0);
  return [...(isOrder ? [subject] : []), ...wishes]
    .find((wish) => !NO_ACTION.test(wish))
    ?.replace(/^\w+/, (verb) => thirdPerson(verb.toLowerCase()));
}

/** What sets a story off, as a condition. */
function actionOf(story: StoryBlock | undefined): string | undefined {
  const when = story?.steps.findLast(({ phase }) => phase === "when")?.text;
  if (!when || when.length > MAX_WORDS_LENGTH) return undefined;
  const [first] = story?.steps.filter(({ phase }) => phase === "when") ?? [];
  return isKorean(when) ? koreanConditional(asClause(when)) : asClause(first?.text ?? when);
}

function openingOf(answer: Started, { situation, strings, subject = "" }: Asking, { voice, isAttended }: Fit): string {
  const { draft, issue } = situation;
  const feature = clip(subjectOf(draft.title || issue.title), MAX_WORDS_LENGTH);
  // The template's own nouns change with the voice, and the author's words do not.
  const fill = (key: string, words = ""): string =>
    inVoice(strings.text(key, { feature: "{feature}", words: "{words}" }), voice).replace(/\{\w+\}/g, (name) =>
      name === "{feature}" ? feature : words,
    );
  if (answer === "happy") {
    const wished = isAttended && !isKorean(issue.title) ? wishedAction(situation) : undefined;
    if (wished) return fill("starter.wish", wished);
    if (!isAttended || feature.split(" ").length > MAX_NAME_WORDS) return fill("starter.named");
  }
  const story = draft.stories.find(({ label }) => label === subject && answer === "rule") ?? draft.stories[0];
  const action = actionOf(story) ?? fill("starter.use");
  return fill(
    `starter.${answer === "rule" && story !== draft.stories[0] ? "further_rule" : answer}`,
    answer === "handling" ? subject : action,
  );
}

export function starterFor(answer: Started, asking: Asking): Starter {
  const { situation, playbook, subject } = asking;
  const fit = fitOf(situation, playbook);
  const story = situation.draft.stories.find(({ label }) => label === subject);
  const isOfFailure = answer === "rule" && story !== situation.draft.stories[0] && story && isAlternate(story);
  const ofKind = answer === "happy" ? (fit.kind?.consider ?? []) : [];
  const general = playbook.consider[isOfFailure ? "handling" : answer]
    .filter((each) => fit.allows(each))
    .map(({ text }) => text);
  return {
    opening: openingOf(answer, asking, fit),
    consider: [...ofKind, ...general].slice(0, MAX_CONSIDERED).map((text) => inVoice(text, fit.voice)),
  };
}
