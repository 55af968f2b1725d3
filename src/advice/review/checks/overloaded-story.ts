import { english } from "../../../language/en/lexicon.js";
import { isKorean } from "../../../language/ko/hangul.js";
import { korean } from "../../../language/ko/lexicon.js";
import { cue, pattern } from "../../../language/lexicon.js";
import type { Line } from "../../../pitch/document.js";
import { linesOf } from "../../../pitch/lines.js";
import { type Check, headOf } from "../check.js";

const LIMITS = { actions: 3, actionsInTitle: 2, outcomes: 5, rules: 7 };

function partsOf(text: string): string[] {
  return text.split(new RegExp((isKorean(text) ? korean : english).clauseJoiner));
}

/** "a name, an address and a date" is one action with three objects. */
function actionsIn(text: string): number {
  return partsOf(text.replace(/(?:,| and) (?=(?:an?|the|their) )/g, " ")).filter((part) => !cue("stating").test(part))
    .length;
}

/** Details of one outcome go on with its subject, where another outcome brings its own. */
function outcomesIn(text: string): number {
  return partsOf(text).filter((part) => cue("ownSubject").test(part)).length;
}

/** The errands that a title lists, where "Name, address and date" lists things. */
function actionsInTitle(title: string): number {
  const [, ...later] = partsOf(title);
  const errands = later.filter((part) => (isKorean(part) ? /\S \S/ : /^\w+s \S/).test(part.trim()));
  return errands.length + 1;
}

/** What a person goes on to do in an outcome. */
function errandsIn(outcome: string): number {
  const parts = partsOf(outcome);
  const first = parts.findIndex((part) =>
    pattern("(?:<person>|<role>|\\bthey)(?:[^ a-z]{1,2})?(?: |$)(?!<perceives>|<stating>)").test(part),
  );
  return first < 0
    ? 0
    : parts
        .slice(first)
        .filter((part, at) => at === 0 || isKorean(part) || !pattern("^(?:<determiner>|its)|<stating>").test(part))
        .length;
}

export const overloadedStory: Check = {
  id: "overloaded-story",
  personas: ["product_lead"],
  severity: "warning",
  find: ({ situation: { draft }, strings }) =>
    draft.stories.flatMap((story) => {
      const line = headOf(story, draft);
      const count = (wanted: Line["phase"], countIn: (text: string) => number): number =>
        story.steps.reduce((sum, { phase, text }) => sum + (phase === wanted ? countIn(text) : 0), 0);
      const errands = count("then", errandsIn);
      const actions = Math.max(count("when", actionsIn) + (errands > 2 ? errands : 0), actionsInTitle(story.title));
      const outcomes = count("then", outcomesIn);
      const rules = story.steps.length > 0 ? story.rules.length : 0;
      const isOverloaded =
        actions > LIMITS.actions ||
        actionsInTitle(story.title) > LIMITS.actionsInTitle ||
        outcomes > LIMITS.outcomes ||
        (rules > LIMITS.rules && rules * 2 > linesOf(draft, "rule").length) ||
        (actions >= 3 && outcomes >= 3);
      if (!line || !isOverloaded) return [];
      return [{ line, text: strings.text("advice.review.overloaded_story", { actions, outcomes, rules }) }];
    }),
};
