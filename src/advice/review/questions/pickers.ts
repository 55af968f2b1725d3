import type { Situation } from "../../../interview/advisor.js";
import { type Cue, cue, isOnly, pattern } from "../../../language/lexicon.js";
import { hasNumber } from "../../../language/quantities.js";
import { sentencesOf, withoutQuotes } from "../../../language/sentences.js";
import type { Line } from "../../../pitch/document.js";
import { isFailure } from "../../../pitch/gate/story-kind.js";
import { linesOf, storyOf } from "../../../pitch/lines.js";
import { bodyOf, isProhibition, type Review } from "../check.js";
import { type Amount, amountsOf } from "../claims/amounts.js";
import { actorIn } from "../claims/claim.js";
import { clauseOf, objectOf } from "../words.js";

/** Gives the words of a line that a question would be about, or nothing where the line does not raise it. */
export type Picker = (line: Line, review: Review) => string | undefined | false;

export const [MINUTE, DAY] = [60, 86_400];

export function forbids(line: Line, { situation }: Review): boolean {
  return isProhibition(line, situation.draft) || cue("claimNegation").test(line.text);
}

/** Whether an update reworded a line and left this number in it. */
function isCarriedOver({ text }: Amount, { previous, draft }: Situation): boolean {
  const replaced = previous?.lines.filter((old) => draft.lines.every((line) => line.text !== old.text)) ?? [];
  return replaced.some((old) => amountsOf(old.text).some((each) => each.text === text));
}

export function amount(fits: (amount: Amount, text: string) => boolean): Picker {
  return ({ kind, text }, { situation }) =>
    kind === "rule" && amountsOf(text).find((each) => fits(each, text) && !isCarriedOver(each, situation))?.text;
}

export function lasts({ dimension, amount: seconds, role }: Amount, atLeast: number): boolean {
  return dimension === "time" && seconds >= atLeast && role !== "ahead" && role !== "interval";
}

export function isCap({ dimension, role, amount: most, unit }: Amount): boolean {
  return (
    role === "cap" && most > 1 && (dimension === "count" || dimension === "size") && !isOnly(unit, "characterUnit")
  );
}

/** A time in which something can be done or is kept, where others say how fast the product is. */
export function isWindow(each: Amount, text: string): boolean {
  return lasts(each, MINUTE) && pattern("<lasting>|<runsOut>|<permits>").test(text);
}

/** The main story's When, if it has one of these verbs. */
export function action(verb: Cue): Picker {
  return ({ label, text }) => label === "S1.W" && pattern(`(?<!<beforeNoun> )<${verb}>`).test(text) && clauseOf(text);
}

/** What the main story's When does this to. */
export function actedOn(verb: Cue): Picker {
  return ({ label, text }) => label === "S1.W" && objectOf(text, verb);
}

/** What a rule or a step does this to. */
export function object(verb: Cue): Picker {
  return (line, review) =>
    (line.kind === "rule" || line.kind === "step") && !forbids(line, review) && objectOf(line.text, verb);
}

export function promise(words: Cue): Picker {
  return (line, review) =>
    (line.kind === "rule" || line.phase === "then") &&
    !forbids(line, review) &&
    cue(words).test(line.text) &&
    clauseOf(line.text);
}

export function inUpdate(pick: Picker): Picker {
  return (line, review) => review.situation.predecessor !== undefined && pick(line, review);
}

/** A question that fits anything is no question about a change. */
export function inNewPitch(pick: Picker): Picker {
  return (line, review) => review.situation.predecessor === undefined && pick(line, review);
}

export const changedAmount: Picker = inUpdate(amount(() => true));
export const bound: Picker = amount(
  ({ role, dimension, amount: figure }) => figure > 1 && (role === "cap" || role === "floor") && dimension !== "time",
);
export const mainAction: Picker = inNewPitch(
  ({ label, text }) =>
    label === "S1.W" && pattern("<person>|<role>|<somebody>|<enteringVerb>|<pressing>").test(text) && clauseOf(text),
);
export const mainOutcome: Picker = inNewPitch(({ label, text }) => label === "S1.T" && clauseOf(text));
export const unseenRule: Picker = (line, review) =>
  cue("behindScenes").test(line.text) && !cue("feedback").test(line.text) && rule(line, review);
export const rule: Picker = ({ kind, text }) => kind === "rule" && clauseOf(text);
export const anyLine: Picker = ({ text }) => clauseOf(text);
export const title: Picker = inNewPitch(
  ({ label }, { situation }) => (label === "S1.T" || label === "B1") && situation.draft.title,
);

export const message: Picker = (line, review) =>
  promise("sends")(line, review) && cue("messageNoun").exec(line.text)?.[0];

export const waitForPerson: Picker = amount(
  (each, text) =>
    lasts(each, MINUTE) && actorIn(text) !== "" && cue("waitsOn").test(text) && !cue("permits").test(text),
);

export const unwordedCase: Picker = ({ kind, cells: [situation = "", handling = ""] = [] }) =>
  kind === "edge" &&
  cue("tellsVaguely").test(handling) &&
  withoutQuotes(handling) === handling &&
  !handling.includes("'") &&
  clauseOf(situation);

export const deadEnd: Picker = (line, { situation }) => {
  const story = line.phase === "then" ? storyOf(situation.draft, line.label) : undefined;
  const isDeadEnd = story && isFailure(story) && !bodyOf(story).some(({ text }) => cue("saysNextStep").test(text));
  return isDeadEnd && (story.title || clauseOf(line.text));
};

function sentenceWith(words: string, text: string): string {
  return sentencesOf(text).find((sentence) => sentence.includes(words)) ?? "";
}

/** A figure that measures the problem. A share says more of it than a count does, and a count more than a time. */
export const figure: Picker = ({ label, text }) => {
  const figures =
    label === "B1" && !cue("saysTarget").test(text)
      ? amountsOf(text).filter(
          (each) => each.amount > 2 && /\d/.test(text) && cue("hurts").test(sentenceWith(each.text, text)),
        )
      : [];
  return ["%", "count", "time"].flatMap((wanted) => figures.filter(({ dimension }) => dimension === wanted))[0]?.text;
};

export const recommended: Picker = ({ token, text }, { situation }) =>
  situation.draft.profile.keywords.some((each) => each.token === token && each.key === "should") && clauseOf(text);

/** A Given that can stop being true while the person looks at it. */
export const precondition: Picker = ({ label, text }) =>
  label === "S1.G" && cue("volatile").test(text) && clauseOf(text);

/** A ban on what someone might try, in a product that has staff who could. */
export const overridable: Picker = (line, review) =>
  isProhibition(line, review.situation.draft) &&
  cue("attempted").test(line.text) &&
  review.situation.draft.stories.flatMap(bodyOf).some(({ text }) => cue("staffRole").test(text)) &&
  rule(line, review);

/** A rule that keeps someone from doing what they might try. */
export const barred: Picker = (line, review) =>
  (forbids(line, review)
    ? cue("attempted").test(line.text)
    : cue("restricts").test(line.text) && actorIn(line.text) !== "") && rule(line, review);

export const unsized: Picker = (line, review) =>
  line.label === "B1" &&
  linesOf(review.situation.draft, "background").every(
    ({ text }) => !hasNumber(text) && !cue("spokenShare").test(text),
  ) &&
  title(line, review);
