import { LABEL } from "../language/labels.js";
import { cue, pattern } from "../language/lexicon.js";
import { cutAt } from "../language/punctuation.js";
import { sentencesOf } from "../language/sentences.js";
import { wordCount } from "../language/words.js";
import { escapeMarkdown } from "../text/escape.js";
import type { Edit } from "./acts.js";
import { plainLines } from "./clean/plain.js";
import { readOption } from "./commands/groups.js";
import { openingOf, stockOf } from "./sentences/stock.js";
import { judge } from "./sentences/talk.js";

// Replies to a proposal.

/** "No, that's the background", said of lines that were proposed as rules. */
export function asBackground(text: string, proposed: readonly Edit[]): Edit | undefined {
  const rules = proposed.flatMap((edit) => (edit.do === "add" && edit.item.is === "rule" ? [edit.item.text] : []));
  const affirmed = text.replace(
    pattern("<rejectsNext> (?:<definite> )?<kindBackground>|<kindBackground>\\S? <rejectsLast>"),
    "",
  );
  if (
    !cue("kindBackground").test(affirmed) ||
    wordCount(text) > 12 ||
    rules.length === 0 ||
    rules.length < proposed.length
  )
    return undefined;
  return { do: "add", item: { is: "background", part: "problem", paragraphs: [rules.join(" ")] } };
}

/** The reply to "did you mean this?". `rest` is what it says to the question behind that one. */
export function readConfirmation(text: string, count: number): { choice?: number | "all" | "wait"; rest: string } {
  const said = plainLines(text).join(" ");
  const opening = openingOf(said);
  const { role, odds } = judge(said, "yes-no");
  const stance =
    stockOf(said) ??
    (opening && judge(opening.rest, "yes-no").odds.content > 0.3 ? undefined : odds[role] > 0.6 ? role : undefined);
  if (count > 1 && pattern("^(?:[A-E](?:,| ?<numberJoiner>)? ?)*<all>(?: ?<polite>)?\\W*$").test(said))
    return { choice: "all", rest: "" };
  const [lead = "", further = ""] = cutAt(said, /[.,] /) ?? [];
  const option = count > 1 ? (readOption(lead, count) ?? readOption(said, count)) : undefined;
  const isMore = option !== undefined && pattern("^(?:<addition>|<contrast>),? ").test(further);
  if (isMore) return { choice: option, rest: escapeMarkdown(further) };
  if (option !== undefined || stance === "accept" || stance === "yes") return { choice: option ?? 0, rest: "" };
  if (stance === "decline" || stance === "undo" || stance === "keep") return { rest: "" };
  if (stance === "polite" || stance === "explain" || stance === "status") return { choice: "wait", rest: text };
  // "No." turns down the proposal, and is no answer to the question behind it.
  if (opening?.stock === "decline" && /^\S+[.!] /.test(said)) return { rest: text.replace(/^\s*\S+\s+/, "") };
  // "Those two are right. But…" agrees, and goes on to something else.
  const [first = "", ...others] = sentencesOf(said);
  const { odds: verdict } = judge(first, "edits");
  const isAgreed = opening?.stock === "accept" || opening?.stock === "yes";
  const isEcho = isAgreed && wordCount(first) <= 4;
  const isPlainYes =
    (isEcho || verdict.accept + verdict.yes > 0.6 || pattern("<taking>\\W*$").test(first)) &&
    !pattern("<negation>|<contrast>|\\d").test(first);
  if (isPlainYes && count === 1 && pattern(`^(?:<addition>|<contrast>),? |^${LABEL}`).test(others[0] ?? ""))
    return { choice: 0, rest: escapeMarkdown(others.join(" ")) };
  return isAgreed && pattern("^(?:<addition>|<contrast>) ").test(opening.rest)
    ? { choice: 0, rest: escapeMarkdown(opening.rest) }
    : { rest: text };
}
