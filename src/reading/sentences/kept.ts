import { labelOdds } from "../../language/clauses/labels.js";
import { cue, pattern } from "../../language/lexicon.js";
import { type Expected, type Listening, type Reading, reading, unsure } from "../acts.js";
import type { Row } from "../clean/rows.js";
import { sharedWords } from "../instructions/lines/targets.js";
import { isFact, readContent, takesContent } from "./content.js";
import { readDecisions, readMend } from "./findings.js";
import { forceOf } from "./rules.js";
import { judge } from "./talk.js";

/** From these odds on, a duty is written at any question. */
const PLAIN_DUTY = 0.97;

/** Whether a sentence is built as a line of a pitch, where commentary on one is not. */
function readsAsLine({ text, isAdded }: Row): boolean {
  return (
    isAdded === true ||
    isFact(text) ||
    forceOf(text) !== undefined ||
    pattern("<condition>|<limit>|<statesExclusion>|^<opensExclusion>|: | — ").test(text)
  );
}

/** The finding that an answer with no number is to: the only one, or the only one that waits for its wording. */
function findingAnswered(text: string, { findings = [], draft }: Listening): number | undefined {
  const waiting = findings.filter(({ mend, rewrite, disposition, label }) => {
    const line = draft?.lines.find((each) => each.label === label && each.kind !== "story")?.text ?? "";
    return mend === "line" && disposition !== "reject" && !rewrite && sharedWords(text, line) > 0;
  });
  const [only, other] = findings.length === 1 ? findings : waiting;
  return other ? undefined : only?.number;
}

/** What the sentences that were kept as content of one kind come to. */
export function readKept(rows: readonly Row[], kind: Expected, listening: Listening, isSure: boolean): Reading {
  const { expects, findings: [finding] = [] } = listening;
  const text = rows.flatMap((row) => row.text || []).join(" ");
  if (kind === "points") return reading([{ do: "answer", text }]);
  if (finding && kind === "wording") return readMend(text, finding, listening);
  const number = kind === "decisions" ? findingAnswered(text, listening) : undefined;
  if (number) return readDecisions([{ numbers: [number], stance: "take", text }], listening);
  const read = readContent(
    rows,
    kind,
    kind === expects || expects === "more" ? listening : { ...listening, subject: undefined },
  );
  if (takesContent(kind)) return isSure ? read : unsure(read);
  // Where no content was asked for, a sentence is offered only if it reads like a line of a pitch.
  const isLine = rows.some(readsAsLine);
  const isDuty =
    kind !== "decisions" &&
    rows.every(
      (row) => !row.text || (cue("binding").test(row.text) && labelOdds(row.text, "update").content > PLAIN_DUTY),
    );
  if (kind === "changes" || isDuty) return isSure && isLine ? read : unsure(read);
  return isLine || rows.some((row) => judge(row.text, "rule").odds.content > 0.9) ? unsure(read) : reading([], [text]);
}

export function withTitle({ acts, unplaced }: Reading, title: string | undefined): Reading {
  const at = acts.findIndex((act) => act.do === "add" && act.item.is === "story");
  const story = acts[at];
  if (title && story?.do === "add" && story.item.is === "story")
    return reading(acts.with(at, { ...story, item: { ...story.item, title } }), unplaced);
  return reading(title ? [...acts, { do: "name", title }] : acts, unplaced);
}
