import type { Keyword, Persona, Profile } from "../../pitch/profile.js";
import type { Language } from "../../text/language.js";
import type { Message } from "../../text/strings.js";
import { resolveDisagreement } from "./disagreement.js";
import { resolveGate } from "./gate.js";
import { resolveFilenamePattern, resolvePatterns } from "./patterns.js";
import type { TeamFile } from "./schema.js";
import { resolveSections } from "./sections.js";
import { borrowedFrom, type Found, fillById, SCHEMA, type Sources, sourcesOf, teamOrBundled } from "./sources.js";
import { resolveTiers } from "./tiers.js";

const LATE_PERSONA = "quality_auditor";
const IGNORE_CASE = { ignoreCase: true };

/** A team's profile with every gap filled from the bundled one, and what the team should hear about it. */
export function resolveProfile(
  language: Language,
  teamProfile?: { path: string; file: TeamFile },
  found?: Found,
): { profile: Profile; notices: Message[] } {
  const sources = sourcesOf(language, teamProfile, found);
  const { team, bundled } = sources;
  const sections = resolveSections(sources);
  const hasInputs = sections.some(({ id }) => id === "input_contract");
  const laterLimits = sources.schema >= SCHEMA.tiersRetired ? bundled.from_schema_8 : undefined;
  const forbiddenSlugs = team.naming?.forbidden_slug_patterns ?? bundled.naming.forbidden_slug_patterns;
  const flag = { ...bundled.feature_flag, ...team.feature_flag };

  const values: Omit<Profile, "borrowed"> = {
    language,
    schema: sources.schema,
    sections,
    storyStructure: team.sections?.find(({ id }) => id === "user_stories")?.structure ?? "per_story_grouped",
    keywords: resolveKeywords(sources),
    personas: resolvePersonas(sources),
    gate: resolveGate(sources, hasInputs),
    identifierPatterns: resolvePatterns(sources, "identifier_patterns", teamOrBundled(sources, "identifier_patterns")),
    vagueWords: resolvePatterns(sources, "vague_words", teamOrBundled(sources, "vague_words"), IGNORE_CASE),
    naming: {
      filename: resolveFilenamePattern(sources),
      forbiddenSlugs: resolvePatterns(sources, "naming.forbidden_slug_patterns", forbiddenSlugs),
    },
    featureFlag: { keyPrefix: flag.key_prefix, states: flag.states, initial: flag.default_initial },
    domains: resolveDomainRules(sources),
    tiers: resolveTiers(sources),
    maxBytes: team.max_bytes ?? laterLimits?.max_bytes,
    precedenceWords: team.precedence_keywords ?? laterLimits?.precedence_keywords ?? [],
    inputs: hasInputs ? resolveInputs(sources) : undefined,
    disagreement: resolveDisagreement(sources),
    labels: resolveLabels(sources),
    productNames: [...bundled.product_names, ...(team.product_names ?? [])],
  };
  const borrowed = new Map(teamProfile ? [...sources.borrowed].map((key) => [key, borrowedFrom(sources)]) : []);
  return { profile: { ...values, borrowed }, notices: [...schemaNotices(sources), ...sources.notices] };
}

function resolveKeywords(sources: Sources): Keyword[] {
  return teamOrBundled(sources, "normative_keywords").map(({ key, token, meaning = "" }) => {
    const bare = token.replace(/^\[(.+)\]$/, "$1");
    return { key: (key ?? bare).toLowerCase().replace(/[ -]/g, "_"), token: bare, meaning };
  });
}

function resolvePersonas(sources: Sources): Persona[] {
  const { bundled, schema } = sources;
  const entries = fillById(teamOrBundled(sources, "personas"), bundled.personas);
  if (schema < SCHEMA.tiersAdded && !entries.some(({ id }) => id === LATE_PERSONA)) {
    entries.push(...bundled.personas.filter(({ id }) => id === LATE_PERSONA));
    sources.borrowed.add(`personas.${LATE_PERSONA}`);
  }
  return entries.map(({ id, name = id, question = "", checks = [] }) => ({ id, name, question, checks }));
}

function resolveDomainRules({ team, bundled }: Sources): Profile["domains"] {
  const standard = bundled.domain_allowlist;
  const reserved = fillById(
    team.domain_allowlist?.reserved_domains ?? standard.reserved_domains,
    standard.reserved_domains,
  );
  const review = { ...standard.new_domain_review, ...team.domain_allowlist?.new_domain_review };
  return {
    reserved: reserved.map(({ id, description = "", adr_only = false }) => ({ id, description, adrOnly: adr_only })),
    nearDuplicateDistance: review.near_duplicate_threshold,
    requiresLeadApproval: review.requires_lead_approval,
  };
}

function resolveInputs(sources: Sources): Profile["inputs"] {
  const { team, bundled } = sources;
  const own = team.sections?.find(({ id }) => id === "input_contract");
  const { field, entry, accepted, invalid } = { ...bundled.from_schema_9.columns, ...own?.columns };
  const markers = (team.input_markers ?? bundled.from_schema_9.input_markers).map((regex) => ({ regex }));
  return {
    columns: [field, entry, accepted, invalid],
    since: own?.since ?? bundled.from_schema_9.since,
    markers: resolvePatterns(sources, "input_markers", markers, IGNORE_CASE).map(({ pattern }) => pattern),
  };
}

function resolveLabels({ team, bundled }: Sources): Profile["labels"] {
  const edge = { ...bundled.labels.edge_columns, ...team.labels?.edge_columns };
  const kinds = { ...bundled.labels.no_go_kinds, ...team.labels?.no_go_kinds };
  return {
    edgeColumns: [edge.case, edge.handling],
    flag: { ...bundled.labels.flag, ...team.labels?.flag },
    noGoKinds: { deferred: kinds.deferred, "not-provided": kinds.not_provided, "outside-scope": kinds.outside_scope },
  };
}

function schemaNotices({ teamPath: file, schema, bundled, borrowed, language }: Sources): Message[] {
  if (file === undefined) return [];
  if (schema > SCHEMA.newest) {
    return [{ key: "repo.notice.newer_schema", params: { file, team: schema, newest: SCHEMA.newest } }];
  }
  if (schema >= bundled.profile_schema || borrowed.size === 0) return [];
  const params = { file, language, team: schema, bundled: bundled.profile_schema, missing: [...borrowed].join(", ") };
  return [{ key: "repo.notice.older_schema", params }];
}
