import type { Heading, Table } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { visit } from "unist-util-visit";
import { loadStrings } from "../text/catalogs.js";
import { escapeMarkdown, oneLine } from "../text/escape.js";
import { LANGUAGES, type Language } from "../text/language.js";
import type { Strings } from "../text/strings.js";
import type { Domain } from "./spec-repo.js";

export interface Allowlist {
  readonly domains: readonly Domain[];
  /** Rows in comments and code. A reader sees no domain there, but a repository's validator does. */
  readonly hidden: readonly Domain[];
  /** The domains that a validator finds: only those of rows that begin with a pipe and a name in backticks. */
  readonly validated: readonly string[];
  /** Known from the heading or the table's header. */
  readonly language?: Language;
}

const parser = unified().use(remarkParse).use(remarkGfm).freeze();
const DOMAIN_ID = /^[a-z_][a-z0-9_-]*$/;
// The validator's own definition of a row, which holds outside a well-formed table too.
const ROW = /^\|[ \t]*`([a-z][a-z0-9_-]*)`[ \t]*\|([^|\r\n]*)/gm;

interface Outline {
  readonly tables: Table[];
  readonly headings: Heading[];
  readonly hiddenText: string;
}

function outlineOf(text: string): Outline {
  const tables: Table[] = [];
  const headings: Heading[] = [];
  const hidden: string[] = [];
  visit(parser.parse(text), (node) => {
    if (node.type === "table") tables.push(node);
    if (node.type === "heading") headings.push(node);
    if (node.type === "code" || (node.type === "html" && node.value.startsWith("<!--"))) hidden.push(node.value);
  });
  return { tables, headings, hiddenText: hidden.join("\n") };
}

function languageOf(label: string, key: string): Language | undefined {
  return LANGUAGES.find((language) => label.toLowerCase().includes(loadStrings(language).text(key).toLowerCase()));
}

function headerLanguage(table: Table): Language | undefined {
  const header = textOf(table.children[0]?.children[0]).trim();
  return header.includes(" ") ? undefined : languageOf(header, "repo.allowlist.domain");
}

function descriptionColumn(table: Table): number {
  const header = table.children[0]?.children ?? [];
  return Math.max(
    1,
    header.findIndex((cell) => languageOf(textOf(cell), "repo.allowlist.description")),
  );
}

function domainsIn(table: Table): Domain[] {
  const isDomainTable = headerLanguage(table) !== undefined;
  const column = descriptionColumn(table);
  return table.children.slice(1).flatMap(({ children: cells }) => {
    const [first, second] = [cells[0], cells[column]];
    const id = textOf(first).trim();
    const isDomain = DOMAIN_ID.test(id) && (isDomainTable || first?.children[0]?.type === "inlineCode");
    return isDomain ? [{ id, description: oneLine(textOf(second)) }] : [];
  });
}

function rowsIn(text: string): Domain[] {
  return Array.from(text.matchAll(ROW), ([, id = "", description = ""]) => ({ id, description: oneLine(description) }));
}

export function parseAllowlist(text: string): Allowlist {
  const { tables, headings, hiddenText } = outlineOf(text);
  const hidden = rowsIn(hiddenText);
  const hiddenIds = new Set(hidden.map(({ id }) => id));
  const rows = [...tables.flatMap(domainsIn), ...rowsIn(text).filter(({ id }) => !hiddenIds.has(id))];
  const languages = [
    ...headings.map((heading) => languageOf(textOf(heading), "repo.allowlist.heading")),
    ...tables.map(headerLanguage),
  ];
  const validated = rowsIn(text).map(({ id }) => id);
  return {
    domains: distinctDomains(rows),
    hidden,
    validated,
    language: languages.find((language) => language !== undefined),
  };
}

/** The first of each id. */
export function distinctDomains(domains: readonly Domain[]): Domain[] {
  const byId = new Map<string, Domain>();
  for (const domain of domains) if (!byId.has(domain.id)) byId.set(domain.id, domain);
  return [...byId.values()];
}

/** The allowlist with one more row, and every byte that it had. */
export function addDomainRow(text: string, domain: Domain, strings: Strings): string {
  if (parseAllowlist(text).domains.some(({ id }) => id === domain.id)) return text;
  const newline = text.includes("\r\n") ? "\r\n" : "\n";
  const { tables, headings } = outlineOf(text);
  const table = tables.find(headerLanguage) ?? tables.find((candidate) => domainsIn(candidate).length > 0);
  const heading = headings.find((node) => languageOf(textOf(node), "repo.allowlist.heading"));
  const cells = Array.from({ length: Math.max(2, table?.children[0]?.children.length ?? 0) }, () => " ");
  cells[0] = ` \`${domain.id}\` `;
  cells[table ? descriptionColumn(table) : 1] = ` ${escapeMarkdown(domain.description)} `;
  const row = `|${cells.join("|")}|`;
  const insertAfter = (node: Table | Heading, lines: readonly string[]): string => {
    const end = node.position?.end.offset ?? text.length;
    return [text.slice(0, end), ...lines].join(newline) + text.slice(end);
  };
  if (table) return insertAfter(table, [row]);

  const header = `| ${strings.text("repo.allowlist.domain")} | ${strings.text("repo.allowlist.description")} |`;
  const newTable = ["", header, "|---|---|", row, ""];
  if (heading) return insertAfter(heading, newTable);
  const gap = text === "" ? "" : newline.repeat(text.endsWith("\n") ? 1 : 2);
  return text + gap + [`## ${strings.text("repo.allowlist.heading")}`, ...newTable].join(newline);
}
