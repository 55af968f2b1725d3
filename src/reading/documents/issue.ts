import { pattern } from "../../language/lexicon.js";
import { sentencesOf } from "../../language/sentences.js";
import type { Keyword } from "../../pitch/profile.js";
import { plainLines } from "../clean/plain.js";
import { takeAudience, takeUnlabelled } from "./issue-prose.js";
import { stepAtHead } from "./steps.js";
import { type Passage, passagesOf } from "./topics.js";
import { nothingUnderstood, TAKERS, takeFlagSentence, takeListedRules, type Understood } from "./understood.js";

export type { Understood };

const BOILERPLATE = pattern(
  String.raw`^[-*_ ]{0,4}(?:\[[ x]\] )?(?:<issueBoilerplate>|\[<issueTbd>\]|\.{3}$|<[^<>]{1,200}>$|!\[[^\]]{0,200}\]\(|<img )`,
);
const FRONTMATTER = /^---\n((?:(?:[\w-]+:|[ #-]).*\n){1,60}?)---(?:\n|$)/;

function withoutComments(text: string): string {
  const [first = "", ...others] = text.split("<!--");
  return (
    first +
    others.map((piece) => (piece.includes("-->") ? piece.slice(piece.indexOf("-->") + 3) : `<!--${piece}`)).join("")
  );
}

/** Gherkin's "Feature:" line repeats the title, and the three lines below it are one sentence. */
function withoutFeatureHeader(text: string): string {
  const header =
    /^ {0,8}Feature: .{0,200}\n((?: {0,8}(?:In order|As an?|I want|I need|So that)\b.{0,300}(?:\n|$)){0,3})/im;
  if (!/^ {0,8}Scenario/im.test(text)) return text;
  return text.replace(header, (_, narrative: string) =>
    narrative
      ? `Who: ${narrative
          .trim()
          .split(/\s*\n\s*/)
          .join(" ")}\n\n`
      : "",
  );
}

/** In Gherkin, "Background:" holds steps rather than a problem. */
function isGherkinBackground({ topic, lines }: Passage): boolean {
  const [first = ""] = plainLines(lines.slice(0, 3).join("\n"));
  return (
    topic === "problem" && lines.length < 60 && pattern("^<stepShared>").test(first) && stepAtHead(first) !== undefined
  );
}

/** Scenarios that follow one another are read together, since they may share a Background. */
export function passagesIn(text: string): Passage[] {
  const merged: Passage[] = [];
  for (const passage of passagesOf(text)) {
    const last = merged.at(-1);
    if (isGherkinBackground(passage)) merged.push({ topic: "stories", lines: ["Background:", ...passage.lines] });
    else if (last?.topic === "stories" && passage.topic === "stories") last.lines.push("Story:", ...passage.lines);
    else merged.push(passage);
  }
  return merged;
}

/** What an issue's body really says, and no more. */
export function readIssue(text: string, keywords: readonly Keyword[]): Understood {
  const understood = nothingUnderstood();
  const source = withoutComments(
    text
      .normalize("NFC")
      .replace(/\r\n?/g, "\n")
      .replace(/[\u200b\ufeff]/g, ""),
  ).trim();
  const [frontmatter = "", keys = ""] = FRONTMATTER.exec(source) ?? [];
  TAKERS.domain(understood, /^domain: *["']?([\w-]+)/m.exec(keys)?.[1] ?? "", keywords);
  const lines = source
    .slice(frontmatter.length)
    .split("\n")
    .map((line) => line.replace(/^ {0,3}> ?/, ""));
  const body = takeFlagSentence(
    understood,
    withoutFeatureHeader(lines.filter((line) => !BOILERPLATE.test(line.trim())).join("\n")),
  );
  // Stories keep their order, labelled or not.
  const loose = { ...nothingUnderstood(), stories: understood.stories };
  for (const { topic, opening, lines: own } of passagesIn(body)) {
    const mayListRules = topic === "approach" || topic === "aside";
    const said = mayListRules ? takeListedRules(understood, own.join("\n"), keywords) : own.join("\n");
    if (topic === "stories") takeAudience(loose, said.replace(/^Story: /, ""));
    if (topic) TAKERS[topic](understood, said, keywords);
    else takeUnlabelled(loose, `${opening?.raw ?? ""}\n${said}`, keywords);
  }
  // "Shoppers should get a receipt", alone, is a wish and not yet a rule.
  const isWish = !body.includes("\n") && sentencesOf(body).length === 1;
  const [problem, audience] = [understood.problem ?? loose.problem, understood.audience ?? loose.audience];
  return {
    ...understood,
    ...(problem && { problem }),
    ...(audience && { audience }),

    rules: [...(isWish ? [] : loose.rules), ...understood.rules],
    noGos: [...loose.noGos, ...understood.noGos],
  };
}
