import { describe, expect, onTestFinished, test, vi } from "vitest";
import { type Intercept, jsonAnswer } from "../../src/demo/front.js";
import { commitFiles } from "../../src/demo/repository.js";
import { loadSpecRepo } from "../../src/github/snapshot.js";
import { blobIdOf } from "../../src/spec-repo/layout.js";
import type { SpecRepo } from "../../src/spec-repo/spec-repo.js";
import { englishRepo } from "../support/fixtures/english.js";
import { emulated } from "./emulated.js";

const REFUND = "pitches/area-3/2020-01-01-refund-a-fine.md";

function manyPitches(count: number): Record<string, string> {
  const paths = Array.from({ length: count - 1 }, (_, n) => `pitches/area-${n % 10}/2026-01-01-topic-${n}.md`);
  const text = (path: string) =>
    `---\ndomain: ${path.split("/")[1]}\nsupersedes: null\ndeprecated: false\n---\n# ${path}\n`;
  return Object.fromEntries([...paths, REFUND].map((path) => [path, text(path)]));
}

function withGraphql(files: Record<string, string>, answered = () => 250): Intercept {
  const texts = new Map(Object.values(files).map((text) => [blobIdOf(Buffer.from(text)), text]));
  return async (call, next) => {
    if (call.path !== "/graphql") return next(call);
    const limit = answered();
    const fields = [...JSON.parse(call.body).query.matchAll(/(\w+): object\(oid: "(\w+)"\)/g)];
    const repository = Object.fromEntries(
      fields.map(([, alias, id], at) => [alias, at < limit ? { text: texts.get(id) } : null]),
    );
    const errors = fields.length > limit ? [{ type: "RESOURCE_LIMITS_EXCEEDED", message: "Too much" }] : undefined;
    return limit === 0 ? jsonAnswer(502, {}) : jsonAnswer(200, { data: { repository }, errors });
  };
}

async function load(...request: Parameters<typeof loadSpecRepo>): Promise<SpecRepo> {
  const repo = await loadSpecRepo(...request);
  if ("broken" in repo) throw new Error(JSON.stringify(repo.broken));
  return repo;
}

describe("loadSpecRepo", () => {
  test("reads 2,000 pitches in a dozen calls, shared by interviews that open together", async () => {
    const files = { ".immutable-prd/config.yml": englishRepo[".immutable-prd/config.yml"], ...manyPitches(2000) };
    const { github, commit, calls } = await emulated(files, withGraphql(files));
    const repos = await Promise.all(
      ["Fines", "Loans", "Cards"].map((issueText) => load(github, { commit, issueText })),
    );
    expect(repos[0]?.pitches).toHaveLength(2000);
    expect(new Set(repos).size).toBe(1);
    expect(calls.length).toBeLessThanOrEqual(12);
  });

  test("asks GraphQL again after a partial answer or a 502, and spends no REST call on either", async () => {
    const [files, limits] = [manyPitches(300), [0, 60, 60]];
    const { github, commit, calls } = await emulated(
      files,
      withGraphql(files, () => limits.shift() ?? 100),
    );
    expect(await load(github, { commit, issueText: "" })).toMatchObject({ pitches: { length: 300 }, notices: [] });
    expect(calls.filter((call) => call.includes("/git/blobs/"))).toEqual([]);
  });

  test("says so when an outage cuts the read short, and reads the rest a minute later", async () => {
    const files = manyPitches(80);
    let limit = 0;
    const { github, commit } = await emulated(
      files,
      withGraphql(files, () => limit),
    );
    const notices = [{ key: "github.partly_read", params: { total: 80 } }];
    expect(await load(github, { commit, issueText: "" })).toMatchObject({ pitches: { length: 55 }, notices });
    limit = 250;
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 61_000 });
    onTestFinished(() => void vi.useRealTimers());
    expect(await load(github, { commit, issueText: "" })).toMatchObject({ pitches: { length: 80 }, notices: [] });
  });

  test("without GraphQL, reads the domain whole and a shortlist of others", async () => {
    const { github, commit, calls } = await emulated(manyPitches(300));
    const issueText = "Refunds for fines";
    const opening = await load(github, { commit, issueText });
    expect(opening.entries).toHaveLength(300);
    expect(opening.pitches.map(({ path }) => path)).toContain(REFUND);
    expect(new Set(opening.pitches.map(({ domain }) => domain)).size).toBe(10);

    const routed = await load(github, { commit, issueText, domain: "area-7" });
    expect(routed.pitches.filter(({ domain }) => domain === "area-7")).toHaveLength(30);
    expect(calls.filter((call) => call.includes("/git/blobs/")).length).toBeLessThanOrEqual(30 + 60);
    expect(calls.filter((call) => call.includes("graphql"))).toHaveLength(1);
  });

  test("a repeat costs nothing, and a commit that changes no pitch costs one call", async () => {
    const { github, commit, calls, admin } = await emulated(englishRepo);
    const first = await load(github, { commit, issueText: "Reserve" });
    calls.length = 0;
    expect(await load(github, { commit, issueText: "Reserve" })).toBe(first);
    expect(calls).toEqual([]);
    const later = await commitFiles(admin, { "src/code.ts": "" });
    expect(await load(github, { commit: later, issueText: "Reserve" })).toBe(first);
    expect(calls).toHaveLength(1);
  });

  test("a changed allowlist is seen, and so is a broken config", async () => {
    const { github, commit, admin } = await emulated(englishRepo);
    await load(github, { commit, issueText: "" });
    const allowlist = `${englishRepo["pitches/README.md"]}| \`events\` | Readings |\n`;
    const added = await commitFiles(admin, { "pitches/README.md": allowlist });
    expect((await load(github, { commit: added, issueText: "" })).domains.map(({ id }) => id)).toContain("events");
    const broken = await commitFiles(admin, { ".immutable-prd/config.yml": "version: [" });
    expect(await loadSpecRepo(github, { commit: broken, issueText: "" })).toHaveProperty("broken");
  });

  test("a load that failed is not remembered", async () => {
    let isDown = true;
    const { github, commit } = await emulated(englishRepo, async (call, next) =>
      isDown && call.path.includes("/blobs/") ? jsonAnswer(502, {}) : next(call),
    );
    await expect(load(github, { commit, issueText: "" })).rejects.toMatchObject({ status: 502 });
    isDown = false;
    expect((await load(github, { commit, issueText: "" })).pitches).toHaveLength(3);
  });
});
