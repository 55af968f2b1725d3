import { peopleIn, withIndefinite } from "../../language/en/subjects.js";
import { buildOf } from "../../language/en/syntax.js";
import { grammarOf } from "../../language/grammar.js";
import { isKorean } from "../../language/ko/hangul.js";
import { personIn, withoutSubject } from "../../language/ko/phrases.js";
import { cue, pattern } from "../../language/lexicon.js";
import { wordCount } from "../../language/words.js";
import type { Step, Story } from "../../pitch/content.js";
import type { Line } from "../../pitch/document.js";
import { capitalised } from "../../text/capitalised.js";
import { withoutRunOn } from "./titles.js";

// The Given of a story that was told without one.

const MAX_PLAIN_WORDS = 3;

/** The steps of the stories that were told before it, and the words for someone unnamed. */
export interface Setting {
  readonly earlier: readonly (readonly Pick<Line, "phase" | "text">[])[];
  readonly anyone: string;
  readonly background?: string;
  /** Its author said "when", so its condition stays the When. */
  readonly isEvent?: boolean;
}

function actorIn(step: string): string | [] {
  return (isKorean(step) ? personIn(step) : grammarOf(step).actorOf(step)?.given) ?? [];
}

/** Who acted in an earlier story may act here too, but how things stood there may not hold. */
function borrowedGiven(story: Story, { earlier, anyone, background = "" }: Setting): string {
  const setting = earlier[0]?.find(({ phase }) => phase === "given")?.text ?? anyone;
  const isPlain =
    setting !== anyone &&
    wordCount(setting) <= MAX_PLAIN_WORDS - Number(isKorean(setting)) &&
    !grammarOf(setting).isState(setting);
  const isSomeone = (person: string): boolean => !anyone.startsWith(person);
  const peopleOf = (text = ""): string[] => peopleIn(text).map(withIndefinite).filter(isSomeone);
  const actors = earlier.flatMap((steps) => {
    const acting = steps.flatMap(({ phase, text }) => (phase === "then" ? [] : text)).toReversed();
    return [...acting.flatMap(actorIn).filter(isSomeone), ...peopleOf(steps[0]?.text)];
  });
  // In "when they ask, the organizer is told", whoever asks is not the organizer.
  const isUnnamed = buildOf(story.steps[0]?.text ?? "").subject === "they";
  const named = isUnnamed ? [] : peopleOf(story.steps.map(({ text }) => text).join(" "));
  const [sole] = [named, peopleOf(background)].find((people) => people.length === 1 && !isKorean(anyone)) ?? [];
  return actors.find((actor) => named.includes(actor)) ?? (isPlain ? setting : actors[0]) ?? sole ?? anyone;
}

/** In "if the list is empty, it refuses", the condition is how things stand, and what is refused is the first story's action. */
function asRefusal(story: Story, { earlier: [steps = []] }: Setting): Story | undefined {
  const [condition, ...outcomes] = story.steps;
  const actions = steps.filter(({ phase }) => phase === "when");
  if (!condition || outcomes[0]?.phase !== "then" || actions.length === 0) return undefined;
  const { isState, asTitle } = grammarOf(condition.text);
  const isRefused = outcomes.some(({ text }) => cue("refusal").test(text));
  if (!isRefused || !isState(condition.text) || cue("goesOnFor").test(condition.text)) return undefined;
  // An action with a value of its own may be the very one that is not refused.
  if (actions.some(({ text }) => isState(text) || /\d/.test(text))) return undefined;
  const given = isKorean(condition.text) ? asTitle(condition.text) : condition.text;
  return {
    ...story,
    title: story.title || capitalised(withoutRunOn(given)),
    steps: [
      { phase: "given", text: given },
      ...actions.map(({ text }, at): Step => ({ phase: "when", text, ...(at > 0 && { joiner: "and" }) })),
      ...outcomes,
    ],
  };
}

function withDerived(story: Story, setting: Setting): Story {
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
    { phase: "given", text: actor?.given ?? borrowedGiven(story, setting) },
    { ...first, text: actor?.action ?? first.text },
    ...rest,
  ];
  return (setting.isEvent ? undefined : asRefusal(story, setting)) ?? { ...story, steps };
}

/** The Given is a stated condition, else whoever acts, else whoever the draft is about. */
export function withGiven(told: Story, setting: Setting): Story {
  const story = withDerived(told, setting);
  const [given, action, ...rest] = story.steps;
  if (given?.phase !== "given" || action?.phase !== "when" || given.text === setting.anyone) return story;
  const [scene, subject] = withoutSubject(given.text);
  const steps = [{ ...given, text: scene }, { ...action, text: `${subject} ${action.text}`.trim() }, ...rest];
  return { ...story, steps };
}
