import { Document, parse } from "yaml";
import type { Profile } from "../../pitch/profile.js";
import { readBundled } from "../../text/files.js";
import { bundledFile } from "./sources.js";

/** The keys that stay as the bundled file has them. The plugin reads some of their fields that the bot does not. */
const COPIED = [
  "locale",
  "personas",
  "normative_keywords",
  "identifier_patterns",
  "vague_words",
  "naming",
  "feature_flag",
  "domain_allowlist",
];

/**
 * The bundled profile at a repository's schema, as a team's own file. It is whole, because the plugin's validator fills
 * few of a team profile's gaps.
 */
export function pinnedProfile(profile: Profile, comment: string): string {
  const { language, schema, gate, inputs } = profile;
  const written: Record<string, unknown> = parse(readBundled(`profiles/default-${language}.yml`));
  const bundled = bundledFile(language);
  const { section, columns, since, input_markers } = bundled.from_schema_9;
  const stories = { max_items: profile.tiers && bundled.sections.find(({ max_items }) => max_items)?.max_items };
  const sections = bundled.sections.flatMap((entry) =>
    entry.id === "user_stories"
      ? [{ ...entry, ...stories }, ...(inputs ? [{ ...section, since, columns }] : [])]
      : [entry],
  );
  const criteria = gate.criteria.map(({ id, label, passCondition }) => ({ id, label, pass_condition: passCondition }));
  const document = new Document({
    profile_schema: schema,
    sections,
    gate: { total: criteria.length, pass_threshold: gate.passThreshold, unresolved_tag: gate.unresolvedTag, criteria },
    ...(profile.tiers ? { anti_monolith: written.anti_monolith } : bundled.from_schema_8),
    ...(inputs && { input_markers }),
    ...Object.fromEntries(COPIED.map((key) => [key, written[key]])),
  });
  document.commentBefore = ` ${comment}`;
  return document.toString({ lineWidth: 0 });
}
