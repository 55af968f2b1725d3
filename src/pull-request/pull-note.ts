import { z } from "zod";

const NOTE = /<!-- prd-bot-pull ([A-Za-z0-9+/=]{1,20000}) -->/g;

const noteSchema = z.object({
  supersedes: z.union([z.string(), z.array(z.string())]).optional(),
  paths: z.array(z.string()),
  /** The digest of the title that the bot gave, which tells it from a person's. */
  title: z.string().optional(),
});

/** What a description says to the bot itself: the pitches that the pull request retires, and the files it adds. */
export type PullNote = z.infer<typeof noteSchema>;

export function writePullNote(note: PullNote): string {
  return `<!-- prd-bot-pull ${Buffer.from(JSON.stringify(note)).toString("base64")} -->`;
}

/** The last note in a description, and where it stands. People may have written below it. */
export function findPullNote(body: string): { note: PullNote; start: number; end: number } | undefined {
  const found = [...body.matchAll(NOTE)].at(-1);
  if (!found) return undefined;
  try {
    const note = noteSchema.parse(JSON.parse(Buffer.from(found[1] ?? "", "base64").toString()));
    return { note, start: found.index, end: found.index + found[0].length };
  } catch {
    return undefined;
  }
}

export function readPullNote(body: string): PullNote | undefined {
  return findPullNote(body)?.note;
}
