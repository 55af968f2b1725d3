import type { Strings } from "../../text/strings.js";
import { BOT_LOGIN } from "../emulator.js";
import { renderComment } from "../markdown.js";
import { Html, html } from "./html.js";
import { card } from "./layout.js";

export function commentCard(post: { id?: number; author: string; body: string }, strings: Strings): Html {
  const isBot = post.author === BOT_LOGIN;
  const name = post.author.replace("[bot]", "");
  const caption = html`<span class="avatar" aria-hidden="true">${name.charAt(0).toUpperCase()}</span>
    <strong>${name}</strong> ${isBot && html`<span class="tag">${strings.text("demo.thread.bot")}</span>`}`;
  const body = html`<div class="markdown">${new Html(renderComment(post.body))}</div>`;
  const id = post.id === undefined ? undefined : anchorOf(post.id);
  return card(caption, body, { id, kind: isBot ? "bot" : "person" });
}

export function anchorOf(commentId: number): string {
  return `issuecomment-${commentId}`;
}
