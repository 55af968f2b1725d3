import {
  ADDRESSES_ITEM,
  AFTER_NUMBER,
  BEFORE_REMARK,
  BEFORE_SPELLED_NUMBER,
  COPULA,
  FEW,
  FEW_AT_AN_END,
  FEW_IN_WORDS,
  OPENS_VERDICT,
  OPTIONAL_THE,
  ORDERS_TALK,
  REASON_WORD,
  WITHOUT,
} from "../../language/en/edit-phrases.js";
import { cue, isOnly, pattern, wordList } from "../../language/lexicon.js";
import { masked, narrow, trimEndOf } from "../../language/punctuation.js";
import type { Expected } from "../acts.js";
import { judge, stanceOnly } from "./talk.js";

/** What a sentence says about some of the numbered items on screen. */
export interface Choice {
  readonly numbers: readonly number[] | "all" | "rest";
  /** `except` takes them out of the choice before, and `open` leaves a finding to the reviewers. */
  readonly stance: "take" | "leave" | "open" | "no-go" | "except" | "recommended";
  /** What else is said about them. */
  readonly text: string;
}

const DIGITS = String.raw`#?(?<![\d.:$]\d?|[a-z])\d{1,2}(?![\d%]| <spanUnit>|[.:]\d|,\d{3}|(?!<numberSuffix>)<counter>)`;
const ONE = `(?:${DIGITS}(?:<numberSuffix>)?(?: ?(?:[-–~]|<numberRange>) ?${DIGITS}(?:<numberSuffix>)?)?|${BEFORE_SPELLED_NUMBER}<numberWords>|${OPTIONAL_THE}(?:<ordinals>|<last>)(?: (?:[2-5]|${FEW}))?(?! (?!(?:<choosing>|<numberJoiner>|<leaving>|<contrast>)[^a-z]|<choosing>$)[a-z]+ [a-z]))`;
export const NUMBER_LIST = `${ONE}(?:(?:,? ?<numberJoiner> ?| ?[,+&/] ?| )${ONE}){0,30}`;
const VERB = "<outOfScope>|<asRecommended>|<leaving>|<taking>";
const WORDS = `(?:(?:${VERB}|<choosing>)[ ]?){0,12}`;
const CLAUSE_END = `(?: ?[,.;:!()—–-]|$| (?:<contrast>|<addition>|${REASON_WORD}) )`;
const BOUNDARY = String.raw`(?:[,;./] ?)(?:(?:<addition>|<contrast>) )?| (?:<addition>|<excepting>) | (?=\d{1,2}<numberSuffix>(?:<topicParticle>|<only>))`;

export function numbersIn(list: string, count = 0): number[] {
  const ordinals = wordList("ordinals");
  const digits = list
    .replace(FEW_IN_WORDS, (word) => `${wordList("numberWords").indexOf(word.toLowerCase())}`)
    .replace(FEW_AT_AN_END, (_, first, few) => (first ? `1-${few}` : `${count - few + 1}-${count}`))
    .replace(
      pattern("<ordinals>", "g"),
      (word) => ` ${(ordinals.findIndex((each) => pattern(each).test(word)) % 9) + 1} `,
    )
    .replace(pattern("<last>", "g"), ` ${count} `)
    .replace(/\b[a-z]{3,5}\b/gi, (word) =>
      `${wordList("numberWords").indexOf(word.toLowerCase())}`.replace("-1", word),
    );
  const ranges = digits.matchAll(pattern("(\\d+)(?:<numberSuffix>)?(?: ?(?:[-–~]|<numberRange>) ?(\\d+))?", "g"));
  const numbers = [...ranges].flatMap(([, from, to = from]) =>
    Array.from({ length: Math.max(1, Number(to) - Number(from) + 1) }, (_, offset) => Number(from) + offset),
  );
  return [...new Set(numbers)];
}

function stanceOf(words: string): Choice["stance"] | undefined {
  if (cue("outOfScope").test(words)) return "no-go";
  if (cue("leaving").test(words)) return "leave";
  if (cue("asRecommended").test(words)) return "recommended";
  return cue("taking").test(words) ? "take" : undefined;
}

interface Screen {
  readonly count: number;
  readonly expects: Expected;
}

interface Head {
  readonly choice: Omit<Choice, "text">;
  readonly end: number;
  /** Whether more than a number shows that it is a choice. */
  readonly isMarked: boolean;
}

function headAt(text: string, start: number, { count, expects }: Screen, isExcepted: boolean): Head | undefined {
  const head = pattern(`(?<before>${WORDS}?:? ?)(?:(?<rest><rest>)|(?<all><all>)|(?<list>${NUMBER_LIST}))`, "y");
  head.lastIndex = start;
  const { before = "", rest, all, list = "" } = head.exec(text)?.groups ?? {};
  if (!rest && !all && !list) return undefined;
  const stated = stanceOf(before);
  const after = text.slice(head.lastIndex);
  const [verdict] =
    (stated && after.startsWith(":") && [":"]) ||
    pattern(`^(?: ?[:.)=—–-]| ?->| ?→)? ?${WORDS}(?=${CLAUSE_END}|(?<= )(?:\\d|<rest>))`).exec(after) ||
    [];
  // In "accept 1, 2 reject" and "accept 1 reject 2", the second verb has its own number.
  const comma = list.lastIndexOf(",");
  const isShared = stated && verdict && stanceOf(verdict) && !/^ ?[:—–-]/.test(verdict);
  const own = isShared && comma > 0 ? list.slice(0, comma) : list;
  const numbers = rest ? "rest" : all ? "all" : numbersIn(own, count);
  const end = head.lastIndex - (list.length - own.length);
  if (isShared && (comma > 0 || /^\d/.test(after.slice(verdict.length))))
    return { choice: { numbers, stance: stated }, end, isMarked: true };
  // Of findings, "rest ok" takes what was recommended for each, and "accept the rest" accepts them.
  const isNod =
    expects === "decisions" &&
    !list &&
    isOnly(`${before} ${verdict ?? ""}`.replace(COPULA, "").replace(/[:.]/g, "").trim(), "nod");
  const isBoth = count > 2 && cue("both").test(all ?? "") && stated !== "leave";
  const isKept = expects === "decisions" && cue("needsNoChange").test((verdict ?? "").replace(/^\W+/, ""));
  const stance = isKept ? "leave" : isNod || isBoth ? "recommended" : stanceOf(`${before} ${verdict ?? ""}`);
  const [particle = ""] = pattern(AFTER_NUMBER).exec(after) ?? [];
  const isAddressed =
    pattern(ADDRESSES_ITEM).test(before + list) ||
    (particle !== "" && list !== "") ||
    /^ ?\(/.test(after) ||
    (pattern(start === 0 && expects === "decisions" ? "(?:<numberSuffix>|<ordinals>)$" : "<numberSuffix>$").test(
      list,
    ) &&
      !pattern("^ \\S*<condition>|^ <repeatedly>").test(after));
  if (verdict === undefined && !isAddressed && !pattern(OPENS_VERDICT).test(after)) return undefined;
  return {
    choice: { numbers, stance: stance ?? (isExcepted ? "except" : "take") },
    end:
      end +
      (stance || !/\p{L}/u.test(verdict ?? "a") || pattern(`^${WORDS}$`).test(after) ? (verdict ?? particle) : particle)
        .length,
    isMarked: stance !== undefined || isAddressed,
  };
}

/** "Is not a problem", and at the review "fine as they are". */
function turnsDown(text: string, expects: Expected): boolean {
  if (expects === "decisions" && pattern("^(?:\\S+ )?<asTheyAre>\\.?$").test(text)) return true;
  if (expects === "part" || cue("rest").test(text) || !/^[^"“]+ [^"“]+$/.test(text)) return false;
  if (expects === "decisions" && cue("endsInDismissal").test(text)) return true;
  const stance = stanceOnly(text, expects, "pick,");
  return stance !== undefined && stance !== "defer" && pattern("<leaving>|<negation>|<dismissing>").test(text);
}

/** With nothing but a number before it, a remark can still turn the item down: "3 makes no sense here". */
function withRemark({ choice, isMarked }: Head, text: string, expects: Expected): Choice | undefined {
  const isOpen =
    text && expects !== "points" && choice.stance === "take" && !pattern("^(?:<addition>|<contrast>) ").test(text);
  const { role, odds } = judge(text, expects === "edge" ? "handling" : expects);
  const [firstClause = ""] = text.split(", ");
  if (
    isOpen &&
    expects === "decisions" &&
    (cue("needsNoChange").test(firstClause) || pattern(", <needsNoChange>\\W*$").test(text)) &&
    !cue("condition").test(firstClause)
  )
    return { ...choice, stance: "leave", text };
  // Asking what an edge case means does not pick it.
  if (isOpen && expects === "edge" && text.endsWith("?") && role === "explain")
    return { ...choice, stance: "leave", text };
  if (isOpen && turnsDown(text, expects)) return { ...choice, stance: "leave", text };
  // A remark that may say something is kept.
  if (!isOpen || /[\d"“]/.test(text) || (text.split(" ").length > 2 && odds.content > 0.25))
    return typeof choice.numbers === "string" && isOpen && !isMarked ? undefined : { ...choice, text };
  if (
    (role === "decline" || role === "defer") &&
    odds[role] < 0.9 &&
    text.split(" ").length > 5 &&
    !pattern("<leaving>|<negation>").test(text.replace(WITHOUT, ""))
  )
    return { ...choice, text };
  if (role === "defer" && expects === "decisions" && cue("undecided").test(text))
    return { ...choice, stance: "open", text };
  if (role === "decline" || role === "defer") return { ...choice, stance: "leave", text };
  if (role === "accept" || role === "aside" || role === "pick" || role === "yes") return { ...choice, text: "" };
  return typeof choice.numbers === "string" && role === "content" && !isMarked ? undefined : { ...choice, text };
}

/** The choices of a sentence that begins with one. */
export function readChoices(sentence: string, count: number, expects: Expected): Choice[] | undefined {
  if (pattern(ORDERS_TALK).test(sentence)) return undefined;
  const text = masked(sentence).normalize("NFKC");
  const [excepting = ""] = pattern("^<excepting> ").exec(text) ?? [];
  const first =
    text.length === sentence.length ? headAt(text, excepting.length, { count, expects }, excepting !== "") : undefined;
  if (!first) return undefined;
  const heads = [{ ...first, start: 0 }];
  for (const { 0: boundary, index } of text.matchAll(pattern(`${BOUNDARY}|(?<= )(?=\\S)`, "g"))) {
    const last = heads.at(-1) ?? first;
    const isAdjacent = index >= last.end && !text.slice(last.end, index).trim();
    if (index < last.end || (!boundary && !isAdjacent)) continue;
    const isExcepted = typeof last.choice.numbers === "string" && cue("excepting").test(boundary);
    const head = headAt(text, index + boundary.length, { count, expects }, isExcepted);
    const isInRemark =
      !isAdjacent &&
      (head?.choice.numbers === "all" || (!head?.isMarked && !/^\d+\S?:/.test(text.slice(index + boundary.length))));
    if (head && !isInRemark) heads.push({ ...head, start: index });
  }
  const choices = heads.map((head, at) => {
    const remark = narrow(sentence)
      .slice(head.end, heads[at + 1]?.start)
      .replace(BEFORE_REMARK, "");
    return withRemark(
      head,
      /\p{L}|\d/u.test(remark) && !pattern("^(?:<polite>|<bareEnding>|<asWell>)[.!]*$").test(remark)
        ? trimEndOf(remark, ",;")
        : "",
      expects,
    );
  });
  return choices[0] && choices.filter((choice) => choice !== undefined);
}
