import { LEADING_STEP_WORD } from "../../../language/en/edit-phrases.js";
import { forceOf } from "../../../language/en/modals.js";
import { grammarOf } from "../../../language/grammar.js";
import { isKorean } from "../../../language/ko/hangul.js";
import { pattern } from "../../../language/lexicon.js";
import { cutAt } from "../../../language/punctuation.js";
import { asClause, asSentence, sentencesOf, withoutStop } from "../../../language/sentences.js";
import { wordCount } from "../../../language/words.js";
import type { Keyword } from "../../../pitch/profile.js";
import { capitalised } from "../../../text/capitalised.js";
import { escapeMarkdown } from "../../../text/escape.js";
import type { Edit } from "../../acts.js";
import { rowsOf } from "../../clean/rows.js";
import { conditionalEdges, readEdges, separatedEdge } from "../../sentences/edges.js";
import { markedRule, plainRule } from "../../sentences/rules.js";
import type { Instruction } from "../instruction.js";
import { type Part, tellingWords } from "../lines/find.js";
import { sharedWords, type Target } from "../lines/targets.js";
import { bestOf } from "./removals.js";

// What new words do to a line of each kind.

/** New words that come to less than this share of a line may be meant for a part of it. */
const PART = 0.5;

/** A Korean sentence has no comma after its condition, and a handling may have a condition of its own. */
function retellsCase(text: string, situation = ""): boolean {
  const [edge] = isKorean(text) ? conditionalEdges(text) : [];
  return edge !== undefined && sharedWords(edge.situation, situation) > 1;
}

/** What new wording means for this kind of line. */
export function reworded({ label, kind, cells }: Target, text: string, keywords: readonly Keyword[]): Edit {
  const rule =
    kind === "rule"
      ? (markedRule(text, keywords) ?? (forceOf(text) ? plainRule(text, keywords) : undefined))
      : undefined;
  const edge =
    kind === "edge"
      ? (separatedEdge(text) ??
        (pattern("^<condition> .*, ").test(text) || retellsCase(text, cells?.[0])
          ? readEdges(rowsOf(escapeMarkdown(text)))[0]
          : undefined))
      : undefined;
  // A cell that is left empty stays as it was.
  const given = text.split("|").map((cell, at) => cell.trim() || (cells?.[at] ?? ""));
  const typed = edge ? [edge.situation, edge.handling] : given;
  const noGo = kind === "no-go" && !text.includes("—") ? cutAt(text, pattern(",? <because> ")) : undefined;
  const wording = noGo?.join(" — ") ?? (kind === "step" ? text.replace(LEADING_STEP_WORD, "") : text);
  return {
    do: "reword",
    label,
    text: wording,
    ...rule,
    ...((edge || typed.length === cells?.length) && { cells: typed }),
  };
}

/** The words of a line from the first of the new words to their last: "the reminder" for "the first reminder". */
function spanLike(line: string, text: string): string | undefined {
  const [words, fresh] = [withoutStop(line).split(" "), withoutStop(text).toLowerCase().split(" ")];
  const end = words.findIndex((word) => word.toLowerCase() === fresh.at(-1));
  const start = words.findLastIndex((word, at) => at < end && word.toLowerCase() === fresh[0]);
  return start >= 0 && end - start <= fresh.length ? words.slice(start, end + 1).join(" ") : undefined;
}

export function isPart(text: string, line: Target): boolean {
  return (
    ["rule", "background", "step"].includes(line.kind) &&
    wordCount(text) < PART * wordCount(line.text) &&
    !grammarOf(text).isClause(text)
  );
}

export function wordingFor(
  line: Target,
  text: string,
  part: Part | undefined,
  { listening, slots, topic }: Instruction,
): Edit {
  const { kind, label, cells } = line;
  const sentences = kind === "background" ? sentencesOf(line.text) : [];
  const sentence = sentences.length > 1 ? bestOf(`${slots.line.join(" ")} ${topic?.line ?? ""}`, sentences) : undefined;
  if (sentence) return { do: "replace", old: sentence, replacement: asSentence(text), label };
  const span = isPart(text, line) ? spanLike(line.text, text) : undefined;
  if (span) return { do: "replace", old: span, replacement: withoutStop(text), label };
  const [head, ending] = (kind === "edge" ? cells : kind === "no-go" ? cutAt(line.text, / — /) : undefined) ?? [];
  const isWhole =
    separatedEdge(text) !== undefined ||
    (kind === "edge" && (pattern("^<condition> .*, ").test(text) || retellsCase(text, head)));
  const isHead = part
    ? part === "case" || part === "subject" || part === "name"
    : sharedWords(text, head ?? "") > sharedWords(text, ending ?? "") &&
      sharedWords(text, head ?? "") * 2 >= tellingWords(text).length;
  if (head && !isWhole && isHead)
    return { do: "replace", old: head, replacement: capitalised(withoutStop(text)), label };
  if (kind === "story") return { do: "reword", label, text: capitalised(withoutStop(text.replace(/, [a-z].*/, ""))) };
  const isSentence = kind === "rule" || kind === "background";
  return reworded(line, kind === "step" ? asClause(text) : isSentence ? asSentence(text) : text, listening.keywords);
}
