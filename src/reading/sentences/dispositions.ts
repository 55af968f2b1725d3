import { anyOf, masked, narrow, trimEndOf } from "../../language/punctuation.js";
import { rowsOf, unwrap } from "../clean/rows.js";
import { NUMBER_LIST, numbersIn } from "./numbers.js";
import { shortKindOf } from "./short-phrases.js";

type Disposition = "accept" | "no-go" | "reject";

interface Decision {
  disposition: Disposition;
  text?: string;
}

interface Dispositions {
  /** By the finding's number, from 1. */
  decisions: Map<number, Decision>;
  /** The findings that were not named take their recommendations. */
  restOk: boolean;
  unknownNumbers: number[];
  unread: string[];
}

const VERBS: Record<Disposition | "ok", string> = {
  "no-go": "(?:move to )?no[ -]?gos?|out of scope|defer(?:red)?|범위 ?제외|제외|노고",
  accept: "accept(?:ed)?|agreed?|수용|수락|반영|채택",
  reject: "reject(?:ed)?|dismiss(?:ed)?|decline[d]?|disagree|기각|거절|거부|반려",
  ok: "ok(?:ay)?|fine|as recommended|좋아요|추천대로",
};
const VERB = `(?<verb>${Object.values(VERBS).join("|")})(?:합니다|해요|할게요|해 ?주세요|함)?(?![a-z가-힣])`;
const ALL = "all(?: of them| findings)?|everything|모두|전부|전체|다";
const REST = "(?:all )?(?:the )?(?:rest|others|remaining)|everything else|나머지(?:는|도)?(?: 모두| 전부| 다)?";
const TARGET = `(?:findings? )?(?:(?<rest>${REST})|(?<all>${ALL})|(?<list>${NUMBER_LIST}))`;
const HEADS = [
  new RegExp(`${TARGET}(?:[은는을를도]| is| are)?(?: ?(?:[.):=—–-]|->|→))? ?${VERB}`, "iy"),
  // In "accept 1, 2 reject" the 2 belongs to the next verb.
  new RegExp(
    `${VERB}:? ${TARGET}(?![a-z가-힣\\d])(?! (?:${Object.values(VERBS).join("|")})(?! #?\\d| all| the| rest))`,
    "iy",
  ),
  new RegExp(`move ${TARGET} to (?:the )?${VERB}`, "iy"),
];
const VERB_ALONE = new RegExp(`${VERB}(?= ?[:,—–-]| because|\\.?$)`, "iy");
const BOUNDARY = /^|[,;./] ?(?:(?:and|but) )?| (?:and|but) | /g;
const EXCEPTION = /^(?:but|except|apart|other than|빼고|말고)/i;
const SEPARATOR = /^ ?(?:[:,;.—–-] ?|because |(?=\())/i;

/** `2: <text>` answers a finding, which accepts it, unless the text sounds like a reason not to. */
const ANSWER = /^([1-9]\d?)번? ?[:：] ?(\S.*)$/;
const DISMISSIVE =
  /^(?:no need|not (?:needed|an? |relevant|now)|already|covered|don['’]t (?:need|care)|won['’]t (?:fix|happen))\b|^(?:필요 ?없|이미 |괜찮)/i;

interface Head {
  readonly start: number;
  readonly end: number;
  readonly groups: Partial<Record<string, string>>;
}

function headAt(line: string, start: number, patterns: readonly RegExp[]): Head | undefined {
  for (const pattern of patterns) {
    pattern.lastIndex = start;
    const groups = pattern.exec(line)?.groups;
    if (groups) return { start, end: pattern.lastIndex, groups };
  }
  return undefined;
}

/** Inside a reason, only punctuation starts the next decision, and only one that ends as a decision does. */
function headsIn(line: string, count: number): Head[] {
  const heads: Head[] = [];
  for (const boundary of line.matchAll(BOUNDARY)) {
    const [start, last] = [boundary.index + boundary[0].length, heads.at(-1)];
    if (start < (last?.end ?? 0)) continue;
    const followsHead = boundary.index === (last?.end ?? 0);
    if (!followsHead && (!last || /^ /.test(boundary[0]))) continue;
    const head = headAt(line, start, start === 0 && count === 1 ? [...HEADS, VERB_ALONE] : HEADS);
    if (!head || (!followsHead && head.groups.all)) continue;
    if (followsHead || /^(?: ?[:,;.(—–-]| because| and|$)/.test(line.slice(head.end, head.end + 9))) heads.push(head);
  }
  return heads;
}

function verbOf({ groups }: Head): Disposition | "ok" {
  const verbs = Object.keys(VERBS) as (keyof typeof VERBS)[];
  return verbs.find((verb) => anyOf("^", [VERBS[verb]], "$").test(groups.verb ?? "")) ?? "ok";
}

function clausesIn(line: string, count: number): { head: Head; text: string }[] {
  const heads = headsIn(masked(line), count);
  return heads.map((head, index) => {
    const tail = line.slice(head.end, heads[index + 1]?.start);
    const text = tail.slice(SEPARATOR.exec(narrow(tail))?.[0].length).trim();
    const isLast = index === heads.length - 1;
    return { head, text: isLast ? text : trimEndOf(text.replace(/(?:^| )(?:and|but)$/, ""), ",;/，") };
  });
}

export function readDispositions(text: string, count: number): Dispositions {
  const result: Dispositions = { decisions: new Map(), restOk: false, unknownNumbers: [], unread: [] };
  const unknown = new Set<number>();
  let forTheRest: Decision | undefined;
  let awaitsText: Decision | undefined;
  for (const row of unwrap(rowsOf(text), (each) => headsIn(masked(each.text), 0).length > 0)) {
    if (!row.text) continue;
    const numbered = row.number ? clausesIn(`${row.number} ${row.text}`, count) : [];
    const own = clausesIn(row.text, row.number ? 0 : count);
    const clauses = own.length > 0 ? own : numbered;
    const [, answered, wording] = (clauses.length === 0 && ANSWER.exec(row.raw.trim())) || [];
    if (wording && !shortKindOf(wording)) {
      const disposition = DISMISSIVE.test(wording) ? "reject" : "accept";
      if (Number(answered) <= count) result.decisions.set(Number(answered), { disposition, text: wording });
      else unknown.add(Number(answered));
      continue;
    }
    // "Accept all except 2" must not accept 2.
    if (clauses.length === 0 || clauses.some((clause) => !clause.head.groups.list && EXCEPTION.test(clause.text))) {
      if (awaitsText && clauses.length === 0) awaitsText.text = row.text;
      else result.unread.push(row.text);
      awaitsText = undefined;
      continue;
    }
    for (const { head, text: said } of clauses) {
      const verb = verbOf(head);
      const decision: Decision = { disposition: verb === "ok" ? "accept" : verb, ...(said && { text: said }) };
      awaitsText = /[:：]$/.test(row.text) ? decision : undefined;
      if (head.groups.list) {
        for (const number of numbersIn(head.groups.list)) {
          if (number >= 1 && number <= count) result.decisions.set(number, decision);
          else unknown.add(number);
        }
      } else if (verb === "ok") result.restOk = true;
      else forTheRest = decision;
    }
  }
  for (let number = 1; forTheRest && number <= count; number++) {
    if (!result.decisions.has(number)) result.decisions.set(number, forTheRest);
  }
  return { ...result, unknownNumbers: [...unknown] };
}
