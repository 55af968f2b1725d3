import { posix } from "node:path";
import { fileNameFor, slugOf, slugProblem } from "../../pitch/naming.js";
import type { PitchEntry, SpecRepo } from "../../spec-repo/spec-repo.js";
import type { Draft } from "../state.js";
import { routeOf, type Turn } from "../turn.js";
import { editableDraft, pitchOf, situationOf } from "./draft.js";

export interface FileName {
  readonly path: string;
  /** The name was taken, and gained a `-rev2`. */
  readonly isRenamed: boolean;
}

export function slugOfFile(path: string): string {
  return posix
    .basename(path, ".md")
    .replace(/^\d{4}-\d{2}-\d{2}-/, "")
    .replace(/-rev\d+$/, "");
}

export function firstLawfulSlug(turn: Turn, ...candidates: readonly (string | undefined)[]): string | undefined {
  return candidates.find((slug) => slug !== undefined && !slugProblem(slug, turn.repo.profile));
}

/** Undefined until someone gives an English name to a title that has none. */
export function slugOfDraft(turn: Turn, draft: Draft): string | undefined {
  const { title } = pitchOf(turn, draft);
  const hasLapsed = (draft.namedAfter ?? title) !== title;
  const published = turn.state.pull?.paths[turn.state.drafts.indexOf(draft)];
  return firstLawfulSlug(turn, hasLapsed ? published && slugOfFile(published) : draft.slug, slugOf(title));
}

/** Asks the advisor to name a draft whose title has no English words. True when it was asked. */
export async function adviseSlug(turn: Turn): Promise<boolean> {
  const draft = editableDraft(turn);
  if (!draft || slugOfDraft(turn, draft) || slugOf(pitchOf(turn).title)) return false;
  draft.slug = firstLawfulSlug(turn, await turn.world.advisor.slug(situationOf(turn)));
  draft.namedAfter = pitchOf(turn).title;
  return true;
}

/** Where each draft goes. Once the pull request is open, its files keep their names. */
export function fileNames(turn: Turn, date: string): (FileName | undefined)[] {
  const folder = `${turn.repo.settings.pitchesPath}/${routeOf(turn).domain}`;
  const taken = new Set([...turn.repo.paths, ...(turn.state.pull?.paths ?? [])]);
  return turn.state.drafts.map((draft, index) => {
    const published = turn.state.pull?.paths[index];
    if (published) return { path: published, isRenamed: false };
    const slug = slugOfDraft(turn, draft);
    if (!slug) return undefined;
    const { name, isRenamed } = fileNameFor(date, slug, (candidate) => taken.has(`${folder}/${candidate}`));
    taken.add(`${folder}/${name}`);
    return { path: `${folder}/${name}`, isRenamed };
  });
}

/** The index of the first draft that has no file name yet, or -1. */
export function unnamedDraft(turn: Turn): number {
  return turn.state.drafts.findIndex((draft) => !slugOfDraft(turn, draft));
}

/** Pitches that `typed` may mean: by path, link, file name or slug, the most exact reading first. */
export function findEntries(typed: string, repo: SpecRepo): PitchEntry[] {
  const wanted = (/[^\s()]+\.md/i.exec(typed)?.[0] ?? typed).normalize().toLowerCase().replace(/\.md$/, "");
  const stemOf = (entry: PitchEntry): string => entry.path.normalize().toLowerCase().replace(/\.md$/, "");
  const readings: ((entry: PitchEntry) => boolean)[] = [
    (entry) => `/${wanted}`.endsWith(`/${stemOf(entry)}`) || stemOf(entry).endsWith(`/${wanted}`),
    (entry) => posix.basename(stemOf(entry)) === posix.basename(wanted),
    (entry) => slugOfFile(entry.path.normalize()) === wanted.replace(/^the /, "").replaceAll(" ", "-"),
  ];
  return readings.map((matches) => repo.entries.filter(matches)).find((found) => found.length > 0) ?? [];
}
