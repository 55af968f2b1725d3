import { createHash } from "node:crypto";

/** A number from 0 up to 1. */
export type Dice = (topic: string) => number;

/** Each topic has a sequence of its own, so calls that race each other still meet the same fate on a replay. */
export function diceFor(seed: number): Dice {
  const rolls = new Map<string, number>();
  return (topic) => {
    const count = (rolls.get(topic) ?? 0) + 1;
    rolls.set(topic, count);
    return createHash("sha256").update(`${seed} ${topic} ${count}`).digest().readUInt32BE() / 2 ** 32;
  };
}

/** One of the keys by its chance, or undefined with the chance that is left. */
export function draw<Name extends string>(roll: number, chances: Record<Name, number>): Name | undefined {
  let left = roll;
  for (const name of Object.keys(chances) as Name[]) {
    left -= chances[name];
    if (left < 0) return name;
  }
  return undefined;
}
