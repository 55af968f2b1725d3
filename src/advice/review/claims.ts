import { cue } from "../../language/cues.js";
import { type Quantity, quantitiesOf } from "../../language/quantities.js";
import { coverage, shared, termsOf } from "../../language/words.js";
import type { Line } from "../../pitch/document.js";
import type { Profile } from "../../pitch/profile.js";
import { PERSON } from "../voice.js";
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

const NEGATION = cue(
  "not|never|cannot|can't|doesn't|no",
  "않는다|않아야|않습니다|안 된다|안 됩니다|수 없|금지|못한다|못하게",
);
const CONDITION = cue(
  `if|when|unless|without|until|after|before|while|once|except|only|whose|that|who|twice|again|another|other
  more than`,
  "[으하되이나]면 (?!안)|경우|때|없이|전에|후에|뒤에|까지|제외|만 |다른|두 번|중복|않은|없는",
);
const FLOOR = cue("at least|minimum|no fewer", "최소|이상");
const LIFETIME =
  /\b(?:(?:is|stays?|remains?) valid|expires?|lasts?|works? for)\b|(?:유효[하해합]|만료[되된됩돼한])[가-힣]*/g;
const MEASURE_WORDS = termsOf(
  `second minute hour day week month year time maximum minimum limit allow stay 최대
  최소 이하 이상 까지 뒤 후에 뒤에 지나면 하나에 허용 전부터 전까지 이내에 everything anything`,
);

export function claimOf(line: Line, profile: Profile): Claim {
  const keyword = profile.keywords.find(({ token }) => token === line.token);
  const wording = line.text.replace(/\d[\d,.]{0,12}[가-힣]*/g, " ").replace(LIFETIME, "lifetime ");
  return {
    line,
    subject: new Set([...subjectOf(wording)].filter((term) => !MEASURE_WORDS.has(term))),
    person: PERSON.exec(line.text)?.[0].toLowerCase().replace(/s$/, ""),
    // Authors write both "[MUST NOT] The shop charges" and "[MUST NOT] The shop must not charge".
    forbids: (keyword?.key.endsWith("_not") ?? false) || NEGATION.test(line.text),
    isConditional: CONDITION.test(line.text),
    isFloor: FLOOR.test(line.text),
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
