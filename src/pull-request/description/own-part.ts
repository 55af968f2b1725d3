import { blocks, fit, MAX_CHARACTERS } from "../../interview/show/outline.js";
import { digest } from "../../text/digest.js";
import type { Strings } from "../../text/strings.js";
import { findPullNote, writePullNote } from "../pull-note.js";

// The bot's part of a description runs from an opening mark to its note. The rest belongs to people.

interface Description {
  readonly title: string;
  readonly body: string;
}

/** Begins a link definition, which Markdown does not show. */
const OPENING = "[//]: # (prd-bot:";
/** What the part began with before it had a mark. */
const CLOSES = /^Closes #\d+\r?$/m;

/** What people wrote above and below. Where the note is gone, all of it is theirs. */
function around(body: string): [string, string] {
  const found = findPullNote(body);
  if (!found) return [body, ""];
  const above = body.slice(0, found.start);
  const start = above.includes(OPENING) ? above.lastIndexOf(OPENING) : above.search(CLOSES);
  return [start < 0 ? above : above.slice(0, start), body.slice(found.end)];
}

/** The bot's description, set among what people have written on the pull request. A title that they changed stays. */
export function withOwnPart(strings: Strings, own: Description, pull?: Description): Description {
  const { note = { paths: [] }, start } = findPullNote(own.body) ?? {};
  const [above, below] = around(pull?.body ?? "").map((text) => text.replace(/^\s*\n/, "").trimEnd());
  const opening = `${OPENING} ${strings.text("comment.own_part")})`;
  const closing = writePullNote({ ...note, title: digest(own.title) });
  const room = MAX_CHARACTERS - blocks(above, opening, closing, below).length;
  const isRetitled = pull && findPullNote(pull.body)?.note.title !== digest(pull.title);
  return {
    title: isRetitled ? pull.title : own.title,
    body: blocks(above, opening, fit(strings, own.body.slice(0, start).trimEnd(), room), closing, below),
  };
}
