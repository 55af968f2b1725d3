import { rowsOf } from "../../reading/clean/rows.js";
import { clip, echo } from "../../text/escape.js";
import { problem, type Turn, translate, warn } from "../turn.js";
import { blocks, bullets, folded } from "./outline.js";

const MAX_UNFOLDED = 6;
const MAX_LISTED = 150;
const MAX_CHARACTERS = 140;

/** Short enough to store and to show. Those that do not fit are counted. */
export function shortened(turn: Turn, sentences: readonly string[]): string[] {
  const more = turn.world.strings.text("prefill.more", { count: sentences.length - MAX_LISTED });
  const listed = sentences.slice(0, MAX_LISTED).map((text) => clip(text, MAX_CHARACTERS));
  return sentences.length > MAX_LISTED ? [...listed, more] : listed;
}

/** The sentences of a document that are in no line of the draft. */
export function showUnused(turn: Turn, sentences: readonly string[]): string {
  const [first, rest] = [sentences.slice(0, MAX_UNFOLDED), sentences.slice(MAX_UNFOLDED)];
  return blocks(
    first.length > 0 && `${translate(turn, "prefill.unused")}\n${bullets(first.map(echo))}`,
    rest.length > 0 && folded(translate(turn, "prefill.more", { count: rest.length }), bullets(rest.map(echo))),
  );
}

/** True when cleaning has left no word in any of the replies. Their authors are told, or they would wait for ever. */
export function warnIfWordless(turn: Turn, texts: readonly string[]): boolean {
  const rows = texts.flatMap(rowsOf);
  if (rows.length === 0 || rows.some(({ text }) => text)) return false;
  const hasPicture = rows.some(({ markdown }) => markdown.includes("!["));
  warn(turn, hasPicture ? problem(turn, "mail.picture_only") : problem(turn, "mail.nothing_new"));
  return true;
}
