import { toString as textOf } from "mdast-util-to-string";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { visit } from "unist-util-visit";
import type { Advice, IssueText, Situation } from "../interview/advisor.js";
import { sentencesOf } from "../language/sentences.js";
import { coverage, termsOf } from "../language/words.js";
import type { Pitch } from "../pitch/document.js";
import type { Profile } from "../pitch/profile.js";
import type { PitchFile } from "../spec-repo/spec-repo.js";
import { libraryOf } from "./retrieval.js";

const MAX_ISSUE_CHARACTERS = 6000;
const markdown = unified().use(remarkParse).freeze();

export function openingOf(issue: IssueText): string {
  return issue.body.slice(0, MAX_ISSUE_CHARACTERS);
}

/** The sentences of the issue's paragraphs: no headings, bold prompts, comments or code. */
export function issueSentences(issue: IssueText): string[] {
  const sentences: string[] = [];
  visit(markdown.parse(openingOf(issue)), "paragraph", ({ children }) => {
    const hasPrompt = children[0]?.type === "strong" && /^(?:\n|$)/.test(textOf(children[1]));
    sentences.push(...sentencesOf(textOf(children.slice(hasPrompt ? 1 : 0), { includeHtml: false })));
  });
  return sentences;
}

export function contextSentences({ context }: Situation): Advice<string>[] {
  return context.flatMap(({ name, points }) =>
    points
      .flatMap(sentencesOf)
      .map((value) => ({ value, source: { kind: "context" as const, name: name || undefined } })),
  );
}

/** What the feature is about, in the author's words so far. */
export function topicOf({ issue, draft }: Situation): string {
  const lines = draft.lines.filter(({ kind }) => ["title", "story", "step", "rule"].includes(kind));
  return [issue.title, openingOf(issue), ...lines.map(({ text }) => text)].join("\n");
}

/** The closest active pitches, other than the one being superseded. */
export function neighboursOf(situation: Situation, limit: number): PitchFile[] {
  return libraryOf(situation.repo)
    .search(topicOf(situation), limit + 1)
    .map(({ file }) => file)
    .filter(({ path }) => path !== situation.predecessor)
    .slice(0, limit);
}

export function alreadySays(lines: Pitch["lines"], text: string): boolean {
  const terms = termsOf(text);
  return lines.some((line) => coverage(terms, termsOf(line.text)) >= 0.8);
}

/** Whether the text would pass the language check and the gate's hunt for open questions. */
export function isFitToKeep(text: string, profile: Profile): boolean {
  const withoutNames = profile.productNames.reduce((rest, name) => rest.replaceAll(name, ""), text);
  const tags = [profile.gate.unresolvedTag, ...profile.keywords.map(({ token }) => `[${token}]`)];
  return (
    !tags.some((tag) => text.includes(tag)) &&
    [...profile.identifierPatterns, ...profile.vagueWords].every(
      ({ pattern }) => pattern.find(withoutNames).length === 0,
    )
  );
}
