/** What each sign adds to the odds that two opposed lines disagree. test/scripts/fit-review.ts prints these. */
export const WEIGHTS = {
  amount: -2.3,
  noLimit: -0.4,
  crossing: 0.3,
  denial: -4.1,
  waiver: 0.1,
  outsider: -4.4,
  share: 5.1,
  shareBack: 0.1,
  sharedWords: 0.4,
  oneWord: -1.4,
  lifetime: 1.2,
  actMissing: -0.7,
  otherActs: -2.7,
  otherThings: -4.3,
  otherKinds: -1.6,
  otherPeople: -0.9,
  exception: -2.7,
  narrower: -1.9,
  outcome: -3.6,
  edgeCase: -0.3,
};

/** The sums from which lines may disagree, and surely do. */
export const DOUBTFUL = -0.5;
export const SURE = 2;

export type Sign = keyof typeof WEIGHTS;
export type Signs = Partial<Record<Sign, number>>;
export const SIGNS = Object.keys(WEIGHTS) as Sign[];

export function weigh(signs: Signs, weights: Record<Sign, number> = WEIGHTS): number {
  return SIGNS.reduce((sum, sign) => sum + weights[sign] * (signs[sign] ?? 0), 0);
}
