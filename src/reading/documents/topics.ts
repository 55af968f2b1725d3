import { anyOf, cutAt, narrow, trimEndOf } from "../../language/punctuation.js";
import { type Row, rowsOf, sourceOf } from "../clean/rows.js";
import { stepAtHead } from "./steps.js";

export type Topic =
  | "problem"
  | "audience"
  | "approach"
  | "stories"
  | "rules"
  | "edges"
  | "noGos"
  | "flag"
  | "singleFlag"
  | "domain"
  | "aside";

/** A stretch of text under one heading or label. Without a topic, nothing says what it is about. */
export interface Passage {
  readonly topic?: Topic;
  /** The heading or labelled line, as typed. */
  readonly opening?: Row;
  /** Markdown, beginning with whatever followed the label on its line. */
  readonly lines: string[];
}

/** `labels` count anywhere. `headings` are too common as words to count before a colon. */
const NAMES: Record<Topic, { labels: readonly string[]; headings?: readonly string[] }> = {
  problem: {
    labels: [
      "(?:the |user )?problem(?: statement| to solve)?|motivation|background(?: (?:and|&|/) problem)?|pain points?",
      "문제(?:점| 상황| 정의)?|배경(?:과 문제| 및 문제)?",
    ],
    headings: [
      "why.{0,30}|context|current (?:behaviou?r|situation)|is your (?:feature request|proposal) related to a problem.*|(?:what|which|describe the) (?:\\w+ )?problem.*",
      "현황|동기|.{0,20}(?:어떤|무슨) 문제.*|.{0,20}문제와 관련.*|해결하려는 문제",
    ],
  },
  audience: {
    labels: [
      "who|for whom|audience|target (?:users?|audience)|personas?|who is (?:it|this) for",
      "대상(?: 사용자| 고객)?|타[깃겟](?: 사용자)?|누구",
    ],
    headings: ["users?|who .{0,50}", "사용자|누구.{0,20}|누가 .{0,20}"],
  },
  approach: {
    labels: [
      "(?:proposed |suggested )?(?:approach|solution)|proposal|why this (?:approach|way)",
      "접근(?: ?방[식법])?|해결 ?(?:방안|방법|책)|제안(?: 내용)?",
    ],
    headings: [
      "describe the (?:solution|feature).*|what (?:would|do) you (?:like|want)(?: to happen| added)?.*|(?:expected|desired) behaviou?r|what do you propose.*|how (?:would|should) .{0,40}",
      "(?:원하는|제안하는) (?:해결|기능|솔루션).*",
    ],
  },
  stories: {
    labels: [
      "(?:user )?stories(?: (?:and|&) acceptance criteria)?|scenarios|(?:user )?story ?\\d{0,2}|scenario ?\\d{0,2}|happy path|(?:error|failure|alternate) (?:path|story)",
      "(?:사용자 )?스토리(?: 및 수용 조건| ?\\d{1,2})?|시나리오 ?\\d{0,2}",
    ],
  },
  rules: {
    labels: [
      "rules|(?:functional )?requirements|acceptance criteria|business rules",
      "규칙|요구 ?사항|(?:수용|인수|완료) ?(?:조건|기준)",
    ],
  },
  edges: {
    labels: ["edge[ -]?cases?|edges|corner cases", "[엣에]지 ?케이스|예외 ?(?:상황|처리|케이스)"],
    headings: ["error handling|what (?:can|could) go wrong.*"],
  },
  noGos: {
    labels: [
      "out[ -]of[ -]scope|no[ -]?gos?|non[ -]?goals?|not in scope|exclusions|not doing",
      "범위 ?(?:제외|밖|외)|제외(?: ?(?:범위|항목|사항))?|하지 않을 것",
    ],
    headings: [
      "what(?: is|['’]s) (?:out of scope|not included|left out).*|(?:what )?(?:we )?(?:won['’]?t|will not|are not) (?:do|have|build|doing|building).*|not included",
      "하지 않는 것|안 ?할 것|다루지 않는 것|이번에 빼는 것",
    ],
  },
  flag: {
    labels: ["(?:feature[ -])?flag", "(?:기능 |피처 ?)?플래그"],
    headings: [
      "(?:do|does|is|will|should) .{0,30}feature flag.{0,10}|roll[ -]?out(?: plan)?|release plan|launch",
      "출시(?: ?(?:계획|방식))?|배포(?: 계획)?",
    ],
  },
  singleFlag: { labels: ["(?:single|one)[ -]flag", "단일 플래그"] },
  domain: { labels: ["domain", "도메인"], headings: ["(?:product )?area"] },
  aside: {
    labels: [],
    headings: [
      "(?:describe )?alternatives?.*|additional .*|anything else.*|check ?list|code of conduct|pre-?(?:requisites|flight.*)|tasks|to-?do|screenshots?|references|links|open questions|inputs",
      "대안.*|고려한 .*|추가 (?:정보|내용|맥락).*|참고.*|체크리스트|할 일|입력 항목",
    ],
  },
};
const PATTERNS = (Object.keys(NAMES) as Topic[]).map((topic) => {
  const { labels, headings = [] } = NAMES[topic];
  return { topic, label: anyOf("^", labels, "$"), heading: anyOf("^", [...labels, ...headings], "$") };
});
/** Among stories, a subheading such as "Why it failed" is a title. */
const PROSE: readonly (Topic | undefined)[] = ["problem", "audience", "approach", "aside"];
const MAX_NAME = 100;

function topicNamed(typed: string, isHeading: boolean): Topic | undefined {
  if (typed.length > MAX_NAME) return undefined;
  const words = narrow(typed).replace(/^[^\p{L}]+|\([^()]*\)/gu, "");
  const name = trimEndOf(words, ":?.*");
  if (!name) return undefined;
  return (
    PATTERNS.find(({ label }) => label.test(name)) ?? PATTERNS.find(({ heading }) => isHeading && heading.test(name))
  )?.topic;
}

function opened(row: Row): Passage | undefined {
  if (row.isCode || row.cells) return undefined;
  const isAlone = row.depth !== undefined || (row.kind === "text" && /[:：?]$/.test(row.text));
  const topic = isAlone ? topicNamed(row.text, true) : undefined;
  if (topic) return { topic, opening: row, lines: [] };
  const [label = ""] = cutAt(row.text, /:/) ?? [];
  const labelled = topicNamed(label, false);
  if (!labelled) return undefined;
  // The label's own bold may close after the colon.
  const text = row.markdown
    .slice(narrow(row.markdown).indexOf(":") + 1)
    .replace(/^(?:\*\*|__)(?= |$)/, "")
    .trim();
  return { topic: labelled, opening: row, lines: [labelled === "stories" && text ? `Story: ${text}` : text] };
}

function isOutranked(passage: Passage, row: Row): boolean {
  if (row.depth === undefined || row.isCode || stepAtHead(row.text)?.text === "") return false;
  const depth = passage.opening?.depth;
  if (depth === undefined) return row.kind === "heading" && passage.topic !== "stories";
  return row.depth <= depth && !(row.depth === 7 && passage.topic === "stories");
}

/** "Who: …" ends with its paragraph, whereas a heading holds everything down to the next one. */
function endsAtGap({ topic, opening, lines }: Passage): boolean {
  return (
    topic !== undefined &&
    topic !== "stories" &&
    lines.length > 0 &&
    /[:：]./.test(opening?.text ?? "") &&
    opening?.depth === undefined
  );
}

export function passagesOf(text: string): Passage[] {
  let current: Passage = { lines: [] };
  const passages = [current];
  let hasSteps = false;
  for (const row of rowsOf(text)) {
    let next = opened(row);
    // Rules right under a story are that story's, and a bullet inside a list is one of its items.
    if (next?.topic === "rules" && hasSteps && (row.depth ?? 7) > (current.opening?.depth ?? 6)) next = undefined;
    if (
      current.topic === "stories" &&
      next &&
      PROSE.includes(next.topic) &&
      (row.depth ?? 0) > (current.opening?.depth ?? 7)
    )
      next = undefined;
    if (next && row.kind === "item" && current.topic && current.opening?.kind !== "item") next = undefined;
    if (!next && isOutranked(current, row)) next = { opening: row, lines: [] };
    if (!next && row.kind === "blank" && !row.isCode && endsAtGap(current)) next = { lines: [] };
    if (next) passages.push(next);
    current = next ?? current;
    hasSteps = !next && (hasSteps || stepAtHead(row.text)?.word === "given");
    if (!next) current.lines.push(sourceOf([row]));
  }
  return passages;
}
