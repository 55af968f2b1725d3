/** What each sign adds to the odds that two opposed lines disagree. test/scripts/fit-review.ts prints these. */
export const WEIGHTS = {
  amount: -1,
  noLimit: 1.3,
  crossing: 0.1,
  denial: -1.6,
  waiver: 0,
  outsider: -1.2,
  contrast: 0.6,
  share: 1.8,
  verbsOnly: -0.6,
  otherSubject: -1.1,
  rareWords: 0.2,
  unsaidWords: -0.8,
  sameMeasure: 1.1,
  concedes: 1.2,
  toldApart: -1.4,
  otherPitch: 1.3,
  shareBack: 0.7,
  sharedWords: 1,
  oneWord: -0.6,
  actMissing: -1.3,
  otherHeads: -0.8,
  otherActs: 0,
  otherThings: -1.1,
  morePeople: -0.2,
  otherPeople: -1.9,
  otherCase: 0,
  exception: -1.7,
  narrower: -0.2,
  outcome: -3.3,
  edgeCase: -0.6,
};

/** The sum from which two lines may disagree. */
export const DOUBTFUL = 0.2;

export type Sign = keyof typeof WEIGHTS;
export type Signs = Partial<Record<Sign, number>>;
export const SIGNS = Object.keys(WEIGHTS) as Sign[];

/** These can only count against a disagreement, and leave it short of sure. */
export const DOUBTS: readonly Sign[] = [
  "oneWord",
  "actMissing",
  "otherActs",
  "otherThings",
  "otherHeads",
  "otherPeople",
  "exception",
  "narrower",
  "outcome",
  "otherCase",
  "morePeople",
  "toldApart",
];

/** In a long spec, many lines have a little in common by chance. */
export function isWorthWeighing({
  share = 0,
  shareBack = 0,
  otherPitch,
  verbsOnly,
  oneWord,
  actMissing,
  toldApart,
}: Signs): boolean {
  // The more alike two lines are, the more a word that tells them apart was meant to.
  const areParallel = toldApart && share >= 0.6 && shareBack >= 0.6;
  return share >= 0.3 && !areParallel && !(otherPitch && verbsOnly && (oneWord || actMissing));
}

export function weigh(signs: Signs, weights: Record<Sign, number> = WEIGHTS): number {
  return SIGNS.reduce((sum, sign) => sum + weights[sign] * (signs[sign] ?? 0), 0);
}

/** Sure when each line has most of the other's words, and none of the doubts applies. */
export function isSure(signs: Signs): boolean {
  const { share = 0, shareBack = 0, sharedWords = 0, amount, crossing } = signs;
  const isMutual = shareBack >= (sharedWords > 1 || crossing ? 0.5 : 1);
  return share >= (amount || crossing ? 0.75 : 1) && isMutual && DOUBTS.every((sign) => !signs[sign]);
}
