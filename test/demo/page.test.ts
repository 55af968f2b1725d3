import { once } from "node:events";
import { get } from "node:http";
import { afterAll, beforeAll, expect, test } from "vitest";
import type { Demo } from "../../src/demo/page/server.js";
import { prose } from "../support/prose.js";
import { demoIn } from "./start.js";

let demo: Demo;
beforeAll(async () => {
  demo = await demoIn("en");
});
afterAll(() => demo.stop());

function post(path: string, fields: Record<string, string>, headers = {}) {
  return fetch(`${demo.url}/acme/specs${path}`, { method: "POST", body: new URLSearchParams(fields), headers });
}

test("opening an issue leads to its thread, with the bot's first question", async () => {
  const response = await post("/issues", { title: "Gift <b>passes</b>", body: "" });
  const page = await response.text();
  expect(response.url).toMatch(/\/acme\/specs\/issues\/\d+$/);
  expect(page).toContain("Gift &#60;b&#62;passes");
  expect(page).toContain('class="card bot"');
  expect(page).not.toContain("Send this example answer");
});

test("an issue without a title is asked for again, with its description kept", async () => {
  const page = await (await post("/issues", { title: " ", body: "Two paragraphs of work" })).text();
  expect(page).toMatch(prose("demo.home.needs_title"));
  expect(page).toContain("Two paragraphs of work");
});

test("a pitch of the repository can be read", async () => {
  const response = await fetch(`${demo.url}/acme/specs/blob/main/pitches/classes/2026-05-11-check-in.md`);
  expect(await response.text()).toContain("<h1>Check in at the door</h1>");
});

test.each(["/nowhere", "/acme/specs/issues/99", "/acme/specs/pull/99", "/acme/specs/blob/main/no.md", "/%E0%A4%A"])(
  "%s is not found",
  async (path) => {
    expect((await fetch(demo.url + path)).status).toBe(404);
  },
);

test("a reply to no issue is not found, and an oversized one is refused", async () => {
  expect((await post("/issues/99/comments", { body: "ok" })).status).toBe(404);
  expect((await post("/issues/1/comments", { body: "x".repeat(1_000_001) })).status).toBe(413);
});

test("a request that names another site is refused", async () => {
  expect((await post("/issues", { title: "From elsewhere" }, { origin: "https://example.com" })).status).toBe(403);
  const [response] = await once(get(`${demo.url}/acme/specs`, { headers: { host: "example.com" } }), "response");
  expect(response.resume().statusCode).toBe(403);
});
