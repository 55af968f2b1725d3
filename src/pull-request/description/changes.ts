import { posix } from "node:path";
import { newLinesOf, pitchOf, predecessorOf } from "../../interview/draft/draft.js";
import { isFold, retiredPitches } from "../../interview/draft/members.js";
import type { Proposal, ProposedPitch } from "../../interview/draft/proposal.js";
import { showSide } from "../../interview/questions/fold/fold.js";
import { decisionsOf, showValidatorWarning } from "../../interview/questions/fold/folded.js";
import { showPlaces, storyName } from "../../interview/questions/split/split-parts.js";
import { blocks, bullets, showLine, showText, table } from "../../interview/show/outline.js";
import { retiredBy } from "../../interview/state.js";
import { type Turn, translate } from "../../interview/turn.js";
import { lineChanges } from "../../pitch/changes.js";
import type { Line } from "../../pitch/document.js";
import { displayOf } from "../../pitch/lines.js";
import { auditFold } from "../../pitch/split/audit.js";
import { codeSpan, echo } from "../../text/escape.js";
import { markup } from "../../text/strings.js";
import { section } from "./section.js";

function shown(line: Line): ReturnType<typeof markup> {
  return markup(showText(displayOf(line)));
}

/** The file diff shows only a whole new file, so this is where a reviewer sees what an update changes. */
export function describeUpdate(turn: Turn, pitches: readonly ProposedPitch[]): string {
  const updates = pitches.filter(({ draft }) => !draft.isCarried);
  const predecessor = updates[0] && predecessorOf(turn, updates[0].draft);
  if (!predecessor) return "";
  const successors = updates.map(({ draft }) => pitchOf(turn, draft));
  const diffs = successors.map((successor) => lineChanges(predecessor.lines, successor.lines));
  const isRule = ({ kind }: Line): boolean => kind === "rule";
  const changed = diffs.flatMap((diff) => diff.changed).filter(({ after }) => isRule(after));
  // A rule that went to one part of a split draft is missing from the others, and is not removed.
  const removed = (diffs[0]?.removed ?? [])
    .filter(isRule)
    .filter((line) => diffs.every((diff) => diff.removed.some(({ label }) => label === line.label)));
  const rules = [
    ...changed.map(({ before, after }) =>
      translate(turn, "pull.rule_changed", { before: shown(before), after: shown(after) }),
    ),
    ...diffs
      .flatMap(({ added }) => added.filter(isRule))
      .map((line) => translate(turn, "pull.rule_added", { rule: shown(line) })),
    ...removed.map((line) => translate(turn, "pull.rule_removed", { rule: shown(line) })),
  ];
  const written = updates.flatMap(({ draft }) => newLinesOf(turn, draft)).filter(({ kind }) => kind !== "rule");
  const kept = new Set(successors.flatMap(({ lines }) => lines.map(({ text }) => text)));
  const dropped = predecessor.lines.filter(({ kind, text }) => kind !== "rule" && !kept.has(text));
  return section(
    turn,
    "pull.heading.changes",
    blocks(
      rules.length > 0 ? bullets(rules) : translate(turn, "pull.rules_unchanged"),
      written.length > 0 && `${translate(turn, "pull.lines_new")}\n${bullets(written.map(showLine))}`,
      dropped.length > 0 &&
        `${translate(turn, "pull.lines_gone")}\n${bullets(dropped.map((line) => shown(line).markup))}`,
    ),
  );
}

export function describeSplit(turn: Turn, { pitches }: Proposal): string {
  const parts = pitches.filter(({ draft }) => draft.basedOn === undefined);
  if (parts.length < 2) return "";
  const rows = parts.flatMap(({ draft, path }) => {
    const pitch = pitchOf(turn, draft);
    return pitch.stories.map((story, index) => [
      echo(storyName(pitch, index + 1)),
      String(story.rules.length),
      codeSpan(posix.basename(path)),
    ]);
  });
  const header = [
    translate(turn, "pull.column.story"),
    translate(turn, "pull.column.rules"),
    translate(turn, "pull.column.file"),
  ];
  const files = parts.map(({ path }) => codeSpan(posix.basename(path)));
  const places = showPlaces(
    turn,
    parts.map(({ draft }) => draft),
    files,
  );
  return section(turn, "pull.heading.split", blocks(table(header, rows), places, translate(turn, "pull.audit")));
}

/** Where each story came from, and what the author decided where the members overlapped. */
export function describeFold(turn: Turn): string {
  if (!isFold(turn)) return "";
  const members = retiredPitches(turn);
  const files = retiredBy(turn.state.route).map(({ path }) => codeSpan(posix.basename(path)));
  const rows = members.flatMap((pitch, member) =>
    pitch.stories.map((story, index) => [
      echo(storyName(pitch, index + 1)),
      String(story.rules.length),
      files[member] ?? "",
    ]),
  );
  const header = ["story", "rules", "file"].map((column) => translate(turn, `pull.column.${column}`));
  const decisions = decisionsOf(turn).settled.map(({ how, choice, first, second }) => {
    const [kept, other] = (choice === "second" ? [second, first] : [first, second]).map((side) =>
      markup(showSide(turn, side)),
    );
    const key = `pull.${how === "excluded" ? "no_go" : "overlap"}_${choice === "both" ? "kept" : "dropped"}`;
    return translate(turn, key, { kept: kept ?? "", other: other ?? "" });
  });
  // Audit again, since a person's commit may have changed the meaning.
  const faults = auditFold(members, pitchOf(turn)).map((fault) => echo(turn.world.strings.say(fault)));
  const audit =
    faults.length > 0
      ? `⚠️ ${translate(turn, "pull.fold_differs")}\n${bullets(faults)}`
      : translate(turn, "pull.fold_audit");
  return section(
    turn,
    "pull.heading.fold",
    blocks(showValidatorWarning(turn), table(header, rows), bullets(decisions), audit),
  );
}
