import { grammarOf } from "../../language/grammar.js";
import { cue, isOnly, pattern, stripLeading } from "../../language/lexicon.js";
import { cutAt, narrow, splitOutsideQuotes, trimEndOf } from "../../language/punctuation.js";
import { withoutStop } from "../../language/sentences.js";
import type { NoGoKind } from "../../pitch/content.js";
import { capitalised } from "../../text/capitalised.js";
import { type Row, unwrap } from "../clean/rows.js";
import { stockOf } from "./stock.js";

/** The reason is empty until it is given. */
export interface TypedNoGo {
  subject: string;
  reason: string;
  kind?: NoGoKind;
}

/** Each class, its labels, and what a sentence about such a no-go tends to say. */
const KINDS = [
  ["not-provided", "kindNotProvided", "hintNotProvided"],
  ["outside-scope", "kindOutside", "hintOutside"],
  ["deferred", "kindDeferred", "hintDeferred"],
] as const;
/** A hyphen separates only with a space on both sides, and not between numbers. */
const SEPARATORS = [/—| – | -- |\u3161 /, /(?<!\d):(?!\/\/)|:(?![\d/])| - (?!\d)|(?<!\d) - |->|→| \| /];
const TRAILING_BRACKETS = /\(([^()]{1,200})\)\.?$/;
const TRAILING_WORDS = /(?:[,;.—]| -) ([^,;.—]{1,30})\.?$/;
const REASON_LABEL = pattern("^<reasonLabel> ?:? ");
const NEXT_NO_GO =
  /(?<=\)),? (?:and )?(?=\p{L})|(?:[,;] and|;|, also) |,? and (?=no |we(?:'re| are) not |we won't )|, (?=no \S+ (?:\S+ ){0,3}(?:because|either))/giu;

function kindNamed(text: string): NoGoKind | undefined {
  return KINDS.find(([, names]) => isOnly(trimEndOf(narrow(text), ".:").replaceAll("’", "'"), names))?.[0];
}

function kindHinted(text: string): NoGoKind | undefined {
  return KINDS.find(([, , hints]) => cue(hints).test(text))?.[0];
}

/** Takes a class off the end of the text: "… (deferred)", "…, deferred". */
function withoutKind(text: string): { text: string; kind?: NoGoKind } {
  for (const ending of [TRAILING_BRACKETS, TRAILING_WORDS]) {
    const found = ending.exec(narrow(text));
    const kind = found ? kindNamed(found[1] ?? "") : undefined;
    if (found && kind) return { text: text.slice(0, found.index).trim(), kind };
  }
  return { text };
}

/** A reason, and the class that it names or implies. */
export function readReason(said: string): Omit<TypedNoGo, "subject"> {
  const named = kindNamed(said);
  const { text, kind = kindHinted(said) } = withoutKind(said.replace(REASON_LABEL, ""));
  return named ? { reason: "", kind: named } : { reason: withoutStop(text), kind };
}

function split(text: string): [string, string] {
  const [cut] = SEPARATORS.flatMap((separator) => [cutAt(text, separator)].filter((each) => each?.[0]));
  // Brackets that hold a clause give a reason; "(Apple, Google)" is part of the subject.
  const [brackets = "", clause = ""] = TRAILING_BRACKETS.exec(text) ?? [];
  const isReason = clause.split(" ").length >= 3 && !/,|^e\.g|^such as|^like /.test(clause) && brackets !== text;
  return cut ?? (isReason ? [text.slice(0, -brackets.length).trim(), clause] : [text, ""]);
}

function noGoOf(line: string, listed: NoGoKind | undefined): TypedNoGo & { isStated: boolean } {
  const [label = "", labelled] = cutAt(line, /:|(?<=^\[[^\]]{1,30})\]/) ?? [];
  const leading = labelled ? kindNamed(label.replace(/^\[/, "")) : undefined;
  const whole = withoutKind(labelled && (leading || isOnly(label, "leftOutLabel")) ? labelled : line);
  const [head, said] = split(whole.text);
  const named = withoutKind(head);
  // Before the dash of the full form stands the subject, word for word.
  const isFormal = / — /.test(line) && whole.kind !== undefined;
  const stated = isFormal
    ? { subject: named.text, reason: "", isStated: true }
    : grammarOf(head).exclusionOf(named.text);
  const given = readReason(said);
  return {
    subject: capitalised(trimEndOf(stated.subject, ".,")),
    reason: [stated.reason, given.reason].filter(Boolean).join("; "),
    kind: whole.kind ?? named.kind ?? leading ?? listed ?? given.kind ?? kindHinted(head),
    isStated: stated.isStated || said !== "" || whole.text !== line,
  };
}

function lineOf({ cells, text }: Row): string {
  if (!cells) return text;
  const kind = cells.slice(1).find(kindNamed);
  const [subject = "", ...reasons] = cells.filter((cell) => cell && cell !== kind);
  return `${subject}${reasons.length > 0 ? ` — ${reasons.join("; ")}` : ""}${kind ? ` (${kind})` : ""}`;
}

export function readNoGos(rows: readonly Row[]): TypedNoGo[] {
  const noGos: TypedNoGo[] = [];
  let listed: NoGoKind | undefined;
  let above: Row | undefined;
  for (const row of unwrap(rows, (each) => /—| - |: /.test(each.text))) {
    if (!row.text || row.isHeader || stockOf(row.text) || isOnly(trimEndOf(row.cells?.[0] ?? "", ":"), "noGoColumn"))
      continue;
    if (row.kind === "heading" || (row.kind === "text" && /[:：]$/.test(row.text))) {
      [listed, above] = [kindNamed(row.text), undefined];
      continue;
    }
    const line = lineOf(row);
    const last = above && noGos.at(-1);
    const pieces = / — /.test(line) ? [line] : splitOutsideQuotes(line, NEXT_NO_GO);
    const several = pieces.map((piece) => noGoOf(stripLeading(piece, "addition"), listed));
    const found = several.every(({ isStated, reason }) => isStated || reason) ? several : [noGoOf(line, listed)];
    const [first] = found;
    const explains =
      pattern("^<explaining>(?: |$)").test(line) || (!first?.reason && pattern("<reasonEnding>\\.?$").test(line));
    const isOwn = row.isAdded || (first?.isStated && first.subject && !explains);
    if (last && (row.indent > (above?.indent ?? 0) || REASON_LABEL.test(line) || (row.isContinued && !isOwn))) {
      const { reason, kind } = readReason(line);
      last.reason = [last.reason, reason].filter(Boolean).join(". ");
      last.kind ??= kind;
      continue;
    }
    noGos.push(...found.map(({ subject, reason, kind }) => ({ subject, reason, kind })));
    above = row;
  }
  return noGos.filter(({ subject }) => subject);
}
