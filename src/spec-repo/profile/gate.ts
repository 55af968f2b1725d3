import type { Profile } from "../../pitch/profile.js";
import { fillById, SCHEMA, type Sources } from "./sources.js";

const SIZE_CRITERION = "concern_scope";

export function resolveGate(sources: Sources, hasInputs: boolean): Profile["gate"] {
  const { bundled, team, schema } = sources;
  const inputCriterion = bundled.from_schema_9.criterion;
  const standard = hasInputs ? [...bundled.gate.criteria, inputCriterion] : bundled.gate.criteria;
  const listed = fillById(team.gate?.criteria ?? standard, [...bundled.gate.criteria, inputCriterion]);
  if (!team.gate?.criteria) sources.borrowed.add("gate.criteria");

  const criteria = listed.filter(({ id }) => id !== SIZE_CRITERION || schema < SCHEMA.tiersRetired);
  if (schema < SCHEMA.tiersAdded && !criteria.some(({ id }) => id === SIZE_CRITERION)) {
    criteria.push(...standard.filter(({ id }) => id === SIZE_CRITERION));
    sources.borrowed.add(`gate.criteria.${SIZE_CRITERION}`);
  }

  // Adding or retiring a criterion does not change how many criteria a draft may fail.
  const threshold = team.gate?.pass_threshold;
  const counted = team.gate?.criteria?.length ?? criteria.length;
  const misses =
    threshold === undefined ? bundled.gate.criteria.length - bundled.gate.pass_threshold : counted - threshold;
  return {
    passThreshold: Math.max(criteria.length - misses, Math.min(1, criteria.length)),
    unresolvedTag: team.gate?.unresolved_tag ?? bundled.gate.unresolved_tag,
    criteria: criteria.map(({ id, label = id, pass_condition = label }) => ({
      id,
      label,
      passCondition: pass_condition,
    })),
  };
}
