import type { Strings } from "../../text/strings.js";
import { diffLines, textOf } from "../diff.js";
import { BOT_LOGIN } from "../emulator.js";
import { type ChangedFile, type PullRequest, readPulls } from "../repository.js";
import { commentCard } from "./comment.js";
import { fileCard } from "./file.js";
import { type Html, html } from "./html.js";
import { card, HOME, type Page, type Site } from "./layout.js";

const PITCH_NAME = /\/\d{4}-\d{2}-\d{2}-[^/]*\.md$/;

export async function pullPage({ sandbox, strings }: Site, number: number): Promise<Page | undefined> {
  const pull = (await readPulls(sandbox.client())).find((candidate) => candidate.number === number);
  if (!pull) return undefined;
  return {
    title: pull.title,
    content: html`<h1>${pull.title} <span class="muted">#${number}</span></h1>
      <p>${pull.isDraft && html`<span class="state">${strings.text("demo.pull.draft")}</span>`}
        <code>${pull.branch}</code></p>
      ${commentCard({ author: BOT_LOGIN, body: pull.body }, strings)}
      ${changes(pull, strings)}`,
  };
}

/** How a thread ends. */
export function pullSummary(pull: PullRequest, strings: Strings): Html {
  return html`<section id="pull">
    <h2><a href="${HOME}/pull/${pull.number}">${strings.text("demo.pull.name", { number: pull.number })}</a></h2>
    <p>${pull.title}</p>
    ${changes(pull, strings)}
  </section>`;
}

function changes({ files }: PullRequest, strings: Strings): Html {
  const pitches = files.filter(({ path, before }) => !before && PITCH_NAME.test(path));
  return html`<h3>${strings.text("demo.pull.diff")}</h3>
    ${files.map(diffCard)}
    ${pitches.length > 0 && html`<h3>${strings.text("demo.pull.rendered")}</h3>`}
    ${pitches.map(({ path, after }) => fileCard(path, textOf(after)))}`;
}

function diffCard(file: ChangedFile): Html {
  const lines = diffLines(file).map(({ kind, text }) => html`<div class="${kind}">${text}</div>`);
  return card(html`<code>${file.path}</code>`, html`<div class="diff">${lines}</div>`);
}
