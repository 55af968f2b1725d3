import type { Pattern } from "../profile.js";

/** Tells whether any of the patterns may match a text. One search for all is twice as quick as one for each. */
export function screenFor(patterns: readonly Pattern[]): (text: string) => boolean {
  const joinable = patterns.flatMap(({ native }) => native ?? []);
  const others = patterns.filter(({ native }) => !native);
  const anyJoinable = new RegExp(joinable.map(({ source }) => source).join("|") || "[]", "u");
  const safeLength = Math.min(...joinable.map((native) => native.safeLength));
  return (text) =>
    text.length >= safeLength || anyJoinable.test(text) || others.some((pattern) => pattern.find(text).length > 0);
}
