import { type Emulator, REPOSITORY } from "../../src/demo/emulator.js";
import { type PullRequest, readPulls } from "../../src/demo/repository.js";
import { reviewingAt } from "./reviews.js";
import { threadAt } from "./thread.js";

export type Pull = ReturnType<typeof withActions>;

export async function pullsOn(github: Emulator, idle: () => Promise<void>): Promise<Pull[]> {
  return (await readPulls(github.as())).map((pull) => withActions(github, idle, pull));
}

/** The only pull request. Throws when there is none, or several. */
export function onlyOne<Found>(pulls: readonly Found[]): Found {
  if (pulls.length !== 1) throw new Error(`Expected one pull request, found ${pulls.length}`);
  return pulls[0];
}

function withActions(github: Emulator, idle: () => Promise<void>, pull: PullRequest) {
  const target = { ...REPOSITORY, pull_number: pull.number };
  const client = github.as();

  function texts(isNew: boolean): Record<string, string> {
    const files = pull.files.filter(({ before }) => isNew === (before === undefined));
    return Object.fromEntries(files.map(({ path, after }) => [path, after?.toString() ?? ""]));
  }

  return {
    ...pull,
    /** Text by path. `files` has the bytes, before and after. */
    added: texts(true),
    edited: texts(false),
    conversation: threadAt(github, idle, pull.number, "admin"),
    ...reviewingAt(github, idle, pull.number, pull.branch, Object.keys(texts(true)).at(-1) ?? ""),
    close: () => client.pulls.update({ ...target, state: "closed" }).then(idle),
    reopen: () => client.pulls.update({ ...target, state: "open" }).then(idle),
    async merge() {
      await client.pulls.update({ ...target, draft: false });
      await client.pulls.merge({ ...target, merge_method: "merge" });
      await idle();
    },
    checks: async () => (await client.checks.listForRef({ ...REPOSITORY, ref: pull.headSha })).data.check_runs,
  };
}
