import { withoutNumbers } from "../../language/ko/hangul.js";
import { cue, sourceOf, wordList } from "../../language/lexicon.js";
import { type Quantity, quantitiesOf } from "../../language/quantities.js";
import { coverage, shared, termsOf } from "../../language/words.js";
import type { Line } from "../../pitch/document.js";
import type { Profile } from "../../pitch/profile.js";
import { subjectOf } from "./check.js";

/** A rule reduced to what can be compared. */
export interface Claim {
  readonly line: Line;
  readonly subject: ReadonlySet<string>;
  readonly person?: string;
  readonly forbids: boolean;
  readonly isConditional: boolean;
  readonly isFloor: boolean;
  readonly quantities: readonly Quantity[];
}

const LIFETIME = new RegExp(sourceOf("lifetime"), "g");
const MEASURE_WORDS = termsOf(wordList("measureWords").join());

export function claimOf(line: Line, profile: Profile): Claim {
  const keyword = profile.keywords.find(({ token }) => token === line.token);
  const wording = withoutNumbers(line.text).replace(LIFETIME, "lifetime ");
  return {
    line,
    subject: new Set([...subjectOf(wording)].filter((term) => !MEASURE_WORDS.has(term))),
    person: cue("person").exec(line.text)?.[0].toLowerCase().replace(/s$/, ""),
    // Authors write both "[MUST NOT] The shop charges" and "[MUST NOT] The shop must not charge".
    forbids: (keyword?.key.endsWith("_not") ?? false) || cue("claimNegation").test(line.text),
    isConditional: cue("claimCondition").test(line.text),
    isFloor: cue("lowerBound").test(line.text),
    quantities: quantitiesOf(line.text),
  };
}

function differInNumber(one: Claim, other: Claim): boolean {
  const rivals = (quantity: Quantity): Quantity[] =>
    other.quantities.filter(({ dimension }) => dimension === quantity.dimension);
  return one.quantities.some(
    (quantity) => rivals(quantity).length > 0 && rivals(quantity).every(({ amount }) => amount !== quantity.amount),
  );
}

/** Two rules about different people, or under different conditions, may differ freely. */
export function compareClaims(one: Claim, other: Claim): "disagree" | "repeat" | undefined {
  if (shared(one.subject, other.subject).length < 2) return undefined;
  if (one.person && other.person && one.person !== other.person) return undefined;
  const covered = [coverage(one.subject, other.subject), coverage(other.subject, one.subject)];
  const [least, most] = [Math.min(...covered), Math.max(...covered)];
  if (one.forbids !== other.forbids) {
    const isException =
      (one.isConditional || other.isConditional) && (least < 1 || one.isConditional !== other.isConditional);
    const isBound = one.quantities.length + other.quantities.length > 0 && least < 1;
    return most >= 0.8 && least >= 0.5 && !isException && !isBound ? "disagree" : undefined;
  }
  if (differInNumber(one, other)) {
    return most >= 0.8 && least >= 0.4 && one.isFloor === other.isFloor ? "disagree" : undefined;
  }
  return least >= 0.7 && most >= 0.85 ? "repeat" : undefined;
}
