import { lineChanges } from "../../pitch/changes.js";
import type { Line } from "../../pitch/document.js";
import { codeSpan, echo } from "../../text/escape.js";
import { markup } from "../../text/strings.js";
import { draftOf, pitchOf, predecessorOf } from "../draft/draft.js";
import { blocks, bullets, folded, outline, showLine, showWords } from "../show/outline.js";
import { type Turn, translate } from "../turn.js";
import { isAssumed, markOf } from "./marks.js";

/** A line, and whether a model assumed it. */
export function showMarked(turn: Turn, line: Line): string {
  const mark = markOf(turn, line);
  if (mark?.isToAsk) return `${showLine(line)} ${translate(turn, "drafted.to_ask")}`;
  if (!isAssumed(mark)) return showLine(line);
  return `${showLine(line)} ${translate(turn, mark?.confirmedBy ? "drafted.assumed_confirmed" : "drafted.assumed")}`;
}

/** For lines that are shown without their marks. */
export function showAssumedLabels(turn: Turn, lines: readonly Line[]): string | undefined {
  const labels = lines.filter((line) => isAssumed(markOf(turn, line))).map(({ label }) => codeSpan(label));
  return labels.length > 0 ? translate(turn, "drafted.these_assumed", { labels: markup(labels.join(" ")) }) : undefined;
}

/** The quotes behind these lines, each listed once. */
export function showQuotes(turn: Turn, lines: readonly Line[]): string {
  const labels = new Map<string, string[]>();
  for (const line of lines) {
    const quote = markOf(turn, line)?.quote;
    if (quote) labels.set(quote, [...(labels.get(quote) ?? []), codeSpan(line.label)]);
  }
  return bullets([...labels].map(([quote, each]) => `“${echo(quote)}” → ${each.join(" ")}`));
}

function showEdits(turn: Turn, before: readonly Line[]): string {
  const { added, changed, removed } = lineChanges(before, pitchOf(turn).lines);
  const was = translate(turn, "receipt.before");
  const lists = {
    changed: changed.map((pair) => `${showMarked(turn, pair.after)}  \n  ${was} ${showWords(pair.before)}`),
    added: added.map((line) => showMarked(turn, line)),
    removed: removed.map(showLine),
  };
  return blocks(
    ...Object.entries(lists).map(
      ([kind, lines]) => lines.length > 0 && `${translate(turn, `proposal.${kind}`)}\n${bullets(lines)}`,
    ),
  );
}

/** A model's whole draft, or its edits of the pitch to update, with its quotes and the unused sentences. */
export function showDrafted(turn: Turn): string {
  const [pitch, predecessor, { wantsFlag, singleFlag, unread }] = [pitchOf(turn), predecessorOf(turn), draftOf(turn)];
  const besides = [
    wantsFlag === false && translate(turn, "prefill.no_flag"),
    singleFlag !== undefined && translate(turn, singleFlag ? "prefill.one_feature" : "prefill.many_features"),
  ].filter(Boolean);
  const quotes = showQuotes(turn, pitch.lines);
  return blocks(
    predecessor ? showEdits(turn, predecessor.lines) : outline(pitch, (line) => showMarked(turn, line)),
    besides.length > 0 && `${besides.join(" ")} ${translate(turn, "drafted.assumed")}`,
    quotes && folded(translate(turn, "drafted.quotes"), quotes),
    unread.length > 0 && folded(translate(turn, "drafted.unused", { count: unread.length }), bullets(unread.map(echo))),
  );
}
