import type { Probot } from "probot";
import { NO_INSTALLATION } from "../github/client/installations.js";
import { jobsFor } from "../queue/events/events.js";
import type { Job } from "../queue/job.js";
import type { Queue } from "../queue/queue.js";

/** Event in, job out. GitHub has its answer as soon as the job is queued. */
export function listen(
  probot: Probot,
  queue: Pick<Queue, "add">,
  onEvent: (event: { id: string; name: string }, jobs: readonly Job[]) => void,
): void {
  probot.onAny(async (event) => {
    // An event that came by a repository's own webhook brings no access with it.
    const jobs = jobsFor(event.name, event.payload).filter((job) => job.installationId !== NO_INSTALLATION);
    onEvent(event, jobs);
    await Promise.all(jobs.map((job) => queue.add(job)));
  });
}
