import { configText, type PitchSketch, pitchText } from "../support/fixtures/pitch.js";

const words = (text: string): string[] => text.split(" ");
export const DOMAINS = words("loans members catalogue branches events fines rooms printing donations volunteers");
const VERBS = words("request share export schedule review cancel transfer archive rename compare print");
const KINDS = words("weekly family digital overdue shared junior seasonal guest audio rare local school archive");
const THINGS = words("list receipt ticket report shelf voucher reminder locker badge wishlist parcel survey pass");

function pick(list: readonly string[], index: number): string {
  return list[index % list.length] as string;
}

function numberedPitch(index: number): PitchSketch & { slug: string } {
  const domain = pick(DOMAINS, index);
  const thing = `${pick(KINDS, index)} ${pick(THINGS, Math.floor(index / KINDS.length))}`;
  const stories = [0, 1, 2].map((offset) => {
    const verb = pick(VERBS, index + offset);
    return {
      title: `Members ${verb} a ${thing}`,
      steps: [`a member with a ${thing}`, `they choose to ${verb} it`, `the ${thing} shows its new state`] as const,
      rules: [
        `MUST The app lets a member ${verb} a ${thing} up to ${index + 2} times a year.`,
        `SHOULD The app confirms the ${thing} by email within ${offset + 2} minutes.`,
      ],
    };
  });
  return {
    slug: `${thing.replace(" ", "-")}-${index + 1}`,
    language: "en",
    domain,
    title: `The ${thing}, part ${index + 1}`,
    background: `Members queue at the desk for each ${thing}, which costs the staff ${index + 10} hours a year.`,
    stories,
    edges: [
      ["The phone is offline", `The app keeps the ${thing} as it was and offers to try again`],
      [`The ${thing} was removed`, "The app says so and returns to the first screen"],
    ],
    noGo: `**A paper ${thing}** — the desk goes on handling those (*Outside scope*).`,
  };
}

function numberedPitches(count: number): ReturnType<typeof numberedPitch>[] {
  return Array.from({ length: count }, (_, index) => numberedPitch(index));
}

/** `count` valid pitches, no two alike, spread evenly over the domains. */
export function largeRepo(count: number): Record<string, string> {
  const rows = DOMAINS.map((domain) => `| \`${domain}\` | Everything about ${domain} |\n`).join("");
  return {
    ".immutable-prd/config.yml": configText("en"),
    "pitches/README.md": `# Pitches\n\n## Allowed Domains\n\n| Domain | Description |\n|---|---|\n${rows}`,
    ...Object.fromEntries(
      numberedPitches(count).map((pitch) => [`pitches/${pitch.domain}/2026-01-15-${pitch.slug}.md`, pitchText(pitch)]),
    ),
  };
}

/** The same pitches as OpenSpec's specs: a requirement with one scenario for each story. No sentence is added. */
export function largeOpenSpecRepo(count: number): Record<string, string> {
  return Object.fromEntries(
    numberedPitches(count).map((pitch) => [`openspec/specs/${pitch.slug}/spec.md`, specText(pitch)]),
  );
}

function specText({ title, background, stories, edges, noGo }: PitchSketch): string {
  const requirements = stories.flatMap(({ title, steps: [given, when, then], rules }) => [
    `### Requirement: ${title}`,
    rules.map((rule) => rule.replace(/^(\w+) The app (\w+)s /, "The app $1 $2 ")).join("\n"),
    `#### Scenario: ${title}`,
    `- **GIVEN** ${given}\n- **WHEN** ${when}\n- **THEN** ${then}`,
  ]);
  const table = ["| Case | Expected handling |", "|---|---|", ...edges.map((cells) => `| ${cells.join(" | ")} |`)];
  const rest = ["## Edge Cases", table.join("\n"), "## Out of Scope", `- ${noGo}\n`];
  return [`# ${title}`, "## Purpose", background, "## Requirements", ...requirements, ...rest].join("\n\n");
}
