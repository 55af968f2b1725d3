import { z } from "zod";
import type { Situation } from "../../interview/advisor.js";
import { type Finding, findingSchema } from "../../interview/findings.js";
import { coverage, termsOf } from "../../language/words.js";
import { lineChanges } from "../../pitch/changes.js";
import type { Line } from "../../pitch/document.js";
import { displayOf, normalLabel } from "../../pitch/lines.js";
import { oneLine } from "../../text/escape.js";
import { bare } from "../../text/quotes.js";
import { type Briefing, briefLine } from "../briefing.js";
import { eachOf, orElse, sentence, words } from "./answers.js";
import { type Task, task } from "./task.js";

const MAX_REWRITE = 1500;
/** A quote shorter than this counts only if its label is right too. */
const MIN_PART = 20;
/** Two findings that share this much of their words are one gap. */
const MIN_SAME_GAP = 0.6;

const INSTRUCTIONS = `Review the draft as each of "personas", applying that persona's question and checks. The author is busy and on a phone.
Look for real gaps in the lines whose labels are in "underReview", the worst first. Never raise what the draft answers elsewhere, and do not repeat "alreadyFound". Those come from word matching: give the numbers of any that are plainly wrong in "mistaken".
The author has corrected the draft since writing the issue, so where they differ the draft is right. "alreadyRaised" has been decided or left for later, and "removedStories" turned down: raise neither again.
"previousWording" is what an update has replaced: look for lines that its change has left untrue. Look for conflicts with "relatedPitches" too.
"label" and "quote" name the line, whose words are copied exactly. "text" says in one short sentence what is missing and why it matters. "check" names the kind of gap in English kebab-case.
"critical" means it cannot be built or would harm users, "warning" that two readers would build different things, and "note" anything less. "question" is for what only the author can know: "text" then asks it, naming this draft's own actor, object or number.
"mend" says what would settle it, and "rewrite" gives that wording, or "" if only the author can know it:
- line: the line's whole new wording. A rule starts with one of "keywords", as in "[KEYWORD] sentence", an edge case reads "situation: handling", and a no-go "subject — reason". No two findings reword the same line.
- rule: a new rule for its story, in the same form. The sentence is a plain statement with no must, should or may.
- edge: a new edge case, as "situation: handling".
- story: a missing story, on separate lines: its title, "Given …", "When …", "Then …" and at least one rule.
- split: the draft is more than one feature. It has no rewrite.
A MUST, a MUST NOT or a number of your own in a rewrite costs the author another reply, so keep those for what is critical.`;

const FIRST_ROUND = `Every persona has an entry: its worst real gap, and a second only if it matters. One that finds none does not make one up, but asks its sharpest question, with the severity "question". No two say the same.`;
const LATER_ROUND = `The draft has been reviewed, and these lines have changed since. Report only what is critical. None is the usual answer.`;

interface ReviewRequest {
  readonly situation: Situation;
  readonly lines: readonly Line[];
  readonly known: readonly Finding[];
  readonly everyPersona: boolean;
}

/** The quote decides, however it is punctuated. The label only chooses between lines that hold it. */
function quotedLine(lines: readonly Line[], quote: string, label: string): Line | undefined {
  const quoted = bare(quote);
  const isLabelled = (line: Line): boolean => line.label === normalLabel(label);
  const holds = (line: Line): boolean => bare(briefLine(line)).includes(quoted);
  const matches = quoted ? lines.filter(holds) : [];
  return matches.find(isLabelled) ?? matches.find(({ text }) => quoted.length >= Math.min(MIN_PART, bare(text).length));
}

/** Findings of one check on one line are merged, and a model gives one name to different gaps. */
function withGapsApart(findings: readonly Finding[]): Finding[] {
  return findings.map((finding) => {
    const { check, label, text, mend, isByModel } = finding;
    const onLine = findings.filter((other) => other.isByModel && other.label === label);
    const isSameGap = (other: Finding): boolean =>
      other === finding || (other.check === check && coverage(termsOf(text), termsOf(other.text)) >= MIN_SAME_GAP);
    const gap = onLine.find(isSameGap);
    if (!isByModel || !gap) return finding;
    const at = onLine.filter((other) => other.check === check).indexOf(gap);
    const named = at > 0 ? { ...finding, check: `${check}-${at + 1}` } : finding;
    // A second wording would overwrite the first, so that gap is left for the author to answer.
    const rewording = onLine.find((other) => other.mend === "line" && other.rewrite);
    return mend === "line" && rewording && !isSameGap(rewording) && finding.rewrite
      ? { ...named, severity: "question", rewrite: undefined }
      : named;
  });
}

function previousWording({ previous, draft }: Situation): unknown {
  if (!previous) return undefined;
  const { changed, removed } = lineChanges(previous.lines, draft.lines);
  return {
    changed: changed.map(({ before, after }) => `${after.label} was: ${displayOf(before)}`),
    removed: removed.map(displayOf),
  };
}

export function reviewTask(
  { situation, lines, known, everyPersona }: ReviewRequest,
  briefing: Briefing,
): Task<{ added: Finding[]; mistaken: Finding[] }> {
  const { personas } = situation.draft.profile;
  const finding = z.object({
    persona: z.enum(personas.map(({ id }) => id)),
    label: words,
    quote: z.string(),
    check: sentence,
    text: sentence,
    severity: findingSchema.shape.severity,
    mend: orElse(findingSchema.shape.mend.exclude(["extend"]), "rule"),
    rewrite: orElse(
      z.string().refine(({ length }) => length <= MAX_REWRITE),
      "",
    ),
  });
  // An update can make a line untrue without touching it, so every line may be quoted.
  const quotable = situation.previous && everyPersona ? [...lines, ...situation.draft.lines] : lines;
  return task({
    instructions: `${INSTRUCTIONS}\n${everyPersona ? FIRST_ROUND : LATER_ROUND}`,
    data: {
      ...briefing,
      previousWording: previousWording(situation),
      alreadyRaised: situation.raised,
      personas,
      underReview: lines.map(({ label }) => label),
      alreadyFound: known.map(({ label, check, text }, at) => ({ number: at + 1, label, check, text })),
    },
    schema: z.object({ findings: eachOf(finding), mistaken: orElse(eachOf(z.number()), []) }),
    read: ({ findings, mistaken }) => ({
      mistaken: known.filter((_, at) => mistaken.includes(at + 1)),
      added: withGapsApart(
        findings.flatMap(({ persona, label, quote, rewrite, ...rest }): Finding[] => {
          const line = quotedLine(quotable, quote, label);
          if (!line) return [];
          // Repeating a finding of the rules seconds it; the wording stays theirs.
          const same = known.find((other) => other.check === rest.check && other.label === line.label);
          if (same) return [{ ...same, personas: [...new Set([...same.personas, persona])] }];
          const wording =
            rest.mend === "story" ? rewrite.split("\n").map(oneLine).filter(Boolean).join("\n") : oneLine(rewrite);
          const hasWording = wording !== "" && rest.mend !== "split" && rest.severity !== "question";
          const place = { label: line.label, quote: line.text };
          return [
            {
              ...rest,
              ...place,
              personas: [persona],
              disposition: "accept",
              rewrite: hasWording ? wording : undefined,
              isByModel: true,
            },
          ];
        }),
      ),
    }),
  });
}
