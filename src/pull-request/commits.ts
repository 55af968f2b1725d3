import type { FileChange } from "../github/gateway.js";
import type { FileEdit } from "../interview/draft/proposal.js";
import { Hold } from "../interview/hold.js";
import { translate } from "../interview/turn.js";
import { mayWrite } from "../spec-repo/writable.js";
import { defuse, oneLine } from "../text/escape.js";
import type { Publisher } from "./publisher.js";

/** The last guard before a write: whatever led here, no path outside the repository's pitches gets through. */
export async function resolveFiles({ thread, turn }: Publisher, files: readonly FileEdit[]): Promise<FileChange[]> {
  const changes: FileChange[] = [];
  for (const file of files) {
    const { path } = file;
    if (!mayWrite(turn.repo.settings, path))
      throw new Hold("publishing", translate(turn, "hold.forbidden_path", { path }));
    const bytes =
      "text" in file ? Buffer.from(file.text) : file.edit(await thread.services.github.readBlob(file.blobId));
    if (!bytes) throw new Hold("publishing", translate(turn, "hold.cannot_flip", { path }));
    changes.push({ path, bytes });
  }
  return changes;
}

/** The trailer lets a later attempt recognise a commit whose answer never arrived. */
export function commitMessage(subject: string, trailer: string): string {
  return `${defuse(oneLine(subject))}\n\nPrd-Bot: ${trailer}`;
}

export function hasTrailer(message: string, trailer: string): boolean {
  return message.trimEnd().endsWith(`\nPrd-Bot: ${trailer}`);
}
