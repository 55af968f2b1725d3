import { SYLLABLE } from "../../language/ko/hangul.js";
import { pattern } from "../../language/lexicon.js";
import { escapeMarkdown, oneLine } from "../../text/escape.js";
import type { Line, Pitch } from "../document.js";
import { STEP_WORDS } from "../parse/line-heads.js";
import type { Block, Inline, Span } from "../parse/markdown.js";
import { renderCode, renderHeading, renderItemText, renderNoGo, renderRule } from "./render.js";

// One line said anew, in the shape it had.

export interface LineValue {
  readonly text: string;
  readonly token?: string;
  readonly cells?: readonly string[];
}

export type Rewrite = Span & { readonly text: string };

const HEAD = pattern(String.raw`^([*_]{0,3})(?:\[[^\]\n]+\]|[a-z]+|${SYLLABLE}+)[:：]?\1[:：]?(?=\s|$)`);
const DASH = / (?:—|–|--?) /;
const NO_GO_KIND = /\([*_]([^()*_]+)[*_]\)\.?$/;

export function rewriteLine(pitch: Pitch, line: Line, block: Block, value: LineValue): Rewrite {
  const { start, end } = block;
  const [cell] = block.cells;
  if (block.type === "row" || !cell) return { start, end, text: rowOf(pitch, block, value) };
  if (block.type === "heading") return { start, end, text: renderHeading(block.depth, value.text) };
  // Giving a keyword to a stray line makes it a rule that validators accept.
  const hasRuleBullet = block.type === "item" && /[-*]/.test(pitch.source.charAt(start));
  if (value.token && (line.kind === "other" || (line.kind === "rule" && !hasRuleBullet))) {
    return { start, end, text: `- ${renderRule({ token: value.token, text: value.text })}` };
  }
  return { start: cell.start, end: cell.end, text: wordsOf(pitch, line, block, cell, value) };
}

function wordsOf(pitch: Pitch, line: Line, block: Block, cell: Inline, value: LineValue): string {
  const before = pitch.source.slice(cell.start, cell.end);
  if (line.token) {
    const head = HEAD.exec(before)?.[0] ?? `**[${line.token}]**`;
    return after(
      head.replace(line.token, () => value.token ?? line.token ?? ""),
      value.text,
    );
  }
  if (line.phase) return after(HEAD.exec(before)?.[0] ?? `**${STEP_WORDS[line.joiner ?? line.phase]}**`, value.text);
  if (line.kind === "no-go" && cell.lead) return noGoOf(pitch, before, cell.lead, value);
  if (line.kind === "flag" && cell.lead) return flagOf(before, cell.lead, value.text);
  const text = value.cells?.join(": ") ?? value.text;
  return block.type === "item" ? renderItemText(text) : escapeMarkdown(text);
}

function after(head: string, text: string): string {
  return `${head} ${escapeMarkdown(text)}`.trimEnd();
}

/** Cells that say what they said keep their Markdown. */
function rowOf({ source }: Pitch, { cells }: Block, value: LineValue): string {
  const given = value.cells ?? [...cells.slice(0, -1).map((cell) => cell.text), value.text];
  const written = Array.from({ length: Math.max(cells.length, given.length) }, (_, index) => {
    const cell = cells[index];
    const text = given[index] ?? cell?.text ?? "";
    return cell?.text === text ? source.slice(cell.start, cell.end) : escapeMarkdown(text);
  });
  return `| ${written.join(" | ")} |`;
}

/** Takes "subject — reason (class)". Text without a dash is the reason alone. */
function noGoOf(pitch: Pitch, before: string, subject: string, value: LineValue): string {
  const oldKind = NO_GO_KIND.exec(before)?.[1];
  if (value.cells) return renderNoGo(value.cells[0] ?? subject, value.cells[1] ?? "", oldKind);
  const said = oneLine(value.text);
  const [suffix = "", named = ""] = / ?\(([^()]+)\)\.?$/.exec(said) ?? [];
  const kinds = [...Object.values(pitch.profile.labels.noGoKinds), oldKind];
  const kind = kinds.find((label) => label?.toLowerCase() === named.toLowerCase());
  const text = kind ? said.slice(0, -suffix.length) : said;
  const dash = DASH.exec(text);
  if (!dash) return renderNoGo(subject, text === subject ? "" : text, kind ?? oldKind);
  return renderNoGo(text.slice(0, dash.index), text.slice(dash.index + dash[0].length), kind ?? oldKind);
}

function flagOf(before: string, lead: string, text: string): string {
  const label = lead.replace(/[:：]$/, "");
  const value = oneLine(text.startsWith(`${label}:`) ? text.slice(label.length + 1) : text);
  return `**${renderItemText(label)}**: ${before.endsWith("`") ? renderCode(value) : escapeMarkdown(value)}`.trimEnd();
}
