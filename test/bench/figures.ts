export interface Figure {
  readonly name: string;
  readonly value: string;
  readonly target?: { readonly text: string; readonly isMet: boolean };
}

export function atMost(name: string, value: number, limit: number, decimals = 0): Figure {
  return { name, value: value.toFixed(decimals), target: { text: `at most ${limit}`, isMet: value <= limit } };
}

export function exactly(name: string, value: number, wanted: number): Figure {
  return { name, value: String(value), target: { text: String(wanted), isMet: value === wanted } };
}

export function duration(name: string, milliseconds: number): Figure {
  return {
    name,
    value: milliseconds < 1000 ? `${milliseconds.toFixed(0)} ms` : `${(milliseconds / 1000).toFixed(1)} s`,
  };
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? Number.NaN;
}

export function table(figures: readonly Figure[]): string {
  const rows = figures.map(({ name, value, target }) => {
    const verdict = target ? `${target.text}: ${target.isMet ? "met" : "**missed**"}` : "";
    return `| ${name} | ${value} | ${verdict} |`;
  });
  return ["| Figure | Measured | Target |", "|---|--:|---|", ...rows].join("\n");
}
