import { cue, pattern } from "../../language/lexicon.js";
import type { Clause } from "./clauses/clauses.js";
import { slotsOf } from "./clauses/slots.js";
import type { Topic } from "./instruction.js";
import { fitsOf, kindIn, partNamed, tellingWords } from "./lines/find.js";
import { heldWords, quotesIn } from "./lines/held.js";
import { labelled, type Scope, type Target } from "./lines/targets.js";
/** What "it" stands for after a complaint or a remark. */
export function topicAfter(clause: Clause, topic: Topic | undefined, { lines }: Scope): Topic | undefined {
  const { label, text, isContinued } = clause;
  // A reason, or a line that is to stay, changes the subject only where there was none.
  const isKept = (topic?.lines && isContinued) || topic?.isFinding || topic?.line || cue("staying").test(text);
  const [quoted] = quotesIn(text);
  const named = label === "fault" ? labelled(text, { lines, recent: [] }) : [];
  if (named.length === 1 && named[0]?.kind !== "story") return { line: "", old: quoted, text, lines: named };
  if (heldWords(quoted, lines)?.lines.length === 1 && quoted?.includes(" ") && topic?.lines)
    return { line: "", old: quoted, text };
  if (label === "remark" && isKept) return topic;
  const fitsLine = (words: string): boolean =>
    fitsOf(
      tellingWords(words),
      lines.map((line) => line.text),
    ).some(({ count }) => count > 0) ||
    (kindIn(words) ?? partNamed(words)) !== undefined ||
    pattern("(?:<ordinals>|<last>) <lineWord>").test(words);
  const isOpen = topic !== undefined && !topic.lines;
  if (!fitsLine(text) || (isOpen && (isContinued || label === "remark")))
    return isOpen ? { ...topic, text: `${topic.text} ${text}` } : topic;
  const { line, old } = slotsOf({ text, label: "fault" });
  return { line: fitsLine(line.join(" ")) ? line.join(" ") : "", old: old[0] ?? quoted, text };
}

export function topicOf(lines: readonly Target[] = []): Topic | undefined {
  return lines.length > 0 ? { line: "", text: "", lines } : undefined;
}
