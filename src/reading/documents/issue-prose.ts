import { cue, pattern } from "../../language/lexicon.js";
import { masked } from "../../language/punctuation.js";
import { sentencesOf } from "../../language/sentences.js";
import type { Keyword } from "../../pitch/profile.js";
import { paragraphs } from "../clean/plain.js";
import { rowsOf, sourceOf } from "../clean/rows.js";
import { markedRule, rulesIn } from "../sentences/rules.js";
import { addProse, TAKERS, takeEmbeddedStories, type Understood } from "./understood.js";

const AS_A = pattern("^<issueAsA>");
const WISH = cue("issueWish");
const ABOUT_THE_WORK = /^(?:we|i|you|someone|maybe|this (?:issue|ticket)|it should be (?:easy|simple))\b/i;
const EXCLUDES = pattern("^(.{2,200}?) ?<issueExcludes>(?:,? because (.+)|[:,] (.+))?\\.?$");
const DECLINES =
  /^we (?:won['’]t|will not|are not going to) (?:do|build|support|offer|add) (.{2,200}?)(?:,? because (.+?))?\.?$/i;
const SHORTEST_PROBLEM = 25;

/** "As a … I want … so that …" says who it is for and what they are after. */
export function takeAudience(understood: Understood, text: string): void {
  const said = paragraphs(text).flatMap(sentencesOf);
  addProse(understood, "audience", said.filter((sentence) => AS_A.test(masked(sentence))).join(" "));
}

function takeStatements(understood: Understood, said: readonly string[], keywords: readonly Keyword[]): void {
  for (const sentence of said) {
    const [, subject, because, reason = because] = EXCLUDES.exec(sentence) ?? DECLINES.exec(sentence) ?? [];
    const binds = cue("binding").test(masked(sentence)) && !ABOUT_THE_WORK.test(sentence) && !WISH.test(sentence);
    if (subject) understood.noGos.push({ subject, reason: reason ?? "" });
    else if (binds || markedRule(sentence, keywords)) understood.rules.push(...rulesIn(sentence, keywords));
  }
}

function takeParagraph(understood: Understood, paragraph: string, keywords: readonly Keyword[]): void {
  const said = sentencesOf(paragraph).filter((sentence) => !AS_A.test(masked(sentence)));
  const isPain = (sentence: string): boolean =>
    cue("issuePain").test(masked(sentence)) &&
    !WISH.test(sentence) &&
    !/\b(?:must|shall|should)\b/i.test(sentence) &&
    !markedRule(sentence, keywords);
  const facts = said.filter(
    (sentence) =>
      isPain(sentence) ||
      !(
        WISH.test(sentence) ||
        cue("binding").test(sentence) ||
        EXCLUDES.test(sentence) ||
        DECLINES.test(sentence) ||
        sentence.endsWith("?")
      ),
  );
  const problem = facts.some(isPain) ? facts.join(" ") : "";
  if (problem.length >= SHORTEST_PROBLEM) addProse(understood, "problem", problem);
  takeStatements(
    understood,
    said.filter((sentence) => !isPain(sentence)),
    keywords,
  );
}

/** Text under no known heading: only what its own wording shows to be a problem, a story, a rule or an exclusion. */
export function takeUnlabelled(understood: Understood, text: string, keywords: readonly Keyword[]): void {
  takeAudience(understood, text);
  const rows = rowsOf(takeEmbeddedStories(understood, text, keywords).join("\n\n")).filter(
    (row) => !row.isCode && row.kind !== "heading",
  );
  TAKERS.rules(understood, sourceOf(rows.filter((row) => row.isTask)), keywords);
  for (const paragraph of paragraphs(sourceOf(rows.filter((row) => !row.isTask))))
    takeParagraph(understood, paragraph, keywords);
}
