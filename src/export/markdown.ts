import type { Profile } from "../pitch/profile.js";
import { codeSpan, escapeMarkdown } from "../text/escape.js";
import type { Strings } from "../text/strings.js";
import { joined, paragraphsOf, passagesOf, type Source } from "./passages.js";
import type { ExportedRule, ExportedStory } from "./schema.js";

/** One domain's page. It explains its own keywords, so that it can be read with nothing beside it. */
export function markdownOf(domain: string, sources: readonly Source[], profile: Profile, strings: Strings): string {
  const keywords = profile.keywords
    .filter(({ meaning }) => meaning !== "")
    .map(({ token, meaning }) => `- **[${escapeMarkdown(token)}]** ${escapeMarkdown(meaning)}`);
  return joined(
    "\n\n",
    `# ${joined(": ", strings.text("export.title"), escapeMarkdown(domain))}`,
    `<!-- ${strings.text("export.made_by")} -->`,
    strings.text("export.about"),
    keywords.join("\n"),
    ...sources.flatMap((source) => pitchBlocks(source, strings)),
  );
}

function pitchBlocks(source: Source, strings: Strings): string[] {
  const { path, title, rules = [], stories } = source.pitch;
  return [
    `## ${escapeMarkdown(title || path)}`,
    strings.text("export.source", { path: codeSpan(path) }),
    ...paragraphsOf(source.pitch).map(escapeMarkdown),
    ...stories.flatMap((story) => storyBlocks(story, path)),
    ...(rules.length > 0 ? [`### ${strings.text("export.other_rules")}`, ruleList(rules, path)] : []),
    ...passagesOf(source).flatMap(({ heading, lines }) => [
      `### ${escapeMarkdown(heading)}`,
      lines.map(({ label, text }) => joined(" ", "-", escapeMarkdown(text), label && `(${label})`)).join("\n"),
    ]),
  ];
}

function storyBlocks({ label, title, steps, rules, notes = [] }: ExportedStory, path: string): string[] {
  return [
    joined(" ", "###", label, escapeMarkdown(title)),
    steps.map(({ keyword, text }) => joined(" ", `- **${keyword}**`, escapeMarkdown(text))).join("\n"),
    ruleList(rules, path),
    ...notes.map(escapeMarkdown),
  ];
}

function ruleList(rules: readonly ExportedRule[], path: string): string {
  return rules
    .map(
      ({ label, keyword, text }) =>
        `- **[${escapeMarkdown(keyword)}]** ${escapeMarkdown(text)} (${codeSpan(path)} ${label})`,
    )
    .join("\n");
}
