import { withPlacesPaired } from "../../interview/apply/line-edits.js";
import { fingerprint, pitchOf } from "../../interview/draft/draft.js";
import type { Draft } from "../../interview/state.js";
import type { Turn } from "../../interview/turn.js";
import { type LineChanges, lineChanges } from "../../pitch/changes.js";
import type { Line } from "../../pitch/document.js";
import type { Contribution } from "../state/envelope.js";
import { allLines, type Ledger } from "./ledger.js";

/** The lines of the drafts before a text was read, and after, had it said then what it says now. */
export interface Rereading {
  readonly before: readonly Line[];
  readonly after: readonly Line[];
}

/** How a draft would differ for it. What people have changed since, and the text does not touch, stays. */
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
  const stale = pitchOf(turn, draft).lines.filter(
    (line) => unsaid.has(fingerprint(line)) && !after.has(fingerprint(line)),
  );
  const { added, ...rest } = lineChanges(
    stale,
    rereading.after.filter((line) => !current.has(fingerprint(line))),
  );
  return withPlacesPaired({ ...rest, added: added.filter((line) => !known.has(fingerprint(line))) });
}
