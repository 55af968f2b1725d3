import type { Profile, Size, Tier } from "../../pitch/profile.js";
import type { Message } from "../../text/strings.js";
import { borrowedFrom, SCHEMA, type Sources } from "./sources.js";

const RULES_PER_STORY = 5;

/** The team's tiers, else those derived from its `max_items`, else the bundled ones: number by number. */
export function resolveTiers(sources: Sources): Profile["tiers"] {
  const { team, bundled, schema } = sources;
  if (schema >= SCHEMA.tiersRetired || team.anti_monolith?.enabled === false) return undefined;
  const maxItems = team.sections?.find(({ id }) => id === "user_stories")?.max_items;
  const derived = maxItems ? { L1: maxItems + 1, L2: maxItems + 2, L3: maxItems * 3 } : undefined;

  function limitOf(tier: Tier): Size {
    const own = team.anti_monolith?.tiers?.[tier];
    const fallback = derived
      ? { sub_sections: derived[tier], normative_lines: derived[tier] * RULES_PER_STORY }
      : bundled.anti_monolith.tiers[tier];
    return {
      stories: own?.sub_sections ?? fallback.sub_sections,
      rules: own?.normative_lines ?? fallback.normative_lines,
    };
  }

  return { limits: { L1: limitOf("L1"), L2: limitOf("L2"), L3: limitOf("L3") }, source: sourceOf(sources, maxItems) };
}

function sourceOf(sources: Sources, maxItems: number | undefined): Message {
  const { team, teamPath: file, language } = sources;
  if (file === undefined) return { key: "repo.source.bundled", params: { language } };
  if (team.anti_monolith?.tiers) return { key: "repo.source.team", params: { file } };
  if (maxItems) return { key: "repo.source.derived", params: { file, maxItems } };
  sources.borrowed.add("anti_monolith");
  return borrowedFrom(sources);
}
