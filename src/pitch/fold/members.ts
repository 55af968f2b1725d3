import type { Pitch } from "../document.js";
import { addMissingHeadings } from "../edit/group.js";
import { parsePitch } from "../parse/parse.js";

/** A pitch as a fold takes it: with one kind of line ending, and with headings on an old flat list of stories. */
export function asMember(pitch: Pitch): Pitch {
  const { profile } = pitch;
  return parsePitch(addMissingHeadings(parsePitch(pitch.source.replace(/\r\n?/g, "\n"), profile)), profile);
}
