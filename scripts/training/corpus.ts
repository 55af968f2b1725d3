import { readdirSync, readFileSync } from "node:fs";
import { z } from "zod";
import { ROLES, type Role } from "../../src/language/classifier.js";
import { sentencesOf } from "../../src/language/sentences.js";
import type { Sentence } from "../../src/language/word-features.js";
import type { Language } from "../../src/text/language.js";

export interface LabelledSentence {
  /** It has one of these. The marks of a reply do not say which kind of talk an unmarked sentence is. */
  readonly roles: readonly Role[];
  readonly question: string;
  readonly text: string;
}

export interface Mark {
  readonly letter: string;
  readonly start: number;
  readonly end: number;
}

export interface MarkedReply {
  readonly question: string;
  readonly sentences: readonly (Sentence & { readonly marks: readonly Mark[] })[];
}

const CONTENT: readonly Role[] = ["content"];
const TALK = ROLES.filter((role) => role !== "content" && role !== "correction" && role !== "pick");
export const BULLET = /^\s*(?:[-*+•·–] |\(?\d{1,2}[.)] )/;

const question = z.string().regex(/^[a-z]+$/);
const sentenceLine = z.tuple([z.enum(ROLES), question, z.string().min(1)]);
const replyLine = z.tuple([question, z.string().regex(/^(?:[^{}]|\{[bsgwtrchnyxov] [^{}]+\})+$/)]);

export function corpusFiles(kind: "sentences" | "replies" | "conversations" | "documents", language: Language): URL[] {
  const folder = new URL(`../../corpus/${kind}/${language}/`, import.meta.url);
  return readdirSync(folder)
    .sort()
    .map((name) => new URL(name, folder));
}

export function readLines<Line>(files: readonly URL[], schema: z.ZodType<Line>): Line[] {
  return files.flatMap((file) =>
    readFileSync(file, "utf8")
      .trimEnd()
      .split(/\r?\n/)
      .map((line, index) => {
        const parsed = schema.safeParse(line.split("\t"));
        if (!parsed.success) throw new Error(`${file.pathname}:${index + 1} is not in the format of corpus/README.md`);
        return parsed.data;
      }),
  );
}

export function withoutMarks(marked: string): { plain: string; marks: Mark[] } {
  const marks: Mark[] = [];
  const plain = marked.replace(/\{(\w) ([^{}]+)\}/g, (_, letter, words, index) => {
    const start = index - 4 * marks.length;
    marks.push({ letter, start, end: start + words.length });
    return words;
  });
  return { plain, marks };
}

function sentencesOfLine(line: string): MarkedReply["sentences"] {
  const { plain, marks } = withoutMarks(line.replace(BULLET, ""));
  let offset = 0;
  return sentencesOf(plain).map((text, at) => {
    const start = plain.indexOf(text, offset);
    offset = start + text.length;
    const own = marks.filter((mark) => mark.start < offset && mark.end > start);
    return {
      text,
      isContinued: at > 0,
      marks: own.map((mark) => ({ ...mark, start: Math.max(0, mark.start - start), end: mark.end - start })),
    };
  });
}

export function readReplies(language: Language): MarkedReply[] {
  return readLines(corpusFiles("replies", language), replyLine).map(([question, text]) => ({
    question,
    sentences: text.split("\\n").flatMap(sentencesOfLine),
  }));
}

/** A reply as a whole, its sentences, and as fragments the clauses that are marked and the talk between them. */
function sentencesOfReply({ question, sentences }: MarkedReply): LabelledSentence[] {
  const hasMarks = sentences.some(({ marks }) => marks.length > 0);
  const isCorrection = sentences.some(({ marks }) => marks.some(({ letter }) => "xov".includes(letter)));
  const whole = {
    roles: hasMarks ? CONTENT : TALK,
    question: "reply",
    text: sentences.map(({ text }) => text).join(" "),
  };
  const parts = sentences.flatMap(({ text, marks }): LabelledSentence[] => {
    const isChange = marks.some(({ letter }) => "xov".includes(letter));
    const asked = question === "other" ? "publish" : question;
    if (marks.length === 0)
      return [{ roles: hasMarks ? [...TALK, "pick", "correction"] : TALK, question: asked, text }];
    // New words alone read as any statement does, and only the draft shows that they correct it.
    if (isChange && marks.every(({ letter }) => letter === "v")) return [];
    if (isChange) return [{ roles: ["correction"], question: asked, text }];
    const talk = [text.slice(0, marks[0].start), text.slice(marks.at(-1)?.end)].filter(
      (each) => each.trim().split(" ").length > 2,
    );
    const opening = text.slice(marks[0].start, marks[0].end).split(" ").slice(0, 5).join(" ");
    const fragments =
      talk.length > 0 ? [...talk.map((each) => ({ roles: TALK, text: each })), { roles: CONTENT, text: opening }] : [];
    return [
      { roles: CONTENT, question: asked, text },
      ...fragments.map((fragment) => ({ ...fragment, question: "fragment" })),
    ];
  });
  return sentences.length > 1 && !isCorrection ? [whole, ...parts] : parts;
}

export function readSentences(language: Language): LabelledSentence[] {
  const lines = readLines(corpusFiles("sentences", language), sentenceLine);
  return [
    ...lines.map(([role, question, text]) => ({ roles: [role], question, text })),
    ...readReplies(language).flatMap(sentencesOfReply),
  ];
}
