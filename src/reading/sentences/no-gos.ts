import { anyOf, cutAt, narrow, trimEndOf } from "../../language/punctuation.js";
import type { NoGoKind } from "../../pitch/content.js";
import { type Row, rowsOf, unwrap } from "../clean/rows.js";
import { shortKindOf } from "./short-phrases.js";

export interface TypedNoGo {
  subject: string;
  reason?: string;
  kind?: NoGoKind;
}

/** `names` are the class's labels; `hints` are what a reason of that class tends to say. */
const KINDS: readonly { kind: NoGoKind; names: RegExp; hints: RegExp }[] = [
  {
    kind: "not-provided",
    names: anyOf(
      "^",
      [
        "(?:intentionally )?not[ -]provided|intentional(?:ly)?|never|won'?t do|by design|on purpose",
        "의도적(?:으로|인)? ?(?:미제공|제외|제공하지 않음)?|미제공|제공하지 않음|제공 안 ?함",
      ],
      "$",
    ),
    hints: /\b(?:on purpose|by design|intentionally|deliberately|(?:will|would) never)\b|의도적|제공하지 않/i,
  },
  {
    kind: "deferred",
    names: anyOf(
      "^",
      [
        "defer(?:red)?|later|postponed|not now|next (?:phase|release|quarter)|future",
        "보류|연기|추후(?: 진행| 과제)?|나중에?|후속(?: 과제)?|이월|유예",
      ],
      "$",
    ),
    hints:
      /\b(?:later|deferred|postponed|not yet|next (?:phase|release|quarter|version|year)|phase (?:2|two)|v2|follow-up|separate pitch)\b|나중|추후|후속|보류|다음 (?:분기|단계|버전|릴리스)|2차/i,
  },
  {
    kind: "outside-scope",
    names: anyOf(
      "^",
      [
        "out(?:side| of)(?: this pitch's| the)?[ -]scope|another (?:domain|team)",
        "범위 ?(?:밖|외)|다른 ?도메인|타 ?도메인",
      ],
      "$",
    ),
    hints: /\b(?:handled by|owned by|belongs to|another (?:team|domain))\b|담당|소관|다른 (?:팀|도메인)/i,
  },
];
/** A hyphen separates only with a space on both sides, and not between numbers. */
const SEPARATORS = [
  /—| – | -- |ㅡ /,
  /(?<!\d):(?!\/\/)|:(?![\d/])| - (?!\d)|(?<!\d) - |->|→| \| /,
  /,? because (?!of )|, (?:since|as) |,? (?=because of |due to )/i,
];
const KOREAN_TOPIC =
  /(?<=[가-힣A-Za-z)](?<![하되있없않지]))[은는] (?=.{0,200}(?:때문|[해어아라여]서 |므로|니까|담당|예정))/;
const TRAILING_BRACKETS = /\(([^()]{1,200})\)\.?$/;
const TRAILING_WORDS = /(?:[,;.—]| -) ([^,;.—]{1,30})\.?$/;
const REASON_LABEL = /^(?:reason|why|because|이유|사유) ?: ?/i;
const HEADER = /^(?:subject|item|what|no-?gos?|feature|out of scope|항목|대상|기능|제외 ?항목):?$/i;

function kindNamed(text: string): NoGoKind | undefined {
  const name = trimEndOf(narrow(text), ".:").replaceAll("’", "'");
  return KINDS.find(({ names }) => names.test(name))?.kind;
}

/** Takes a class off the end of the text: "… (deferred)", "…, deferred". */
function withoutKind(text: string): { text: string; kind?: NoGoKind } {
  for (const pattern of [TRAILING_BRACKETS, TRAILING_WORDS]) {
    const found = pattern.exec(narrow(text));
    const kind = found ? kindNamed(found[1] ?? "") : undefined;
    if (found && kind) return { text: text.slice(0, found.index).trim(), kind };
  }
  return { text };
}

function split(text: string): [string, string] {
  for (const separator of [...SEPARATORS, KOREAN_TOPIC]) {
    const [subject, reason = ""] = cutAt(text, separator) ?? [];
    if (subject) return [subject, reason];
  }
  // Brackets that hold a clause give a reason; "(Apple, Google)" is part of the subject.
  const [brackets = "", clause = ""] = TRAILING_BRACKETS.exec(text) ?? [];
  const isReason = clause.split(" ").length >= 3 && !/,|^e\.g|^such as|^like /.test(clause) && brackets !== text;
  return isReason ? [text.slice(0, -brackets.length).trim(), clause] : [text, ""];
}

function noGoOf(line: string, listed: NoGoKind | undefined): TypedNoGo {
  const [label = "", labelled] = cutAt(line, /:|(?<=^\[[^\]]{1,30})\]/) ?? [];
  const leading = labelled ? kindNamed(label.replace(/^\[/, "")) : undefined;
  const whole = withoutKind(leading && labelled ? labelled : line);
  const [head, said] = split(whole.text);
  const subject = withoutKind(head);
  const named = whole.kind ? undefined : kindNamed(said);
  const reason = named ? "" : said.replace(REASON_LABEL, "");
  const kind =
    whole.kind ?? subject.kind ?? named ?? leading ?? listed ?? KINDS.find(({ hints }) => hints.test(reason))?.kind;
  return { subject: trimEndOf(subject.text, ".,"), ...(reason && { reason }), ...(kind && { kind }) };
}

function lineOf({ cells, text }: Row): string {
  if (!cells) return text;
  const kind = cells.slice(1).find(kindNamed);
  const [subject = "", ...reasons] = cells.filter((cell) => cell && cell !== kind);
  return `${subject}${reasons.length > 0 ? ` — ${reasons.join("; ")}` : ""}${kind ? ` (${kind})` : ""}`;
}

export function readNoGos(text: string): TypedNoGo[] {
  const noGos: TypedNoGo[] = [];
  let listed: NoGoKind | undefined;
  let above: Row | undefined;
  for (const row of unwrap(rowsOf(text), (each) => /—| - |: /.test(each.text))) {
    if (!row.text || row.isHeader) continue;
    const last = noGos.at(-1);
    if (row.kind === "heading" || (row.kind === "text" && /[:：]$/.test(row.text))) {
      listed = HEADER.test(row.text) ? undefined : kindNamed(row.text);
      above = undefined;
    } else if (last && above && !last.reason && (row.indent > above.indent || REASON_LABEL.test(row.text))) {
      Object.assign(last, noGoOf(`… — ${row.text}`, last.kind), { subject: last.subject });
    } else if (!shortKindOf(row.text) && !HEADER.test(row.cells?.[0] ?? "")) {
      noGos.push(noGoOf(lineOf(row), listed));
      above = row;
    }
  }
  return noGos.filter(({ subject }) => subject);
}
