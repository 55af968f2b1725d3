import { cutAt, narrow, splitOutsideQuotes, trimEndOf } from "../../language/punctuation.js";
import type { Edge } from "../../pitch/content.js";
import { type Row, rowsOf, unwrap } from "../clean/rows.js";
import { NUMBER_LIST, numbersIn } from "./numbers.js";
import { shortKindOf } from "./short-phrases.js";

interface Pick {
  number: number;
  handling?: string;
}

interface EdgeReply {
  picks: Pick[];
  all: boolean;
  /** "All but 2". `all` is then false. */
  allExcept?: number[];
  edges: Edge[];
  /** Cases without a handling. */
  unhandled: string[];
}

/** A colon between digits is a time or a ratio. */
const SEPARATOR = /(?<!\d):(?!\/\/)|:(?![\d/])|->|=>|[→⇒]| \| /;
const DASH = /—| – | --? (?!\d)|(?<!\d) --? /;
const CONDITION = /^(?:if|when|whenever|in case|on)\b/i;
const KOREAN_CONDITION =
  /(?<=[가-힣](?<![화측표전후정장]|[^가-힣])면|경우에는|경우에|경우|[을할될일] 때는?| 시에는| 시),? /;
const HEADER = /^(?:(?:edge )?cases?|situation|scenario|condition|상황|경우|(?:엣지 )?케이스):?$/i;
const ALL =
  /^(?:(?:take|use|keep|add|accept) )?(?:all(?: of (?:them|these|the above)| six| \d)?|everything|모두|전부|전체|다)(?:,? please| apply|요| ?(?:해당|적용|추가|좋)[가-힣 ]{0,7})?$/i;
const ALL_EXCEPT = new RegExp(
  `^(?:all|everything),? (?:but|except(?: for)?) (${NUMBER_LIST})$|^(${NUMBER_LIST})만? ?(?:빼고|제외하고|말고)(?: 모두| 전부| 다)?$`,
  "i",
);
const LEAD = "(?:(?:ok|yes|네),? )?(?:(?:take|use|keep|add|pick|just|only|numbers?|cases?) )?";
const PICKS = new RegExp(
  `^${LEAD}(${NUMBER_LIST})(?:,? (?:please|only|apply|thanks)|만?(?:이?요|입니다| ?(?:해당|적용|추가)[가-힣 ]{0,7})?)$`,
  "i",
);
const PICK_WITH_TEXT = new RegExp(
  `^(${NUMBER_LIST})(?: ?(?::(?!\\d)|->|=>|[→—])| [-–] |(?<=번)[은는] | (?=(?:yes|no|[yn])(?:[,;]|\\.?$))) ?`,
  "i",
);
const PICKS_THEN_MORE = new RegExp(
  `^${LEAD}(${NUMBER_LIST})(?:[,.;] (?:and also|plus|also|그리고)|,? (?:and also|plus)):? `,
  "i",
);
const INTRODUCTION = /\b(?:cases|these|following|also)\b|케이스|다음/i;
/** Tells "2. Show a retry button", which handles candidate 2, from "2. Card expired" in a list of the author's own. */
const HANDLES =
  /\b(?:show|display|tell|say|ask|retry|keep|block|hide|disable|reject|refuse|send|redirect|return|offer|warn|ignore|allow|queue|save|use|charge|wins?|sign in|log in)s?\b|표시|안내|차단|재시도|유지|[한준낸는]다|니다/i;
const BETWEEN_PICKS = /[,;] (?=\d{1,2}번?(?:: | (?:yes|no|[yn])\b))/gi;

function edgeOf(line: string): Edge | undefined {
  const [situation, handling] =
    cutAt(line, SEPARATOR) ??
    cutAt(line, DASH) ??
    (CONDITION.test(line) ? (cutAt(line, /,? then /) ?? cutAt(line, /, /)) : cutAt(line, KOREAN_CONDITION)) ??
    [];
  return situation && handling ? { situation, handling } : undefined;
}

function pick(reply: EdgeReply, list: string, handling = ""): void {
  const kind = shortKindOf(handling);
  if (kind === "no") return;
  for (const number of numbersIn(list)) reply.picks.push(handling && !kind ? { number, handling } : { number });
}

/** True when the line chose among the numbered candidates. */
function takeChoice(reply: EdgeReply, line: string): boolean {
  const bare = trimEndOf(narrow(line), ".!");
  const excepted = ALL_EXCEPT.exec(bare);
  const [, picked] = PICKS.exec(bare) ?? [];
  const isAll = ALL.test(bare);
  if (excepted) reply.allExcept = numbersIn(excepted[0]);
  if (picked) pick(reply, picked);
  reply.all ||= isAll;
  if (excepted || picked || isAll) return true;
  if (!PICK_WITH_TEXT.test(narrow(line))) return false;
  for (const piece of splitOutsideQuotes(line, BETWEEN_PICKS)) {
    const [head = "", list = ""] = PICK_WITH_TEXT.exec(narrow(piece)) ?? [];
    // An error code is a case, and no candidate has so high a number.
    if (PICKS.test(piece)) pick(reply, piece);
    else if (/\d{3}/.test(list) || !list) takeCase(reply, piece);
    else pick(reply, list, piece.slice(head.length));
  }
  return true;
}

function takeCase(reply: EdgeReply, line: string): void {
  const pieces = splitOutsideQuotes(line, /; |(?<=\.) (?=[A-Z])/g).map(edgeOf);
  const isSeveral = pieces.every((edge) => edge?.situation.includes(" "));
  const edges = (isSeveral ? pieces : [edgeOf(line)]).filter((edge) => edge !== undefined);
  if (edges.length === 0 && !shortKindOf(line)) reply.unhandled.push(trimEndOf(line, ":："));
  for (const edge of edges) {
    if (shortKindOf(edge.handling) === "unknown") reply.unhandled.push(edge.situation);
    else reply.edges.push(edge);
  }
}

function takeCells(reply: EdgeReply, { cells = [], isHeader }: Row): void {
  const [situation = "", ...others] = cells.length > 2 && /^\d{0,2}$/.test(cells[0] ?? "") ? cells.slice(1) : cells;
  const handling = others.filter(Boolean).join("; ");
  if (!situation || HEADER.test(situation) || (isHeader && !/ .* /.test(handling))) return;
  if (/^\d{1,2}$/.test(situation)) pick(reply, situation, handling);
  else if (handling) reply.edges.push({ situation, handling });
  else reply.unhandled.push(situation);
}

/** A case with its handling indented below it, or on the line after its colon, as one line. */
function joinHandlings(rows: readonly Row[]): Row[] {
  const joined: Row[] = [];
  let open: Row | undefined;
  for (const row of rows) {
    const isBelow =
      open &&
      (row.indent > open.indent ||
        (/[:：]$/.test(open.text) && !INTRODUCTION.test(open.text)) ||
        /^(?:->|→)/.test(row.text));
    if (open && isBelow && row.text && !row.cells && !SEPARATOR.test(row.text.slice(2))) {
      const last = joined.pop() ?? open;
      const text =
        last === open
          ? `${trimEndOf(open.text, ":：")}: ${row.text.replace(/^(?:->|→) ?/, "")}`
          : `${last.text}; ${row.text}`;
      joined.push({ ...last, text });
      continue;
    }
    joined.push(row);
    open = row.text && !row.cells && !edgeOf(row.text) ? row : undefined;
  }
  return joined;
}

export function readEdges(text: string): EdgeReply {
  const reply: EdgeReply = { picks: [], all: false, edges: [], unhandled: [] };
  const rows = joinHandlings(unwrap(rowsOf(text), (row) => SEPARATOR.test(row.text)));
  for (const [index, row] of rows.entries()) {
    const introduces =
      /[:：]$/.test(row.text) &&
      rows.slice(index + 1, index + 3).some(({ kind }) => kind === "item" || kind === "cells");
    if (!row.text || row.kind === "heading" || (introduces && row.kind === "text")) continue;
    const [picks = "", list = ""] = PICKS_THEN_MORE.exec(narrow(row.text)) ?? [];
    const line = row.text.slice(picks.length);
    pick(reply, list);
    if (row.cells) takeCells(reply, row);
    else if (row.number && !edgeOf(line) && (shortKindOf(line) || HANDLES.test(line)))
      pick(reply, String(row.number), line);
    else if (!takeChoice(reply, line)) takeCase(reply, line);
  }
  return reply;
}
