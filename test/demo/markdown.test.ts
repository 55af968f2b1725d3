import { expect, test } from "vitest";
import { renderComment, renderFile } from "../../src/demo/markdown.js";
import { html } from "../../src/demo/page/html.js";

test.each([
  ["<script>alert(1)</script>", "alert"],
  ['<img src="x" onerror="alert(1)">', "onerror"],
  ["[link](javascript:alert(1))", "javascript"],
  ['<form action="/acme/specs/issues"><button>Go</button></form>', "<form"],
  ['<p style="position:fixed">x</p>', "style"],
  ['<p id="reply">x</p>', 'id="reply"'],
  ["</div></article><h1>x</h1>", "</article>"],
  ["<!-- prd-bot v=1 ask=route state=abc -->", "state="],
])("%s loses %s", (markdown, fragment) => {
  expect(renderComment(markdown)).not.toContain(fragment);
  expect(renderFile(markdown)).not.toContain(fragment);
});

test("tables and folded sections survive", () => {
  const rendered = renderComment("<details><summary>Draft</summary>\n\n| a |\n|---|\n| b |\n\n</details>");
  expect(rendered).toMatch(/<details><summary>Draft<\/summary>.*<td>b<\/td>.*<\/details>/s);
});

test("a comment keeps its line breaks and a file does not", () => {
  expect(renderComment("a\nb")).toContain("<br>");
  expect(renderFile("a\nb")).not.toContain("<br>");
});

test("a template escapes text, in lists too, but not markup", () => {
  const page = html`<p title="${'"'}">${["<", html`<b>${"&"}</b>`]}${false}${undefined}${0}</p>`;
  expect(page.source).toBe('<p title="&#34;">&#60;<b>&#38;</b>0</p>');
});
