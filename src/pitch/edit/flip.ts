import { isMap, isScalar, parseDocument } from "yaml";
import { decodeText, editEncoded } from "../parse/encoding.js";
import { findFrontmatter, readFrontmatter } from "../parse/frontmatter.js";

const NOT_SET = /^(?:false|no|n|off|null)$/i;

/** The file with `deprecated: true`, added if need be, and no other byte changed. Undefined if it cannot be flipped. */
export function flipDeprecated(bytes: Uint8Array): Uint8Array | undefined {
  const flipped = withFlagSet(decodeText(bytes) ?? "");
  const read = readFrontmatter(flipped ?? "");
  return flipped && "data" in read && read.data.deprecated === true ? editEncoded(bytes, () => flipped) : undefined;
}

function withFlagSet(text: string): string | undefined {
  const fenced = findFrontmatter(text);
  if (!fenced) return undefined;
  const { yaml, yamlStart } = fenced;
  const splice = (start: number, end: number, inserted: string): string =>
    text.slice(0, yamlStart + start) + inserted + text.slice(yamlStart + end);
  const { contents } = parseDocument(yaml, { uniqueKeys: false });
  const flag = isMap(contents) ? contents.items.findLast(({ key }) => String(key) === "deprecated") : undefined;
  if (!flag) return splice(yaml.length, yaml.length, `deprecated: true${yaml.endsWith("\r\n") ? "\r\n" : "\n"}`);
  const { value } = flag;
  // An anchored value is shared with other keys, which would flip with it.
  if (!isScalar(value) || value.anchor || !NOT_SET.test(String(value.value))) return undefined;
  const [start, end] = value.range;
  return splice(start, end, yaml[start - 1] === ":" ? " true" : "true");
}
