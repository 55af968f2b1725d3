/** What each sign adds to the odds that two opposed lines disagree. test/scripts/fit-review.ts prints these. */
export const WEIGHTS = {
  amount: -2.3,
  noLimit: 0.2,
  crossing: -1.6,
  denial: -3.2,
  waiver: 0.2,
  outsider: -2.4,
  share: 4,
  shareBack: 0,
  sharedWords: 0.5,
  oneWord: 0,
  lifetime: 0.6,
  actMissing: -0.6,
  otherActs: -1.6,
  otherThings: -4,
  otherPeople: -2,
  otherCase: 0.2,
  exception: -2.2,
  narrower: -1.5,
  outcome: -3.5,
  edgeCase: 0,
};

/** The sum from which two lines may disagree. */
export const DOUBTFUL = 0;

export type Sign = keyof typeof WEIGHTS;
export type Signs = Partial<Record<Sign, number>>;
export const SIGNS = Object.keys(WEIGHTS) as Sign[];

const DOUBTS: readonly Sign[] = [
  "oneWord",
  "actMissing",
  "otherActs",
  "otherThings",
  "otherPeople",
  "exception",
  "narrower",
  "outcome",
  "otherCase",
];

/** In a long spec, many lines have a little in common by chance. */
export function isWorthWeighing({
  share = 0,
  shareBack = 0,
  oneWord,
  otherActs,
  outsider,
  actMissing,
  otherCase,
}: Signs): boolean {
  return share >= 0.4 && !(oneWord && (otherActs || (outsider && shareBack < 0.25))) && !(actMissing && otherCase);
}

export function weigh(signs: Signs, weights: Record<Sign, number> = WEIGHTS): number {
  return SIGNS.reduce((sum, sign) => sum + weights[sign] * (signs[sign] ?? 0), 0);
}

/** Sure when each line has most of the other's words, and none of the doubts applies. */
export function isSure(signs: Signs): boolean {
  const { share = 0, shareBack = 0, sharedWords = 0, amount, crossing } = signs;
  const isMutual = shareBack >= (sharedWords > 2 || crossing ? 0.5 : 1);
  return share >= (amount || crossing ? 0.75 : 1) && isMutual && DOUBTS.every((sign) => !signs[sign]);
}
