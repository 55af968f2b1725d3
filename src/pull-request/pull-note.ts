import { z } from "zod";

const NOTE = /<!-- prd-bot-pull ([A-Za-z0-9+/=]{1,20000}) -->\s*$/;

const noteSchema = z.object({ supersedes: z.string().optional(), paths: z.array(z.string()) });

/** What a description says to the bot itself: the pitch that the pull request retires, and the files it adds. */
export type PullNote = z.infer<typeof noteSchema>;

export function writePullNote(note: PullNote): string {
  return `<!-- prd-bot-pull ${Buffer.from(JSON.stringify(note)).toString("base64")} -->`;
}

export function readPullNote(body: string): PullNote | undefined {
  try {
    return noteSchema.parse(JSON.parse(Buffer.from(NOTE.exec(body)?.[1] ?? "", "base64").toString()));
  } catch {
    return undefined;
  }
}
