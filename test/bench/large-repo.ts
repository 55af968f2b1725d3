import { configText, pitchText } from "../support/fixtures/pitch.js";

const words = (text: string): string[] => text.split(" ");
export const DOMAINS = words("loans members catalogue branches events fines rooms printing donations volunteers");
const VERBS = words("request share export schedule review cancel transfer archive rename compare print");
const KINDS = words("weekly family digital overdue shared junior seasonal guest audio rare local school archive");
const THINGS = words("list receipt ticket report shelf voucher reminder locker badge wishlist parcel survey pass");

function pick(list: readonly string[], index: number): string {
  return list[index % list.length] as string;
}

function numberedPitch(index: number): [path: string, text: string] {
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
  const text = pitchText({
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
  });
  return [`pitches/${domain}/2026-01-15-${thing.replace(" ", "-")}-${index + 1}.md`, text];
}

/** `count` valid pitches, no two alike, spread evenly over the domains. */
export function largeRepo(count: number): Record<string, string> {
  const rows = DOMAINS.map((domain) => `| \`${domain}\` | Everything about ${domain} |\n`).join("");
  return {
    ".immutable-prd/config.yml": configText("en"),
    "pitches/README.md": `# Pitches\n\n## Allowed Domains\n\n| Domain | Description |\n|---|---|\n${rows}`,
    ...Object.fromEntries(Array.from({ length: count }, (_, index) => numberedPitch(index))),
  };
}
