import { LRUCache } from "lru-cache";
import { toString as textOf } from "mdast-util-to-string";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { visit } from "unist-util-visit";
import type { Advice, IssueText, Situation } from "../interview/advisor.js";
import { pattern } from "../language/lexicon.js";
import { sentencesOf } from "../language/sentences.js";
import { coverage, termsOf } from "../language/words.js";
import type { Profile } from "../pitch/profile.js";
import type { PitchFile } from "../spec-repo/spec-repo.js";
import { libraryOf } from "./retrieval.js";
import type { Request } from "./surface.js";

const MAX_ISSUE_CHARACTERS = 6000;
const markdown = unified().use(remarkParse).freeze();

export function openingOf(issue: IssueText): string {
  return issue.body.slice(0, MAX_ISSUE_CHARACTERS);
}

const sentencesByBody = new LRUCache<string, readonly string[]>({
  max: 50,
  memoMethod(body) {
    const sentences: string[] = [];
    visit(markdown.parse(body), "paragraph", ({ children }) => {
      const hasPrompt = children[0]?.type === "strong" && /^(?:\n|$)/.test(textOf(children[1]));
      const text = textOf(children.slice(hasPrompt ? 1 : 0), { includeHtml: false, includeImageAlt: false });
      sentences.push(...sentencesOf(text).map((sentence) => sentence.replace(/^\[[ xX]\] /, "")));
    });
    return sentences.filter((sentence) => !pattern("^<issueBoilerplate>").test(sentence));
  },
});

/** The sentences of the issue's paragraphs: no headings, prompts, comments or code. */
export function issueSentences(issue: IssueText): readonly string[] {
  return sentencesByBody.memo(openingOf(issue));
}

export function contextSentences({ context }: Situation): Advice<string>[] {
  return context.flatMap(({ name, points }) =>
    points
      .flatMap(sentencesOf)
      .map((value) => ({ value, source: { kind: "context" as const, name: name || undefined } })),
  );
}

/** The sentences of the confirmed context, then of the issue. */
export function ownSentences(situation: Situation): Advice<string>[] {
  const source = { kind: "issue" } as const;
  return [...contextSentences(situation), ...issueSentences(situation.issue).map((value) => ({ value, source }))];
}

export function requestOf({ issue, draft }: Situation): Request {
  const [story] = draft.stories;
  const others = draft.lines.filter(({ kind }) => kind === "background");
  const told = story?.steps.map(({ text }) => text).join("\n") ?? "";
  return {
    title: draft.title || issue.title,
    story: told,
    // A link's address says nothing of the feature.
    body: [...issueSentences(issue), ...others.map(({ text }) => text), told].join("\n").replace(/https?:\S+/g, ""),
  };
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

export function alreadySays(lines: readonly { readonly text: string }[], text: string): boolean {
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
