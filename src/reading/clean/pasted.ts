import { cue, pattern } from "../../language/lexicon.js";
import type { SourceLine } from "./fences.js";

// What comes along with things that are pasted from a chat, a spreadsheet or the screen.

const TIME = String.raw`(?:<chatHalfOfDay> )?\d{1,2}:\d\d(?::\d\d)?(?: ?(?:<chatHalfOfDay>|[ap]m))?`;
const NAME = String.raw`[^\s\d:[\]|>*-][^\s:[\]|]{0,20}(?: [^\s\d:[\]|]{1,20}){0,3}`;
/** Slack's heading of a message, and the openings of a message in KakaoTalk, Teams and WhatsApp. */
const SPEAKER = [
  String.raw`^(?:${NAME} {1,3})?\[${TIME}\]$`,
  `^${NAME} {2,3}${TIME}$`,
  String.raw`^\[${NAME}\] \[${TIME}\] `,
  String.raw`^\[(?:[\d./-]{6,10},? )?${TIME}\] ${NAME}: `,
].join("|");
const PICTURE = /!\[[^[\]]{0,300}\]\([^()]{1,2000}\)|<img\s[^<>]{1,2000}>/gi;
const MAX_POINTER = 80;
/** A word processor puts a tab after a list's bullet or number. */
const TABBED_ITEM = /^\s*(?:[^\p{L}\p{N}\s#]|o|\w{1,2}[.)])\t/u;

/** Leaves a chat's messages, without who sent each and when. */
export function withoutSpeakers(lines: readonly SourceLine[]): SourceLine[] {
  return lines.map((line) =>
    line.place === "text" && pattern(SPEAKER).test(line.raw.trim())
      ? { ...line, raw: line.raw.trim().replace(pattern(SPEAKER), "") }
      : line,
  );
}

/** A reply that only says "see screenshot" is its pictures, and no answer. */
export function withoutPointer(text: string): string {
  const words = text.replace(PICTURE, " ").trim();
  if (words.length > MAX_POINTER || !cue("attachment").test(words)) return text;
  const pictures = text.match(PICTURE) ?? [];
  const rest = words.replace(pattern("<attachment>|<attachmentLook>|<attachmentFiller>", "g"), "");
  const isPointer = !/[\p{L}\p{N}]/u.test(rest) && (pictures.length > 0 || cue("attachmentLook").test(words));
  return isPointer ? pictures.join("\n") : text;
}

/** Two or more lines with tabs between their words are a spreadsheet's rows. */
export function withSheetsAsTables(lines: readonly SourceLine[]): SourceLine[] {
  const areTabbed = lines.map(
    ({ raw, place }) => place === "text" && /^[^|]*\t/.test(raw.trim()) && !TABBED_ITEM.test(raw),
  );
  return lines.map((line, at) => {
    if (!areTabbed[at] || !(areTabbed[at - 1] || areTabbed[at + 1])) return line;
    const cells = line.raw.trimEnd().replaceAll("|", "\\|").split("\t");
    return { ...line, raw: `| ${cells.join(" | ")} |` };
  });
}
