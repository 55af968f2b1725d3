import { z } from "zod";

// These are part of the stored state, so a new field needs a default.

export const findingSchema = z.object({
  /** Which check found it. The same check on the same line is the same gap. */
  check: z.string(),
  /** Ids of the personas who raised it. */
  personas: z.array(z.string()),
  label: z.string(),
  /** The line's text, which finds the line again after labels shift. */
  quote: z.string(),
  /** Plain text in the team's language. */
  text: z.string(),
  /** Already raised a level when two personas agree. `question`: a persona's checks found nothing, so it asks. */
  severity: z.enum(["question", "note", "warning", "critical"]),
  disposition: z.enum(["accept", "no-go", "reject"]),
  /** The reason recorded when the recommended disposition is `reject` or `no-go` and the author takes it. */
  reason: z.string().optional(),
  /** How an answer in prose mends it: it replaces the line, extends it, or is a new rule or edge case. */
  mend: z.enum(["line", "extend", "rule", "edge"]),
  /** Wording for that mend, where one follows from the text. An edge case is `situation: handling`. */
  rewrite: z.string().optional(),
});

export type Finding = z.infer<typeof findingSchema>;

export const reviewItemSchema = z.object({
  finding: findingSchema,
  round: z.number(),
  decision: z
    .object({ disposition: findingSchema.shape.disposition, by: z.string(), reason: z.string().optional() })
    .optional(),
  needsWording: z.boolean().optional(),
});
export type ReviewItem = z.infer<typeof reviewItemSchema>;
