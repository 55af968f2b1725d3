import { particleAfter } from "../../language/ko/hangul.js";
import { capitalised } from "../../text/capitalised.js";
import { escapeMarkdown, oneLine } from "../../text/escape.js";
import type { Line, Pitch } from "../document.js";
import { lineAt, normalLabel } from "../lines.js";
import type { Block, Inline, Span } from "../parse/markdown.js";
import { parsePitch } from "../parse/parse.js";
import { charactersOf, findAll, STRICT_TO_LOOSE, type Strictness } from "./find-text.js";
import { type LineValue, type Rewrite, rewriteLine } from "./rewrite.js";
import { blocksOf, replaceSpans } from "./splice.js";

interface Request {
  readonly old: string;
  readonly replacement: string;
  readonly strictness: Strictness;
}

interface Hit {
  readonly line: Line;
  readonly block: Block;
  /** What the line has to say afterwards. */
  readonly value: LineValue;
  readonly splices: readonly Rewrite[];
}

/** Replaces words wherever a reader sees them, or only in some lines or stories. `labels` are the lines changed. */
export function replaceText(
  pitch: Pitch,
  old: string,
  replacement: string,
  ...onlyLabels: readonly string[]
): { source: string; labels: string[] } {
  const blocks = new Map(blocksOf(pitch).map((block) => [block.start, block]));
  const lines = linesInScope(pitch, onlyLabels);
  // Lines that were named one by one are all meant, whatever their capitals.
  for (const strictness of STRICT_TO_LOOSE.slice(onlyLabels.length > 1 ? 1 : 0)) {
    const request = { old, replacement: oneLine(replacement), strictness };
    const hits = lines.flatMap((line) => hitIn(pitch, line, blocks.get(line.start), request) ?? []);
    if (hits.length > 0) return { source: applied(pitch, hits), labels: hits.map((hit) => hit.line.label) };
  }
  return { source: pitch.source, labels: [] };
}

function linesInScope(pitch: Pitch, labels: readonly string[]): readonly Line[] {
  const scopes = labels.flatMap(
    (label) => pitch.stories.find((story) => story.label === normalLabel(label)) ?? lineAt(pitch, label) ?? [],
  );
  return pitch.lines.filter(
    ({ start }) => labels.length === 0 || scopes.some((scope) => scope.start <= start && start < scope.end),
  );
}

/** The new words take the old ones' capital, and the article or particle beside them changes to fit. */
function fitted(text: string, { start, end }: Span, { old, replacement }: Request): Rewrite {
  const isCapitalised = /^[a-z]/.test(old) && /[A-Z]/.test(text.charAt(start));
  const words = isCapitalised ? capitalised(replacement) : replacement;
  const particle = words ? particleAfter(words, text.slice(end)) : undefined;
  const [article = ""] = (/^(?:[a-z]{2}|\d)/.test(words) && /\ban? $/i.exec(text.slice(0, start))) || [];
  const suited =
    article && `${article.charAt(0)}${/^(?:[aeio]|u(?!s[aeu]|ni)|hour|8|1[18]\b)/.test(words) ? "n" : ""} `;
  // Words that go before a stop or a comma take their space with them.
  const space = !words && text.charAt(start - 1) === " " && /^[.,;]/.test(text.slice(end)) ? 1 : 0;
  return {
    start: start - article.length - space,
    end: end + (particle?.written.length ?? 0),
    text: suited + words + (particle?.fitted ?? ""),
  };
}

function hitIn(pitch: Pitch, line: Line, block: Block | undefined, request: Request): Hit | undefined {
  if (!block) return undefined;
  const cells = block.cells.map((cell) => {
    const spans = findAll(cell.text, request.old, request.strictness);
    return {
      cell,
      spans: spans.map((span) => fitted(cell.text, span, request)).filter((span) => keepsHead(pitch, line, cell, span)),
    };
  });
  if (cells.every(({ spans }) => spans.length === 0)) return undefined;
  const texts = cells.map(({ cell, spans }) => oneLine(replaceSpans(cell.text, spans)));
  const splices = cells.flatMap(({ cell, spans }) => splicesFor(pitch.source, cell, spans));
  const value = line.cells
    ? { text: texts.join(": "), cells: texts }
    : readValue(pitch, line, block.cells[0], texts[0]);
  return value && { line, block, value, splices };
}

/** A step keeps its word and a rule keeps a keyword of the profile, whatever is replaced. */
function keepsHead(pitch: Pitch, line: Line, cell: Inline, span: Rewrite): boolean {
  if (line.cells || span.start >= cell.text.length - line.text.length) return true;
  return readValue(pitch, line, cell, oneLine(replaceSpans(cell.text, [span]))) !== undefined;
}

function readValue(pitch: Pitch, line: Line, cell: Inline | undefined, text = ""): LineValue | undefined {
  if (line.token) {
    const token = pitch.profile.keywords.find((keyword) => text.startsWith(`[${keyword.token}]`))?.token;
    return token ? { token, text: text.slice(token.length + 2).replace(/^[:：]?\s*/, "") } : undefined;
  }
  const head = cell?.text.slice(0, cell.text.length - line.text.length) ?? "";
  return `${text} `.startsWith(head) ? { text: text.slice(head.length) } : undefined;
}

function splicesFor(source: string, cell: Inline, spans: readonly Rewrite[]): Rewrite[] {
  const characters = spans.length > 0 ? charactersOf(source, cell) : [];
  return spans.flatMap(({ start, end, text: replacement }) => {
    const first = characters[start];
    const dropsSpace = replacement === "" && cell.text[end] === " " && (cell.text[start - 1] ?? " ") === " ";
    const last = characters[dropsSpace ? end : end - 1];
    if (!first || !last) return [];
    // Behind another word, so that nothing is escaped for standing at the start of a line.
    const text = first.isCode ? replacement : escapeMarkdown(`a ${replacement}`).slice(2);
    return [{ start: first.start, end: last.end, text }];
  });
}

/** Changes only the matched bytes. A line where that would disturb the markup around them is written anew. */
function applied(pitch: Pitch, hits: readonly Hit[]): string {
  const spliced = parsePitch(
    replaceSpans(
      pitch.source,
      hits.flatMap((hit) => hit.splices),
    ),
    pitch.profile,
  );
  const after = new Map(spliced.lines.map((line) => [line.label, line]));
  const isIntact = spliced.lines.length === pitch.lines.length && pitch.lines.every(({ label }) => after.has(label));
  const rewrites = hits.flatMap(({ line, block, value, splices }) => {
    const now = after.get(line.label);
    const isRight = isIntact && now?.text === value.text && now.token === value.token;
    return isRight ? splices : [rewriteWhole(pitch, line, block, value)];
  });
  return replaceSpans(pitch.source, rewrites);
}

/** A no-go or flag line keeps its bold lead only if the new text still has that shape. */
function rewriteWhole(pitch: Pitch, line: Line, block: Block, value: LineValue): Rewrite {
  const lead = block.cells[0]?.lead;
  const keepsShape = line.kind === "no-go" ? /^[^—–]+ — .+\)\.?$/.test(value.text) : value.text.startsWith(`${lead}:`);
  const isLoose = (line.kind === "no-go" || line.kind === "flag") && !keepsShape;
  return rewriteLine(pitch, isLoose ? { ...line, kind: "other" } : line, block, value);
}
