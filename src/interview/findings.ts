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
  /** The words of the line that it is about. Once they are gone, so is the finding. */
  word: z.string().optional(),
  /** The line that it disagrees with. One in an active pitch has that pitch's path, and no label. */
  rival: z.object({ label: z.string().optional(), path: z.string().optional(), quote: z.string() }).optional(),
  /** The two lines only may disagree. */
  isDoubtful: z.boolean().optional(),
  /** Plain text in the team's language. */
  text: z.string(),
  /** Already raised a level when two personas agree. `question`: a persona's checks found nothing, so it asks. */
  severity: z.enum(["question", "note", "warning", "critical"]),
  /** `open` leaves it to the pull request's reviewers. */
  disposition: z.enum(["accept", "no-go", "reject", "open"]),
  /** The reason recorded when the recommended disposition is `reject` or `no-go` and the author takes it. */
  reason: z.string().optional(),
  /** How an answer in prose mends it: it replaces the line, extends it, or is a new rule, edge case or story. */
  mend: z.enum(["line", "extend", "rule", "edge", "story", "split"]),
  /** Wording for that mend, where one follows from the text. An edge case is `situation: handling`. */
  rewrite: z.string().optional(),
  /** Of a question whose answer belongs in the background: the words that introduce it there. */
  answerLabel: z.string().optional(),
  isByModel: z.boolean().optional(),
});

export type Finding = z.infer<typeof findingSchema>;

export const reviewItemSchema = z.object({
  finding: findingSchema,
  round: z.number(),
  decision: z
    .object({ disposition: findingSchema.shape.disposition, by: z.string(), reason: z.string().optional() })
    .optional(),
  needsWording: z.boolean().optional(),
  /** It is shown and decided under the number of the item before it. */
  isAlike: z.boolean().optional(),
  /** Fingerprints of the lines that disagree. */
  disputed: z.array(z.string()).optional(),
});
export type ReviewItem = z.infer<typeof reviewItemSchema>;

/** Fewer findings of one check than this are easier to answer one by one. */
const MIN_ALIKE = 3;

/** Nothing is published until somebody has decided one of these. */
export function isContradiction({ check, isDoubtful }: Finding): boolean {
  return (check === "contradiction" || check === "pitch-conflict") && !isDoubtful;
}

/** What `ok` does. Only a serious finding is worth a further question. */
export function recommendedFor({ disposition, severity, rewrite, mend }: Finding): Finding["disposition"] {
  const lacksWording = disposition === "accept" && !rewrite && mend !== "split" && severity !== "critical";
  return severity === "question" || lacksWording ? "open" : disposition;
}

/** Gathers the findings of one check behind the first. What is serious keeps a number of its own. */
export function groupAlike(findings: readonly Finding[]): Finding[][] {
  const areAlike = (one: Finding, other: Finding): boolean =>
    one.check === other.check &&
    one.severity === other.severity &&
    one.severity !== "critical" &&
    !one.rival?.label &&
    !one.isDoubtful &&
    !one.isByModel &&
    !isContradiction(one);
  return findings.flatMap((finding) => {
    const alike = findings.filter((other) => areAlike(finding, other));
    if (alike.length < MIN_ALIKE) return [[finding]];
    // One "ok" must not take wordings that were never shown.
    return alike[0] === finding ? [alike.map((each) => ({ ...each, rewrite: undefined }))] : [];
  });
}
