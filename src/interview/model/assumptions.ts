import type { Line } from "../../pitch/document.js";
import { editableDraft, fingerprint, pitchOf } from "../draft/draft.js";
import type { Turn } from "../turn.js";
import { isBinding, markOf } from "./marks.js";
import type { Mark } from "./state.js";

/** The lines that are yet to be asked about, grouped by question, the most important first. */
export function assumptionsOf(turn: Turn): Line[][] {
  if (!turn.state.model || !editableDraft(turn)) return [];
  const pitch = pitchOf(turn);
  const rankOf = (line: Line): number => markOf(turn, line)?.question?.rank ?? pitch.lines.length;
  const isBindingGuess = (line: Line): boolean => isBinding(line, pitch) && !markOf(turn, line)?.quote;

  // Lines share a question when they are one decision: the same answer, with no second MUST or number in it.
  function fits(line: Line, group: readonly Line[]): boolean {
    const [own, theirs] = [numbersOf(turn, [line]), numbersOf(turn, group)];
    const hasSameNumbers = own.length > 0 && own.every((number) => theirs.includes(number));
    const isSameAnswer = markOf(turn, line)?.question && group.every((other) => rankOf(other) === rankOf(line));
    if (isBindingGuess(line) && group.some(isBindingGuess)) return false;
    return isSameAnswer
      ? hasSameNumbers || own.length === 0 || theirs.length === 0
      : hasSameNumbers && !markOf(turn, line)?.question;
  }

  const groups: Line[][] = [];
  for (const line of pitch.lines.filter((each) => markOf(turn, each)?.isToAsk).sort((a, b) => rankOf(a) - rankOf(b))) {
    const group = groups.find((each) => fits(line, each));
    if (group) group.push(line);
    else groups.push([line]);
  }
  return groups;
}

export function questionOf(turn: Turn, lines: readonly Line[]): Mark["question"] {
  return lines.map((line) => markOf(turn, line)?.question).find(Boolean);
}

export function numbersOf(turn: Turn, lines: readonly Line[]): string[] {
  return [...new Set(lines.flatMap((line) => markOf(turn, line)?.numbers ?? []))];
}

/** The question that these lines answer, with the reason for asking it. */
export function askedOf(turn: Turn, lines: readonly Line[]): string {
  const { text = "", why = "" } = questionOf(turn, lines) ?? {};
  return `${text} ${why}`.trim();
}

/** The lines that the first comment asks about, unless they are decided by now. */
export function leadingLines(turn: Turn): Line[] {
  const prints = turn.state.model?.leading ?? [];
  const lines = prints.length > 0 && editableDraft(turn) ? pitchOf(turn).lines : [];
  return lines.filter((line) => prints.includes(fingerprint(line)) && markOf(turn, line)?.isToAsk);
}
