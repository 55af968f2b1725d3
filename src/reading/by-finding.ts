import { cue, pattern } from "../language/lexicon.js";
import { masked, splitOutsideQuotes, trimEndOf } from "../language/punctuation.js";
import { isMeasure } from "../language/quantities.js";
import { sentencesOf } from "../language/sentences.js";
import { escapeMarkdown } from "../text/escape.js";
import type { Listening } from "./acts.js";
import { type Row, rowsOf } from "./clean/rows.js";
import { amountsIn } from "./instructions/edits/values.js";
import { fitsOf, tellingWords } from "./instructions/lines/find.js";
import { namesLine } from "./instructions/talk.js";
import { type Choice, NUMBER_LIST, numbersIn, readChoices } from "./sentences/choices.js";
import { asksRemoval } from "./sentences/findings.js";
import { judge } from "./sentences/talk.js";

// People go down the review's list in one paragraph. This gives each finding a line of its own, as in `2: …`.

interface Part {
  readonly text: string;
  /** The findings that it answers. */
  readonly numbers?: readonly number[];
  /** More than its place shows that it is about them. */
  readonly isMarked?: boolean;
}

const HEAD = `^(?:<addition>,? )?(?<lead><beforeFinding> )?(?<list>${NUMBER_LIST})(?<mark>(?: ones?)?(?:(?:<topicParticle>|<only>|<ofFinding>)|[:,)]|\\.(?= )| [-—–]| <copula>(?= ))?) (?<text>.+)`;
const LATER_HEAD = `(?<!\\d<numberSuffix>?(?:<numberJoiner>)?,?)(?<=<betweenFindings>) (?=\\d(?::|<numberSuffix>| (?:<leaving>|<taking>|<copula>)[ :,])|<justLeave> \\d)`;
const NAMED_INSIDE = `(?<=^[^,:]{1,25} <beforeFinding> )\\d(?=[,.]|$)|(?:<ordinals>|<last>)(?= one[,.]?(?: |$))`;
const DESCRIBED = "^(?:<beforeFinding> )?(<describedOne>)(?:[,:]| <copula>) (.+)";

/** The one finding that has the most of these words. */
function findingLike(text: string, { findings = [], draft }: Listening): number | undefined {
  const shown = findings.map(({ text: asked, rewrite, label }) =>
    [asked, rewrite, draft?.lines.find((line) => line.label === label && line.kind !== "background")?.text].join(" "),
  );
  const scores = fitsOf(tellingWords(text), shown).map(({ score }) => score);
  const most = Math.max(...scores);
  return most > 0 && scores.filter((score) => score > most / 2).length === 1
    ? findings[scores.indexOf(most)]?.number
    : undefined;
}

function partOf(sentence: string, listening: Listening): Part {
  const { length } = listening.options;
  const isShown = (numbers: readonly number[]): boolean => numbers.every((number) => number >= 1 && number <= length);
  const { lead, list = "", mark, text = "" } = pattern(HEAD).exec(sentence)?.groups ?? {};
  const numbers = numbersIn(list, length);
  const isMarked = Boolean(lead || mark) || cue("numberSuffix").test(list) || /\D\d*$/.test(list);
  const isAmount = amountsIn(sentence.slice(0, 20)).slice(0, 1).some(isMeasure) && !isMarked;
  const isNumber = /\d/.test(list) || /one/.test(mark ?? "");
  if (list && isNumber && isShown(numbers) && !isAmount) return { numbers, text, isMarked };
  const [, description, said] = pattern(DESCRIBED).exec(sentence) ?? [];
  const described = description && !namesLine(sentence) && findingLike(description, listening);
  if (described && said) return { numbers: [described], text: said, isMarked: true };
  const [inside] = (!namesLine(sentence) && pattern(NAMED_INSIDE).exec(masked(sentence))) || [];
  const named = numbersIn(inside ?? "", length);
  const isOwn = named.length === 1 && isShown(named) && verdictOf(sentence) !== undefined;
  return isOwn ? { numbers: named, text: sentence, isMarked: true } : { text: sentence };
}

/** What an answer comes to where it mends nothing. */
function verdictOf(text: string): "open" | "leave" | undefined {
  if (pattern("(?:^|, |\\. )(?:<justLeave> )?(?:<staysOpen>|<leavesOpen>)[.,]?$").test(text)) return "open";
  const isDismissed = pattern("<endsInDismissal>|(?:^|, )<needsNoChange>").test(trimEndOf(text, ",;"));
  return isDismissed && !asksRemoval(text) && !pattern("^<condition> ").test(text) ? "leave" : undefined;
}

/** A sentence with no number goes on from the one before it, unless it is plainly about something else. */
function withOwners(parts: readonly Part[], listening: Listening): Part[] {
  const named = parts.flatMap(({ numbers = [] }) => numbers);
  return parts.reduce<Part[]>((all, part) => {
    const { text } = part;
    const isApart =
      part.numbers ||
      namesLine(text) ||
      pattern("^<addition>|<rest>|<all>|<leavesOpen>|<unchanged>|\\d <staysOpen>|<justLeave> \\d").test(text) ||
      readChoices(text, listening.options.length, "decisions");
    const like = isApart ? undefined : findingLike(text, listening);
    const last = all.at(-1);
    if (like && !named.includes(like) && judge(text, "decisions").role !== "aside")
      return all.concat({ numbers: [like], text });
    const goesOn = !isApart && last?.numbers && !verdictOf(last.text) && verdictOf(text);
    return goesOn ? all.with(-1, { ...last, text: `${last.text} ${text}` }) : all.concat(part);
  }, []);
}

/** Each answer opens a line, and so does what follows one that was settled. */
function textOf(parts: readonly Part[]): string {
  const lines = parts.map((part, at) => {
    const { numbers, text } = part;
    const gap = numbers || settledBy(parts[at - 1]) ? "\n" : " ";
    return settledBy(part)
      ? ""
      : `${gap}${numbers ? `${numbers.join(", ")}: ` : ""}${escapeMarkdown(trimEndOf(text, ",;"))}`;
  });
  return lines.join("").trim();
}

function settledBy({ numbers, text = "" }: Partial<Part> = {}): Choice | undefined {
  const stance = verdictOf(text);
  return numbers && stance && { numbers, stance, text: trimEndOf(text, ",;") };
}

function partsIn({ text, number }: Row, listening: Listening): Part[] {
  const sentences = sentencesOf(number ? `${number}: ${text}` : text);
  return sentences
    .flatMap((sentence) => splitOutsideQuotes(sentence, pattern(LATER_HEAD, "g")))
    .map((sentence) => partOf(sentence.trim(), listening));
}

/** "1 keep both: why" rejects a contradiction. Said as that, it cannot be taken for new wording or for "both findings". */
function withKeptBothAsRejection(text: string, { findings = [] }: Listening): string {
  const disputed = findings.flatMap(({ number, isContradiction }) => (isContradiction ? [number] : []));
  if (disputed.length === 0) return text;
  const form = pattern(
    "(?<=^|[,;.] )`?(?:#?(\\d+)<numberSuffix>?<topicParticle>?[:.)]? ?(?:is )?)?<keepsBoth>`?(?:[,:.]? ?[-—–]? |[.!]?$)",
    "gm",
  );
  return text.replace(form, (said: string, number: string | undefined, at: number) => {
    const hasReason = /^[^\d\n]/.test(text.slice(at + said.length));
    if (number && !disputed.includes(Number(number))) return said;
    return `${number ?? disputed.join(", ")} reject${hasReason ? ": " : " "}`;
  });
}

/** `settled` are the findings that are turned down or left open, and `text` is the rest of the reply. */
export function byFinding(typed: string, listening: Listening): { text: string; settled: Choice[] } {
  if (listening.expects !== "decisions") return { text: typed, settled: [] };
  const reply = withKeptBothAsRejection(typed, listening);
  const rows = rowsOf(reply).map((row) => ({
    row,
    parts: ["text", "item"].includes(row.kind) && !row.isCode ? partsIn(row, listening) : [],
  }));
  const heads = rows.flatMap(({ parts }) => parts.filter(({ numbers }) => numbers));
  const [only, other] = listening.findings ?? [];
  const said = rows[0]?.row.text ?? "";
  const reason = said.replace(pattern("^<rejecting>[,.] "), "");
  // "Already covered by the refund rule" names a line and asks nothing of it.
  const asksNothing =
    !namesLine(reply) ||
    (pattern("^<needsNoChange>").test(said) && sentencesOf(said).length === 1 && !said.includes(","));
  const isRejected = rows.length === 1 && asksNothing && (reason !== said || verdictOf(reply) === "leave");
  if (heads.length === 0 && only && !other && isRejected)
    return { text: "", settled: [{ numbers: [only.number], stance: "leave", text: reason }] };
  // A bare number may be a count, unless there are several and they rise.
  const isList = heads.every(({ numbers: [first = 0] = [] }, at) => first > (heads[at - 1]?.numbers?.[0] ?? 0));
  if (!heads.every(({ isMarked }) => isMarked) && !(isList && heads.length > 1)) return { text: reply, settled: [] };
  const owned = rows.map(({ parts }) => (parts.some(({ numbers }) => numbers) ? withOwners(parts, listening) : []));
  return {
    text: rows
      .map(({ row }, at) => (owned[at]?.length ? textOf(owned[at]) : row.raw))
      .join("\n")
      .trim(),
    settled: owned.flat().flatMap((part) => settledBy(part) ?? []),
  };
}
