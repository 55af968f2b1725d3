import type { Label } from "../../../language/clauses/labels.js";
import { type Slot, slotsIn } from "../../../language/clauses/slots.js";
import { NO_LONGER_EXCLUDED, NOT_THIS_BUT_THAT, RENAMES, RENAMING } from "../../../language/en/edit-phrases.js";
import { cue, pattern, stripLeading } from "../../../language/lexicon.js";
import { cutAt, masked, splitOutsideQuotes, unquoted } from "../../../language/punctuation.js";
import { withoutStop } from "../../../language/sentences.js";
import { rejects } from "../lines/targets.js";
import type { Clause } from "./clauses.js";
// The words of an instruction that name its line, the old words, the new ones, and where they go.

export interface Slots extends Record<"line" | "old" | "new" | "place", string[]> {
  /** All its other words. */
  readonly rest: string;
}

/** It opens the new words, or ends them after a word or two, or has the particle that marks them. */
const NEW_QUOTATION = String.raw`^["“][^"“”]+["”]\S*|(?<=^(?:\S+ ){1,2})["“][^"“”]+ [^"“”]+ [^"“”]+["”]\S*$|["“][^"“”]+["”]<toParticle>\S*$`;
/** "Remove A, B stays" names one line to remove. */
function withoutStaying(text: string, label: Label): string {
  const pieces = splitOutsideQuotes(
    text.replace(/ \([^()]*\)\W*$/, (aside) => (cue("staying").test(aside) ? "" : aside)),
    pattern("[,;] | (?=<addition> <keep> )", "g"),
  );
  const others = pieces.filter((piece) => !pattern("<staysAsItIs>").test(masked(piece)));
  return label === "add" || others.length === 0 || (others.length === pieces.length && !/\)\W*$/.test(text))
    ? text
    : others.join(", ");
}

export function slotsOf({ text, label }: Pick<Clause, "text" | "label">): Slots {
  // A name runs to the end, though it reads like a sentence.
  const [, story, name] =
    ((label === "reword" || label === "name" || label === "swap") && pattern(RENAMING).exec(text)) || [];
  if (story && name) return { line: [story], old: [], new: [name], place: [], rest: "" };
  const [old, next] = label === "swap" ? renamedIn(text) : [];
  if (old && next) return { line: [], old: [old], new: [next], place: [], rest: "" };
  const [, excluded] = (label === "remove" && pattern(NO_LONGER_EXCLUDED).exec(text)) || [];
  if (excluded) return { line: [excluded], old: [], new: [], place: [], rest: "" };
  // So does what a line "should say", or is said to need.
  const said =
    label === "reword" && !rejects(text)
      ? cutAt(text, pattern(" <shouldSay>:? |(?<=<edgeWord>|<kindRule>) <needsWords>: "))
      : undefined;
  if (said && !/["“]/.test(said[0] + (unquoted(withoutStop(said[1])) ? "" : said[1])))
    return { line: [stripLeading(said[0], "addition")], old: [], new: [said[1]], place: [], rest: "" };
  const spans = slotsIn(withoutStaying(text, label), label);
  const textsOf = (slot: Slot): string[] => spans.flatMap((span) => (span.slot === slot ? span.text : []));
  const [olds, news] = [textsOf("old"), textsOf("new")];
  // Of several candidates for the new words, a quotation is the one.
  const quoted = news.flatMap((words) => pattern(NEW_QUOTATION).exec(words)?.[0] ?? []);
  // What is wanted stands before an "instead of".
  const turn = pattern(" <rejectsNext> ").exec(text)?.index ?? 0;
  const wanted = news.filter((words) => text.indexOf(words) < turn);
  const isListed =
    news.length > 1 &&
    [olds, textsOf("line")].some(({ length }) => length === news.length) &&
    (quoted.length === news.length || news.every((words) => /\d/.test(words)));
  const own = isListed ? news : (quoted.length > 0 ? quoted : wanted.length > 0 ? wanted : news).slice(-1);
  const rest = textsOf("talk").join(" ").replace(pattern("<remove>|<change>|<move>|<cutting>", "g"), " ");
  return {
    line: textsOf("line"),
    old: olds,
    new: own,
    place: textsOf("place"),
    rest: cue("because").test(rest) ? "" : rest,
  };
}

/** The old and the new words of "it is not X, it is Y" and "rename X to Y". */
export function renamedIn(text: string): string[] {
  return (pattern(NOT_THIS_BUT_THAT).exec(text) ?? pattern(RENAMES).exec(text))?.slice(1) ?? [];
}
