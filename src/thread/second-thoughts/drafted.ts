import { fingerprint, pitchOf } from "../../interview/draft/draft.js";
import { markOf, modelStateOf } from "../../interview/model/marks.js";
import { DRAFT_KEPT, DRAFTED, dropDraft, forgetUntouchedDraft } from "../../interview/model/opening.js";
import { askAfresh } from "../../interview/transitions.js";
import type { Turn } from "../../interview/turn.js";
import { quantitiesOf } from "../../language/quantities.js";
import { sentencesOf } from "../../language/sentences.js";
import type { Line } from "../../pitch/document.js";
import type { Edit } from "../../reading/acts.js";
import { paragraphs } from "../../reading/clean/plain.js";
import { sharedWords } from "../../reading/instructions/lines/targets.js";
import { quoteFinder } from "../../text/quotes.js";
import type { Contribution } from "../state/envelope.js";

// A model words a draft differently each time, so an edit of the issue is followed by the quotes that its lines stand on.

export function isDrafted({ state }: Turn): boolean {
  return state.drafts.some(({ settled }) => settled.includes(DRAFTED));
}

/** Has the model draft again, unless someone has kept or changed its draft. */
export function draftAgain(turn: Turn): boolean {
  const { state, world } = turn;
  if (!world.assistant || state.drafts.some(({ settled }) => settled.includes(DRAFT_KEPT))) return false;
  forgetUntouchedDraft(turn);
  if (isDrafted(turn)) return false;
  if (!state.settled.includes("route")) {
    dropDraft(turn);
    modelStateOf(turn).openedFor = [];
  }
  askAfresh(state);
  return true;
}

/** The line's figures that the closest sentence of the issue now gives otherwise. */
function newFigures(line: Line, quote: string, sentences: readonly string[]): Edit[] {
  const [closest = ""] = sentences.toSorted((a, b) => sharedWords(quote, b) - sharedWords(quote, a));
  const [before, after] = [quantitiesOf(quote), quantitiesOf(closest)];
  return quantitiesOf(line.text).flatMap(({ number, text }): Edit[] => {
    const { unit } = before.find((each) => each.number === number) ?? {};
    const [next, ...rivals] = after.filter(
      (each) => each.unit === unit && !before.some((old) => old.number === each.number),
    );
    return next && rivals.length === 0
      ? [{ do: "replace", old: text, replacement: text.replace(number, next.number), label: line.label }]
      : [];
  });
}

/** The lines whose quotes have left the issue: edits for those where a figure changed, and the others. */
export function ungrounded(turn: Turn, { now }: Contribution): { edits: Edit[]; lines: Line[] } {
  const { title, body } = turn.world.issue;
  const sentences = [title, ...paragraphs(body).flatMap(sentencesOf)];
  const isSaid = quoteFinder([`${title} ${body}`, sentences.join(" "), turn.state.idea ?? ""]);
  const found = pitchOf(turn).lines.flatMap((line) => {
    const quote = now.includes(fingerprint(line)) ? markOf(turn, line)?.quote : undefined;
    return quote && !isSaid(quote) ? { line, edits: newFigures(line, quote, sentences) } : [];
  });
  return {
    edits: found.flatMap(({ edits }) => edits),
    lines: found.flatMap(({ line, edits }) => (edits.length > 0 ? [] : line)),
  };
}
