import { type Cue, cue, isOnly, pattern } from "../../../language/lexicon.js";
import { sentencesOf, withoutQuotes } from "../../../language/sentences.js";
import type { Line } from "../../../pitch/document.js";
import { isFailure } from "../../../pitch/gate/story-kind.js";
import { linesOf, storyOf } from "../../../pitch/lines.js";
import type { Surface } from "../../surface.js";
import { bodyOf, isProhibition } from "../check.js";
import { type Amount, amountsOf, measureTheSame } from "../claims/amounts.js";
import { actorIn } from "../claims/claim.js";
import { objectOf } from "../words.js";
import type { Scene } from "./scene.js";

/** Tells whether a line raises a question, by the words that the question would quote or else by `true`. */
export type Picker = (line: Line, scene: Scene) => string | boolean | undefined;

export const [MINUTE, HOUR, DAY] = [60, 3600, 86_400];
const MAX_QUOTED_WORDS = 8;

export function forbids(line: Line, { situation }: Scene): boolean {
  return isProhibition(line, situation.draft) || cue("claimNegation").test(line.text);
}

/** The amounts of the lines that an update has reworded or removed. */
function replacedAmounts({ situation: { previous, draft } }: Scene): Amount[] {
  const replaced = previous?.lines.filter((old) => draft.lines.every((line) => line.text !== old.text)) ?? [];
  return replaced.flatMap(({ text }) => amountsOf(text));
}

export function amount(fits: (amount: Amount, text: string, scene: Scene) => boolean): Picker {
  return ({ kind, text }, scene) => {
    const isNew = (each: Amount): boolean => replacedAmounts(scene).every((old) => old.text !== each.text);
    return kind === "rule" && amountsOf(text).find((each) => fits(each, text, scene) && isNew(each))?.text;
  };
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

/** Whether an update takes away some of what a limit allowed. */
export function isTightened(each: Amount, text: string, scene: Scene): boolean {
  const isLimit = isCap(each) || (isWindow(each, text) && lasts(each, HOUR));
  return isLimit && replacedAmounts(scene).some((old) => measureTheSame(old, each) && old.amount > each.amount);
}

export function inUpdate(pick: Picker): Picker {
  return (line, scene) => scene.situation.predecessor !== undefined && pick(line, scene);
}

export function on(surfaces: readonly Surface[], pick: Picker): Picker {
  return (line, scene) => surfaces.includes(scene.surface) && pick(line, scene);
}

/** A step of a new pitch's main story. */
function mainStep(label: string, fits: (scene: Scene, text: string) => boolean): Picker {
  return (line, scene) => line.label === label && scene.situation.predecessor === undefined && fits(scene, line.text);
}

export const anyAction: Picker = mainStep("S1.W", () => true);
export const ownAction: Picker = mainStep("S1.W", ({ isByHand }) => isByHand);
export const anyOutcome: Picker = mainStep("S1.T", () => true);
/** For a new pitch whose main story lacks a step. The background promises nothing to ask about. */
export const anyLine: Picker = ({ kind }, { situation: { predecessor, draft } }) =>
  predecessor === undefined && (kind !== "background" || draft.stories.every((story) => bodyOf(story).length === 0));
export const unattended: Picker = mainStep("S1.W", ({ isByHand }, text) => !isByHand && cue("comesDue").test(text));
export const dryRun: Picker = mainStep("S1.W", ({ story }) => cue("dryRun").test(story));

/** The main story does this. A dry run does nothing. */
export function does(verb: Cue): Picker {
  return mainStep(
    "S1.W",
    ({ deed, story }) => !cue("dryRun").test(story) && pattern(`(?<!<beforeNoun> )<${verb}>`).test(deed),
  );
}

/** The same, and by a person's own hand. */
export function personDoes(verb: Cue): Picker {
  return (line, scene) => does(verb)(line, scene) && scene.isByHand && !cue("onlyLooks").test(line.text);
}

/** The main story has these words, in any sense. */
export function mentions(words: Cue): Picker {
  return mainStep("S1.W", ({ story }) => cue(words).test(story));
}

/** The same, quoting the draft's title. */
export function titled(pick: Picker): Picker {
  return (line, scene) => pick(line, scene) && (scene.situation.draft.title || line.text);
}

/** Not where the main story does this. */
export function except(verb: Cue, pick: Picker): Picker {
  return (line, scene) => !cue(verb).test(scene.deed) && pick(line, scene);
}

/** Only where the draft tells one sort of person from another. */
export function withRoles(pick: Picker): Picker {
  return (line, scene) => scene.actor !== undefined && !cue("anyPerson").test(scene.actor) && pick(line, scene);
}

/** Only where the draft has these words too. */
export function given(words: Cue, pick: Picker): Picker {
  return (line, scene) =>
    scene.situation.draft.lines.some(
      ({ kind, text }) => kind !== "background" && kind !== "no-go" && cue(words).test(text),
    ) && pick(line, scene);
}

/** A second thing that the main story sets off, and that can fail by itself. */
export const sideEffect: Picker = ({ label, text }, { situation }) => {
  const parts =
    label.startsWith("S1.T") && situation.predecessor === undefined
      ? withoutQuotes(text).split(pattern(",? ?<deedJoiner> ?"))
      : [];
  const later = label === "S1.T" ? parts.slice(1) : parts;
  return later.some((part) => cue("reachesOut").test(part) && !cue("claimNegation").test(part));
};

/** The main story's outcome shows nobody anything. */
export const unconfirmed: Picker = mainStep(
  "S1.T",
  ({ isByHand, story }, text) =>
    isByHand && cue("behindScenes").test(text) && !cue("feedback").test(story) && !/["“]/.test(story),
);

/** What a rule or a step does this to, where that is a few words. */
export function object(verb: Cue): Picker {
  return (line, scene) => {
    const words = (line.kind === "rule" || line.kind === "step") && !forbids(line, scene) && objectOf(line.text, verb);
    return words && words.split(" ").length <= 4 && words;
  };
}

export function promise(words: Cue): Picker {
  return (line, scene) =>
    (line.kind === "rule" || line.phase === "then") && !forbids(line, scene) && cue(words).test(line.text);
}

export const bound: Picker = amount(
  ({ role, dimension, amount: figure }) => figure > 1 && (role === "cap" || role === "floor") && dimension !== "time",
);

export const message: Picker = (line, scene) =>
  promise("sends")(line, scene) &&
  pattern("<messageNoun>(?! (?:goes away|address))").exec(line.text)?.[0].toLowerCase();

export const waitForPerson: Picker = amount(
  (each, text) =>
    lasts(each, MINUTE) && actorIn(text) !== "" && cue("waitsOn").test(text) && !cue("permits").test(text),
);

/** Someone in the main story, other than who acts. */
export const bystander: Picker = (line, scene) => {
  const people =
    line.label.startsWith("S1.") && line.kind === "step"
      ? (line.text.match(pattern("(?<!\\S)(?:<person>|<role>)(?=<subjectParticle> |'s| |$)", "g")) ?? [])
      : [];
  const other = people
    .map((person) => person.toLowerCase())
    .find(
      (person) =>
        !person.includes(scene.actor ?? "") &&
        person !== scene.thing &&
        !cue("anyPerson").test(person) &&
        !/s$/.test(person),
    );
  return cue("changesThings").test(scene.story) && other;
};

export const unwordedCase: Picker = ({ kind, cells: [situation = "", handling = ""] = [] }) =>
  kind === "edge" &&
  cue("tellsVaguely").test(handling) &&
  withoutQuotes(handling) === handling &&
  !handling.includes("'") &&
  situation.split(" ").length <= MAX_QUOTED_WORDS &&
  situation;

/** A refusal that retyping will not get round, and that shows no way on. */
export const deadEnd: Picker = (line, { situation }) => {
  const story = line.phase === "then" ? storyOf(situation.draft, line.label) : undefined;
  const told = story ? [story.title, ...bodyOf(story).map(({ text }) => text)].join(". ") : "";
  return story && isFailure(story) && !pattern("<saysNextStep>|<badValue>").test(told) && story.title;
};

/** A figure that measures the problem, with its rate. A share says more of it than a count does, and a count more than a time. */
export const figure: Picker = (line, scene) => {
  const text = line.text.replace(pattern("<calendarDate>", "g"), " ");
  const sentences = unmeasured(line, scene) ? sentencesOf(text) : [];
  const figures = sentences
    .filter((sentence) => /\d/.test(sentence) && cue("hurts").test(sentence))
    .flatMap((sentence) => amountsOf(sentence).filter((each) => each.amount > 2 && sentence.includes(each.text)));
  const [found] = ["%", "count", "time"].flatMap((wanted) => figures.filter(({ dimension }) => dimension === wanted));
  if (!found) return undefined;
  const [before = "", after = ""] = text.split(found.text);
  return [pattern("<whatIsCounted> $").exec(before), found.text, pattern("^ <ofWhat>").exec(after)].join("");
};

/** The title, where the background sets no target. */
export const unmeasured: Picker = ({ label }, { situation: { draft, predecessor } }) =>
  label === "B1" &&
  predecessor === undefined &&
  linesOf(draft, "background").every(({ text }) => !cue("saysTarget").test(text)) &&
  draft.title;

/** A limit for which neither its rule nor the background gives a reason. */
export const unexplained: Picker = amount(
  (each, text, { situation }) =>
    (isCap(each) || (isWindow(each, text) && lasts(each, 10 * MINUTE))) &&
    !cue("saysWhy").test(text) &&
    linesOf(situation.draft, "background").every((line) => !line.text.includes(each.text)),
);

export const recommended: Picker = ({ token }, { situation }) =>
  situation.draft.profile.keywords.some((each) => each.token === token && each.key === "should");

/** Whom "only" lets act. */
export const onlyOne: Picker = ({ kind, text }) =>
  kind === "rule" &&
  pattern("^only\\b|(?:<person>|<role>)<restricts>").test(text) &&
  cue("permits").test(text) &&
  actorIn(text);

/** What the main action picks from a list that the draft never gives. */
export const unlistedChoice: Picker = ({ label, text }, { behaviour, thing }) => {
  const choice =
    label === "S1.W" &&
    pattern("<picksFrom> (?:\\w+ )?(<choiceNoun>)|(<choiceNoun>)(?:<objectMarker>)? <picksFrom>")
      .exec(text)
      ?.slice(1)
      .find(Boolean);
  return choice && choice !== thing && !cue("saysChoices").test(behaviour) && choice;
};
