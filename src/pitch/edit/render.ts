import { escapeMarkdown } from "../../text/escape.js";
import type { Rule, Step } from "../content.js";
import { STEP_WORDS } from "../parse/line-heads.js";

// Plain text in, Markdown out. List items come without their bullet.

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
