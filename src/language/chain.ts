// A linear-chain conditional random field: each step's label is judged together with those before and after it.

export interface Link {
  /** The odds of each label, were the step alone. */
  readonly own: readonly number[];
  /** How well each label follows each label of the step before, a row for each of those. */
  readonly follows: readonly (readonly number[])[];
}

export interface Marginal {
  readonly odds: number[];
  /** The odds of each pair of the label before and this one, laid out as `follows` is. */
  pairs(): number[][];
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function normalised(values: readonly number[]): number[] {
  const total = sum(values);
  return values.map((value) => value / total);
}

function times(left: readonly number[], right: readonly number[] = []): number[] {
  return left.map((value, at) => value * (right[at] ?? 1));
}

/** The forward-backward algorithm. */
export function marginalsOf(links: readonly Link[]): Marginal[] {
  const forward: number[][] = [];
  for (const { own, follows } of links) {
    const before = forward.at(-1);
    const reach = before && own.map((_, label) => sum(follows.map((row, at) => (row[label] ?? 1) * (before[at] ?? 0))));
    forward.push(normalised(times(own, reach)));
  }
  const marginals: Marginal[] = [];
  let backward: number[] = [];
  for (const [at, { own, follows }] of [...links.entries()].toReversed()) {
    const ahead = times(own, backward);
    const pairs = (): number[][] => {
      const rows = follows.map((row, label) => times(row, ahead).map((each) => each * (forward[at - 1]?.[label] ?? 0)));
      const total = sum(rows.flat());
      return rows.map((row) => row.map((each) => each / total));
    };
    marginals.push({ odds: normalised(times(forward[at] ?? [], backward)), pairs });
    backward = normalised(follows.map((row) => sum(times(row, ahead))));
  }
  return marginals.toReversed();
}
