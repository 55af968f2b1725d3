import type { HintedPattern, Pattern, Profile } from "../../pitch/profile.js";
import { resolvePatterns } from "./patterns.js";
import type { Sources } from "./sources.js";

const KEY = "requirement_contract";
const IGNORE_CASE = { ignoreCase: true };

/** A rule with a `since` is left out: it depends on the day that the ticket was written. */
function blockingRules(sources: Sources): HintedPattern[] {
  const { wording_rules = [], wording_strip = [], disagreement } = sources.team.requirement_contract ?? {};
  const compile = (regexes: readonly string[]): Pattern[] =>
    resolvePatterns(
      sources,
      KEY,
      regexes.map((regex) => ({ regex })),
      IGNORE_CASE,
    ).map(({ pattern }) => pattern);
  const ignored = compile(wording_strip);
  const stripped = (text: string): string =>
    ignored
      .flatMap((pattern) => pattern.find(text))
      .reduce((rest, found) => rest.replace(found.text, " ".repeat(found.text.length)), text);
  const rules = wording_rules
    .filter(({ severity, applies_to, since }) => severity === "block" && applies_to?.includes("correction") && !since)
    .flatMap((rule) => {
      const [exception] = compile(rule.unless ? [rule.unless] : []);
      return resolvePatterns(sources, KEY, [rule], IGNORE_CASE).map(({ pattern, ...named }) => {
        const find: Pattern["find"] = (text) => (exception?.find(text).length ? [] : pattern.find(stripped(text)));
        return { ...named, pattern: { source: pattern.source, find } };
      });
    });
  return [...resolvePatterns(sources, KEY, disagreement?.deferral_patterns ?? [], IGNORE_CASE), ...rules];
}

export function resolveDisagreement(sources: Sources): Profile["disagreement"] {
  const { section, fields, outcome_terminal } = sources.bundled.from_schema_3;
  const own = sources.team.requirement_contract?.disagreement;
  return {
    heading: sources.team.sections?.find(({ id }) => id === section.id)?.heading ?? section.heading ?? section.id,
    fields: { ...fields, ...own?.fields },
    closed: own?.outcome_terminal ?? outcome_terminal,
    // An interview has no use for these, so one that cannot be compiled is skipped without a notice.
    blocking: blockingRules({ ...sources, notices: [] }),
  };
}
