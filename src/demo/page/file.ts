import { readFrontmatter } from "../../pitch/parse/frontmatter.js";
import { textOf } from "../diff.js";
import { renderFile } from "../markdown.js";
import { readFile } from "../repository.js";
import { Html, html } from "./html.js";
import { card, HOME, type Page, type Site } from "./layout.js";

export function filePath(ref: string, path: string): string {
  return `${HOME}/blob/${ref}/${path.split("/").map(encodeURIComponent).join("/")}`;
}

/** `address` is a ref and a path, and either may hold slashes. */
export async function filePage({ sandbox }: Site, address: string): Promise<Page | undefined> {
  const parts = address.split("/");
  for (let cut = 1; cut < parts.length; cut++) {
    const path = parts.slice(cut).join("/");
    const bytes = await readFile(sandbox.client(), parts.slice(0, cut).join("/"), path);
    if (bytes) return { title: path, content: fileCard(path, textOf(bytes)) };
  }
  return undefined;
}

export function fileCard(path: string, text: string): Html {
  const body = path.endsWith(".md") ? document(text) : html`<pre>${text}</pre>`;
  return card(html`<code>${path}</code>`, html`<div class="markdown">${body}</div>`, { kind: "file" });
}

function document(text: string): Html {
  const frontmatter = readFrontmatter(text);
  const bodyStart = "bodyStart" in frontmatter ? frontmatter.bodyStart : 0;
  const settings = text.slice(0, bodyStart).trim();
  return html`${settings && html`<pre>${settings}</pre>`}${new Html(renderFile(text.slice(bodyStart)))}`;
}
