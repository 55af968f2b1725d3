import { LEADING_AS, NOT_EVER, OPENING_COPULA } from "../../language/en/phrases.js";
import { grammarOf } from "../../language/grammar.js";
import { cue, isOnly, pattern } from "../../language/lexicon.js";
import { cutAt, narrow, trimEndOf } from "../../language/punctuation.js";
import { withoutStop } from "../../language/sentences.js";
import { wordCount } from "../../language/words.js";
import type { NoGoKind } from "../../pitch/content.js";
import { capitalised } from "../../text/capitalised.js";
import { type Row, unwrap } from "../clean/rows.js";
import type { Piece } from "./cuts.js";
import { merged, piecesOf, sentenceRows, wordsOfPiece } from "./spans.js";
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
const SEPARATOR = /—| – | -- |\u3161 |(?<!\d):(?!\/\/)| - (?!\d)|(?<!\d) - |->|→| \| /;
const TRAILING_BRACKETS = /\(([^()]{1,200})\)\.?$/;
const TRAILING_WORDS = /(?:[,;.—]| -) ([^,;.—]{1,30})\.?$/;
const REASON_LABEL = pattern("^<reasonLabel> ?:? ");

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
  return named
    ? { reason: "", kind: named }
    : { reason: withoutStop(text).replace(pattern("(?:^|[,.;] )<vow>$"), ""), kind };
}

function subjectOf(piece: Pick<Piece, "text"> & Partial<Piece>): string {
  // "We won't rename packages" rules out the renaming, and not the packages.
  const [, verb, doing] =
    pattern("<willNot> (?!<plainDoing>$)(\\w{3,}(?: <preposition>)?)$|(?:^| )(?!<plainlyDoing>)([a-z]{2,}ing)$").exec(
      piece.lead ?? "",
    ) ?? [];
  // A clause inside a name keeps its verb: "snoozing until a place | is reached".
  const isOpen = pattern(" <opensClause> (?!.*<copula>)").test(piece.text);
  const [end = ""] = (isOpen && pattern("^<copula> (?!<leftOutLabel>|<negation>)\\w+").exec(piece.tail ?? "")) || [];
  const words = trimEndOf(`${verb ?? doing ?? ""} ${wordsOfPiece(piece)} ${end}`.trim(), "?").replace(
    pattern(" <afterNoGo>$"),
    "",
  );
  return capitalised(grammarOf(words).asSubject(words));
}

/** The no-gos that a sentence's pieces make. A reason with no subject in its sentence has an empty one. */
function noGosOf(pieces: readonly Piece[]): TypedNoGo[] {
  const isCause = ({ lead, text }: Piece): boolean =>
    pieces.length > 1 && pattern("^<because>(?: |$)").test(lead || text) && !LEADING_AS.test(lead || text);
  // After "… is out," comes its reason, unless that is ruled out too.
  const isWhy = (piece: Piece): boolean =>
    pattern("^(?:\\S+ ){0,2}<shortage>$").test(wordsOfPiece(piece)) ||
    (pattern("^<copula> <leftOutLabel>,$").test(piece.lead) && !piece.tail);
  const parts = merged(
    pieces.map((piece, at) =>
      (at === 0 ? isCause(piece) : isWhy(piece))
        ? { ...piece, part: "reason", text: `${piece.lead.endsWith(",") ? "" : piece.lead} ${piece.text}`.trim() }
        : piece,
    ),
    "reason",
  );
  const isReasonFirst = parts[0]?.part === "reason";
  const noGos = parts.flatMap((piece, at): TypedNoGo[] => {
    if (piece.part !== "subject") return [];
    // "A and B, because…" gives both the reason.
    const reason = parts.slice(at).find(({ part }) => part === "reason");
    const said = isReasonFirst ? parts.slice(0, at).findLast(({ part }) => part === "reason") : reason;
    const [topic, cause] = pattern("^<timing>$").test(wordsOfPiece(piece))
      ? (cutAt(said?.text ?? "", pattern("(?<=<topicEnd>) ")) ?? [])
      : [];
    // "From now on" is no name of anything, so the name is in what was taken for the reason.
    if (topic && cause) return [{ subject: subjectOf({ text: topic }), reason: cause, kind: kindHinted(piece.text) }];
    // "Since stamps cost so much, | letters are out".
    const [, leadingCause] = pattern("^<givesReason> (\\S+ .+),$").exec(piece.lead) ?? [];
    const context = [piece.lead, piece.tail, said?.text, said?.tail].join(" ");
    return [
      {
        subject: subjectOf(piece),
        reason: wordsOfPiece({ text: said?.text.replace(OPENING_COPULA, "") ?? leadingCause ?? "" }),
        kind: kindNamed(/\((.*)\)/.exec(said?.tail ?? "")?.[1] ?? "") ?? kindHinted(context),
      },
    ];
  });
  return noGos.length > 0 ? noGos : parts.map((piece) => ({ subject: "", reason: wordsOfPiece(piece) }));
}

/** A line may name its class at either end. `subject — reason` is taken word for word, unless it is a lead-in. */
function noGosIn(line: string, pieces: (text: string) => readonly Piece[], listed?: NoGoKind): TypedNoGo[] {
  const [label = "", labelled] = cutAt(line, /:|(?<=^\[[^\]]{1,30})\]/) ?? [];
  const leading = labelled ? kindNamed(label.replace(/^\[/, "")) : undefined;
  const whole = withoutKind(labelled && (leading || isOnly(label, "leftOutLabel")) ? labelled : line);
  const [head = "", said = ""] = cutAt(whole.text, /—/) ?? cutAt(whole.text, SEPARATOR) ?? [];
  const named = withoutKind(head);
  const kind = whole.kind ?? named.kind ?? leading ?? listed;
  const given = readReason(said);
  const isName =
    said !== "" &&
    wordCount(head) <= 8 &&
    !/: | - |, /.test(head) &&
    !pattern(
      "<speaking>|<leftOutLabel>|<labelNoGos>|<negation>|<postponing>|<hintDeferred>|<all>|<numberWords> |<because>",
    ).test(head);
  const isFormal =
    (/ — /.test(line) && whole.kind !== undefined) ||
    (isName && !SEPARATOR.test(said)) ||
    (whole.text !== line &&
      !said &&
      !cue("because").test(whole.text) &&
      !/, /.test(whole.text.replace(/\(.*\)/, "")) &&
      !cue("negation").test(whole.text));
  const found: TypedNoGo[] = isFormal
    ? [{ subject: capitalised(trimEndOf(named.text || whole.text, ".,")), reason: "" }]
    : noGosOf(pieces(whole.text));
  const [only] = found;
  // After a separator, everything is the reason.
  if (
    only?.subject &&
    found.length === 1 &&
    (isFormal || head.includes(only.subject.slice(1))) &&
    said.includes(only.reason)
  )
    return [{ subject: only.subject, reason: given.reason, kind: kind ?? given.kind ?? kindHinted(head) }];
  return found.map((noGo, at) => {
    const { reason, kind: own } = readReason(noGo.reason);
    const shared = at === found.length - 1 ? kind : undefined;
    return { ...noGo, reason, kind: shared ?? own ?? noGo.kind ?? kind ?? kindHinted(line) };
  });
}

function lineOf({ cells, text }: Row): string {
  if (!cells) return text;
  const kind = cells.slice(1).find(kindNamed);
  const [subject = "", ...reasons] = cells.filter((cell) => cell && cell !== kind);
  return `${subject}${reasons.length > 0 ? ` — ${reasons.join("; ")}` : ""}${kind ? ` (${kind})` : ""}`;
}

export function readNoGos(rows: readonly Row[]): TypedNoGo[] {
  const sentences = unwrap(rows, (each) => /—| - |: /.test(each.text))
    .filter(
      (row) =>
        row.text && !row.isHeader && !stockOf(row.text) && !isOnly(trimEndOf(row.cells?.[0] ?? "", ":"), "noGoColumn"),
    )
    .flatMap((row) => (row.cells || / — .*\)\.?$/.test(row.text) ? [row] : sentenceRows(row)));
  const noGos: TypedNoGo[] = [];
  let listed: NoGoKind | undefined;
  let above: { row: Row; noGos: TypedNoGo[] } | undefined;
  for (const [at, row] of sentences.entries()) {
    if (row.kind === "heading" || (row.kind === "text" && /[:：]$/.test(row.text))) {
      [listed, above] = [kindNamed(row.text), undefined];
      continue;
    }
    const line = lineOf(row);
    const before = row.isContinued ? sentences.slice(at - 1, at) : [];
    const after = sentences.slice(at + 1, at + 2).filter(({ isContinued }) => isContinued);
    const isBelow = above && (row.indent > above.row.indent || REASON_LABEL.test(line));
    const pieces = (text: string): Piece[] =>
      piecesOf([...before, { ...row, text }, ...after], "no-go", { needed: ["subject"] })[before.length] ?? [];
    const found = isBelow ? [{ subject: "", ...readReason(line) }] : noGosIn(line, pieces, listed);
    const [first] = found;
    // "Not now, not ever" only says which class it is.
    if (
      above &&
      row.isContinued &&
      wordCount(line) <= 5 &&
      cue("hintNotProvided").test(line) &&
      (pattern("^<timing>").test(line) || NOT_EVER.test(line))
    ) {
      for (const noGo of above.noGos) noGo.kind = "not-provided";
      continue;
    }
    const [, postponed] =
      (above?.noGos.every(({ reason }) => reason) && pattern("^(?!<refersBack> )(.+) <comesLater>\\.?$").exec(line)) ||
      [];
    if (postponed) {
      above = { row, noGos: [{ subject: subjectOf({ text: postponed }), reason: "", kind: "deferred" }] };
      noGos.push(...above.noGos);
      continue;
    }
    if (above && first && !first.subject && above.noGos[0]?.subject) {
      const unexplained = above.noGos.filter(({ reason }) => !reason);
      for (const noGo of unexplained.length > 0 ? unexplained : above.noGos.slice(-1)) {
        noGo.reason = [noGo.reason, first.reason].filter(Boolean).join(". ");
        noGo.kind ??= first.kind;
      }
      continue;
    }
    // A reason may also come a sentence ahead. With nothing after it, it was the subject.
    const ahead = above?.noGos[0]?.subject === "" && row.isContinued ? noGos.pop()?.reason : undefined;
    above = { row, noGos: found.map((noGo) => ({ ...noGo, reason: noGo.reason || (ahead ?? "") })) };
    noGos.push(...above.noGos);
  }
  return noGos
    .map((noGo) => (noGo.subject ? noGo : { ...noGo, subject: subjectOf({ text: noGo.reason }), reason: "" }))
    .filter(({ subject }) => subject);
}
