import { z } from "zod";

const installation = { installationId: z.number() };
const repository = { ...installation, repository: z.object({ id: z.number(), fullName: z.string() }) };
const numbered = { ...repository, number: z.number() };

export const jobSchema = z.discriminatedUnion("kind", [
  /** Read an issue's thread again. */
  z.object({ kind: z.literal("thread"), ...numbered, commentCount: z.number().optional() }),
  /** Find the thread that a command on a pull request, or on an unlabelled issue, belongs to. */
  z.object({ kind: z.literal("command"), ...numbered }),
  z.object({ kind: z.literal("check"), ...numbered }),
  /** Read every open interview of a repository again, changed or not. */
  z.object({ kind: z.literal("revisit"), ...repository }),
  /** Look for threads that changed in one installation, or in all. */
  z.object({ kind: z.literal("sweep"), ...installation }),
  z.object({ kind: z.literal("sweep-all"), ...installation }),
]);

export type Job = z.infer<typeof jobSchema>;

/** Jobs with the same key never run at the same time, and a burst of them runs once. */
export function keyOf(job: Job): string {
  const place = "repository" in job ? job.repository.id : job.installationId;
  return `${job.kind}-${place}-${"number" in job ? job.number : 0}`;
}
