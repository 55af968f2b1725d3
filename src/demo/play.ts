import { convert } from "html-to-text";
import { BREAK } from "../text/escape.js";
import type { Strings } from "../text/strings.js";
import { diffLines } from "./diff.js";
import { BOT_LOGIN } from "./emulator.js";
import { openLabelledIssue, type Post, postComment, readComments } from "./issues.js";
import { renderComment } from "./markdown.js";
import { readPulls } from "./repository.js";
import { type Sandbox, VISITOR } from "./sandbox.js";
import { isEnding, isStuck, scriptedReply } from "./script.js";
import type { Example } from "./seed.js";

/** One turn may wait for several answers of a model. */
const PATIENCE_MS = 15 * 60_000;
const WIDTH = 100;

/** Plays the example's author and prints both sides. True when it ended in a pull request. */
export async function playExample(
  sandbox: Sandbox,
  { issue, answers }: Example,
  strings: Strings,
  print: (text: string) => void,
): Promise<boolean> {
  const show = (speaker: string, text: string): void => print(`── ${speaker} ${"─".repeat(40)}\n${text.trim()}\n`);
  const asked: string[] = [];

  show(VISITOR, `${issue.title}\n\n${issue.body}`);
  const number = await openLabelledIssue(sandbox.client(), issue);
  for (let comment = await botAnswer(sandbox, number); comment?.ask; comment = await botAnswer(sandbox, number)) {
    show(BOT_LOGIN, plainText(comment.body));
    if (isEnding(comment.ask) || isStuck(comment.ask, asked)) break;
    const reply = scriptedReply(answers, comment.ask, asked);
    asked.push(comment.ask);
    show(VISITOR, reply);
    await postComment(sandbox.client(), number, reply);
  }

  const [pull] = await readPulls(sandbox.client());
  if (!pull) return false;
  show(strings.text("demo.pull.name", { number: pull.number }), pull.title);
  for (const file of pull.files) {
    const lines = diffLines(file).map((line) => line.text);
    show(file.path, lines.join("\n"));
  }
  print(strings.text("demo.play.finished", { replies: asked.length }));
  return true;
}

async function botAnswer(sandbox: Sandbox, number: number): Promise<Post | undefined> {
  await sandbox.isIdleWithin(PATIENCE_MS);
  const last = (await readComments(sandbox.client(), number)).at(-1);
  return last?.author === BOT_LOGIN ? last : undefined;
}

/** What a reader sees of a comment before unfolding anything. */
function plainText(markdown: string): string {
  const headings = ["h1", "h2", "h3", "h4"].map((selector) => ({ selector, options: { uppercase: false } }));
  return convert(renderComment(markdown).replaceAll(BREAK, ""), {
    wordwrap: WIDTH,
    selectors: [
      ...headings,
      { selector: "details", format: "skip" },
      { selector: "a", options: { ignoreHref: true } },
      { selector: "ul", options: { itemPrefix: "- " } },
      { selector: "table", format: "dataTable", options: { uppercaseHeaderCells: false, maxColumnWidth: 44 } },
    ],
  });
}
