import { inThirdPerson } from "../../language/en/third-person.js";
import { pattern } from "../../language/lexicon.js";
import { withoutPlea } from "../../language/plea.js";
import type { Rule } from "../../pitch/content.js";
import type { Edit, Item } from "../acts.js";

/** A background is its author's own account. Only what they ask for is reworded. */
export function asPlan(sentence: string): string {
  const plan = withoutPlea(sentence, "plan");
  return plan === sentence ? sentence : inThirdPerson(plan, false);
}

function ruleOf<Each extends Rule>(rule: Each): Each {
  return { ...rule, text: inThirdPerson(withoutPlea(rule.text), false) };
}

function itemOf(item: Item, anyone: string): Item {
  if (item.is === "rule") return ruleOf(item);
  if (item.is === "paragraph") return { ...item, text: asPlan(item.text) };
  if (item.is === "edge") {
    const situation = inThirdPerson(item.situation, false);
    return { ...item, situation, handling: inThirdPerson(item.handling, true) };
  }
  if (item.is !== "story") return item;
  // Steps that were written as "Given I am signed in" follow a convention, and stay.
  const isTold =
    item.steps[0]?.text === anyone || pattern("^<indefinite> (?:\\S+ )?\\S+$").test(item.steps[0]?.text ?? "");
  const steps = item.steps.map((step) => (isTold ? { ...step, text: inThirdPerson(step.text, true) } : step));
  return { ...item, steps, rules: item.rules.map(ruleOf) };
}

/** A request's "I can…" as a pitch's "Users can…". The background is its author's own account, and stays. */
export function inPitchVoice(edits: readonly Edit[], anyone: string): Edit[] {
  return edits.map((edit) => (edit.do === "add" ? { ...edit, item: itemOf(edit.item, anyone) } : edit));
}
