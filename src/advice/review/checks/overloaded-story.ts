import { english } from "../../../language/en/lexicon.js";
import { isKorean } from "../../../language/ko/hangul.js";
import { korean } from "../../../language/ko/lexicon.js";
import { cue } from "../../../language/lexicon.js";
import { linesOf } from "../../../pitch/lines.js";
import { type Check, headOf } from "../check.js";

const LIMITS = { actions: 3, outcomes: 5, rules: 7 };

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

export const overloadedStory: Check = {
  id: "overloaded-story",
  personas: ["product_lead"],
  severity: "warning",
  find: ({ situation: { draft }, strings }) =>
    draft.stories.flatMap((story) => {
      const line = headOf(story, draft);
      const actions = story.steps.reduce((sum, { phase, text }) => sum + (phase === "when" ? actionsIn(text) : 0), 0);
      const outcomes = story.steps.reduce((sum, { phase, text }) => sum + (phase === "then" ? outcomesIn(text) : 0), 0);
      const rules = story.steps.length > 0 ? story.rules.length : 0;
      const isOverloaded =
        actions > LIMITS.actions ||
        outcomes > LIMITS.outcomes ||
        (rules > LIMITS.rules && rules * 2 > linesOf(draft, "rule").length) ||
        (actions >= 3 && outcomes >= 3);
      if (!line || !isOverloaded) return [];
      return [{ line, text: strings.text("advice.review.overloaded_story", { actions, outcomes, rules }) }];
    }),
};
