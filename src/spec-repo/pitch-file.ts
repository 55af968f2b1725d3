import { decodeText } from "../pitch/parse/encoding.js";
import { readFrontmatter } from "../pitch/parse/frontmatter.js";
import type { Message } from "../text/strings.js";
import { fileNameOf } from "./paths.js";
import { readBoolean } from "./values.js";

const MAX_PITCH_KB = 1024;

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

export function readPitchFile(bytes: Uint8Array): StoredPitch | Unreadable {
  if (bytes.length > MAX_PITCH_KB * 1024) {
    return { problem: { key: "repo.pitch.too_large", params: { limit: MAX_PITCH_KB } }, line: 1 };
  }
  const text = decodeText(bytes);
  if (text === undefined) return { problem: { key: "repo.pitch.not_text" }, line: 1 };
  const read = readFrontmatter(text);
  if ("problem" in read) return read;
  const deprecated = readBoolean(read.data.deprecated ?? false);
  if (deprecated === undefined)
    return { problem: { key: "repo.pitch.deprecated" }, line: lineOfKey(text, "deprecated") };
  const named = [read.data.supersedes ?? []].flat();
  if (!named.every((name) => typeof name === "string")) {
    return { problem: { key: "repo.pitch.supersedes" }, line: lineOfKey(text, "supersedes") };
  }
  const supersedes = named.map((name) => fileNameOf(name.trim())).filter((name) => !/^(null|none|)$/i.test(name));
  return { text, frontmatter: read.data, deprecated, supersedes };
}

/** The line that sets a frontmatter key, or the first. */
export function lineOfKey(text: string, key: "domain" | "supersedes" | "deprecated" | "type"): number {
  const setter = new RegExp(`^["']?${key}["']?[ \\t]*:`);
  return (
    Math.max(
      0,
      text.split("\n").findIndex((line) => setter.test(line)),
    ) + 1
  );
}
