import { grammarOf } from "../../../language/grammar.js";
import { pattern, stripLeading } from "../../../language/lexicon.js";
import { cutAt, masked } from "../../../language/punctuation.js";
import { asClause, asSentence, sentencesOf, withoutStop } from "../../../language/sentences.js";
import type { Edit } from "../../acts.js";
import { type Instruction, type Resolved, resolved } from "../instruction.js";
import { bareWords, heldWords } from "../lines/held.js";
import { linesMeant } from "../lines/meant.js";
import { rejects, type Scope, type Target } from "../lines/targets.js";

// A line keeps what it says, and gets more: at its start, at its end, or in a list that it has.

type Extension =
  | { readonly at: "start" | "end"; readonly line: string; readonly words: string }
  | { readonly at: "list"; readonly edit: Edit };

/** "Add tags after memo", where one line lists "memo" among others. */
function listedAfter(text: string, { lines }: Scope): Extension | undefined {
  const { member, anchor } = grammarOf(text).insertionIn(text) ?? {};
  const held = heldWords(anchor, lines);
  const [line, other] =
    held?.lines.filter((each) => each.text.includes(`, ${held.old}`) || each.text.includes(`${held.old}, `)) ?? [];
  return held && member && line && !other
    ? {
        at: "list",
        edit: { do: "replace", old: held.old, replacement: `${held.old}, ${bareWords(member)}`, label: line.label },
      }
    : undefined;
}

export function extensionIn(text: string, scope: Scope): Extension | undefined {
  const [start, end] = ["startsWith", "endsWith"].map((name) => cutAt(text, pattern(` <${name}>:? `)));
  const [line = "", words] = start ?? end ?? [];
  const isOfLine = pattern(
    "^(?:<addition> )?(?:<pointer>$|[A-Z]\\d|.*(?:<kindStory>|<kindBackground>|<lineWord>)$)",
  ).test(line);
  return words && isOfLine && !rejects(masked(text))
    ? { at: start ? "start" : "end", line: stripLeading(line, "addition"), words: grammarOf(words).asWording(words) }
    : listedAfter(text, scope);
}

/** A story starts with its Given and ends with its Then, so those are said anew. */
function extended(line: Target, at: "start" | "end", words: string): Edit {
  const { label, kind, text } = line;
  if (kind === "story") return { do: "reword", label: `${label}.${at === "start" ? "G" : "T"}`, text: asClause(words) };
  if (kind === "step") return { do: "reword", label, text: asClause(words) };
  // Only one sentence is touched, since a paragraph may hold links.
  const old = sentencesOf(line.cells?.at(-1) ?? text).at(at === "start" ? 0 : -1) ?? text;
  const replacement = at === "start" ? `${asSentence(words)} ${old}` : `${withoutStop(old)}. ${asSentence(words)}`;
  return { do: "replace", old, replacement, label };
}

export function resolveExtension(instruction: Instruction): Resolved | undefined {
  const { clause, slots, scope } = instruction;
  const extension = extensionIn(clause.text, scope);
  if (!extension) return undefined;
  if (extension.at === "list") return { options: [[extension.edit]], isSure: true, isProven: true };
  const { at, line, words } = extension;

  const found = linesMeant({ ...instruction, slots: { ...slots, line: [line], old: [], rest: "" } });
  return resolved(found, (each) => extended(each, at, words));
}
