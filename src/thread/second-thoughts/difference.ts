import { withPlacesPaired } from "../../interview/apply/line-edits.js";
import { fingerprint, pitchOf } from "../../interview/draft/draft.js";
import type { Draft } from "../../interview/state.js";
import type { Turn } from "../../interview/turn.js";
import { type LineChanges, lineChanges } from "../../pitch/changes.js";
import type { Line } from "../../pitch/document.js";
import { storyOf } from "../../pitch/lines.js";
import type { Contribution } from "../state/envelope.js";
import { allLines, type Ledger } from "./ledger.js";

/** The lines of the drafts before a text was read, and after, had it said then what it says now. */
export interface Rereading {
  readonly before: readonly Line[];
  readonly after: readonly Line[];
}

/** What the edited text changes in a draft. Later changes to lines that it does not touch are kept. */
export function differenceIn(
  turn: Turn,
  ledger: Ledger,
  entry: Contribution,
  draft: Draft,
  rereading: Rereading,
): LineChanges {
  const printsOf = (lines: readonly Line[]): Set<string> => new Set(lines.map(fingerprint));
  const [before, after, current] = [printsOf(rereading.before), printsOf(rereading.after), printsOf(allLines(turn))];
  const known = new Set([...before, ...ledger.contributions.flatMap(({ written }) => written)]);
  const unsaid = new Set([...before, ...entry.now.filter((_, at) => !after.has(entry.written[at] ?? ""))]);
  const pitch = pitchOf(turn, draft);
  const owned = (line: Line): number =>
    pitch.lines.filter(
      (other) => storyOf(pitch, other.label) === storyOf(pitch, line.label) && entry.now.includes(fingerprint(other)),
    ).length;
  const unwanted = pitch.lines.filter((line) => unsaid.has(fingerprint(line)) && !after.has(fingerprint(line)));
  // Stories often share a step, and only the one that this text told is meant.
  const stale = unwanted.filter((line) =>
    unwanted.every((twin) => twin === line || fingerprint(twin) !== fingerprint(line) || owned(twin) <= owned(line)),
  );
  const { added, ...rest } = lineChanges(
    stale,
    rereading.after.filter((line) => !current.has(fingerprint(line))),
  );
  return withPlacesPaired({ ...rest, added: added.filter((line) => !known.has(fingerprint(line))) });
}
