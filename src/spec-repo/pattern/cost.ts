/** An upper bound on the ways in which a backtracking engine can try a pattern at one position. */
export interface Cost {
  /** From alternatives and short repeats. Infinite for a repeat of something that itself has choices. */
  readonly factor: number;
  /** Open-ended repeats in a row: each multiplies the work by the length of the text. */
  readonly loops: number;
}

export const FIXED: Cost = { factor: 1, loops: 0 };
export const LOOP: Cost = { factor: 1, loops: 1 };

/** A few milliseconds at worst. */
const STEP_BUDGET = 2_000_000;
const SHORT_REPEAT = 64;

export function inSequence(first: Cost, second: Cost): Cost {
  return { factor: first.factor * second.factor, loops: first.loops + second.loops };
}

export function eitherOf(first: Cost, second: Cost): Cost {
  return { factor: first.factor + second.factor, loops: Math.max(first.loops, second.loops) };
}

export function repeated(cost: Cost, min: number, max: number): Cost {
  if (max <= 1) return min === max ? cost : eitherOf(cost, FIXED);
  if (cost.factor === 1 && cost.loops === 0)
    return max - min > SHORT_REPEAT ? LOOP : { factor: max - min + 1, loops: 0 };
  if (max > SHORT_REPEAT) return { factor: Number.POSITIVE_INFINITY, loops: 0 };
  return { factor: cost.factor ** max * (max - min + 1), loops: cost.loops * max };
}

/** The longest text on which a backtracking search stays within the budget, whatever the text is. */
export function safeLength({ factor, loops }: Cost): number {
  // The start and the loops share the text between them: about length^k / k! ways.
  const choices = loops + 1;
  let allowance = STEP_BUDGET / factor;
  for (let k = 2; k <= choices; k++) allowance *= k;
  return Number.isFinite(allowance) ? Math.max(0, Math.floor(allowance ** (1 / choices)) - choices) : 0;
}
