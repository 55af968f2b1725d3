import { type Document, isMap, isNode, isSeq, LineCounter, parseDocument, visit } from "yaml";
import type { z } from "zod";
import { decodeText } from "../pitch/parse/encoding.js";
import { clip } from "../text/escape.js";
import type { Message } from "../text/strings.js";

export const MAX_SETTINGS_KB = 256;
const MAX_ALIASES = 100;
const MAX_VALUES = 50_000;
// YAML copied from a web page has no-break spaces where its syntax needs plain ones.
const COPIED_SPACES = /(?<=^|[:-])\u00a0+/gm;
const TYPE_KEYS: Readonly<Record<string, string>> = {
  string: "repo.broken.text",
  number: "repo.broken.number",
  int: "repo.broken.number",
  boolean: "repo.broken.boolean",
  array: "repo.broken.list",
};

export interface Fault {
  readonly fault: Message;
}

export interface SettingsFile<Data> {
  readonly data: Data;
  /** A complaint about the value at `path`, with the file, line and key filled in. */
  faultAt(path: readonly PropertyKey[], message: Message): Fault;
}

/** The text of a file that is neither binary nor oversized. */
export function readSettingsText(file: string, bytes: Uint8Array): string | Fault {
  if (bytes.length > MAX_SETTINGS_KB * 1024) {
    return { fault: { key: "repo.broken.too_large", params: { file, limit: MAX_SETTINGS_KB } } };
  }
  return (
    decodeText(bytes) ?? { fault: { key: "repo.broken.encoding", params: { file, line: firstGarbledLine(bytes) } } }
  );
}

function firstGarbledLine(bytes: Uint8Array): number {
  const lines = new TextDecoder().decode(bytes).split("\n");
  return (
    Math.max(
      0,
      lines.findIndex((line) => line.includes("\uFFFD")),
    ) + 1
  );
}

export function readSettingsFile<Data>(
  file: string,
  bytes: Uint8Array,
  schema: z.ZodType<Data>,
): SettingsFile<Data> | Fault {
  const text = readSettingsText(file, bytes);
  if (typeof text !== "string") return text;
  const lineCounter = new LineCounter();
  // A repeated key's last value wins, as it does for a repository's validator.
  const options = { lineCounter, merge: true, uniqueKeys: false, prettyErrors: false, logLevel: "error" } as const;
  const document = parseDocument(text.replace(/\r\n?/g, "\n").replace(COPIED_SPACES, asSpaces), options);
  const faultAtOffset = (offset: number, { key, params }: Message): Fault => ({
    fault: { key, params: { file, line: Math.max(1, lineCounter.linePos(offset).line), ...params } },
  });
  const faultAt: SettingsFile<Data>["faultAt"] = (path, { key, params }) =>
    faultAtOffset(offsetOf(document, path), { key, params: { key: nameOf(path), ...params } });

  const read = plainValueOf(document);
  if ("problem" in read) return faultAtOffset(read.offset, read.problem);
  const parsed = schema.safeParse(read.value ?? {}, { reportInput: true });
  const [issue] = parsed.error?.issues ?? [];
  if (parsed.success) return { data: parsed.data, faultAt };
  return issue?.path.length ? faultAt(issue.path, explain(issue)) : faultAt([], { key: "repo.broken.not_settings" });
}

function asSpaces(spaces: string): string {
  return " ".repeat(spaces.length);
}

function plainValueOf(document: Document): { value: unknown } | { problem: Message; offset: number } {
  const [error] = document.errors;
  if (error?.code === "TAB_AS_INDENT") return { problem: { key: "repo.broken.tab" }, offset: error.pos[0] };
  if (error) return { problem: syntaxProblem(error.message), offset: startOfError(document, error) };
  const aliases: number[] = [];
  try {
    visit(document, { Alias: (_, node) => void aliases.push(node.range?.[0] ?? 0) });
    if (aliases.length > MAX_ALIASES) throw new RangeError("Too many aliases");
    return { value: withoutEmpties(document.toJS({ maxAliasCount: MAX_ALIASES }), { left: MAX_VALUES }) };
  } catch (thrown) {
    const cause = thrown instanceof Error ? thrown.message : String(thrown);
    const isRunaway = aliases.length > 0 && (thrown instanceof RangeError || /excessive/i.test(cause));
    const problem = isRunaway ? { key: "repo.broken.aliases", params: { limit: MAX_ALIASES } } : syntaxProblem(cause);
    return { problem, offset: aliases[0] ?? 0 };
  }
}

function syntaxProblem(cause: string): Message {
  return { key: "repo.broken.syntax", params: { cause: clip(cause, 160) } };
}

/** A quote or bracket left open is only noticed further down. The line to mend is the one that opens it. */
function startOfError(document: Document, { message, pos }: Document["errors"][number]): number {
  let start = pos[0];
  if (!/^Missing closing|end with a/.test(message)) return start;
  visit(document, (_, node) => {
    const isOpenable = isNode(node) && ("type" in node ? node.type?.startsWith("QUOTE") : "flow" in node && node.flow);
    if (isOpenable && node.range && node.range[0] < pos[0] && pos[0] <= node.range[2]) start = node.range[0];
  });
  return start;
}

/** A key without a value counts as left out. The budget stops aliases that contain themselves. */
function withoutEmpties(value: unknown, budget: { left: number }): unknown {
  if (--budget.left < 0) throw new RangeError("Too many values");
  if (Array.isArray(value)) return value.filter((item) => item !== null).map((item) => withoutEmpties(item, budget));
  if (typeof value !== "object" || value === null) return value;
  const entries = Object.entries(value).filter(([, item]) => item !== null && item !== "");
  return Object.fromEntries(entries.map(([key, item]) => [key, withoutEmpties(item, budget)]));
}

function explain(issue: z.core.$ZodIssue): Message {
  if (issue.code === "invalid_value")
    return { key: "repo.broken.choice", params: { choices: issue.values.join(", ") } };
  if (issue.input === undefined) return { key: "repo.broken.missing" };
  if (issue.code === "too_big" && issue.origin === "array") {
    return { key: "repo.broken.long_list", params: { limit: Number(issue.maximum) } };
  }
  const type = "expected" in issue ? issue.expected : "origin" in issue ? issue.origin : undefined;
  return { key: TYPE_KEYS[type ?? ""] ?? "repo.broken.map" };
}

function nameOf(path: readonly PropertyKey[]): string {
  return path.map((step, at) => (typeof step === "number" ? `[${step}]` : `${at ? "." : ""}${String(step)}`)).join("");
}

/** Where the deepest existing step of `path` is written. */
function offsetOf(document: Document, path: readonly PropertyKey[]): number {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const step of path) {
    const pair = isMap(node) ? node.items.findLast(({ key }) => String(key) === step) : undefined;
    node = isSeq(node) && typeof step === "number" ? node.items[step] : pair?.value;
    const written = pair?.key ?? node;
    if (isNode(written)) offset = written.range?.[0] ?? offset;
  }
  return offset;
}
