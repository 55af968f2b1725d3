import { z } from "zod";
import { type Finding, findingSchema } from "../../interview/findings.js";
import type { Line } from "../../pitch/document.js";
import type { Persona } from "../../pitch/profile.js";
import { oneLine } from "../../text/escape.js";
import { asManyAsFit, type Briefing } from "../briefing.js";
import { sentence } from "./answers.js";
import { type Task, task } from "./task.js";

const KNOWN_ROOM = 6000;

const INSTRUCTIONS = `Review the draft as each of "personas", applying that persona's question and checks.
Report only real gaps in the lines whose labels are in "underReview", all of them, the worst first. None is a fine answer.
"quote" is the line's whole "text", copied exactly. "text" says in a sentence what is missing and why it matters.
"check" names the kind of gap in English kebab-case. Do not repeat "alreadyFound".
"critical" means it cannot be built or would harm users, "warning" that two readers would build different things.
"mend" says whether to reword the "line", add a "rule" to its story or add an "edge" case.
"rewrite" is that wording, or null if only the author can know it. A rule starts with one of "keywords";
an edge case reads "situation: handling".`;

interface ReviewRequest {
  readonly lines: readonly Line[];
  readonly personas: readonly Persona[];
  readonly known: readonly Finding[];
}

export function reviewTask({ lines, personas, known }: ReviewRequest, briefing: Briefing): Task<Finding[]> {
  const alreadyFound = known
    .filter(({ severity }) => severity !== "question")
    .map(({ label, check, text }) => ({ label, check, text }));
  const finding = z.object({
    persona: z.enum(personas.map(({ id }) => id)),
    label: z.string(),
    quote: z.string(),
    check: sentence,
    text: sentence,
    severity: findingSchema.shape.severity.exclude(["question"]),
    mend: findingSchema.shape.mend.exclude(["extend"]),
    rewrite: sentence.nullable(),
  });
  return task({
    instructions: INSTRUCTIONS,
    data: {
      ...briefing,
      personas,
      underReview: lines.map(({ label }) => label),
      alreadyFound: asManyAsFit(alreadyFound, KNOWN_ROOM),
    },
    schema: z.object({ findings: z.array(finding) }),
    read: ({ findings }) =>
      findings.flatMap(({ persona, label, quote, rewrite, ...rest }): Finding[] => {
        const line = quotedLine(lines, quote, label);
        if (!line) return [];
        // Repeating a finding of the rules seconds it; the wording stays theirs.
        const same = known.find((other) => other.check === rest.check && other.label === line.label);
        if (same) return [{ ...same, personas: [...new Set([...same.personas, persona])] }];
        const place = { label: line.label, quote: line.text };
        return [{ ...rest, ...place, personas: [persona], disposition: "accept", rewrite: rewrite ?? undefined }];
      }),
  });
}

/** The quote decides. The label only chooses between lines that read the same. */
function quotedLine(lines: readonly Line[], quote: string, label: string): Line | undefined {
  const matches = lines.filter((line) => oneLine(line.text) === oneLine(quote));
  return matches.find((line) => line.label === label) ?? matches[0];
}
