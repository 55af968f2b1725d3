import type { Message } from "../text/strings.js";

/** The method's caps on what an author may hand over. */
export const LIMITS = {
  words: 5000,
  /** Catches text that has few spaces to count words by. */
  characters: 60_000,
  pages: 10,
  wordsPerPage: 500,
  pastedLines: 30,
  figmaFrames: 3,
} as const;

export interface Material {
  /** A path, `#12` or a URL; empty for pasted text. */
  readonly name: string;
  readonly text: string;
}

export interface Problem {
  readonly problem: Message;
}

export interface SourceReader {
  /** `owner/name` */
  readonly repository: string;
  readonly repositoryUrl: string;
  readFile(path: string): Promise<Uint8Array | undefined>;
  readIssue(number: number): Promise<{ title: string; body: string } | undefined>;
  fetchPage(url: string): Promise<{ text: string } | Problem>;
}

/** Something that a reply points at. A file's `paths` are the ways to read its link, likeliest first. */
export type Target =
  | { readonly kind: "file"; readonly paths: readonly string[]; readonly lines?: readonly [number, number] }
  | { readonly kind: "issue"; readonly number: number }
  | { readonly kind: "page"; readonly url: string }
  | { readonly kind: "figma-frame"; readonly url: string }
  | ({ readonly kind: "refused" } & Problem);

export function problem(key: string, params: Message["params"] = {}): Problem {
  return { problem: { key, params } };
}

export function refused(key: string, params: Message["params"]): Target {
  return { kind: "refused", ...problem(key, params) };
}

export function countWords(text: string): number {
  return text.split(/\s+/).filter((word) => /[\p{L}\p{N}]/u.test(word)).length;
}
