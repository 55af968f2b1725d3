import type { Line, Pitch } from "../../pitch/document.js";
import { displayOf } from "../../pitch/lines.js";
import { echo } from "../../text/escape.js";
import type { Strings } from "../../text/strings.js";

const LEAD_WORD = /^(?:Given|When|Then|And|But|\[[^\]]{1,30}\])(?= )/;

/** A line of plain text for a comment, with its step word or keyword in bold. */
export function showText(text: string): string {
  const [lead] = LEAD_WORD.exec(text) ?? [];
  return lead ? `**${echo(lead)}** ${echo(text.slice(lead.length))}` : echo(text);
}

export function showWords(line: Line): string {
  const text = line.kind === "step" || line.kind === "rule" ? showText(displayOf(line)) : echo(line.text);
  return line.kind === "story" || line.kind === "title" ? `**${text}**` : text;
}

export function showLine(line: Line): string {
  return `\`${line.label}\` ${showWords(line)}`;
}

export function bullets(items: readonly string[]): string {
  return items.map((item) => `- ${item}`).join("\n");
}

export function numbered(items: readonly string[]): string {
  return items.map((item, index) => `${index + 1}. ${item}`).join("\n");
}

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function blocks(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join("\n\n");
}

/** The whole draft with its labels. */
export function outline(pitch: Pitch, show: (line: Line) => string = showLine): string {
  const inSections = new Set(pitch.sections.flatMap((section) => section.lines.map((line) => line.label)));
  const isNested = (line: Line): boolean => pitch.profile.storyStructure !== "consolidated" && line.label.includes(".");
  return blocks(
    ...pitch.lines.filter((line) => !inSections.has(line.label)).map(showLine),
    ...pitch.sections
      .filter((section) => section.lines.length > 0)
      .map((section) => {
        const items = section.lines.map((line) => `${isNested(line) ? "  " : ""}- ${show(line)}`);
        return `**${echo(section.heading)}**\n${items.join("\n")}`;
      }),
  );
}

/** GitHub refuses a comment or a description of more than 65,536 characters. */
export const MAX_CHARACTERS = 65_000;

/** Cuts at a line's end, since every line of ours is whole Markdown, and says that it did. */
export function fit(strings: Strings, markdown: string, room: number): string {
  if (markdown.length <= room) return markdown;
  const notice = strings.markdown("comment.cut");
  const end = markdown.lastIndexOf("\n", Math.max(0, room - notice.length - 2));
  return blocks(markdown.slice(0, Math.max(0, end)), notice);
}

export function folded(summary: string, content: string, isOpen = false): string {
  return `<details${isOpen ? " open" : ""}><summary>${summary}</summary>\n\n${content}\n\n</details>`;
}
