import type { Advice } from "../../interview/advisor.js";
import type { Story } from "../../pitch/content.js";
import { paragraphs } from "../../reading/clean/plain.js";

const MAX_SENTENCE = 400;
const ACTION_AND_OUTCOME = [
  /^(?:if|once|after) ([^,]{5,}), (?:then )?(.{5,})$/i,
  /^(.{5,}?),? (?:and then|and|then|so|->|→) ((?:\S+ ){0,3}?(?:gets?|sees?|receives?|shows?|sends?|opens?|appears?|(?:is|are) \w+)\b.*)$/i,
  /^(.{4,}?(?:[으하되르내기리우]면)),? (.{4,})$/,
];

/** The When and the Then of one sentence that tells an action and its outcome. The Given is left to the author. */
export function structureByRules(prose: string): Advice<Story> | undefined {
  const sentence = paragraphs(prose).join(" ");
  if (sentence.length > MAX_SENTENCE) return undefined;
  const [, action, outcome] = ACTION_AND_OUTCOME.map((form) => form.exec(sentence)).find(Boolean) ?? [];
  if (!action || !outcome) return undefined;
  const steps: Story["steps"] = [
    { phase: "when", text: action },
    { phase: "then", text: outcome },
  ];
  return { value: { title: "", steps, rules: [] }, source: { kind: "draft" } };
}
