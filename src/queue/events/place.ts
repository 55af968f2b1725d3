import { z } from "zod";
import { NO_INSTALLATION } from "../../github/client/installations.js";
import type { Pull } from "../../github/gateway.js";
import { issueOfBranch } from "../../pull-request/branch.js";
import type { Job } from "../job.js";

export const installed = z.object({
  action: z.string().default(""),
  installation: z.object({ id: z.number() }).default({ id: NO_INSTALLATION }),
});
export const inRepository = installed.extend({
  repository: z.object({ id: z.number(), full_name: z.string(), default_branch: z.string().optional() }),
});
export function placeOf({
  installation,
  repository,
}: z.infer<typeof inRepository>): Omit<Job & { kind: "revisit" }, "kind"> {
  return { installationId: installation.id, repository: { id: repository.id, fullName: repository.full_name } };
}

/** Anyone can name a fork's branch after an issue, so those never count. */
export function issueOfPull(pull: Pull): number | undefined {
  return pull.isFromFork ? undefined : issueOfBranch(pull.headBranch);
}
