import { z } from "zod";
import type { EdgeCandidate, Source } from "../../interview/advisor.js";
import { type Input, type NoGo, noGoSchema } from "../../pitch/content.js";
import type { Briefing } from "../briefing.js";
import { listOf, sentence, unlessEmpty } from "./answers.js";
import { type Task, task } from "./task.js";

const METHOD_CANDIDATES = 6;
const MIN_RECOMMENDED = 2;

/** The method's candidates keep their places, since authors pick them by number. */
export function edgesTask(
  candidates: readonly EdgeCandidate[],
  briefing: Briefing,
  source: Source,
): Task<readonly EdgeCandidate[]> {
  const common = candidates.slice(0, METHOD_CANDIDATES);
  return task({
    instructions: `Under "common", list only those of the numbered "candidates" that matter for this feature.
Under "own", add up to three edge cases peculiar to it that the draft lacks. Give two to five in all.
Each "handling" is one sentence on what the product does and what the user sees.`,
    data: { ...briefing, candidates: common.map(({ value }, index) => ({ number: index + 1, case: value.situation })) },
    schema: z.object({
      common: z.array(z.object({ number: z.number(), handling: sentence })),
      own: listOf(z.object({ situation: sentence, handling: sentence }), 3),
    }),
    read(answer) {
      const all = [
        ...common.map((candidate, index) => {
          const handling = answer.common.find(({ number }) => number === index + 1)?.handling;
          if (!handling) return { ...candidate, recommended: false };
          return { value: { ...candidate.value, handling }, source, recommended: true };
        }),
        ...answer.own.map((value) => ({ value, source, recommended: true })),
      ];
      return all.filter(({ recommended }) => recommended).length >= MIN_RECOMMENDED ? all : undefined;
    },
  });
}

export function handlingTask(edgeCase: string, briefing: Briefing): Task<string> {
  return task({
    instructions: `In one sentence, say what the product does in "edgeCase" and what the user sees. Answer null if unsure.`,
    data: { ...briefing, edgeCase },
    schema: z.object({ handling: sentence.nullable() }),
    read: ({ handling }) => handling ?? undefined,
  });
}

export function noGosTask(briefing: Briefing): Task<readonly NoGo[]> {
  return task({
    instructions: `Name one to three things that a reader might expect of this feature and that the pitch should leave out, with reasons.
"deferred" may come later, "not-provided" never will, and "outside-scope" belongs to another pitch.`,
    data: briefing,
    schema: z.object({ noGos: listOf(noGoSchema.extend({ subject: sentence, reason: sentence }), 3) }),
    read: ({ noGos }) => unlessEmpty(noGos),
  });
}

export function inputsTask(briefing: Briefing): Task<readonly Input[]> {
  const input = z.object({ field: sentence, entry: sentence, accepted: sentence, invalid: sentence });
  return task({
    instructions: `List each value that a user enters in the draft's stories, if any: its name ("field"), how it is entered ("entry"),
which values are "accepted", and what the user sees when it is "invalid".`,
    data: briefing,
    schema: z.object({ inputs: listOf(input, 8) }),
    read: ({ inputs }) => unlessEmpty(inputs),
  });
}
