import type { Line, Pitch } from "../document.js";
import { linesOf } from "../lines.js";
import { blocksOf, cutAll, indentAt, insertLines } from "./splice.js";

// A rule's sub-bullets, which go wherever the rule goes.

export interface Details {
  readonly rule: Line;
  /** Their lines, indented as if the rule stood in the first column. */
  readonly lines: readonly string[];
}

/** Cuts the rules out with their sub-bullets. Sub-bullets that hold a rule of their own stay. */
export function cutRules(pitch: Pitch, rules: readonly Line[]): { source: string; details: Details[] } {
  const { source } = pitch;
  const ends = new Map(blocksOf(pitch).map(({ start, outerEnd }) => [start, outerEnd]));
  const all = linesOf(pitch, "rule");
  const spans = rules.map((rule) => {
    const end = ends.get(rule.start) ?? rule.end;
    return { rule, start: rule.start, end: all.some(({ start }) => rule.end < start && start < end) ? rule.end : end };
  });
  const details = spans.map(({ rule, end }) => {
    const [, ...lines] = source.slice(rule.end, end).split(/\r?\n/);
    return { rule, lines: lines.map((line) => line.slice(indentAt(source, rule.start).length)) };
  });
  return { source: cutAll(source, spans), details: details.filter(({ lines }) => lines.length > 0) };
}

/** Puts the sub-bullets under the rule that says the same as theirs did. */
export function restoreDetails(pitch: Pitch, { rule, lines }: Details): string {
  const { source } = pitch;
  const home = linesOf(pitch, "rule").findLast(
    ({ token, text }) => token === rule.token && text.toLowerCase() === rule.text.toLowerCase(),
  );
  return home
    ? insertLines(
        source,
        home.end,
        lines.map((line) => line && indentAt(source, home.start) + line),
      )
    : source;
}
