import type { Situation, Started, Starter } from "../../interview/advisor.js";
import { thirdPerson } from "../../language/en/verbs.js";
import { isKorean } from "../../language/ko/hangul.js";
import { koreanOccasion } from "../../language/ko/occasion.js";
import { cue, pattern } from "../../language/lexicon.js";
import { asClause } from "../../language/sentences.js";
import { shared, termsOf } from "../../language/words.js";
import type { StoryBlock } from "../../pitch/document.js";
import type { Strings } from "../../text/strings.js";
import { issueSentences, requestOf } from "../evidence.js";
import { type Fit, fitOf } from "../playbook/fit.js";
import type { Playbook, Prompts } from "../playbook/load.js";
import { topicsFor } from "../playbook/match.js";
import { nameOf, subjectOf } from "../subject.js";
import { inVoice } from "../voice.js";

// When nothing on record answers a question: a sentence begun in the author's words, and what to think about.

interface Asking {
  readonly situation: Situation;
  readonly playbook: Playbook;
  readonly strings: Strings;
  readonly subject?: string;
}

const MAX_CONSIDERED = 3;
const MAX_TOPICS = 2;
const MAX_WORDS_LENGTH = 120;
/** A shorter action, such as "the member taps", probably lacks its object. */
const MIN_ACTION_WORDS = 4;
const WISHED = pattern(
  "<wishToDo> (?!be |have |not |<determiner> )([a-z]+ [^.,;:(?!]{3,80}?)(?= <wishReason>|[.,;:(?!]|$)",
);
const HAS_SUBJECT = pattern("^(?:<determiner>|<speakerOrReader>|<ownAction>|<someoneElse>|<person>|it|someone)");
const NO_ACTION = pattern(
  "<speakerOrReader>|^\\w+ (?:<joinedVerb>|<pointsBack>|them )|^(?:\\w+ly|<fillerAdverb>|<aboutTheWork>) | <wishToDo> |<brokenAction>",
);

/** "Pin a note" or "I want to pin a note" as "pins a note". */
function wishedAction({ issue }: Situation): string | undefined {
  const subject = subjectOf(issue.title);
  // Without an article it may as well be a name: "Pin Playlist Feature".
  const isOrder = pattern("^<titleVerb> (?:<determiner> |[a-z]+s\\b(?! <vehicle>))").test(subject);
  const wishes = [issue.title, ...issueSentences(issue)]
    .flatMap((sentence) => (cue("negation").test(sentence) ? [] : (WISHED.exec(sentence)?.[1] ?? [])))
    .filter((wish) => shared(termsOf(wish), termsOf(subject)).length > 0);
  return [...(isOrder ? [subject] : []), ...wishes]
    .find((wish) => !NO_ACTION.test(wish))
    ?.replace(/^\w+/, (verb) => thirdPerson(verb.toLowerCase()));
}

/** What sets a story off, as a condition, when it is one whole action. */
function actionOf(story: StoryBlock | undefined): string | undefined {
  const [when, ...more] = story?.steps.filter(({ phase }) => phase === "when") ?? [];
  if (!when || more.length > 0 || when.text.length > MAX_WORDS_LENGTH) return undefined;
  if (pattern(",|<brokenAction>|<wishNotAction>").test(when.text)) return undefined;
  const clause = asClause(when.text);
  // Korean for "from an admin's point of view" ends like a condition, but acts on nothing.
  if (isKorean(clause)) return cue("actsOnSomething").test(clause) ? koreanOccasion(clause) : undefined;
  return clause.split(" ").length >= MIN_ACTION_WORDS && HAS_SUBJECT.test(clause) ? clause : undefined;
}

/** The author's words that the answer can begin with. */
function wordsFor(answer: Started, { situation, subject }: Asking, { isAttended }: Fit): string | undefined {
  const { draft, issue } = situation;
  if (answer === "handling") return subject;
  if (answer === "happy") return isAttended && !isKorean(issue.title) ? wishedAction(situation) : undefined;
  if (answer === "alternate" || answer === "edge") return actionOf(draft.stories[0]);
  if (answer === "rule") return actionOf(draft.stories.find(({ label }) => label === subject) ?? draft.stories[0]);
  return nameOf(draft.title || issue.title);
}

function isFurtherStory(subject: string | undefined, { draft }: Situation): boolean {
  return draft.stories.slice(1).some(({ label }) => label === subject);
}

function openingOf(answer: Started, asking: Asking, fit: Fit): string {
  const { situation, strings, subject } = asking;
  const isFurther = answer === "rule" && isFurtherStory(subject, situation);
  const words = wordsFor(answer, asking, fit);
  const key = isFurther ? "starter.further_rule" : `starter.${words ? "own" : "plain"}.${answer}`;
  // The template's own nouns change with the voice, and the author's words do not.
  return inVoice(strings.text(key, { words: "{words}" }), fit.voice).replace("{words}", () => words ?? "");
}

/** The questions that the request's kind and topics raise. */
function pointsFor(answer: Started, { situation, playbook, subject }: Asking, { kind, allows }: Fit): string[] {
  if (answer === "rule" && isFurtherStory(subject, situation)) return [];
  const ofKind: Prompts[] = kind ? [{ ...kind.prompts, happy: kind.consider }] : [];
  // Beside a narrow kind, a topic is only what it acts on, as the invoices are in "export invoices".
  const topics =
    kind && !kind.broad ? [] : topicsFor(requestOf(situation), playbook).filter(({ on }) => allows({ on }));
  return [...topics.slice(0, MAX_TOPICS), ...ofKind].flatMap(
    (prompts: Partial<Record<Started, string | string[]>>) => prompts[answer] ?? [],
  );
}

export function starterFor(answer: Started, asking: Asking): Starter {
  const fit = fitOf(asking.situation, asking.playbook);
  const points = pointsFor(answer, asking, fit).filter(fit.suits);
  return {
    opening: openingOf(answer, asking, fit),
    consider: points.slice(0, MAX_CONSIDERED).map((text) => inVoice(text, fit.voice)),
  };
}
