import type { Issue } from "../../github/gateway.js";
import { fingerprint, newLinesOf, originsOf } from "../../interview/draft/draft.js";
import { isContradiction, type ReviewItem } from "../../interview/findings.js";
import { isAssumed, markOf } from "../../interview/model/marks.js";
import { DRAFTED } from "../../interview/model/opening.js";
import { showQuotes } from "../../interview/model/show.js";
import { isOutdated, lineOf } from "../../interview/review/lines.js";
import { personaNames, quoteLines } from "../../interview/review/show.js";
import { blocks, bullets, showLine, table } from "../../interview/show/outline.js";
import type { Draft, Origin } from "../../interview/state.js";
import { type Turn, translate } from "../../interview/turn.js";
import type { Line } from "../../pitch/document.js";
import { codeSpan, echo } from "../../text/escape.js";
import { markup } from "../../text/strings.js";
import { attribution, section } from "./section.js";

function itemsOf(turn: Turn, drafts: readonly Draft[]): (ReviewItem & { draft: Draft; label: string })[] {
  return drafts.flatMap((draft) =>
    draft.review.map((item) => ({
      ...item,
      draft,
      label: lineOf(turn, item.finding, draft)?.label ?? item.finding.label,
    })),
  );
}

function isKeptOnPurpose({ finding, decision }: ReviewItem): boolean {
  return isContradiction(finding) && decision?.disposition === "reject";
}

/** What the author did not answer, and the contradictions that were kept. A line that has changed since is left out. */
export function describeOpenFindings(turn: Turn, drafts: readonly Draft[]): string {
  const standing = itemsOf(turn, drafts).filter((item) => !isOutdated(turn, item, item.draft));
  const kept = standing.filter(isKeptOnPurpose).map(({ finding, decision, draft }) => {
    const verdict = translate(turn, "pull.kept_both", { by: decision?.by ?? "", reason: decision?.reason ?? "" });
    return `${verdict}\n${quoteLines(turn, finding, draft).replace(/^/gm, "  ")}`;
  });
  const open = standing
    .filter(({ decision }) => decision?.disposition === "open")
    .map(({ finding, label }) => `${codeSpan(label)} ${echo(finding.text)} (${echo(personaNames(turn, finding))})`);
  const { leftOpen = [], unreviewed = [] } = turn.state.model ?? {};
  const isUnreviewed = drafts.some((draft) =>
    newLinesOf(turn, draft).some((line) => unreviewed.includes(fingerprint(line))),
  );
  const ofModel = [...leftOpen.map(echo), ...(isUnreviewed ? [translate(turn, "drafted.pull.unreviewed")] : [])];
  return section(turn, "pull.heading.open", bullets([...kept, ...open, ...ofModel]));
}

export function describeReview(turn: Turn, drafts: readonly Draft[]): string {
  const rows = itemsOf(turn, drafts).flatMap((item) => {
    const { finding, decision } = item;
    if (!decision || decision.disposition === "open" || isKeptOnPurpose(item)) return [];
    const isAnswered = decision.disposition === "accept" && decision.reason !== undefined;
    const verdict = translate(turn, isAnswered ? "pull.decision.answered" : `pull.decision.${decision.disposition}`, {
      by: decision.by,
      reason: decision.reason ?? "",
    });
    return [[echo(personaNames(turn, finding)), `${codeSpan(item.label)} ${echo(finding.text)}`, verdict]];
  });
  const header = [
    translate(turn, "pull.column.persona"),
    translate(turn, "pull.column.finding"),
    translate(turn, "pull.column.decision"),
  ];
  return section(turn, "pull.heading.review", rows.length > 0 ? table(header, rows) : "");
}

export function describeExceptions(turn: Turn, drafts: readonly Draft[]): string {
  const lists = [
    ["pull.allowed_terms", turn.state.allowedTerms],
    ["pull.kept_words", [...new Set(drafts.flatMap(({ keptWords }) => keptWords))]],
  ] as const;
  const items = lists.flatMap(([key, terms]) =>
    terms.length > 0 ? [translate(turn, key, { terms: markup(terms.map(codeSpan).join(", ")) })] : [],
  );
  return section(turn, "pull.heading.exceptions", bullets(items));
}

/** A model's lines: what it assumed, word for word, and the words that the others stand on. */
function describeDrafted(turn: Turn, lines: readonly Line[]): string {
  const assumed = lines.flatMap((line) => {
    const mark = markOf(turn, line);
    const confirmed = mark?.confirmedBy
      ? ` · ${translate(turn, "drafted.pull.confirmed", { by: mark.confirmedBy })}`
      : "";
    return isAssumed(mark) ? [`${showLine(line)}${confirmed}`] : [];
  });
  const quotes = showQuotes(turn, lines);
  return blocks(
    assumed.length > 0 && `${translate(turn, "drafted.pull.assumed")}\n${bullets(assumed)}`,
    quotes && `${translate(turn, "drafted.pull.quoted")}\n${quotes}`,
  );
}

/** Accepted lines are quoted, so that a reviewer sees what was waved through. Written ones are only listed. */
export function describeOrigins(turn: Turn, issue: Issue, drafts: readonly Draft[]): string {
  const groups = new Map<string, { origin: Origin; lines: Line[] }>();
  const traced = drafts.flatMap((draft) => {
    const origins = originsOf(turn, draft);
    return newLinesOf(turn, draft).map((line) => ({ line, origin: origins.get(line) }));
  });
  for (const { line, origin } of traced) {
    // A model's headings carry no mark, and were written by nobody.
    const isModelsHeading =
      (origin?.how === "issue" && drafts.some(({ settled }) => settled.includes(DRAFTED))) ||
      turn.state.model?.headings.includes(fingerprint(line));
    if (!origin || markOf(turn, line) || isModelsHeading) continue;
    const key = `${origin.how} ${origin.commentId}`;
    groups.set(key, { origin, lines: [...(groups.get(key)?.lines ?? []), line] });
  }
  const drafted = describeDrafted(
    turn,
    traced.map(({ line }) => line),
  );
  if (groups.size === 0 && !drafted) return "";
  const accepted = [...groups.values()].filter(({ origin }) => origin.how === "accepted");
  const written = [...groups.values()].filter(({ origin }) => origin.how !== "accepted");
  const quoted = accepted.flatMap(({ origin, lines }) =>
    lines.map((line) => `${showLine(line)} · ${attribution(turn, issue, origin)}`),
  );
  const listed = written.map(
    ({ origin, lines }) =>
      `${lines.map(({ label }) => codeSpan(label)).join(" ")} · ${attribution(turn, issue, origin)}`,
  );
  return section(
    turn,
    "pull.heading.origins",
    blocks(
      drafted,
      quoted.length > 0
        ? `${translate(turn, "pull.accepted")}\n${bullets(quoted)}`
        : !drafted && translate(turn, "pull.none_accepted"),
      listed.length > 0 && `${translate(turn, "pull.written")}\n${bullets(listed)}`,
    ),
  );
}
