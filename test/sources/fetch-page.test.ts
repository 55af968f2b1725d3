import type { LookupFunction } from "node:net";
import { gzipSync } from "node:zlib";
import { describe, expect, it, vi } from "vitest";
import { fetchPage } from "../../src/sources/fetch-page.js";
import { LOOPBACK, startMock } from "./loopback.js";

const toMock: LookupFunction = (_name, options, done) =>
  options.all ? done(null, [{ address: LOOPBACK, family: 4 }]) : done(null, LOOPBACK, 4);
const allowed = { lookup: toMock, allowedAddresses: [LOOPBACK] };
const PLAIN = { "content-type": "text/plain" };
const HTML = { "content-type": "text/html" };

function refusal(key: string) {
  return { problem: { key: `sources.${key}` } };
}

function serve(status: number, headers: Record<string, string>, body: string | Buffer = "") {
  return startMock((response) => response.writeHead(status, headers).end(body));
}

describe("the guard", () => {
  it.each([
    ["http", LOOPBACK],
    ["https", LOOPBACK],
    ["http", "mock.localhost"],
    ["https", "mock.localhost"],
  ])("opens no connection to a non-public address: %s://%s", async (scheme, host) => {
    const mock = await serve(200, PLAIN, "Internal notes.");
    expect(await fetchPage(`${scheme}://${host}:${mock.port}/`, { lookup: toMock })).toMatchObject(
      refusal("unreachable"),
    );
    expect(mock.connections()).toBe(0);
  });

  it("is on when no options are given", async () => {
    const mock = await serve(200, PLAIN, "Internal notes.");
    expect(await fetchPage(mock.url)).toMatchObject(refusal("unreachable"));
    expect(mock.connections()).toBe(0);
  });

  it("connects to the address it checked, resolving the name once", async () => {
    const mock = await serve(200, PLAIN, "Notes.");
    const lookup = vi.fn(toMock);
    expect(await fetchPage(`http://mock.localhost:${mock.port}/`, { ...allowed, lookup })).toEqual({ text: "Notes." });
    expect(lookup).toHaveBeenCalledOnce();
  });

  it.each([LOOPBACK, "mock.localhost"])("checks again at a redirect to %s", async (host) => {
    const allowedAddresses = [LOOPBACK];
    // The mock stops counting as public once it has answered.
    const mock = await startMock((response, { headers }) => {
      allowedAddresses.pop();
      response.writeHead(302, { location: `http://${headers.host?.replace(LOOPBACK, host)}/inside` }).end();
    });
    expect(await fetchPage(mock.url, { lookup: toMock, allowedAddresses })).toMatchObject(refusal("unreachable"));
    expect(mock.connections()).toBe(1);
  });

  it("says of an unknown name what it says of a private one", async () => {
    const mock = await serve(200, PLAIN);
    const lookup: LookupFunction = (_name, _options, done) => done(new Error("ENOTFOUND"), []);
    expect(await fetchPage(`http://mock.localhost:${mock.port}/`, { lookup })).toMatchObject(refusal("unreachable"));
  });

  it("follows a redirect without cookies or credentials", async () => {
    const mock = await startMock((response, { path }) =>
      path === "/old"
        ? response.writeHead(301, { location: "/new", "set-cookie": "visit=1" }).end()
        : response.writeHead(200, PLAIN).end("Moved notes."),
    );
    expect(await fetchPage(`${mock.url}/old`, allowed)).toEqual({ text: "Moved notes." });
    expect(Object.keys(mock.requests[1]?.headers ?? {}).sort()).toEqual([
      "accept",
      "accept-encoding",
      "connection",
      "host",
      "user-agent",
    ]);
  });

  it.each([
    ["ftp://HOST/notes", "bad_link"],
    ["http://user:word@HOST/notes", "auth_url"],
    ["/users/sign_in?next=notes", "auth_url"],
  ])("does not follow a redirect to %s", async (location, key) => {
    const mock = await startMock((response, { headers }) =>
      response.writeHead(302, { location: location.replace("HOST", headers.host ?? "") }).end(),
    );
    expect(await fetchPage(mock.url, allowed)).toMatchObject(refusal(key));
    expect(mock.requests).toHaveLength(1);
  });

  it("stops after five redirects", async () => {
    const mock = await serve(302, { location: "/again" });
    expect(await fetchPage(mock.url, allowed)).toMatchObject(refusal("too_many_redirects"));
    expect(mock.requests).toHaveLength(6);
  });

  it.each(["headers", "body"])("gives up on a server that never finishes its %s", async (part) => {
    const mock = await startMock((response) => part === "body" && response.writeHead(200, PLAIN).write("Start"));
    expect(await fetchPage(mock.url, { ...allowed, timeoutMilliseconds: 300 })).toMatchObject(refusal("timeout"));
  });

  it("does not wait on a server that switches protocols", async () => {
    const mock = await serve(101, { connection: "upgrade", upgrade: "websocket" });
    expect(await fetchPage(mock.url, allowed)).toMatchObject(refusal("unreachable"));
  });

  it("caps the size as sent and as decompressed", async () => {
    const large = Buffer.alloc(3 * 1024 * 1024, "a ");
    const plain = await serve(200, PLAIN, large);
    const packed = await serve(200, { ...PLAIN, "content-encoding": "gzip" }, gzipSync(large));
    expect(await fetchPage(plain.url, allowed)).toMatchObject(refusal("page_too_large"));
    expect(await fetchPage(packed.url, allowed)).toMatchObject(refusal("page_too_large"));
  });
});

describe("a page's text", () => {
  it("is the article, without menus or scripts, and nothing it refers to is loaded", async () => {
    const filler = "<p>Shoppers told us that typing a card number on a phone is slow, and that they often give up.</p>";
    const mock = await serve(
      200,
      HTML,
      `<!doctype html><html><head><title>Study</title><script src="/app.js"></script></head><body>
      <nav><a href="/">Home</a> Pricing</nav><article><h2>Findings</h2>${filler.repeat(8)}<img src="/chart.png">
      <p>Of all orders, <a href="/data">18%</a> end at Q&amp;A.</p><script>track()</script>
      <table><tr><th>Step</th><th>Loss</th></tr><tr><td>Card</td><td>12%</td></tr></table></article>
      <footer>All rights reserved</footer></body></html>`,
    );
    const page = await fetchPage(mock.url, allowed);
    for (const kept of ["# Findings\n", "Of all orders, 18% end at Q&A.", "Card 12%"]) {
      expect(page).toEqual({ text: expect.stringContaining(kept) });
    }
    expect(page).toEqual({ text: expect.not.stringMatching(/Pricing|track|rights/) });
    expect(mock.requests).toHaveLength(1);
  });

  it.each([
    ["a fragment", HTML, "<p>Cards expire.</p>", "Cards expire."],
    ["a page without a body tag", HTML, "<!doctype html><title>T</title><p>Cards expire.</p>", "Cards expire."],
    ["an empty page", HTML, "", ""],
    ["gzip", { ...PLAIN, "content-encoding": "gzip" }, gzipSync("Cards expire."), "Cards expire."],
    ["EUC-KR", HTML, Buffer.from('<meta charset="euc-kr"><p>\xb0\xe1\xc1\xa6</p>', "latin1"), "결제"],
    ["an unknown charset", { "content-type": "text/plain; charset=nonsense" }, "결제", "결제"],
  ])("is read from %s", async (_name, headers, body, text) => {
    expect(await fetchPage((await serve(200, headers, body)).url, allowed)).toEqual({ text });
  });

  it.each([
    ["auth_url", 401, PLAIN, ""],
    ["auth_url", 200, HTML, '<form><p>Welcome back</p><input type="password"></form>'],
    ["bad_status", 404, HTML, "<p>Not found</p>"],
    ["not_text", 200, { "content-type": "application/pdf" }, "%PDF-1.7"],
    ["not_text", 200, PLAIN, "\0\0\0"],
  ])("is refused as %s (status %i)", async (key, status, headers, body) => {
    expect(await fetchPage((await serve(status, headers, body)).url, allowed)).toMatchObject(refusal(key));
  });

  it("is given up on when the markup is nested without end", async () => {
    const mock = await serve(200, HTML, "<div>".repeat(300_000));
    expect(await fetchPage(mock.url, allowed)).toMatchObject(refusal("unreadable_page"));
  });
});
