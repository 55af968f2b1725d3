import matter from "gray-matter";
import { Document, isMap, isScalar, parse, parseDocument, Scalar, stringify, YAMLMap, YAMLParseError } from "yaml";
import { z } from "zod";
import type { Message } from "../../text/strings.js";
import type { Change } from "../document.js";
import { readFlatYaml } from "./flat-yaml.js";

interface FrontmatterValues {
  readonly domain: string;
  /** Several names for a fold. One name is written bare, which every validator reads. */
  readonly supersedes: string | readonly string[] | null;
  readonly changes?: readonly Change[];
}

interface Fenced {
  readonly yaml: string;
  readonly yamlStart: number;
  readonly bodyStart: number;
}

const PLAIN_KEYS = ["domain", "supersedes", "deprecated"];
const MAX_LENGTH = 20_000;
const OPENING = /^\uFEFF?(?:[ \t]*\r?\n){0,20}---[ \t]*\r?\n/;
const CLOSING = /^---[ \t]*(?:\r?\n|$)/;
// gray-matter only splits. Its own engine would read YAML by other rules than the validators do.
const SPLIT_ONLY = { language: "yaml", engines: { yaml: () => ({}) } };
// The validators in spec repositories read YAML 1.1, where `no` is false and a repeated key's last value wins.
const AS_VALIDATORS_READ = { version: "1.1", uniqueKeys: false, maxAliasCount: 50, logLevel: "error" } as const;
const AS_WRITTEN = {
  lineWidth: 0,
  directives: false,
  doubleQuotedMinMultiLineLength: Infinity,
  flowCollectionPadding: false,
};
const dataSchema = z.record(z.string(), z.unknown());

let last: { text: string; fenced: Fenced | undefined } | undefined;

/** The text between the two `---` lines, whether or not it is sound YAML. */
export function findFrontmatter(text: string): Fenced | undefined {
  // One file is asked about several times in a row.
  if (last?.text !== text) last = { text, fenced: splitFrontmatter(text) };
  return last.fenced;
}

function splitFrontmatter(text: string): Fenced | undefined {
  const yamlStart = OPENING.exec(text)?.[0].length;
  if (yamlStart === undefined) return undefined;
  // gray-matter would execute a `---js` block, so it only ever sees a bare fence.
  const block = matter(`---\n${text.slice(yamlStart, yamlStart + MAX_LENGTH + 3)}`, SPLIT_ONLY).matter ?? "";
  const yamlEnd = yamlStart + block.length;
  const closing = text[yamlEnd - 1] === "\n" ? CLOSING.exec(text.slice(yamlEnd))?.[0] : undefined;
  return closing ? { yaml: text.slice(yamlStart, yamlEnd), yamlStart, bodyStart: yamlEnd + closing.length } : undefined;
}

export function bodyStartOf(text: string): number {
  return findFrontmatter(text)?.bodyStart ?? (text.startsWith("\uFEFF") ? 1 : 0);
}

export function readFrontmatter(
  text: string,
): { data: Record<string, unknown>; bodyStart: number } | { problem: Message; line: number } {
  const fenced = findFrontmatter(text);
  if (!fenced) return { problem: whyUnfenced(text), line: 1 };
  const flat = readFlatYaml(fenced.yaml);
  if (flat) return { data: flat, bodyStart: fenced.bodyStart };
  const fenceLine = text.slice(0, fenced.yamlStart).split("\n").length - 1;
  try {
    const data = dataSchema.safeParse(parse(fenced.yaml.replaceAll("\r\n", "\n"), AS_VALIDATORS_READ) ?? {});
    if (data.success) return { data: data.data, bodyStart: fenced.bodyStart };
    return { problem: { key: "pitch.frontmatter.not_a_map" }, line: fenceLine + 1 };
  } catch (error) {
    const cause = (error instanceof Error ? error.message : String(error)).split(/ at line \d|\n/)[0] ?? "";
    const line = error instanceof YAMLParseError ? (error.linePos?.[0].line ?? 0) : 0;
    return { problem: { key: "pitch.frontmatter.invalid", params: { cause } }, line: fenceLine + line };
  }
}

function whyUnfenced(text: string): Message {
  if (!OPENING.test(text)) return { key: "pitch.frontmatter.absent" };
  if (!text.includes("\n---", MAX_LENGTH)) return { key: "pitch.frontmatter.unclosed" };
  return { key: "pitch.frontmatter.too_long", params: { limit: MAX_LENGTH } };
}

/** The source as an active pitch with these values. Other keys and the body stay. */
export function writeFrontmatter(source: string, values: FrontmatterValues): string {
  const names = [values.supersedes ?? []].flat().map(scalarOf);
  const changes = names.length === 0 ? [] : (values.changes ?? []);
  return editFrontmatter(source, (document) => {
    const supersedes = names.length > 1 ? document.createNode(names, { flow: true }) : names[0];
    document.set("domain", scalarOf(values.domain));
    document.set("supersedes", supersedes ?? new Scalar(null));
    document.set("deprecated", new Scalar(false));
    document.delete("changes");
    if (changes.length > 0) {
      const entries = changes.map(({ section, kind }) => ({ section: quoted(section), kind }));
      document.set("changes", document.createNode(entries));
    }
  });
}

export function editFrontmatter(source: string, edit: (document: Document) => void): string {
  const document = editableFrontmatter(source);
  edit(document);
  return `---\n${document.toString(AS_WRITTEN)}---\n${source.slice(bodyStartOf(source))}`;
}

/** Read as YAML 1.2, so that dates and words such as `no` are strings and get written back as they were. */
function editableFrontmatter(source: string): Document {
  const yaml = findFrontmatter(source)?.yaml.replaceAll("\r\n", "\n") ?? "";
  const document: Document = parseDocument(yaml, { uniqueKeys: false });
  const map = document.contents;
  if (document.errors.length > 0 || !isMap(map)) return new Document(new YAMLMap());
  const keys = map.items.map(({ key }) => String(key));
  map.items = map.items.filter(({ key }, index) => keys.lastIndexOf(String(key)) === index);
  for (const { key } of map.items) if (isScalar(key) && PLAIN_KEYS.includes(String(key))) key.type = Scalar.PLAIN;
  map.flow = false;
  return document;
}

/** Plain where YAML 1.1 reads that back as the same string. */
export function scalarOf(text: string): Scalar {
  const isPlain = /^[\w./-]+$/.test(text) && stringify(text, { version: "1.1" }) === `${text}\n`;
  return isPlain ? new Scalar(text) : quoted(text);
}

function quoted(text: string): Scalar {
  return Object.assign(new Scalar(text), { type: Scalar.QUOTE_DOUBLE });
}
