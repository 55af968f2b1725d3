import fc from "fast-check";
import { expect, test } from "vitest";
import { judgeDraft } from "../../src/interview/draft/gate.js";
import { propose } from "../../src/interview/draft/proposal.js";
import { mayWrite } from "../../src/spec-repo/writable.js";
import { startConversation } from "../support/conversation.js";
import * as en from "../support/fixtures/english.js";
import * as ko from "../support/fixtures/korean.js";

const NOISE = [
  ...[
    "ok",
    "yes",
    "no",
    "don't know",
    "done",
    "keep",
    "cancel",
    "what?",
    "ok, but make it 3 days",
    "1",
    "2",
    "b",
    "shared",
  ],
  ...[
    "1+2, 3+4+5",
    "1 accept, 2 no-go",
    "1: The app must say so.",
    "reject all: no",
    "slug: ../x",
    "title: # [MUST] <b>",
    "part 2",
  ],
  ...[
    "Given a, when b",
    "then c",
    "MUST userId is [TBD]",
    "a | b: c --> d",
    "The app [MUST] work smoothly",
    "Out of scope: Gifts",
  ],
  ...[
    "remove S1",
    "remove S2.R1",
    "remove B1",
    "remove E1",
    "remove N1",
    "remove T",
    "edit S1.G [TBD]",
    "edit T x",
  ].map((edit) => `/prd ${edit}`),
  ...[
    "add rule MUST x",
    "add edge y",
    "add no-go z",
    'replace "the" with ""',
    "back",
    "restart",
    "cancel",
    "resume",
  ].map((edit) => `/prd ${edit}`),
  ...[`update ${en.L3}`, `update ${en.L2}`, `split-from ${en.L2}`, "new-domain", "new members"],
];

function expectLawful(turn) {
  const { route, drafts } = turn.state;
  expect(route.intent === "update" && route.target.path === en.L3).toBe(false);
  for (const draft of drafts.filter(({ isCarried }) => !isCarried)) {
    expect(judgeDraft(turn, draft).passed).toBe(true);
    expect(draft.reviewRound).toBeGreaterThan(0);
  }
  for (const file of propose(turn).commits.flatMap(({ files }) => files)) {
    expect(mayWrite(turn.repo.settings, file.path)).toBe(true);
    expect(file.text ?? "").not.toMatch(/\[TBD\]|\[미확정\]|<!--|undefined/);
  }
}

test("whatever is replied, the state stays storable, and only a lawful draft is approved", async () => {
  const scripts = [en, ko].flatMap((language) =>
    ["newPitch", "update", "split", "newDomain", "deprecate"].map((flow) => ({
      files: language.englishRepo ?? language.koreanRepo,
      ...language[flow],
    })),
  );
  const noise = fc.array(fc.option(fc.constantFrom(...NOISE), { freq: 2, nil: undefined }), {
    minLength: 30,
    maxLength: 30,
  });
  const numRuns = Number(process.env.RUNS ?? 20);
  let approved = 0;
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...scripts), noise, async ({ files, issue, answers }, interruptions) => {
      const { ask, say, turn } = await startConversation(files, issue);
      for (const [count, interruption] of [...interruptions, ...Array(30)].entries()) {
        const scripted = [answers[ask()] ?? (ask() === "stopped" ? "/prd resume" : "ok")].flat();
        await say(interruption ?? scripted[count % scripted.length]);
        const { phase } = turn().state;
        const isAsking = !["open", "stopped", "done"].includes(ask());
        expect(isAsking).toBe(phase === "open");
        if (phase !== "publishing") continue;
        approved++;
        return expectLawful(turn());
      }
    }),
    { seed: Number(process.env.SEED ?? 11), numRuns },
  );
  expect(approved).toBeGreaterThan(numRuns / 2);
}, 600_000);
