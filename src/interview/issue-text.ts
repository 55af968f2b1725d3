import { wordList } from "../language/lexicon.js";
import { TITLE_TAG } from "../pitch/naming.js";
import { paragraphs } from "../reading/clean/plain.js";
import { clip, oneLine } from "../text/escape.js";
import type { IssueText } from "./advisor.js";
import { LIMITS } from "./limits.js";
import type { Turn } from "./turn.js";

const FILLER = new Set([...wordList("stopWords"), ...wordList("issueFiller")]);

function meaningfulWords(text: string): string[] {
  return (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).filter((word) => !FILLER.has(word));
}

export function saysWhatItIsAbout(issue: IssueText): boolean {
  return meaningfulWords(`${issue.title} ${issue.body}`).length >= 2;
}

/** The issue, with whatever the author has since said about its subject. */
export function issueTextOf({ world, state }: Turn): IssueText {
  const body = [world.issue.body, state.idea, state.contextScope].filter(Boolean).join("\n\n");
  const title = oneLine(world.issue.title)
    .replace(TITLE_TAG, "")
    .replace(/^[-–—:|] +/, "");
  const [opening = title] = meaningfulWords(title).length > 0 ? [] : paragraphs(state.idea ?? body);
  return {
    title: clip(opening || world.issue.title, LIMITS.titleCharacters).replace(/^[a-z](?=[a-z]*\b)/, (letter) =>
      letter.toUpperCase(),
    ),
    body,
  };
}

export function linksIn(text: string): string[] {
  const links = text.match(/https?:\/\/[^\s<>)\]"']+/g) ?? [];
  // Screenshots hold nothing that the bot can read.
  const pages = links.filter((link) => !/user-attachments|user-images|\.(?:png|jpe?g|gif|webp)$/i.test(link));
  return [...new Set(pages.map((link) => link.replace(/[.,;:!?]$/, "")))];
}
