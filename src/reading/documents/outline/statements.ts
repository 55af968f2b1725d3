import { withPlainIf } from "../../../language/en/conditions.js";
import { QUESTION_OR_ANSWER } from "../../../language/en/phrases.js";
import { grammarOf } from "../../../language/grammar.js";
import { isKorean } from "../../../language/ko/hangul.js";
import { cue, pattern } from "../../../language/lexicon.js";
import type { Joint, Surroundings } from "../../../language/places.js";
import { isPlea, withoutPlea } from "../../../language/plea.js";
import { cutAt } from "../../../language/punctuation.js";
import { sentencesOf, withoutStop } from "../../../language/sentences.js";
import { coverage, termsOf, wordCount } from "../../../language/words.js";
import { completing, withoutPriority } from "../priorities.js";
import { topicNamed, topicOfTitle } from "../topics.js";
import type { Block } from "./outline.js";
import { runInOf } from "./run-in.js";
import { isGroup } from "./sections.js";
import { MIN_WHOLE_WORDS, readRow, type Said, withoutId } from "./tables.js";

/** One sentence of a document, or one row of a table, without its ID or a label that only says what it is. */
export interface Statement extends Said {
  readonly block: Block;
  /** It follows another in its block. */
  readonly isContinued: boolean;
}

const INLINE_ANSWER = /\? (?:(?:→|[-=]>) )?A[:.] /;
const MAX_LABEL_WORDS = 5;
const MAX_TOLD = 6;

export function isQuestion({ text }: Statement): boolean {
  return /[?？]$(?<![:=] \?+)/.test(text);
}

function isSentence(text: string): boolean {
  return isKorean(text) ? pattern("<sentenceEnding>\\.?$").test(text) : grammarOf(text).isClause(text);
}

/** Before a case or a no-go, a run-in title is its name. Elsewhere it is a label, unless it states something itself. */
function withColon({ rows: [row], topic }: Block, line: string): string {
  const { title = "", rest = "" } = runInOf(row) ?? {};
  const isLabel =
    topic === "stories" ||
    topic === "approach" ||
    !(isSentence(title) || pattern("\\d|^<shortStatement>$").test(title));
  const mayBe = topic !== "edges" && topic !== "noGos" && topic !== "problem" && topic !== "aside";
  return title && line.startsWith(title) && isLabel && mayBe ? `${title}: ${rest}` : line;
}

/** "Out of scope. Refunds…" and "[Background] Each day…" begin with a label too. */
function withPlainLabel(line: string): string {
  const [, bracketed, plain, rest] =
    /^(?:[[【]([^\]】]{2,25})[\]】]|([^.:]{2,25}?)(?:\.| [—–-])) (.+)/.exec(line) ?? [];
  const label = bracketed ?? plain ?? "";
  return (bracketed ? topicOfTitle(label) : topicNamed(label, false)) ? `${label}: ${rest}` : line;
}

function labelled(block: Block, typed: string): Said {
  const { topic, rows } = block;
  const [row] = rows;
  const line = withPlainLabel(withColon(block, typed));
  const [, summary, summed] = pattern("^(<labelSummary>)(?: ?[:：] ?|[,.]? (?:[—–-] )?)(.+)").exec(line) ?? [];
  if (summed) return { text: summed, label: summary, topic };
  const [label = "", rest = ""] = cutAt(line, /:(?![/\d])/) ?? [];
  if (!rest || wordCount(label) > MAX_LABEL_WORDS || cue("condition").test(`${label} `)) return { text: line, topic };
  const isSpare = /^[*_]/.test(row.markdown) && wordCount(rest) >= MIN_WHOLE_WORDS + Number(!isSentence(rest));
  const loose = isSpare || wordCount(label) <= 2 ? topicOfTitle(label) : undefined;
  // In these lists, what stands before a colon is a case or a no-go, unless it is the ticket's own data.
  const isList = (topic === "edges" || topic === "noGos") && !(loose === "aside" && row.kind === "text");
  const named = topicNamed(label, false) ?? (isList ? undefined : loose);
  if (isList && !named) return { text: line, topic };
  const narrows = isGroup(label.replace(/[\d.]+$/, "")) && coverage(termsOf(label), termsOf(rest)) < 1;
  const isDropped = (named && named !== "aside") || (isSpare && !narrows);
  return { text: isDropped ? rest : line, label, topic: named ?? topic };
}

/** "The list is long, so I'd like a filter" tells the problem and then asks. */
function withPleaApart(sentence: string): string[] {
  const [told = "", asked = ""] = cutAt(sentence, pattern("<beforePlea>")) ?? [];
  return isPlea(asked) && !isPlea(sentence) && !cue("userStory").test(sentence) ? [`${told}.`, asked] : [sentence];
}

/** A remark in brackets that leaves a value open belongs to the sentence before it. */
function withRemarks(sentences: readonly string[]): string[] {
  const isRemark = (text = ""): boolean => /^\([^()]+\)\.?$/.test(text) && cue("openValue").test(text);
  return sentences.flatMap((text, at) => {
    if (at > 0 && isRemark(text)) return [];
    return isRemark(sentences[at + 1]) ? `${withoutStop(text)} ${sentences[at + 1]}` : text;
  });
}

export function statementsOf(block: Block): Statement[] {
  const [row] = block.rows;
  if (row.isCode) return [{ block, text: row.text, topic: "aside", isContinued: false }];
  if (row.cells) {
    const isFixed = block.topic === "aside" || block.topic === "noGos";
    return readRow(row.cells, block.header?.cells ?? [], block.topic === "edges")
      .filter(
        ({ topic }) =>
          !((topic === "notes" || topic === "aside") && (block.topic === "noGos" || block.topic === "edges")),
      )
      .map((said, at) => ({
        ...said,
        block,
        topic: isFixed ? block.topic : (said.topic ?? block.topic),
        isContinued: at > 0,
      }));
  }
  const bare = withoutId(row.text).replace(QUESTION_OR_ANSWER, "").replace(INLINE_ANSWER, "? ") || row.text;
  const line = row.kind === "item" ? completing(block.section.title, bare) : bare;
  const { priority, rest } = withoutPriority(line);
  const { text, ...said } = labelled(block, rest);
  const quoted = pattern('<quotedRequest>: ?["“](.+)["”]$').exec(text)?.[1];
  // Why someone wants an outcome is no step of its story.
  const [job = text, reason] = (sentencesOf(text).length === 1 && cutAt(text, pattern("<beforeJobReason>"))) || [];
  const aside: Statement[] = reason ? [{ block, text: reason, topic: "aside", isContinued: true }] : [];
  return withRemarks(sentencesOf(quoted ?? job))
    .flatMap(withPleaApart)
    .map(
      (sentence, at): Statement => ({
        ...said,
        ...(quoted && { topic: "problem" as const }),
        block,
        priority,
        text: withPlainIf(sentence.replace(QUESTION_OR_ANSWER, "")),
        isContinued: at > 0,
      }),
    )
    .concat(aside);
}

/** A request tells how things are, asks for something, and goes on to the details. */
export type Stage = "telling" | "asking" | "detailing";

const duties = new WeakMap<readonly Statement[], number[]>();

/** Whether a duty has been stated before it, and whether one is still to come. */
function phaseOf(at: number, all: readonly Statement[]): string {
  const found = duties.get(all) ?? all.flatMap(({ text }, index) => (cue("binding").test(text) ? index : []));
  duties.set(all, found);
  return `${at > (found[0] ?? at)} ${at < (found.at(-1) ?? at)}`;
}

const firstPleas = new WeakMap<readonly Statement[], number>();

/** Undefined where nothing is asked for early on, as in a spec. */
export function stageOf(at: number, all: readonly Statement[]): Stage | undefined {
  const first =
    firstPleas.get(all) ??
    all
      .slice(0, MAX_TOLD + 1)
      .findIndex(({ text }) => isPlea(text) && !pattern("^<softener>|<toReader>|<ruledOut>").test(withoutPlea(text)));
  firstPleas.set(all, first);
  // In the opening sentences, a duty is what someone has to do today.
  if (first < 0 || all.slice(2, first).some(({ text }) => cue("duty").test(text))) return undefined;
  return at < first ? "telling" : at === first ? "asking" : "detailing";
}

function jointOf({ block, isContinued }: Statement, last: Statement | undefined): Joint {
  const isListed = block.rows[0].kind !== "text";
  if (isContinued) return isListed ? "item sentence" : "sentence";
  if (last?.block.section !== block.section) return "section";
  return isListed && last.block.rows[0].kind !== "text" ? "item" : "paragraph";
}

/** `all` are the statements that are read together. */
export function surroundingsOf(statement: Statement, at: number, all: readonly Statement[]): Surroundings {
  const { block, label, topic, isContinued, text } = statement;
  const [row] = block.rows;
  const form = row.isTask ? "task" : row.number ? "numbered" : row.kind;
  const position = `${Math.floor((5 * at) / all.length)} ${block.section.rank === 0 && form}`;
  return {
    joint: jointOf(statement, all[at - 1]),
    heading: block.isAfterList ? "" : block.section.title,
    outerHeading: block.section.parent?.title ?? "",
    label: label ?? "",
    before: isContinued ? (all[at - 1]?.text ?? "") : "",
    marks: [
      `topic ${topic}`,
      `${topic} ${form}`,
      form,
      `continued ${isContinued}`,
      `position ${position}`,
      `duties ${phaseOf(at, all)}`,
      `first ${block.section === all[0]?.block.section} ${block === all[0]?.block} ${form}`,
      `${stageOf(at, all)} ${isPlea(text)}`,
      `opening ${block === all[0]?.block && block !== all.at(-1)?.block && block.section.rank === 0} ${stageOf(at, all)}`,
      `last ${at === all.length - 1}`,
    ],
  };
}
