// Usage: npx tsx test/scripts/measure-stories.ts <folder of .feature files> [--show]
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Story } from "../../src/pitch/content.js";
import { startPitch } from "../../src/pitch/edit/skeleton.js";
import { addStories } from "../../src/pitch/edit/write.js";
import { lintPitch } from "../../src/pitch/gate/lint.js";
import { parsePitch } from "../../src/pitch/parse/parse.js";
import { cleanReply } from "../../src/reading/clean/clean.js";
import { rowsOf } from "../../src/reading/clean/rows.js";
import { missingPhases, readStories } from "../../src/reading/documents/stories.js";
import { bundledProfile } from "../../src/spec-repo/bundled-profile.js";

interface Scenario {
  readonly title: string;
  readonly steps: { word: string; text: string }[];
  /** Its lines in the file, tables and comments included. */
  readonly lines: string[];
}

const profile = bundledProfile("en");
const [folder, option] = process.argv.slice(2);

/** The expected reading, by Gherkin's line grammar. It shares no code with the reader that it judges. */
function scenariosIn(feature: string): Scenario[] {
  const scenarios: Scenario[] = [];
  let current: Scenario | undefined;
  for (const line of feature.split(/\r?\n/)) {
    const [, title] = /^\s*Scenario(?: Outline)?:(.*)/.exec(line) ?? [];
    const [, word, text] = /^\s*(Given|When|Then|And|But) (.*)/.exec(line) ?? [];
    if (title !== undefined) {
      current = { title: squeezed(title), steps: [], lines: [] };
      scenarios.push(current);
    }
    if (word && text) current?.steps.push({ word, text: squeezed(text) });
    if (!/^\s*@/.test(line)) current?.lines.push(line);
  }
  return scenarios.filter(({ steps }) => steps.length > 0);
}

function squeezed(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

function typed({ steps }: Scenario, write: (word: string, text: string) => string): string[] {
  return steps.map(({ word, text }) => write(word, text));
}

const LAYOUTS: Record<string, (scenario: Scenario) => string> = {
  "pasted as it is": ({ lines }) => lines.join("\n"),
  "in a code fence": ({ lines }) => ["```gherkin", ...lines, "```"].join("\n"),
  "bold bullets": (each) => [each.title, ...typed(each, (word, text) => `- **${word}** ${text}`)].join("\n"),
  "lower-case lines": (each) =>
    [each.title, ...typed(each, (word, text) => `${word.toLowerCase()} ${text}`)].join("\n"),
  "steps on one line": (each) => `${each.title}\n${typed(each, (word, text) => `${word} ${text}`).join(", ")}`,
  "mail wrapped at 72": (each) =>
    [each.title, ...typed(each, (word, text) => `${word} ${text}`.replace(/(?=.{73})(.{1,72}) /g, "$1\r\n"))].join(
      "\r\n",
    ),
};

function read(reply: string): { stories: Story[]; unread: string[] } {
  return readStories(rowsOf(cleanReply(reply)), profile.keywords);
}

/** One story, with the title and every step in its phase, letter for letter. A step may also carry its table. */
function isLossless(scenario: Scenario, reply: string): boolean {
  const { stories, unread } = read(reply);
  const [story] = stories;
  if (!story || stories.length > 1 || unread.length + story.rules.length > 0) return false;
  if (story.title !== scenario.title || story.steps.length !== scenario.steps.length) return false;
  const cells = reply.split("\n").flatMap((line) => (/^\s*\|/.test(line) ? line.split("|").map(squeezed) : []));
  const hasData = cells.length > 0 || reply.includes('"""');
  let phase = "given";
  return (
    cells.every((cell) => story.steps.some(({ text }) => text.includes(cell))) &&
    scenario.steps.every(({ word, text }, index) => {
      if (word !== "And" && word !== "But") phase = word.toLowerCase();
      const step = story.steps[index];
      return step?.phase === phase && (hasData ? step.text.startsWith(text) : step.text === text);
    })
  );
}

function share(count: number, total: number): string {
  return `${count} of ${total} (${((100 * count) / total).toFixed(1)}%)`;
}

function reportLayouts(scenarios: readonly Scenario[]): void {
  for (const [name, layout] of Object.entries(LAYOUTS)) {
    const lost = scenarios.filter((scenario) => !isLossless(scenario, layout(scenario)));
    console.log(`Read without loss, ${name}: ${share(scenarios.length - lost.length, scenarios.length)}`);
    if (option === "--show") for (const scenario of lost.slice(0, 5)) console.log(`${layout(scenario)}\n`);
  }
}

function reportLint(stories: readonly Story[]): void {
  const blank = parsePitch(startPitch({ profile, title: "Sample", domain: "sample" }), profile);
  const findings = stories.map((story) => lintPitch(parsePitch(addStories(blank, [story]), profile), []));
  console.log(
    `Stories with a language finding: ${share(findings.filter((each) => each.length > 0).length, stories.length)}`,
  );
  for (const kind of new Set(findings.flat().map((finding) => finding.kind))) {
    const found = findings.map((each) =>
      each.filter((finding) => finding.kind === kind).map((finding) => finding.found),
    );
    const counts = new Map<string, number>();
    for (const term of found.flatMap((terms) => [...new Set(terms)])) counts.set(term, (counts.get(term) ?? 0) + 1);
    const terms = [...counts].sort(([, a], [, b]) => b - a).map(([term, count]) => `${term} ×${count}`);
    console.log(
      `  ${kind}: ${share(found.filter((each) => each.length > 0).length, stories.length)}: ${terms.join(", ")}`,
    );
  }
}

const files = folder
  ? readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".feature"))
  : [];
const scenarios = files.sort().flatMap((name) => scenariosIn(readFileSync(join(folder ?? "", name), "utf8")));
if (scenarios.length === 0) {
  console.error("Name a folder that holds .feature files with scenarios.");
  process.exit(2);
}
const stories = scenarios.flatMap(({ lines }) => read(lines.join("\n")).stories);
console.log(`${scenarios.length} scenarios in ${files.length} files`);
reportLayouts(scenarios);
console.log(
  `With Given, When and Then of their own: ${share(stories.filter((story) => missingPhases(story).length === 0).length, stories.length)}`,
);
reportLint(stories);
