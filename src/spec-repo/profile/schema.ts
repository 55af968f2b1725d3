import { z } from "zod";
import { count, flag, name, oneOf, text } from "../values.js";

// Keys that the bot does not use (`adr`, `display_name`, …) are dropped, not judged.

const MAX_ENTRIES = 100;

function list<Item extends z.ZodType>(item: Item): z.ZodArray<Item> {
  return z.array(item).max(MAX_ENTRIES);
}

const regex = z.string().min(1);
/** An entry, or its regular expression alone. The metadata tells editors of that shorthand. */
const pattern = z
  .preprocess(
    (value) => (typeof value === "string" ? { regex: value } : value),
    z.object({ id: name.optional(), regex, hint: text.optional(), reason: text.optional() }),
  )
  .meta({ type: ["string", "object"] });
const columns = z.object({ field: name, entry: name, accepted: name, invalid: name });
const section = z.object({
  id: name,
  heading: name.optional(),
  required: flag.optional(),
  min_items: count.optional(),
  max_items: count.optional(),
  structure: oneOf(["per_story_grouped", "consolidated"]).optional(),
  description: text.optional(),
  columns: columns.partial().optional(),
  since: z.iso.date().optional().catch(undefined),
});
const persona = z.object({ id: name, name: name.optional(), question: text.optional(), checks: list(text).optional() });
const keyword = z.object({ key: name.optional(), token: name, meaning: text.optional() });
const criterion = z.object({ id: name, label: name.optional(), pass_condition: text.optional() });
const gate = z.object({ pass_threshold: count, unresolved_tag: name, criteria: list(criterion).min(1) });
const naming = z.object({ filename_pattern: regex, forbidden_slug_patterns: list(pattern) });
const featureFlag = z.object({ key_prefix: text, states: list(name).min(1), default_initial: name });
const tier = z.object({ sub_sections: count, normative_lines: count });
const teamTier = tier.partial().optional();
const reservedDomains = list(z.object({ id: name, description: text.optional(), adr_only: flag.optional() }));
const domainReview = z.object({ near_duplicate_threshold: count, requires_lead_approval: flag });
const edgeLabels = z.object({ case: name, handling: name });
const flagLabels = z.object({ key: name, states: name, initial: name, fallback: name });
const noGoLabels = z.object({ deferred: name, not_provided: name, outside_scope: name });

const disagreementFields = z.object({ original: name, correction: name, reason: name, outcome: name });
const wordingRule = z.object({
  id: name.optional(),
  regex,
  hint: text.optional(),
  severity: text.optional(),
  applies_to: list(text).optional(),
  unless: regex.optional(),
  since: text.optional(),
});
const contract = z.object({
  disagreement: z
    .object({ fields: disagreementFields.partial(), outcome_terminal: list(name), deferral_patterns: list(pattern) })
    .partial(),
  wording_strip: list(regex),
  wording_rules: list(wordingRule),
});

const lists = {
  sections: list(section),
  personas: list(persona),
  normative_keywords: list(keyword).min(1),
  identifier_patterns: list(pattern),
  vague_words: list(pattern),
  product_names: z.array(name),
};

export const teamProfileSchema = z
  .object({
    ...lists,
    profile_schema: count,
    locale: name,
    gate: gate.partial(),
    naming: naming.partial(),
    feature_flag: featureFlag.partial(),
    anti_monolith: z.object({ enabled: flag, tiers: z.object({ L1: teamTier, L2: teamTier, L3: teamTier }) }).partial(),
    domain_allowlist: z
      .object({ source: name, reserved_domains: reservedDomains, new_domain_review: domainReview.partial() })
      .partial(),
    labels: z
      .object({ edge_columns: edgeLabels.partial(), flag: flagLabels.partial(), no_go_kinds: noGoLabels.partial() })
      .partial(),
    max_bytes: count,
    precedence_keywords: list(name),
    input_markers: list(regex),
    // Only the check reads it, so a fault in it holds up no interview.
    requirement_contract: contract.partial().optional().catch(undefined),
  })
  .partial();

export const bundledProfileSchema = z.object({
  ...lists,
  profile_schema: count,
  gate,
  naming,
  feature_flag: featureFlag,
  anti_monolith: z.object({ tiers: z.object({ L1: tier, L2: tier, L3: tier }) }),
  domain_allowlist: z.object({ reserved_domains: reservedDomains, new_domain_review: domainReview }),
  labels: z.object({ edge_columns: edgeLabels, flag: flagLabels, no_go_kinds: noGoLabels }),
  from_schema_3: z.object({ section, fields: disagreementFields, outcome_terminal: list(name) }),
  from_schema_8: z.object({ max_bytes: count, precedence_keywords: list(name) }),
  from_schema_9: z.object({ section, columns, since: z.iso.date(), criterion, input_markers: list(regex) }),
});

export type TeamFile = z.infer<typeof teamProfileSchema>;
export type BundledFile = z.infer<typeof bundledProfileSchema>;
export type PatternEntry = z.infer<typeof pattern>;
export type SectionEntry = z.infer<typeof section>;
