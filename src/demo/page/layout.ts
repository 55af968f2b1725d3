import type { Strings } from "../../text/strings.js";
import { REPOSITORY } from "../emulator.js";
import type { Sandbox } from "../sandbox.js";
import type { Example } from "../seed.js";
import { type Html, html } from "./html.js";

/** Pages have GitHub's paths, so the links in the bot's comments lead to them. */
export const HOME = `/${REPOSITORY.owner}/${REPOSITORY.repo}`;

export interface Site {
  readonly sandbox: Sandbox;
  readonly strings: Strings;
  readonly example: Example;
}

export interface Page {
  readonly title: string;
  readonly content: Html;
  /** The bot is still at work, so the page loads itself again. */
  readonly isPending?: boolean;
}

export function layout({ title, content, isPending }: Page, strings: Strings): Html {
  return html`<!doctype html>
<html lang="${strings.language}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  ${isPending && html`<meta http-equiv="refresh" content="2">`}
  <title>${title} · prd-bot</title>
  <link rel="icon" href="data:,">
  <link rel="stylesheet" href="/page.css">
</head>
<body>
  <header class="top">
    <a href="${HOME}">${REPOSITORY.owner} / <strong>${REPOSITORY.repo}</strong></a>
    <span>${strings.text("demo.page.notice")}</span>
  </header>
  <main>${content}</main>
</body>
</html>`;
}

/** A box with a caption, as comments and files have. */
export function card(caption: Html, body: Html, { id, kind = "" }: { id?: string; kind?: string } = {}): Html {
  return html`<article class="card ${kind}" ${id && html`id="${id}"`}><header>${caption}</header>${body}</article>`;
}

export function notice(text: string, strings: Strings): Page {
  return { title: text, content: html`<h1>${text}</h1><p><a href="${HOME}">${strings.text("demo.page.home")}</a></p>` };
}
