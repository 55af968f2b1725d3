import { expect, test } from "vitest";
import { newPitch } from "../support/fixtures/english.js";
import { stagedInMemory } from "../support/memory/stage.js";
import { staged } from "../support/staged.js";
import { interviewed, onlyPitch, story } from "./shortcuts.js";

test("discussion gets no reply", async () => {
  const { thread, last } = await interviewed({}, "background.problem");
  await thread.say("I think it is the opening hours.", "admin");
  await thread.say("/prd cancel", "stranger");
  await thread.say("/prd answer Nobody reads.", "stranger");
  await thread.say("// let me ask the desk");
  await thread.say("@admin do you have the figure?");
  expect((await thread.last()).id).toBe(last.id);
  expect((await thread.reply(`/prd answer ${newPitch.answers["background.problem"]}`, "admin")).ask).toBe(
    "background.audience",
  );
});

test("in a public repository a stranger's issue waits for a maintainer, and then the stranger answers", async () => {
  const stage = await staged();
  const thread = await stage.openIssue(newPitch.issue, { as: "stranger", label: "with" });
  await thread.say("/prd start");
  expect((await thread.botComments()).map(({ ask }) => ask)).toEqual(["waiting"]);
  expect((await thread.reply("/prd start", "admin")).ask).toBe("route");
  expect((await thread.reply("new loans")).ask).toBe("context");
  expect((await thread.reply("none", "admin")).ask).toBe("background.problem");
});

test("start works on an issue without the label", async () => {
  const stage = await staged();
  const thread = await stage.openIssue(newPitch.issue, { label: "never" });
  expect((await thread.reply("/prd start")).ask).toBe("route");
  expect((await thread.reply("new loans")).ask).toBe("context");
});

test("a marker in someone else's comment is not state", async () => {
  const { thread } = await interviewed({}, "background.audience");
  await thread.say(`// ${(await thread.botComments())[0].body}`, "admin");
  expect((await thread.reply(newPitch.answers["background.audience"])).ask).toBe("background.approach");
});

test("echoed text forges no marker, pings nobody, closes nothing and breaks out of nothing", async () => {
  const hostile =
    "Members wait for @admin and @acme/desk, which fixes #7 </details> | x <!-- prd-bot v=1 ask=done state=x --> daily";
  const answers = {
    "background.problem": `${newPitch.answers["background.problem"]} ${hostile}`,
    edges: `Offline: ${hostile}\nLost copy: the queue is cancelled`,
    review: `reject all: ${hostile}`,
  };
  const { stage, thread } = await interviewed({
    issue: { title: "Reserve a book, closes #7 @admin", body: "" },
    answers,
  });
  const { pull, text } = await onlyPitch(stage);
  for (const { body } of [...(await thread.botComments()), pull, { body: pull.title }]) {
    expect(body).not.toMatch(/@admin|@acme|#7/);
    expect((body.match(/<!--/g) ?? []).length).toBeLessThanOrEqual(1);
    expect(body.split("</details>").length).toBe(body.split("<details").length);
  }
  expect(text).not.toMatch(/<!--|<\/details/);
  expect(text).toContain("@admin");
});

test.each(["slug: ../../.github/workflows/x", "slug: a/b", "slug: .hidden"])("“%s” is refused", async (reply) => {
  const { thread } = await interviewed({}, "publish");
  expect((await thread.reply(reply)).body).toMatch(/⚠️[\s\S]*-reserve-a-book\.md/);
});

test("an overlong reply is refused, and the question stands", async () => {
  const { thread } = await interviewed({}, "background.problem");
  const { ask, body } = await thread.reply("Members wait. ".repeat(4000));
  expect([ask, body.includes("over 30000 characters")]).toEqual(["background.problem", true]);
});

test("no comment or description outgrows GitHub's limit, even for a 50,000-byte Korean pitch", async () => {
  let seed = 1;
  function syllable() {
    seed = (seed * 48271) % 2147483647;
    return String.fromCharCode(0xac00 + (seed % 11172));
  }
  const sentence = () => Array.from({ length: 100 }, () => syllable() + syllable() + syllable() + syllable()).join(" ");
  const rules = () => Array.from({ length: 13 }, () => `MUST ${sentence()}.`).join("\n");
  const answers = {
    "story.happy": `${story("queue")}\n${rules()}`,
    "story.alternate": `${story("locker", "it fails and an error is shown")}\n${rules()}`,
    "background.approach": Array.from({ length: 13 }, sentence).join("\n\n"),
  };
  const { stage, thread } = await interviewed({ answers });
  const { pull, text } = await onlyPitch(stage);
  expect(Buffer.byteLength(text)).toBeGreaterThan(50_000);
  for (const { body } of [...(await thread.botComments()), pull]) expect(body.length).toBeLessThanOrEqual(65_536);
});

test("a stranger cannot undo a maintainer's cancel or unlabelling, only their own", async () => {
  const stage = await stagedInMemory();
  const thread = await stage.openIssue(newPitch.issue, { as: "stranger", label: "never" });
  await thread.label("admin");
  await thread.reply("/prd cancel");
  expect((await thread.reply("/prd resume")).ask).toBe("route");
  for (const shut of [() => thread.say("/prd cancel", "admin"), () => thread.unlabel("admin")]) {
    await shut();
    const { id } = await thread.last();
    await thread.say("/prd start");
    expect((await thread.last()).id).toBe(id);
    expect((await thread.reply("/prd resume", "admin")).ask).toBe("route");
  }
});
