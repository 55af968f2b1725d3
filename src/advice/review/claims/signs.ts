import { WEIGHTS } from "./weights.js";

/** The sum from which two lines may disagree. */
export const DOUBTFUL = 0.3;

export type Sign = keyof typeof WEIGHTS;
export type Signs = Partial<Record<Sign, number | boolean>>;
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
  "otherState",
  "markMissing",
  "outcome",
  "otherCase",
  "toldApart",
  "speedAndSpan",
  "onlyTells",
  "nearAct",
  "morePeople",
  "personMissing",
  "othersOnly",
];

/** Which of a sign's two weights counts. */
export function columnOf({ amount, noLimit, crossing }: Signs): 0 | 1 {
  return amount || noLimit || crossing ? 0 : 1;
}

export function isWorthWeighing(signs: Signs): boolean {
  const { share = 0, shareBack = 0, sharedWords, rareWords, oneWord, actMissing, otherPitch } = signs;
  // The more alike two lines are, the more a word that tells them apart was meant to.
  if (signs.toldApart && Number(share) >= 0.6 && Number(shareBack) >= 0.6) return false;
  // Two acts of the product may each have their own amount.
  if (signs.amount && signs.otherActs && !signs.sameActor && !signs.permits) return false;
  // So may two people.
  if (signs.amount && signs.otherPeople && Number(sharedWords) < 1.5 && !otherPitch) return false;
  // Limits are few, so two may be matched by whose they are or what they measure. Bans need words in common.
  if (columnOf(signs) === 0)
    return Boolean(sharedWords || signs.nearWords || signs.sameSlot || signs.sameMeasure || signs.permits);
  if (!sharedWords || (signs.nearAct && oneWord && !otherPitch && !signs.concedes)) return false;
  if (!actMissing) return true;
  // With no act in common, a ban needs a rare word. Within one pitch, one word is not enough.
  return Boolean(oneWord ? otherPitch && rareWords : rareWords || !signs.denial || signs.permits);
}

export function weigh(signs: Signs): number {
  return SIGNS.reduce((sum, sign) => sum + WEIGHTS[sign][columnOf(signs)] * Number(signs[sign] ?? 0), 0);
}

/** Sure when each line has most of the other's words, and none of the doubts applies. */
export function isSure(signs: Signs): boolean {
  const { share = 0, shareBack = 0, sharedWords = 0, amount, crossing } = signs;
  const isMutual = Number(shareBack) >= (Number(sharedWords) > 1 || crossing ? 0.5 : 1);
  return Number(share) >= (amount || crossing ? 0.75 : 1) && isMutual && DOUBTS.every((sign) => !signs[sign]);
}
