import { escapeMarkdown } from "../../text/escape.js";
import type { Rule, Step } from "../content.js";
import { STEP_WORDS } from "../parse/line-heads.js";

// Plain text in, Markdown out. List items come without their bullet.

export interface Link {
  readonly text: string;
  readonly url: string;
}

export function renderHeading(level: number, text: string): string {
  return `${"#".repeat(level)} ${escapeMarkdown(text)}`.trimEnd();
}

export function renderSteps(steps: readonly Step[]): string[] {
  return steps.map(({ phase, joiner, text }, index) => {
    const word = joiner && steps[index - 1]?.phase === phase ? joiner : phase;
    return `**${STEP_WORDS[word]}** ${escapeMarkdown(text)}`.trimEnd();
  });
}

export function renderRule({ token, text }: Rule): string {
  return `**[${token}]** ${escapeMarkdown(text)}`.trimEnd();
}

/** Text at the head of a list item, where a bracket could pass for a rule's keyword. */
export function renderItemText(text: string): string {
  return escapeMarkdown(text).replace(/^\[/, "\\[");
}

export function renderNoGo(subject: string, reason: string, kindLabel?: string): string {
  const head = renderItemText(subject);
  const why = head ? escapeMarkdown(reason) : renderItemText(reason);
  const words = [head && `**${head}**`, why].filter(Boolean).join(" — ");
  if (!kindLabel) return words;
  return `${words} (*${escapeMarkdown(kindLabel)}*)${/[.!?。]$/.test(why) ? "" : "."}`.trimStart();
}

function bracketed({ text, url }: Link): string {
  const address = url.replace(/[\s"()<>[\\\]`|]/g, (mark) => (/[()]/.test(mark) ? `\\${mark}` : encodeURI(mark)));
  return `[${escapeMarkdown(text).replace(/\\.|[[\]]/g, (mark) => mark.padStart(2, "\\"))}](${address})`;
}

export function renderPicture(picture: Link): string {
  return `!${bracketed(picture)}`;
}

/** Makes a link again of each "words (address)" that was read from one. */
export function renderLinked(text: string, [link, ...others]: readonly Link[], render = escapeMarkdown): string {
  if (!link) return render(text);
  const end = text.indexOf(` (${link.url})`);
  const start = end - link.text.length;
  const words = text.slice(start, end);
  if (start < 0 || words.toLowerCase() !== link.text.toLowerCase()) return renderLinked(text, others, render);
  const [before, after] = [text.slice(0, start), text.slice(end + link.url.length + 3)];
  return [
    render(before).replace(/!$/, "\\!"),
    before.endsWith(" ") ? " " : "",
    bracketed({ ...link, text: words }),
    after.startsWith(" ") ? " " : "",
    renderLinked(after, others),
  ].join("");
}

export function renderRow(cells: readonly string[]): string {
  return `| ${cells.map(escapeMarkdown).join(" | ")} |`;
}

export function renderTableHead(columns: readonly string[]): string[] {
  return [renderRow(columns), `|${"---|".repeat(columns.length)}`];
}

/** A flag's key or state. */
export function renderCode(word: string): string {
  return /^[\w.:/-]+$/.test(word) ? `\`${word}\`` : escapeMarkdown(word);
}

export function bulleted(items: readonly string[], bullet = "- "): string[] {
  return items.map((item) => bullet + item);
}
