import { Refusal } from "../../github/gateway.js";
import { loadSpecRepo } from "../../github/snapshot.js";
import { Hold } from "../../interview/hold.js";
import type { SpecRepo } from "../../spec-repo/spec-repo.js";
import { loadStrings } from "../../text/catalogs.js";
import type { Language } from "../../text/language.js";
import type { Thread } from "../read/thread.js";

export interface Snapshot {
  readonly commit: string;
  readonly repo: SpecRepo;
}

export async function snapshotAt({ services, issue }: Thread, commit: string, domain?: string): Promise<Snapshot> {
  const repo = await loadSpecRepo(services.github, {
    commit,
    issueText: `${issue.title}\n${issue.body}`,
    domain: domain || undefined,
  });
  if ("broken" in repo) {
    const strings = loadStrings(repo.language);
    throw new Hold("repository", strings.markdown("hold.broken_setting", { cause: strings.say(repo.broken) }));
  }
  const { pitchesElsewhere, language } = repo.settings;
  if (pitchesElsewhere === undefined) return { commit, repo };
  throw new Hold("elsewhere", loadStrings(language).markdown("hold.elsewhere", { where: pitchesElsewhere }));
}

/** The default branch as it is now. */
export async function latestSnapshot(thread: Thread, language: Language, domain?: string): Promise<Snapshot> {
  const { github } = thread.services;
  const { defaultBranch, isArchived } = await github.repository();
  if (isArchived) throw new Hold("repository", loadStrings(language).markdown("hold.archived"));
  const commit = await github.headOf(defaultBranch);
  if (!commit) throw new Hold("repository", loadStrings(language).markdown("hold.empty"));
  return snapshotAt(thread, commit, domain);
}

/** The commit that the interview has been reading, unless a force push or a transfer took it away. */
export async function pinnedSnapshot(thread: Thread, commit: string, domain?: string): Promise<Snapshot | undefined> {
  return snapshotAt(thread, commit, domain).catch(unlessLost);
}

/** GitHub no longer has what the state names. A missing permission is not that. */
export function unlessLost(error: unknown): undefined {
  if (!(error instanceof Refusal) || error.reason === "permission") throw error;
}
