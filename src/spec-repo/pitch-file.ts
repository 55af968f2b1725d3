import { decodeText } from "../pitch/parse/encoding.js";
import { findFrontmatter, readFrontmatter } from "../pitch/parse/frontmatter.js";
import type { Profile } from "../pitch/profile.js";
import type { Message } from "../text/strings.js";
import { fileNameOf, isDatedMarkdown } from "./paths.js";
import { readBoolean } from "./values.js";

const MAX_PITCH_KB = 1024;
const KEY = /^["']?([\w-]+)["']?[ \t]*:/;
const PITCH_KEY = /\b(?:supersedes|deprecated)["']?[ \t]*:/;

/** A pitch file, read as far as its frontmatter. */
export interface StoredPitch {
  readonly text: string;
  readonly frontmatter: Readonly<Record<string, unknown>>;
  readonly deprecated: boolean;
  /** File names. */
  readonly supersedes: readonly string[];
}

export interface Unreadable {
  readonly problem: Message;
  readonly line: number;
}

/** A dated Markdown file is a pitch whatever it holds. Another, such as a glossary, is one only if it reads like one. */
export function isPitch(name: string, bytes: Uint8Array, { sections }: Profile): boolean {
  if (isDatedMarkdown(name)) return true;
  const text = (decodeText(bytes) ?? Buffer.from(bytes).toString()).normalize();
  const stories = sections.find(({ id }) => id === "user_stories")?.heading;
  return PITCH_KEY.test(findFrontmatter(text)?.yaml ?? "") || text.includes(`\n## ${stories}`);
}

export function readPitchFile(bytes: Uint8Array): StoredPitch | Unreadable {
  if (bytes.length > MAX_PITCH_KB * 1024) {
    return { problem: { key: "repo.pitch.too_large", params: { limit: MAX_PITCH_KB } }, line: 1 };
  }
  const text = decodeText(bytes);
  return text === undefined ? { problem: { key: "repo.pitch.not_text" }, line: 1 } : readPitchText(text);
}

export function readPitchText(text: string): StoredPitch | Unreadable {
  const read = readFrontmatter(text);
  if ("problem" in read) return read;
  const deprecated = readBoolean(read.data.deprecated ?? false);
  if (deprecated === undefined)
    return { problem: { key: "repo.pitch.deprecated" }, line: lineOfKey(text, "deprecated") };
  const supersedes = readSupersedes(read.data.supersedes);
  if (!supersedes) return { problem: { key: "repo.pitch.supersedes" }, line: lineOfKey(text, "supersedes") };
  return { text, frontmatter: read.data, deprecated, supersedes };
}

/** Undefined for a value that is no name and no list of names. */
export function readSupersedes(value: unknown): string[] | undefined {
  const named = [value ?? []].flat();
  if (!named.every((name) => typeof name === "string")) return undefined;
  return named.map((name) => fileNameOf(name.trim())).filter((name) => !/^(null|none|)$/i.test(name));
}

/** The line that sets a frontmatter key, or the first. */
export function lineOfKey(text: string, key: string): number {
  const head = text.slice(0, findFrontmatter(text)?.bodyStart).split("\n");
  return Math.max(1, head.findIndex((line) => KEY.exec(line)?.[1] === key) + 1);
}
