import { z } from "zod";
import type { Api } from "./api.js";
import { unlessGone } from "./client/failures.js";
import { headOf } from "./commits.js";
import type { GitHub } from "./gateway.js";
import { pullSchema } from "./schemas.js";

type Pulls = Pick<GitHub, "pull" | "pullsFrom" | "openPulls" | "createPull" | "describePull">;

const PULLS = "/repos/{owner}/{repo}/pulls";

const pullsSchema = z.array(pullSchema);

export function pullMethods(api: Api): Pulls {
  return {
    async pull(number): ReturnType<Pulls["pull"]> {
      const pull = await unlessGone(api.read(`GET ${PULLS}/{pull_number}`, { pull_number: number }, pullSchema));
      if (pull?.state !== "open" || pull.isFromFork) return pull;
      // A pull request's own record of its head lags behind a push.
      return { ...pull, headSha: (await headOf(api, pull.headBranch)) ?? pull.headSha };
    },

    async pullsFrom(branch): ReturnType<Pulls["pullsFrom"]> {
      const pulls = await api.all(`GET ${PULLS}`, { head: `${api.common.owner}:${branch}`, state: "all" }, pullsSchema);
      return pulls.filter((pull) => pull.headBranch === branch && !pull.isFromFork).sort((a, b) => b.number - a.number);
    },

    openPulls: () => api.all(`GET ${PULLS}`, { state: "open" }, pullsSchema),

    createPull: (pull) => api.write(`POST ${PULLS}`, { ...pull }, pullSchema),

    async describePull(number, { title, body }): Promise<void> {
      await api.write(`PATCH ${PULLS}/{pull_number}`, { pull_number: number, title, body }, pullSchema);
    },
  };
}
