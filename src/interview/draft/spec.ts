import type { Item } from "../../reading/acts.js";
import { type Document, readDocument } from "../../reading/documents/document.js";
import type { Turn } from "../turn.js";

const MIN_RULES = 3;
/** An empty heading, which closes the sections of the document before it. */
export const NEXT_DOCUMENT = "\n\n# .\n\n";

/** Several questions of one turn ask what the same document says. */
const readings = new WeakMap<Turn, Map<string, Document>>();

export function documentOf(text: string, turn: Turn): Document {
  const known = readings.get(turn) ?? new Map<string, Document>();
  const voice = { keywords: turn.repo.profile.keywords, anyone: turn.world.strings.text("stories.anyone") };
  const document = known.get(text) ?? readDocument(text, voice);
  readings.set(turn, known.set(text, document));
  return document;
}

/** Whether the text describes the feature's behaviour. A bare request or a related policy does not. */
export function isSpec(text: string, turn: Turn): boolean {
  const items = documentOf(text, turn).edits.flatMap((edit): Item[] => (edit.do === "add" ? [edit.item] : []));
  const stories = items.filter((item) => item.is === "story");
  const rules = items.filter((item) => item.is === "rule").length + stories.flatMap((story) => story.rules).length;
  const kinds = new Set(items.map(({ is }) => is));
  return stories.length >= 2 || (rules >= MIN_RULES && (stories.length > 0 || kinds.size >= 3));
}
