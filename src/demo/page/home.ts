import { LABEL } from "../../pull-request/branch.js";
import { REPOSITORY } from "../emulator.js";
import type { NewIssue } from "../issues.js";
import { DEFAULT_BRANCH } from "../repository.js";
import { filePath } from "./file.js";
import { type Html, html } from "./html.js";
import { card, HOME, type Page, type Site } from "./layout.js";

const MAX_LISTED = 50;

/** The form for a new issue, filled with the example or with what was refused, then the issues and the files. */
export async function homePage(site: Site, refused?: NewIssue): Promise<Page> {
  const { strings } = site;
  const issue = refused ?? site.example.issue;
  const form = html`<form method="post" action="${HOME}/issues">
    ${refused && html`<p class="problem" role="alert">${strings.text("demo.home.needs_title")}</p>`}
    <label>${strings.text("demo.home.title")}<input name="title" value="${issue.title}" maxlength="256" required></label>
    <label>${strings.text("demo.home.body")}<textarea name="body" rows="5">${issue.body}</textarea></label>
    <div class="actions"><span class="tag">${LABEL}</span>
      <button class="primary">${strings.text("demo.home.open")}</button></div>
  </form>`;
  return {
    title: strings.text("demo.home.heading"),
    content: html`<h1>${strings.text("demo.home.heading")}</h1>
      <p class="muted">${strings.text("demo.home.intro")}</p>
      ${card(html`<strong>${strings.text("demo.home.new_issue")}</strong>`, form)}
      ${list(strings.text("demo.home.issues"), await issueLinks(site))}
      ${list(strings.text("demo.home.files"), await fileLinks(site))}`,
  };
}

function list(caption: string, links: readonly Html[]): Html | false {
  const rows = links.slice(0, MAX_LISTED).map((link) => html`<li>${link}</li>`);
  const rest = links.length > MAX_LISTED && html`<li class="muted">+${links.length - MAX_LISTED}</li>`;
  return links.length > 0 && card(html`<strong>${caption}</strong>`, html`<ul class="rows">${rows}${rest}</ul>`);
}

async function issueLinks({ sandbox }: Site): Promise<Html[]> {
  const { data } = await sandbox.client().issues.listForRepo({ ...REPOSITORY, state: "all", per_page: 100 });
  return data
    .filter((issue) => !issue.pull_request)
    .map(
      ({ number, title }) =>
        html`<a href="${HOME}/issues/${number}">${title}</a> <span class="muted">#${number}</span>`,
    );
}

async function fileLinks({ sandbox }: Site): Promise<Html[]> {
  const { data } = await sandbox.client().git.getTree({ ...REPOSITORY, tree_sha: DEFAULT_BRANCH, recursive: "1" });
  return data.tree
    .filter(({ type, size }) => type === "blob" && size !== 0)
    .map(({ path }) => html`<a href="${filePath(DEFAULT_BRANCH, path)}">${path}</a>`);
}
