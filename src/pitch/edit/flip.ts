import { isMap, isScalar, parseDocument } from "yaml";
import { decodeText, editEncoded } from "../parse/encoding.js";
import { findFrontmatter, readFrontmatter } from "../parse/frontmatter.js";

const FALSE = /^(?:false|no|n|off)$/i;

/** The file with `deprecated` set to true and no other byte changed. Undefined if it has no false value to flip. */
export function flipDeprecated(bytes: Uint8Array): Uint8Array | undefined {
  const text = decodeText(bytes);
  const range = text === undefined ? undefined : falseValueIn(text);
  if (!range) return undefined;
  return editEncoded(bytes, (source) => `${source.slice(0, range.start)}true${source.slice(range.end)}`);
}

function falseValueIn(text: string): { start: number; end: number } | undefined {
  const fenced = findFrontmatter(text);
  if (!fenced || "problem" in readFrontmatter(text)) return undefined;
  const { contents } = parseDocument(fenced.yaml, { uniqueKeys: false });
  if (!isMap(contents)) return undefined;
  const value = contents.items.findLast(({ key }) => String(key) === "deprecated")?.value;
  // An anchored value is shared with other keys, which would flip with it.
  if (!isScalar(value) || value.anchor || !FALSE.test(String(value.value))) return undefined;
  return { start: fenced.yamlStart + value.range[0], end: fenced.yamlStart + value.range[1] };
}
