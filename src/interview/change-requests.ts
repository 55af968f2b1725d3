import { lineChanges } from "../pitch/changes.js";
import type { Line, Pitch } from "../pitch/document.js";
import { replaceText } from "../pitch/edit/edit.js";
import { parsePitch } from "../pitch/parse/parse.js";
import { type Act, joined, misread, type Reading, reading, unsure } from "../reading/acts.js";
import type { EditForm } from "../reading/commands/edit-forms.js";
import { hasEdits, readFormOnLines, readOnLines } from "../reading/on-lines.js";
import { readEditForm, readReply } from "../reading/reader.js";
import { carryOut } from "./answer.js";
import { editsFor, lineNow, withPlacesPaired } from "./apply/line-edits.js";
import { fingerprint, pitchOf } from "./draft/draft.js";
import { listeningFor } from "./listening.js";
import { besideOffer } from "./offer.js";
import { answerToRemark } from "./remarks.js";
import { showLabels } from "./show/labels.js";
import { problem, type Speaker, type Turn, tell, warn } from "./turn.js";

// What reviewers ask of the pull request's files. A review's comments are all read against the draft that they saw.

/** Where in a review something was said. */
export interface InReview {
  /** The whole comment. */
  readonly comment: string;
  /** It may be meant for the question on screen. */
  readonly mayAnswer?: boolean;
  readonly path?: string;
  /** The address of an earlier comment, or with 0 of the issue. */
  urlOf?(turn: Turn, commentId: number): string;
  /** The file as the reviewer saw it, and the lines commented on, counted from 1. */
  readonly seen?: { readonly file: string; readonly first: number; readonly last: number };
  readonly suggested?: readonly string[];
  /** The comment above it in its thread, which "please do this" refers to. */
  readonly above?: { readonly text: string; readonly suggested?: readonly string[] };
}

export interface ChangeRequest {
  readonly speaker: Speaker;
  readonly forms: readonly EditForm[];
  readonly text: string;
  readonly review: InReview;
}

/** With no question to answer, these ask for nothing. */
const TALK: ReadonlySet<Act["do"]> = new Set(["accept", "yes", "decline", "done", "keep", "defer", "explain"]);

type Seen = NonNullable<InReview["seen"]>;

function linesSeen({ file, first, last }: Seen, pitch: Pitch): Line[] {
  const rows = file.split("\n");
  const [start, end] = [first - 1, last].map((count) => rows.slice(0, count).join("\n").length);
  return pitch.lines.filter((line) => line.start < (end ?? 0) && line.end > (start ?? 0));
}

function readSuggestion(
  { file, first, last }: Seen,
  suggested: readonly string[],
  earlier: Pitch,
  draft: Pitch,
): Reading {
  const rows = file.split("\n").toSpliced(first - 1, last - first + 1, ...suggested);
  const wanted = parsePitch(rows.join("\n"), draft.profile);
  const { added, removed, changed } = withPlacesPaired(lineChanges(earlier.lines, wanted.lines));
  const now = (line: Line): Line[] => [lineNow(line, earlier, draft) ?? []].flat();
  const changes = {
    added,
    removed: removed.flatMap(now),
    changed: changed.flatMap((pair) => now(pair.before).map((before) => ({ ...pair, before }))),
  };
  const read = editsFor(changes, wanted, draft);
  if (!hasEdits(read)) return misread("reviewing.suggestion");
  // Written as it is, it would undo what has changed on those lines since.
  const prints = new Set(draft.lines.map(fingerprint));
  const isOutdated = [...removed, ...changed.map(({ before }) => before)].some(
    (line) => !prints.has(fingerprint(line)),
  );
  return isOutdated ? unsure(read) : read;
}

function read(turn: Turn, { forms, text, review }: ChangeRequest): { lines: Line[]; read: Reading } {
  const { seen, suggested, above, comment } = review;
  // The lines written last are not what a reviewer means by "this".
  const { recent, ...rest } = listeningFor(turn);
  const listening = { ...rest, recent: [] };
  const { draft } = listening;
  const earlier = seen && draft && parsePitch(seen.file, draft.profile);
  const meant = seen && earlier ? linesSeen(seen, earlier) : [];
  const lines = earlier && draft ? meant.flatMap((line) => lineNow(line, earlier, draft) ?? []) : [];
  if (meant.length > 0 && lines.length === 0) return { lines, read: misread("reviewing.line_gone") };
  const onLines = draft && lines.length > 0 ? { ...listening, draft } : undefined;
  function readSaid(words: string, block: readonly string[] | undefined): Reading {
    if (block)
      return seen && earlier && draft ? readSuggestion(seen, block, earlier, draft) : misread("reviewing.suggestion");
    if (!words) return reading();
    return onLines ? readOnLines(words, lines, onLines) : readReply(words, listening);
  }
  const commanded = forms.map((form) =>
    onLines ? readFormOnLines(form, comment, lines, onLines) : readEditForm(form, listening),
  );
  const said = readSaid(text, suggested);
  const isOfOlderChange = lines.length > 0 && !lines.some(({ label }) => recent.includes(label));
  if (isOfOlderChange && said.acts.some((act) => act.do === "undo"))
    return { lines, read: misread("remark.not_latest") };
  // Beside a command, words that change nothing only explain it.
  const own = joined(forms.length > 0 && !hasEdits(said) ? commanded : [...commanded, said]);
  const seconded = above && forms.length === 0 && !hasEdits(own) && readSaid(above.text, above.suggested);
  return { lines, read: seconded && hasEdits(seconded) ? unsure(seconded) : own };
}

/** Words that were replaced on one line may have been meant for the others too. */
function tellWhereLeft(turn: Turn, acts: readonly Act[]): void {
  const replaced = acts.flatMap((act) =>
    act.do === "replace" && act.label && !act.replacement.includes(act.old) ? [act.old] : [],
  );
  for (const text of new Set(replaced)) {
    const { labels } = replaceText(pitchOf(turn), text, "…");
    if (labels.length > 0)
      tell(turn, "reviewing.left", { text, labels: showLabels(labels.map((label) => ({ label }))) });
  }
}

async function carryOutTogether(turn: Turn, requests: readonly ChangeRequest[]): Promise<void> {
  const heard = requests.map((request) => {
    const each = read(turn, request);
    return { ...each, remark: hasEdits(each.read) ? "" : answerToRemark(turn, request, each.lines, each.read) };
  });
  turn.notes.push(...new Set(heard.flatMap(({ remark }) => remark || [])));
  const all = heard.filter(({ remark }) => !remark);
  if (all.length === 0) return;
  const wanted =
    all.length > 1 && all.some((each) => hasEdits(each.read)) ? all.filter((each) => hasEdits(each.read)) : all;
  const together = joined(wanted.map((each) => each.read));
  const isTalk = together.unplaced.length === 0 && together.acts.every((act) => TALK.has(act.do));
  const isOnLines = all.some(({ lines }) => lines.length > 0);
  const [unclear = [], clear = []] = [true, false].map((isUnclear) =>
    wanted.map((each) => each.read).filter(({ acts }) => acts.some((act) => act.do === "propose") === isUnclear),
  );
  if (unclear.length > 0 && clear.length > 0) {
    // A proposal moves no label, so the clear comments can follow it, and need not wait for its answer.
    await carryOut(turn, joined(unclear));
    await besideOffer(turn, turn.state.pending, true, () => carryOut(turn, joined(clear)));
  } else await carryOut(turn, isTalk ? misread(isOnLines ? "reviewing.unclear" : "problem.no_edit") : together);
  if (!turn.state.pending) tellWhereLeft(turn, together.acts);
  // One answer serves them all, so it says which comment came to nothing. A review's body may only introduce the rest.
  for (const { lines, read: left } of all.filter((each) => !wanted.includes(each))) {
    const why =
      left.acts.find((act) => act.do === "misread")?.why ??
      (lines.length > 0 ? { key: "reviewing.unclear" } : undefined);
    const cause = why && problem(turn, why.key, why.params);
    if (cause)
      warn(turn, lines.length > 0 ? problem(turn, "reviewing.on_lines", { labels: showLabels(lines), cause }) : cause);
  }
}

export async function applyChangeRequests(turn: Turn, requests: readonly ChangeRequest[]): Promise<void> {
  const { state } = turn;
  const draftOf = ({ review }: ChangeRequest): number => state.pull?.paths.indexOf(review.path ?? "") ?? -1;
  const groups = new Map<string, ChangeRequest[]>();
  for (const request of requests) {
    const key = `${request.speaker.login} ${state.drafts.length > 1 ? draftOf(request) : 0}`;
    groups.set(key, [...(groups.get(key) ?? []), request]);
  }
  for (const [first, ...others] of groups.values()) {
    if (!first) continue;
    turn.speaker = first.speaker;
    turn.origin = { how: "written", question: "" };
    await besideOffer(turn, turn.state.pending, true, () => {
      if (draftOf(first) >= 0) turn.state.currentDraft = draftOf(first);
      return carryOutTogether(turn, [first, ...others]);
    });
  }
}
