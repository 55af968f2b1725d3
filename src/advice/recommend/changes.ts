import type { IssueText } from "../../interview/advisor.js";
import { KOREAN_UNIT, NUMBER, type Quantity, quantitiesOf } from "../../language/quantities.js";
import { readEdits } from "../../reading/commands/edits.js";
import { openingOf } from "../evidence.js";

interface Replacement {
  readonly old: string;
  readonly replacement: string;
}

const VALUE = `[$€£₩]?${NUMBER}(?:[ -]?(?:%|${KOREAN_UNIT}|(?!(?:to|instead|rather|not)\\b)(?:(?:business|working) )?[a-z]{1,20}))?`;
const OLD_AND_NEW = [
  `from (?<old>${VALUE}) (?:down |up )?to (?<next>${VALUE})`,
  `(?<old>${VALUE}) ?(?:→|->|=>) ?(?<next>${VALUE})`,
  `(?<next>${VALUE}),? (?:instead of|rather than|not) (?<old>${VALUE})`,
  `(?<old>${VALUE}) ?(?:에서|[을를]|[이가] 아니라|대신) ?(?<next>${VALUE})`,
].map((source) => new RegExp(source, "gi"));
const ONLY_NEW = new RegExp(`(?<!up )\\b(?:to|make it|should be) (${VALUE})|(${VALUE})으?로`, "gi");

/** The unit is often written once for both numbers, and the word after a bare number is no unit. */
function fromPair(old: string, next: string, stated: readonly Quantity[]): Replacement[] {
  const [[before], [after]] = [quantitiesOf(old), quantitiesOf(next)];
  if (!before || !after) return [];
  const sameNumber = stated.filter(({ number }) => number === before.number);
  const current = sameNumber.find(({ unit }) => unit === before.unit || unit === after.unit);
  if (!current) return [];
  const replacement =
    after.dimension === current.dimension ? after.text : current.text.replace(before.number, after.number);
  return [{ old: current.text, replacement }];
}

/** "to 10 minutes" is certain only when the pitch states one length of time. */
function fromTarget(next: string, stated: readonly Quantity[]): Replacement[] {
  const [after] = quantitiesOf(next);
  if (!after?.unit) return [];
  const sameUnit = stated.filter(({ unit }) => unit === after.unit);
  const rivals = sameUnit.length > 0 ? sameUnit : stated.filter(({ dimension }) => dimension === after.dimension);
  const [current] = rivals;
  if (!current || rivals.some(({ amount }) => amount !== current.amount)) return [];
  return [{ old: current.text, replacement: after.text }];
}

/** Replacements that the issue states and whose old value the pitch really holds. */
export function spelledOutChanges(issue: IssueText, pitchText: string): Replacement[] {
  const text = `${issue.title}\n${openingOf(issue)}`;
  const stated = quantitiesOf(pitchText).filter(({ unit }) => unit !== "");
  const pairs = OLD_AND_NEW.flatMap((pattern) => [...text.matchAll(pattern)]);
  // A value in the title is the new one, unless the pitch already has it: "30 minutes is too long. Should be 10."
  const [titled] = quantitiesOf(issue.title);
  const isOld = stated.some(({ amount, dimension }) => amount === titled?.amount && dimension === titled.dimension);
  const targets = [...text.matchAll(ONLY_NEW)].map(([, english, korean]) => english ?? korean ?? "");
  const numeric =
    pairs.length > 0
      ? pairs.flatMap(({ groups }) => fromPair(groups?.old ?? "", groups?.next ?? "", stated))
      : (targets.length > 0 ? targets : [titled?.text ?? ""]).flatMap((next) =>
          titled && isOld ? fromPair(titled.text, next, stated) : fromTarget(next, stated),
        );
  const quoted = /["“]/.test(text) ? readEdits(text).edits : [];
  const worded = quoted.flatMap((edit) =>
    edit.name === "replace" && pitchText.includes(edit.old) ? [{ old: edit.old, replacement: edit.replacement }] : [],
  );
  return [...worded, ...numeric].filter(
    ({ old, replacement }, at, all) => old !== replacement && all.findIndex((other) => other.old === old) === at,
  );
}
