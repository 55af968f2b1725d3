import { type Cue, isOnly, pattern } from "../../language/lexicon.js";
import { narrow, trimEndOf } from "../../language/punctuation.js";
import type { Force } from "../../language/shapes.js";

// A tag, a cell or a heading may say how firmly its lines bind.

export type Priority = Force | "never";

const PRIORITIES: readonly (readonly [Priority, Cue])[] = [
  ["must_not", "mustNotWord"],
  ["must_not", "priorityMustNot"],
  ["should_not", "shouldNotWord"],
  ["must", "priorityMust"],
  ["should", "priorityShould"],
  ["may", "priorityMay"],
  ["never", "priorityNever"],
];
const TAGS = [/^[[(]([^\])]{1,20})[\])]:? /, /^([^:]{1,15}): /, / [[(]([^\])]{1,20})[\])]\.?$/];

export function priorityOf(text: string): Priority | undefined {
  return PRIORITIES.find(([, names]) =>
    isOnly(trimEndOf(narrow(text).replace(/^[^\p{L}\p{N}]+/u, ""), "."), names),
  )?.[0];
}

/** "Should have" and "Optional extras" rank the rules under them. */
export function priorityOfTitle(title: string): Priority | undefined {
  if (pattern("<forbidsList>\\W*$").test(title)) return "must_not";
  // "P1 (should have)" and "Nice to have (P2)".
  const name = title.replace(/\bP\d\b(?!$)|(?<=.)P\d$|[()]/g, "").replace(/^[^\p{L}]+|[ :—–-]+$/gu, "");
  const [first = "", ...others] = name.split(" ");
  return priorityOf(name) ?? (others.length === 1 ? priorityOf(first) : undefined);
}

/** Each line under "The app must:" is the rest of that sentence. */
export function isStem(title: string): boolean {
  const stem = trimEndOf(title, ".…: ");
  return pattern("^(?!<asking> |<opensClause> )\\S+ (?:.* )?<stemEnd>$").test(stem) && !priorityOf(stem);
}

export function completing(title: string, text: string): string {
  if (!text || !isStem(title) || pattern("<duty>|^<definite> |^<indefinite> |^\\S+ (?:\\S+ )?<copula> ").test(text))
    return text;
  return `${trimEndOf(title, ".…: ")} ${text.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase())}`;
}

/** A keyword in capitals that opens a line is its rule's own, and "Out of scope:" is read as a label. */
export function withoutPriority(line: string): { priority?: Priority; rest: string } {
  for (const [tag, name = ""] of TAGS.map((form) => form.exec(line) ?? [])) {
    const priority = priorityOf(name);
    const isOwn = /^[A-Z ]+$/.test(name) && line.startsWith(tag ?? "");
    if (tag && priority && !isOwn && !(tag.endsWith(": ") && isOnly(name, "labelNoGos")))
      return { priority, rest: line.replace(tag, "") };
  }
  return { rest: line };
}
