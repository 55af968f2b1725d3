import { EARS_CONDITION, EARS_KEYWORD, EARS_OUTCOME } from "../../language/en/phrases.js";
import { trimEndOf } from "../../language/punctuation.js";
import { asClause } from "../../language/sentences.js";
import type { Step } from "../../pitch/content.js";

// EARS, the form of Kiro's requirements: WHILE a state, WHEN an event THEN the system SHALL respond.

interface Requirement {
  /** As a sentence without capitals. */
  readonly text: string;
  /** Only one with an event is a story. */
  readonly steps?: Step[];
  /** An IF tells of something unwanted, so it can be the failure story of a spec that has no other. */
  readonly unwanted?: Step[];
}

function lowered(text: string): string {
  return text.replace(EARS_KEYWORD, (word) => word.toLowerCase());
}

export function requirementOf(sentence: string): Requirement | undefined {
  const [, before = "", outcome] = EARS_OUTCOME.exec(sentence) ?? [];
  const conditions = [...before.matchAll(EARS_CONDITION)].map(({ groups }) => ({
    isEvent: groups?.event !== undefined,
    text: asClause(lowered(trimEndOf(groups?.text ?? "", ","))),
  }));
  if (!outcome || conditions.length === 0) return undefined;
  const step = (phase: Step["phase"], isEvent: boolean): Step[] =>
    conditions
      .filter((each) => each.isEvent === isEvent)
      .map(({ text }, at) => ({ phase, text, ...(at > 0 && { joiner: "and" as const }) }));
  const then: Step = { phase: "then", text: asClause(lowered(outcome)) };
  return {
    text: `${lowered(trimEndOf(before, ","))}, ${then.text}`,
    steps: conditions.some(({ isEvent }) => isEvent)
      ? [...step("given", false), ...step("when", true), then]
      : undefined,
    unwanted: /^IF /.test(before) ? [...step("when", false), then] : undefined,
  };
}

/** The capitals of a formal requirement are said by its rule's keyword. */
export function withoutCapitals(sentence: string): string {
  return (
    requirementOf(sentence)?.text ?? sentence.replace(/(?<=\S )(?<![[(])[A-Z].*/, lowered).replace(/^THE /, "The ")
  );
}
