import { issueOfBranch, LABEL } from "../../pull-request/branch.js";
import { REPOSITORY } from "../emulator.js";
import { type Post, readComments } from "../issues.js";
import { readPulls, undefinedIfNotFound } from "../repository.js";
import { VISITOR } from "../sandbox.js";
import { isEnding, scriptedReply } from "../script.js";
import { commentCard } from "./comment.js";
import { type Html, html } from "./html.js";
import { card, HOME, type Page, type Site } from "./layout.js";
import { pullSummary } from "./pull.js";

const MAX_COMMENT_LENGTH = 65_536;
const GLANCE_MS = 50;

export async function threadPage(site: Site, number: number): Promise<Page | undefined> {
  const { sandbox, strings, example } = site;
  const isPending = !(await sandbox.isIdleWithin(GLANCE_MS));
  const client = sandbox.client();
  const issue = (await client.issues.get({ ...REPOSITORY, issue_number: number }).catch(undefinedIfNotFound))?.data;
  if (!issue) return undefined;
  const comments = await readComments(client, number);
  const pulls = (await readPulls(client)).filter((pull) => issueOfBranch(pull.branch) === number);
  const suggestion = issue.title === example.issue.title ? exampleReply(site, comments) : undefined;
  const working = html`<p class="muted" role="status">${strings.text("demo.thread.working")}</p>`;
  return {
    title: issue.title,
    isPending,
    content: html`<h1>${issue.title} <span class="muted">#${number}</span></h1>
      <p><span class="state open">${strings.text("demo.thread.open")}</span> <span class="tag">${LABEL}</span></p>
      ${commentCard({ author: VISITOR, body: issue.body || strings.markdown("demo.thread.no_body") }, strings)}
      ${comments.map((comment) => commentCard(comment, strings))}
      ${isPending ? working : replyForms(site, number, suggestion)}
      ${pulls.map((pull) => pullSummary(pull, strings))}`,
  };
}

function exampleReply({ example }: Site, comments: readonly Post[]): string | undefined {
  const asked = comments.flatMap((comment) => comment.ask ?? []);
  const current = asked.pop();
  return current === undefined || isEnding(current) ? undefined : scriptedReply(example.answers, current, asked);
}

function replyForms({ strings }: Site, number: number, suggestion: string | undefined): Html {
  const action = `${HOME}/issues/${number}/comments`;
  const own = html`<form method="post" action="${action}">
    <textarea id="reply" name="body" rows="4" maxlength="${MAX_COMMENT_LENGTH}" required></textarea>
    <div class="actions"><button class="primary">${strings.text("demo.thread.comment")}</button></div>
  </form>`;
  const suggested = html`<form method="post" action="${action}" class="example">
    <input type="hidden" name="body" value="${suggestion}">
    <pre>${suggestion}</pre>
    <div class="actions"><button>${strings.text("demo.thread.send_example")}</button></div>
  </form>`;
  const caption = html`<label for="reply">${strings.text("demo.thread.reply")}</label>`;
  return card(caption, html`${own}${suggestion !== undefined && suggested}`);
}
