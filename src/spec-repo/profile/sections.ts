import type { SectionSpec } from "../../pitch/profile.js";
import type { SectionEntry } from "./schema.js";
import { fillById, SCHEMA, type Sources, sectionsKnownTo } from "./sources.js";
import { withTemplateSections } from "./template.js";

/** The team's sections in the team's order, with the method's own put back where the team left them out. */
export function resolveSections(sources: Sources): SectionSpec[] {
  const { bundled, team } = sources;
  const listed = team.sections ?? [];
  const entries = fillById(listed, sectionsKnownTo(bundled));
  // A list with both of these is the whole layout, so what it omits is optional. A shorter one only adjusts.
  const isWholeLayout = ["background", "user_stories"].every((id) => listed.some((entry) => entry.id === id));
  const standard = standardSections(sources, isWholeLayout);

  for (const [position, entry] of standard.entries()) {
    if (entries.some(({ id }) => id === entry.id)) continue;
    const after = entries.findIndex(({ id }) => id === standard[position - 1]?.id);
    entries.splice(after + 1, 0, isWholeLayout ? { ...entry, required: false } : entry);
    sources.borrowed.add(team.sections ? `sections.${entry.id}` : "sections");
  }
  return withTemplateSections(entries, sources).map((entry) => ({
    id: entry.id,
    heading: (entry.heading ?? entry.id).replace(/^#+\s+/, ""),
    required: entry.required ?? false,
    minItems: entry.min_items ?? (entry.required ? 1 : 0),
    description: entry.description ?? "",
    isFromTemplate: entry.isFromTemplate,
  }));
}

function standardSections({ bundled, schema }: Sources, isWholeLayout: boolean): SectionEntry[] {
  if (schema < SCHEMA.inputsAdded || isWholeLayout) return bundled.sections;
  return bundled.sections.flatMap((entry) =>
    entry.id === "user_stories" ? [entry, bundled.from_schema_9.section] : [entry],
  );
}
