import { parseDocument, visit } from "yaml";
import { findFrontmatter } from "../pitch/parse/frontmatter.js";
import { lineOfKey, type StoredPitch } from "../spec-repo/pitch-file.js";
import type { Message } from "../text/strings.js";

export interface Fault {
  readonly line: number;
  readonly message: Message;
}

export const REQUIRED_KEYS = ["domain", "supersedes", "deprecated"] as const;

const EXACT_FENCES = /^---\r?\n(?:(?!---).*\r?\n)+---\r?\n/;
const MAY_STOP_PYYAML = /\t|!|\d{4}-\d\d?-\d\d?(?![\w-])|\d{4}-\d\d?-\d\d?[Tt]/;
const DATE = /^\d{4}-\d{2}-\d{2}(?=$|[Tt ]\d)/;
const LETTER_FLAG = /^deprecated:\s+[yn]\s*(?:#.*)?$/im;

/** What is wrong with the keys that every pitch has. */
export function keyFaults(pitch: StoredPitch): Fault[] {
  const { text, frontmatter } = pitch;
  const faults: Fault[] = REQUIRED_KEYS.filter((key) => !isSet(frontmatter, key)).map((name) => ({
    line: 1,
    message: { key: "check.frontmatter.missing", params: { name } },
  }));
  const add = (name: string, key: string): number => faults.push({ line: lineOfKey(text, name), message: { key } });
  if (frontmatter.type !== undefined && frontmatter.type !== "pitch") add("type", "check.frontmatter.type");
  // Python reads `y` and `n` as letters.
  if (typeof frontmatter.deprecated === "string" || LETTER_FLAG.test(findFrontmatter(text)?.yaml ?? ""))
    add("deprecated", "check.frontmatter.boolean");
  if (!namesPredecessorsPlainly(pitch)) add("supersedes", "check.frontmatter.supersedes");
  return faults;
}

/** What the bot reads and the plugin's validator does not. */
export function syntaxFaults(text: string): Fault[] {
  const fenced = findFrontmatter(text);
  if (!fenced) return [];
  const head = text.slice(0, fenced.bodyStart);
  const fences = EXACT_FENCES.test(head) ? [] : [{ line: 1, message: { key: "check.frontmatter.fences" } }];
  if (!MAY_STOP_PYYAML.test(fenced.yaml)) return fences;
  const faults = yamlFaults(fenced.yaml).map(({ offset, message }) => ({
    line: head.slice(0, fenced.yamlStart + offset).split("\n").length,
    message,
  }));
  return [...fences, ...faults];
}

export function isRealDate(date: string): boolean {
  return new Date(date).getUTCDate() === Number(date.slice(8));
}

function yamlFaults(yaml: string): { offset: number; message: Message }[] {
  const document = parseDocument(yaml, { uniqueKeys: false });
  const faults = document.warnings
    .filter(({ code, message }) => code === "TAG_RESOLVE_FAILED" && !message.includes("tag:yaml.org"))
    .map(({ pos }): { offset: number; message: Message } => ({
      offset: pos[0],
      message: { key: "check.frontmatter.tag" },
    }));
  let unquoted = yaml;
  visit(document, {
    Scalar(_, { type, source = "", range }) {
      const [start = 0, end = 0] = range ?? [];
      const date = type === "PLAIN" ? DATE.exec(source)?.[0] : undefined;
      if (date && !isRealDate(date))
        faults.push({ offset: start, message: { key: "check.frontmatter.date", params: { date } } });
      if (type !== "PLAIN") unquoted = unquoted.slice(0, start) + "_".repeat(end - start) + unquoted.slice(end);
    },
  });
  const tab = unquoted.search(/^[^#\n]*\t/m);
  return tab < 0 ? faults : [...faults, { offset: tab, message: { key: "check.frontmatter.tab" } }];
}

function isSet(frontmatter: StoredPitch["frontmatter"], key: string): boolean {
  return frontmatter[key] !== undefined && (frontmatter[key] !== null || key === "supersedes");
}

/** To a validator, a quoted "null" is the name of a file. */
function namesPredecessorsPlainly({ frontmatter, supersedes }: StoredPitch): boolean {
  if (frontmatter.supersedes === null || frontmatter.supersedes === undefined) return true;
  const written = [frontmatter.supersedes].flat();
  const areDistinct = written.length > 0 && new Set(supersedes).size === written.length;
  return areDistinct && !written.some((name) => String(name).includes("/"));
}
