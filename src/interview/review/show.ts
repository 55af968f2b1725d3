import { clip, codeSpan, echo } from "../../text/escape.js";
import { markup } from "../../text/strings.js";
import { draftOf } from "../draft/draft.js";
import { type Finding, isContradiction, recommendedFor } from "../findings.js";
import { needsOwnYes } from "../model/follow.js";
import { blocks, bullets, showLine, showText } from "../show/outline.js";
import type { Draft } from "../state.js";
import { type Turn, translate } from "../turn.js";
import { lineOf } from "./lines.js";

const LENGTH = { quote: 160, alike: 80, word: 30 };
/** A larger group is listed by label, to stay readable on a phone. */
const MAX_QUOTED_ALIKE = 4;

export function personaNames(turn: Turn, { personas }: Finding): string {
  const { profile } = turn.repo;
  return personas.map((id) => profile.personas.find((persona) => persona.id === id)?.name ?? id).join(", ");
}

/** A finding's line, and under it the line that it disagrees with. */
export function quoteLines(turn: Turn, finding: Finding, draft: Draft = draftOf(turn)): string {
  const quoted = [finding, ...(finding.rival ? [finding.rival] : [])].map((place) => {
    const line = lineOf(turn, place, draft);
    if (line) return showLine({ ...line, text: clip(line.text, LENGTH.quote) });
    const text = showText(clip(place.quote, LENGTH.quote));
    return "path" in place && place.path ? `${codeSpan(place.path)} ${text}` : text;
  });
  return `> ${quoted.join("\n>\n> ")}`;
}

function showAlike(turn: Turn, alike: readonly Finding[]): string {
  const isQuoted = alike.length <= MAX_QUOTED_ALIKE;
  const places = alike.map((finding) => {
    const label = codeSpan(lineOf(turn, finding)?.label ?? finding.label);
    const word = finding.word && `“${echo(clip(finding.word, LENGTH.word))}”`;
    const said = [word, isQuoted && echo(clip(finding.quote, LENGTH.alike))].filter(Boolean).join(" · ");
    return `${label} ${said}`.trim();
  });
  return `${translate(turn, "review.alike")}${isQuoted ? `\n- ${places.join("\n- ")}` : ` ${places.join(", ")}`}`;
}

function showAdvice(turn: Turn, finding: Finding, number: number): string {
  const { rewrite, reason, rival } = finding;
  if (isContradiction(finding)) {
    const label = markup(lineOf(turn, finding)?.label ?? finding.label);
    const other = rival && lineOf(turn, rival)?.label;
    return other
      ? translate(turn, "review.settle.pair", { label, other: markup(other), number })
      : translate(turn, "review.settle.line", { label, number });
  }
  const disposition = recommendedFor(finding);
  if (disposition === "accept" && finding.mend === "split") return translate(turn, "review.rewrite.split");
  if (disposition !== "accept" || !rewrite) {
    const usual = turn.world.strings.text("review.usual_reason");
    return translate(turn, `review.advice.${disposition}`, { number, reason: reason ?? usual });
  }
  if (finding.mend !== "story") return translate(turn, `review.rewrite.${finding.mend}`, { rewrite });
  return `${translate(turn, "review.rewrite.story")}\n${bullets(rewrite.split("\n").map(showText))}`;
}

export function showFinding(
  turn: Turn,
  { number, finding, alike }: { number: number; finding: Finding; alike: readonly Finding[] },
  isAlone: boolean,
): string {
  const heading = `**${number}. [${echo(personaNames(turn, finding))}]** ${translate(turn, `review.severity.${finding.severity}`)}`;
  return blocks(
    `${heading} · ${echo(finding.text)}\n${quoteLines(turn, finding)}`,
    alike.length > 0 && showAlike(turn, alike),
    `→ ${showAdvice(turn, finding, number)}`,
    !isAlone && needsOwnYes(turn, finding, lineOf(turn, finding)) && translate(turn, "drafted.own_yes", { number }),
  );
}
