import type { Assistant, Understanding } from "../interview/model/assistant.js";
import { ModelFailure } from "./client/failure.js";
import type { Consultation } from "./consultation.js";
import { openingTask } from "./tasks/opening.js";
import { readingTask } from "./tasks/reading.js";

export function createAssistant({ modelId, mistaken, askChecked, fail, usage }: Consultation): Assistant {
  const assistant: Assistant = {
    name: modelId,
    mistaken,
    hasFailed: () => usage().trouble !== undefined,

    // What is still faulty after the repair is left out of the draft, which is shown before it counts.
    async open(request, check) {
      const opening = (await askChecked(openingTask(request), (answer) => [...answer.faults, ...check(answer)]))
        ?.result;
      const { intent, domain = "", path } = opening?.route ?? {};
      // A pitch that was chosen from the index has yet to be read.
      const isUnread = !request.decided && intent === "update" && path && opening?.edits.length === 0;
      return (isUnread && (await assistant.open({ ...request, decided: { domain, path } }, check))) || opening;
    },

    async read(request, check) {
      // A doubt is worth a second call, but does not spoil the answer that raised it.
      let usable: Understanding | undefined;
      const answer = await askChecked(readingTask(request), (read) => {
        const faults = read.faults.length > 0 ? [...read.faults] : check(read);
        if (faults.length === 0) usable = read;
        return [...faults, ...(read.doubts ?? [])];
      });
      if (!answer || usable) return usable;
      return fail(new ModelFailure("other", "The model's reading of a reply did not fit it, even after a repair."));
    },
  };
  return assistant;
}
