import { expect, test } from "vitest";
import { englishRepo, L2, newDomain, newPitch, SMALL, update } from "../support/fixtures/english.js";
import * as ko from "../support/fixtures/korean.js";
import { prose } from "../support/prose.js";
import { interviewed, interviewedOnEmulator, onlyPitch, times, withProfile } from "./shortcuts.js";

const CONFIG = ".immutable-prd/config.yml";

test("a repository without pitches gets its scaffolding in the first pull request", async () => {
  const { stage, asked } = await interviewedOnEmulator({ files: { "README.md": "# Specs\n" } });
  const { pull } = await onlyPitch(stage);
  expect(asked[0]).toBe("setup");
  expect(Object.keys(pull.added)).toEqual(expect.arrayContaining([CONFIG, "pitches/README.md", "pitches/TEMPLATE.md"]));
  expect(pull.added["pitches/README.md"]).toContain("| `loans` |");
  expect((await pull.checks()).map(({ conclusion }) => conclusion)).toEqual(["success"]);
});

test("declining the scaffolding adds only the pitch", async () => {
  const { stage } = await interviewed({ files: { "README.md": "# Specs\n" }, answers: { setup: "no" } });
  expect(Object.keys((await stage.pull()).added)).toHaveLength(1);
});

test("without a config, the language comes from the allowlist", async () => {
  const { [CONFIG]: _config, ...files } = ko.koreanRepo;
  expect((await interviewed({ files }, "route")).last.body).toContain("추천");
});

test("an app-only repository is told where pitches belong", async () => {
  const config =
    "version: 3\nrepo_mode: two-repo-app\nteam_language: en\nadr_path: adr/\nspec_repo_path: ../library-specs\n";
  const { last } = await interviewed({ files: { [CONFIG]: config } });
  expect([last.ask, last.body.includes("library-specs")]).toEqual(["stopped", true]);
});

test("a broken config is named with its line, and the interview carries on once it is mended", async () => {
  const { stage, thread, last, finish } = await interviewedOnEmulator({
    files: { ...englishRepo, [CONFIG]: "version: 3\nteam_language: [en\n" },
  });
  expect(last.ask).toBe("waiting");
  expect(last.body).toMatch(/config\.yml.*line \d/);
  await stage.restart();
  expect((await thread.last()).id).toBe(last.id);
  await stage.commit({ [CONFIG]: englishRepo[CONFIG] });
  expect((await thread.reply("/prd resume")).ask).toBe("route");
  expect((await finish()).last.ask).toBe("done");
});

test("an unreadable pitch is named once and skipped", async () => {
  const broken = "pitches/loans/2026-05-01-broken.md";
  const { thread, last } = await interviewed({
    files: { ...englishRepo, [broken]: "---\ndomain: [loans\n---\n# Broken\n" },
  });
  expect(last.ask).toBe("done");
  expect((await thread.botComments()).filter(({ body }) => body.includes(broken))).toHaveLength(1);
});

test("a team's own section and criterion are asked, and an old schema is pointed out", async () => {
  const profile = `sections:
  - { id: background, heading: Why, required: true }
  - { id: metrics, heading: Success Metrics, required: true }
  - { id: user_stories, heading: Behaviour, required: true, structure: consolidated }
  - { id: edge_cases, heading: Corners, required: true }
  - { id: no_gos, heading: Not Now, required: true }
gate:
  pass_threshold: 2
  criteria:
    - { id: background_clear, label: Clear }
    - { id: legal, label: Legal has seen it }
`;
  const answers = { "section.metrics": "Wasted visits fall by half.", "criterion.legal": ["no", "yes"] };
  const { stage, thread, asked } = await interviewed({ files: withProfile(englishRepo, profile), answers });
  const { text } = await onlyPitch(stage);
  expect(text.match(/^#{2,3} .*/gm)).toEqual([
    "## Why",
    "## Success Metrics",
    "## Behaviour",
    "## Corners",
    "## Not Now",
  ]);
  expect(text).toContain("Wasted visits fall by half.");
  expect(times(asked, "criterion.legal")).toBeGreaterThan(0);
  expect((await thread.botComments())[0].body).toMatch(/schema/i);
});

test("a newer repository gets its Inputs table and its ticket", async () => {
  const files = withProfile(englishRepo, "profile_schema: 9\n");
  files[CONFIG] += "requirement_contract:\n  enforcement: required\n  tracker: github\n";
  const answers = {
    "story.happy": `${newPitch.answers["story.happy"]}\nMUST The member enters a pickup branch.`,
    inputs: "Branch | picked from a list | any open branch | Reserve stays disabled",
  };
  const { stage } = await interviewed({ files, answers });
  const { text } = await onlyPitch(stage);
  expect(text).toContain("| Branch | picked from a list | any open branch | Reserve stays disabled |");
  expect(text).toMatch(/tickets:\n.*tracker: github\n.*id: "1"\n.*version: /);
});

test("a pitch saved with a byte-order mark and CRLF is updated, and its flip changes only the value", async () => {
  const saved = `\ufeff${englishRepo[SMALL].replace("deprecated: false", "deprecated: False # live").replaceAll("\n", "\r\n")}`;
  const { stage } = await interviewedOnEmulator({ files: { ...englishRepo, [SMALL]: saved }, ...update });
  const { pull, text } = await onlyPitch(stage);
  expect(pull.edited[SMALL].replace(/true/i, "False")).toBe(saved);
  expect(text).toMatch(/^---\ndomain: loans\n[\s\S]*21 days/);
});

test("in a newer repository, a part of a split gets the Inputs table that its rules call for", async () => {
  const typed = englishRepo[L2].replace("applies the author filter", "applies the author that a member types");
  const files = withProfile({ ...englishRepo, [L2]: typed }, "profile_schema: 9\n");
  const inputs = ["don't know", "Author | typed | up to 80 letters | the list stays as it was"];
  const { stage, asked } = await interviewed({
    files,
    answers: { route: `split ${L2}`, "split.boundaries": "1+2, 3+4+5", inputs },
  });
  expect(times(asked, "inputs")).toBe(2);
  expect(Object.values((await stage.pull()).added).filter((text) => text.includes("| Author | typed |"))).toHaveLength(
    1,
  );
});

test("updating a pitch from before stories had headings gives it some", async () => {
  const flat = englishRepo[SMALL].replace(/### .*\n\n/g, "");
  const { stage } = await interviewed({ files: { ...englishRepo, [SMALL]: flat }, ...update });
  const { text } = await onlyPitch(stage);
  expect(text.match(/^### .*/gm)).toEqual(["### They press Renew", "### The member presses Renew"]);
  expect(text.replace(/### .*\n\n/g, "")).toContain(flat.slice(flat.indexOf("\n# ")).replace("14 days", "21 days"));
});

test("a pitch whose frontmatter names another domain than its folder is not updated", async () => {
  const files = { ...englishRepo, [SMALL]: englishRepo[SMALL].replace("domain: loans", "domain: members") };
  const { thread } = await interviewed({ files }, "route");
  const { ask, body } = await thread.reply(update.answers.route);
  expect([ask, prose("route.misfiled").test(body)]).toEqual(["route", true]);
});

test("a draft over max_bytes with too few stories to split is shortened instead", async () => {
  const files = withProfile(englishRepo, "profile_schema: 8\nmax_bytes: 2000\n");
  const answers = {
    "background.approach": "A queue saves a visit. ".repeat(60),
    lint: "edit B3 A queue saves a visit.",
  };
  const { last, asked } = await interviewed({ files, answers });
  expect([last.ask, asked.includes("lint"), asked.includes("split.boundaries")]).toEqual(["done", true, false]);
});

test("a new domain's description goes in the allowlist's own column", async () => {
  const readme = "| Domain | Owner | Description |\n|---|---|---|\n| `loans` | Desk | Borrowing |\n";
  const { stage } = await interviewed({ files: { ...englishRepo, "pitches/README.md": readme }, ...newDomain });
  expect((await stage.pull()).edited["pitches/README.md"]).toBe(
    `${readme}| \`reservations\` | | Queues for books that are out |\n`,
  );
});
