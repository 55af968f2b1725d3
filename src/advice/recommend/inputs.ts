import type { Advice, Situation } from "../../interview/advisor.js";
import { isKorean } from "../../language/ko/hangul.js";
import { cue } from "../../language/lexicon.js";
import { phraseFinder } from "../../language/words.js";
import type { Input } from "../../pitch/content.js";
import { fitOf } from "../playbook/fit.js";
import type { Playbook } from "../playbook/load.js";

/** The words that name what is entered: after the verb in English, before it in Korean. */
export function enteredIn(text: string): string | undefined {
  const verb = cue("enteringVerb").exec(text);
  if (!verb) return undefined;
  if (isKorean(verb[0])) return text.slice(0, verb.index).trim().split(" ").slice(-3).join(" ");
  if (/\bby $/.test(text.slice(0, verb.index)))
    return text
      .slice(0, verb.index)
      .split(/\b(?:an?|their) /)
      .at(-1)
      ?.split(" for ")[0];
  const after = text.slice(verb.index + verb[0].length);
  return after.split(/[.;]|\b(?:and (?!an? |their |the )|in|into|on|at|to|for|before|when|then|that|of)\b/)[0]?.trim();
}

export function fieldsIn(entered: string, playbook: Playbook): Playbook["fields"] {
  const holds = phraseFinder(entered);
  return playbook.fields.filter(({ words }) => words.some(holds));
}

/** The playbook's fields are those of a form. */
export function recommendInputs(situation: Situation, playbook: Playbook): Advice<Input[]> | undefined {
  const { draft } = situation;
  if (fitOf(situation, playbook).surface !== "screen") return undefined;
  const lines = draft.lines.filter(({ kind }) => kind === "step" || kind === "rule");
  const isListed = phraseFinder(
    draft.lines.flatMap(({ kind, cells }) => (kind === "input" ? [cells?.[0]] : [])).join("\n"),
  );
  const value = fieldsIn(lines.flatMap(({ text }) => enteredIn(text) ?? []).join("\n"), playbook)
    .filter(({ words }) => !words.some(isListed))
    .map(({ field, entry, accepted, invalid }) => ({ field, entry, accepted, invalid }));
  return value.length > 0 ? { value, source: { kind: "default" } } : undefined;
}
