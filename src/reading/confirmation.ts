import { labelOdds } from "../language/clauses/labels.js";
import { cue, pattern } from "../language/lexicon.js";
import { cutAt, NO_LETTERS } from "../language/punctuation.js";
import { sentencesOf } from "../language/sentences.js";
import { wordCount } from "../language/words.js";
import { escapeMarkdown } from "../text/escape.js";
import type { Edit } from "./acts.js";
import { plainLines } from "./clean/plain.js";
import { readOption } from "./commands/groups.js";
import { bestOf } from "./instructions/edits/removals.js";
import { namesLine } from "./instructions/talk.js";
import { numbersIn } from "./sentences/choices.js";
import { openingOf, stockOf } from "./sentences/stock.js";
import { judge } from "./sentences/talk.js";

// Replies to a proposal.

const MAX_CONTENT = 0.5;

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
    pattern("<ordinals>|<staying>").test(text) ||
    rules.length === 0 ||
    rules.length < proposed.length
  )
    return undefined;
  return { do: "add", item: { is: "paragraph", section: "background", text: rules.join(" ") } };
}

/** "Only the second one" and "drop the first" take a part of a proposal of several lines. `rest` is what else is said. */
export function partTaken(
  text: string,
  edits: readonly Edit[],
  show: (edit: Edit) => string,
): { numbers: number[]; rest: string } | undefined {
  if (edits.length < 2) return undefined;
  const said = plainLines(text).join(" ");
  const [lead = said, rest = ""] = cutAt(said, /[.,] /) ?? [];
  const isOneOfTwo = pattern("^<notTheOther>\\.?$").test(rest);
  const clauses = lead.split(pattern("(?<=<leavingOut>) | <conjunction> (?=<leaving>|<taking>)"));
  const isLeft = (clause: string): boolean => pattern("<negation>|<remove>|<leavingOut>").test(clause);
  const taken = clauses.find(
    (clause) =>
      !isLeft(clause) &&
      (isOneOfTwo || pattern("<solely>|<ordinals>.*<taking>|^<taking>(?! <contrast>).*<ordinals>").test(clause)),
  );
  const [place] =
    pattern("<ordinals>|<last>").exec(taken ?? (pattern("^<remove> ").test(lead) && !namesLine(lead) ? lead : "")) ??
    [];
  // Showing an edit applies it to a copy of the draft, so it is done only where words have to be matched.
  const lines = place || !taken ? [] : edits.map(show);
  const described = taken && bestOf(taken, lines);
  const named = place ? numbersIn(place, edits.length) : described ? [lines.indexOf(described) + 1] : [];
  if (!named.some((number) => number <= edits.length)) return undefined;
  const numbers = edits.flatMap((_, at) => (named.includes(at + 1) === (taken !== undefined) ? at + 1 : []));
  return { numbers, rest: isOneOfTwo ? "" : escapeMarkdown(rest) };
}

/** The yes or the no that opens a reply, and what it goes on to say. */
function verdictIn(said: string): [verdict: "yes" | "no" | undefined, rest: string] {
  const [first = ""] = sentencesOf(said);
  const [lead = first] = cutAt(first, pattern(", (?=<addition>|<contrast>)")) ?? [];
  const { stock, rest = "" } = openingOf(said) ?? {};
  const [bare = ""] = said.split(" ");
  if (stock === "decline" && stockOf(bare) !== "yes") return ["no", rest];
  if (stockOf(bare) === "decline" && labelOdds(said, "update").content < MAX_CONTENT)
    return ["no", said.slice(bare.length).trim()];
  const { odds } = judge(lead, "edits");
  const isAgreed = stock === "accept" || stock === "yes" || stockOf(bare) === "yes";
  // "Those two are right" agrees too.
  const isPlainYes =
    ((isAgreed && wordCount(lead) <= 4) ||
      odds.accept + odds.yes > 0.6 ||
      pattern(`<taking>${NO_LETTERS}$`).test(lead)) &&
    !pattern("<negation>|<contrast>|\\d").test(lead);
  const others = isPlainYes ? said.slice(lead.length).replace(/^,/, "").trim() : rest;
  // "Ok, when they tap…" may only open a new answer.
  const isAnswer =
    stock !== "yes" &&
    !pattern("^(?:<addition>|<contrast>)").test(others) &&
    labelOdds(others, "update").content > MAX_CONTENT;
  return (isPlainYes || stock === "yes" || stock === "accept") && others && !isAnswer
    ? ["yes", others]
    : [undefined, said];
}

/** The one capital that a few words of agreement hold: "B obviously", "I said B". */
function letterIn(said: string, count: number): number | undefined {
  const [letter = "", other] = new Set(said.match(/(?<![\w'’.])(?:[B-H]|^[b-h]|A(?! [a-z]+ [a-z]))(?![\w'’])/g));
  const index = letter.toUpperCase().charCodeAt(0) - 65;
  return !other && index < count && wordCount(said) <= 6 && !cue("leaving").test(said) ? index : undefined;
}

/** "Yes, move it" only says yes twice. */
function repeatsYes(said: string): boolean {
  const [bare = "", ...others] = said.replace(",", "").split(" ");
  const isRequest = pattern('^(?:<move>|<change>|<remove>|<asksAddition>)[^\\d"]*$').test(others.join(" "));
  return ["yes", "accept"].includes(stockOf(bare) ?? "") && others.length <= 2 && isRequest;
}

/** The reply to "did you mean this?". `rest` is what it says to the question behind that one. */
export function readConfirmation(text: string, count: number): { choice?: number | "all" | "wait"; rest: string } {
  const said = plainLines(text).join(" ");
  const opening = openingOf(said);
  const { role, odds } = judge(said, "yes-no");
  const [, ...later] = sentencesOf(said);
  const saysMore =
    (later.length > 0 && stockOf(said.split(/[ ,.!]/, 1).join()) === "yes") ||
    (opening?.stock === "decline" && later.some((sentence) => judge(sentence, "approval").odds.decline < 0.1)) ||
    (opening && judge(opening.rest, "yes-no").odds.content > 0.3) ||
    (labelOdds(opening?.rest ?? said, "update").stance < 0.05 && wordCount(said) > 5);
  const stance = stockOf(said) ?? (!saysMore && odds[role] > 0.6 ? role : undefined);
  if (
    count > 1 &&
    pattern(
      `^(?:[A-E](?:,| ?<numberJoiner>)? ?)*<all>(?: ?(?:<polite>|<taking>|<choosing>|<yes>|<ok>)){0,4}${NO_LETTERS}$`,
    ).test(said)
  )
    return { choice: "all", rest: "" };
  const [none] = pattern("^<noneOfThem>[,.!]? ?").exec(said) ?? [];
  if (none) return { rest: escapeMarkdown(said.slice(none.length)) };
  const [lead = "", further = ""] = cutAt(said, /[.,] /) ?? [];
  const option =
    count > 1 ? (readOption(lead, count) ?? readOption(said, count) ?? letterIn(lead || said, count)) : undefined;
  const isMore = option !== undefined && pattern("^(?:<addition>|<contrast>),? ").test(further);
  if (isMore) return { choice: option, rest: escapeMarkdown(further) };
  const [, reservation] = (option !== undefined && cutAt(said, pattern(" (?=<contrast> \\S+ \\S)"))) || [];
  if (reservation) return { choice: option, rest: escapeMarkdown(reservation) };
  if (option !== undefined || stance === "accept" || stance === "yes") return { choice: option ?? 0, rest: "" };
  if (stance === "decline" || stance === "undo" || stance === "keep") return { rest: "" };
  if (stance === "polite" || stance === "explain" || stance === "status") return { choice: "wait", rest: text };
  if (count === 1 && repeatsYes(said)) return { choice: 0, rest: "" };
  const [verdict, rest] = verdictIn(said);
  // A yes that holds something back is no yes to all of it.
  const holdsBack = verdict === "yes" && pattern("^<contrast>,? <keep> .*<negation>").test(rest);
  if (!verdict || holdsBack || (verdict === "yes" && count > 1)) return { rest: text };
  // A verdict on the proposal is no answer to the question behind it.
  const others = text.includes("\n")
    ? text.replace(/^[^\n]*/, () => escapeMarkdown(verdictIn(plainLines(text)[0] ?? "")[1]))
    : escapeMarkdown(rest);
  return verdict === "yes" ? { choice: 0, rest: others } : { rest: others };
}
