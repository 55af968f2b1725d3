import type { IncomingMessage, ServerResponse } from "node:http";
import { unescape as decodePath } from "node:querystring";
import { text } from "node:stream/consumers";
import type { Model } from "../../model/provider.js";
import { readBundled } from "../../text/files.js";
import type { Strings } from "../../text/strings.js";
import { listen } from "../loopback.js";
import { startSandbox } from "../sandbox.js";
import type { Seed } from "../seed.js";
import { layout, notice, type Page, type Site } from "./layout.js";
import { route } from "./routes.js";

export interface Demo {
  readonly url: string;
  stop(): Promise<void>;
}

const LOCAL_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/;
/** Room for GitHub's longest comment, in Korean, percent-encoded. */
const MAX_FORM_BYTES = 1_000_000;
const HEADERS = {
  "content-type": "text/html; charset=utf-8",
  // The pages run no script, and an image in a comment cannot make the browser leave this machine.
  "content-security-policy":
    "default-src 'none'; style-src 'self'; img-src data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
  "referrer-policy": "same-origin",
  "x-dns-prefetch-control": "off",
};

/** The sandbox and its pages. The port comes first, since the emulator writes it into every link. */
export async function startDemo(
  { files, example }: Seed,
  strings: Strings,
  port: number,
  model?: Model,
): Promise<Demo> {
  const pages = await listen(async (request, response) => {
    await respond({ sandbox: await starting, strings, example }, request, response);
  }, port);
  const starting = startSandbox(files, { webUrl: pages.url, model });
  const sandbox = await starting.catch(async (error: unknown) => {
    await pages.close();
    throw error;
  });
  return {
    url: pages.url,
    async stop() {
      await pages.close();
      await sandbox.stop();
    },
  };
}

async function respond(site: Site, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { strings } = site;
  const send = (status: number, page: Page): void => {
    response.writeHead(status, HEADERS).end(layout(page, strings).source);
  };

  if (!isOurOwn(request)) return send(403, notice(strings.text("demo.page.foreign"), strings));
  const length = Number(request.headers["content-length"] ?? 0);
  if (length > MAX_FORM_BYTES) return send(413, notice(strings.text("demo.page.too_long"), strings));
  const path = decodePath((request.url ?? "/").replace(/\?.*/, ""));
  if (path === "/page.css") {
    response.writeHead(200, { "content-type": "text/css" }).end(readBundled("strings/demo/page.css"));
    return;
  }

  try {
    const outcome = await route(site, request.method ?? "GET", path, new URLSearchParams(await text(request)));
    if (!outcome) send(404, notice(strings.text("demo.page.not_found"), strings));
    else if ("redirect" in outcome) response.writeHead(303, { location: outcome.redirect }).end();
    else send(200, outcome);
  } catch (error) {
    send(500, notice(strings.text("demo.page.failed", { cause: String(error) }), strings));
  }
}

/** With `--repo` the pages show private documents, which another site open in the browser must not reach. */
function isOurOwn({ headers: { host = "", origin } }: IncomingMessage): boolean {
  return LOCAL_HOST.test(host) && (origin === undefined || origin === `http://${host}`);
}
