import { grammarOf } from "../../language/grammar.js";
import { isKorean } from "../../language/ko/hangul.js";
import { cue, pattern } from "../../language/lexicon.js";
import { asHeading } from "../../language/sentences.js";
import { wordCount } from "../../language/words.js";
import type { Step, Story } from "../../pitch/content.js";
import type { Line } from "../../pitch/document.js";
import { withoutRunOn } from "./titles.js";

// The Given of a story that was told without one.

const MAX_PLAIN_WORDS = 3;

/** The steps of the stories that were told before it, and the words for someone unnamed. */
export interface Setting {
  readonly earlier: readonly (readonly Pick<Line, "phase" | "text">[])[];
  readonly anyone: string;
  /** Its author said "when", so its condition stays the When. */
  readonly isEvent?: boolean;
}

/** Who acted in the first story may act here too, but how things stood there may not hold. */
function borrowedGiven({ earlier: [steps = []], anyone }: Setting): string {
  const setting = steps.find(({ phase }) => phase === "given")?.text ?? anyone;
  const isPlain =
    setting !== anyone &&
    wordCount(setting) <= MAX_PLAIN_WORDS - Number(isKorean(setting)) &&
    !grammarOf(setting).isState(setting);
  if (isPlain) return setting;
  const someone = steps.map(({ text }) => grammarOf(text).actorOf(text)?.given).find(Boolean);
  return (
    (someone && !isKorean(someone) ? someone : pattern("\\S+<subjectParticle>$").exec(someone ?? setting)?.[0]) ??
    anyone
  );
}

/** In "if the list is empty, it refuses", the condition is how things stand, and what is refused is the first story's action. */
function asRefusal(story: Story, { earlier: [steps = []] }: Setting): Story | undefined {
  const [condition, ...outcomes] = story.steps;
  const actions = steps.filter(({ phase }) => phase === "when");
  if (!condition || outcomes[0]?.phase !== "then" || actions.length === 0) return undefined;
  const { isState, asTitle } = grammarOf(condition.text);
  const isRefused = outcomes.some(({ text }) => cue("refusal").test(text));
  if (!isRefused || !isState(condition.text) || cue("goesOnFor").test(condition.text)) return undefined;
  if (actions.some(({ text }) => isState(text))) return undefined;
  const given = isKorean(condition.text) ? asTitle(condition.text) : condition.text;
  return {
    ...story,
    title: story.title || asHeading(withoutRunOn(given)),
    steps: [
      { phase: "given", text: given },
      ...actions.map(({ text }, at): Step => ({ phase: "when", text, ...(at > 0 && { joiner: "and" }) })),
      ...outcomes,
    ],
  };
}

/** The Given is a stated condition, else whoever acts, else the first story's. */
export function withGiven(story: Story, setting: Setting): Story {
  const [first, ...rest] = story.steps;
  // A Korean title is often the very condition, which says more than who acts.
  const isUnset = first?.phase === "when" || (first?.phase === "given" && wordCount(first.text) === 1);
  if (isUnset && pattern(" <conditionEnding>$").test(story.title)) {
    const given: Step = {
      phase: "given",
      text: first.phase === "given" ? `${story.title} ${first.text}` : story.title,
    };
    return { ...story, steps: [given, ...story.steps.filter((step) => step !== first || step.phase === "when")] };
  }
  if (first?.phase !== "when") return story;
  const actor = grammarOf(first.text).actorOf(first.text);
  const steps: Step[] = [
    { phase: "given", text: actor?.given ?? borrowedGiven(setting) },
    { ...first, text: actor?.action ?? first.text },
    ...rest,
  ];
  return (setting.isEvent ? undefined : asRefusal(story, setting)) ?? { ...story, steps };
}
