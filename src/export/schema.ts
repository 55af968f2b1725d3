import { z } from "zod";
import { edgeSchema, inputSchema, noGoSchema } from "../pitch/content.js";

const label = z.string().describe("The line's name within its pitch, such as S1.R2");
const rule = z.object({
  label,
  keyword: z.string().describe("MUST, MUST NOT, SHOULD, SHOULD NOT, MAY, or a team's own"),
  text: z.string(),
});
const step = z.object({ label, keyword: z.enum(["Given", "When", "Then", "And", "But"]), text: z.string() });

const story = z.object({
  label,
  title: z.string().describe("Empty where the team's stories have no headings"),
  steps: z.array(step),
  rules: z.array(rule),
  notes: z.array(z.string()).optional().describe("The story's other lines"),
});

const pitch = z.object({
  path: z.string().describe("From the repository's root"),
  domain: z.string(),
  title: z.string(),
  background: z.string().describe("Paragraphs, with a blank line between them"),
  stories: z.array(story),
  edges: z.array(z.object({ label, ...edgeSchema.shape })),
  noGos: z.array(z.object({ label, ...noGoSchema.partial({ kind: true }).shape })),
  supersedes: z.array(z.string()).describe("The file names of the pitches in its domain that it directly replaces"),
  rules: z.array(rule).optional().describe("Rules that stand in no story"),
  inputs: z.array(z.object({ label, ...inputSchema.shape })).optional(),
  sections: z
    .array(z.object({ heading: z.string(), lines: z.array(z.string()) }))
    .optional()
    .describe("Every other line, such as the feature flag's, under its heading"),
});

export type ExportedRule = z.infer<typeof rule>;
export type ExportedStep = z.infer<typeof step>;
export type ExportedStory = z.infer<typeof story>;
export type ExportedPitch = z.infer<typeof pitch>;

/** What docs/export.schema.json holds. Objects stay open, so that a later release may add a key. */
export function exportJsonSchema(): unknown {
  const pitches = z.array(pitch).meta({ title: "prd-bot export", description: "The active pitches, as plain text" });
  return z.toJSONSchema(pitches, { target: "draft-7", io: "input" });
}
