import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { SmeeClient } from "smee-client";
import { type Html, html } from "../demo/page/html.js";
import { DEFAULT_API_URL } from "../github/client/connection.js";
import { convertManifest } from "../github/inspect.js";
import { loadStrings } from "../text/catalogs.js";
import { isLanguage } from "../text/language.js";
import type { Strings } from "../text/strings.js";
import { type AppVariables, githubUrls, readPlace } from "./app-variables.js";
import { extendDotEnv } from "./dot-env.js";
import type { Environment } from "./environment.js";
import { readManifest } from "./manifest.js";

// Both are the addresses of Probot's own flow, which hosts may have bookmarked or proxied.
const FORM_PATH = "/probot";
const CALLBACK_PATH = "/probot/setup";

function save(values: Environment): void {
  const given = Object.fromEntries(Object.entries(values).filter(([, value]) => value));
  extendDotEnv(process.cwd(), given);
  Object.assign(process.env, given);
}

/** Where GitHub is to send webhooks: to this server, or else to a relay. */
async function webhookUrlOf({ PUBLIC_URL, WEBHOOK_PROXY_URL, NO_SMEE_SETUP }: AppVariables): Promise<string> {
  if (PUBLIC_URL) return PUBLIC_URL + readManifest().hook_attributes.url;
  if (WEBHOOK_PROXY_URL) return WEBHOOK_PROXY_URL;
  const mend = "Set PUBLIC_URL to where GitHub can reach this server, or WEBHOOK_PROXY_URL to a relay.";
  if (NO_SMEE_SETUP === "true") throw new Error(`A new app needs an address for its webhooks. ${mend}`);
  const channel = await SmeeClient.createChannel().catch(() => {
    throw new Error(`smee.io, which would relay webhooks, cannot be reached. ${mend}`);
  });
  save({ WEBHOOK_PROXY_URL: channel });
  return channel;
}

function show(response: ServerResponse, status: number, strings: Strings, content: Html): void {
  const page = html`<!doctype html>
<html lang="${strings.language}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${strings.text("register.title")}</title>
<style>body { font: 1rem/1.5 system-ui; max-width: 36rem; margin: 3rem auto; padding: 0 1rem } input, button { font: inherit; padding: .3rem .6rem }</style>
<h1>${strings.text("register.title")}</h1>
${content}`;
  response.writeHead(status, { "content-type": "text/html; charset=utf-8" }).end(page.source);
}

function ownerForm(strings: Strings, webUrl: string, typed = "", trouble?: string): Html {
  return html`${trouble && html`<p role="alert"><strong>${trouble}</strong></p>`}
<form action="/">
  <p><label for="owner">${strings.text("register.question")}</label></p>
  <p><input id="owner" name="owner" value="${typed}" required autofocus> <button>${strings.text("register.next")}</button></p>
</form>
<p>${strings.text("register.why")} <a href="/?personal">${strings.text("register.personal")}</a></p>
<p>${strings.text("register.server", { webUrl })}</p>`;
}

function manifestForm(strings: Strings, action: string, summary: string, manifest: object): Html {
  return html`<p>${summary}</p>
<form method="post" action="${action}">
  <input type="hidden" name="manifest" value="${JSON.stringify(manifest)}">
  <button>${strings.text("register.submit")}</button> <a href="/">${strings.text("register.back")}</a>
</form>`;
}

/** The request's address as the browser sees it, which is where GitHub must send the browser back to. */
function urlOf({ url = "/", headers }: IncomingMessage): URL {
  const protocol = `${headers["x-forwarded-proto"]}`.startsWith("https") ? "https" : "http";
  return new URL(url, `${protocol}://${`${headers["x-forwarded-host"] ?? headers.host}`.split(",")[0]}`);
}

/** Leads a browser through GitHub's manifest flow. Resolves once the credentials are in .env and the port is free. */
export async function register(variables: AppVariables): Promise<void> {
  const { HOST, PORT, PUBLIC_URL, GH_ORG } = variables;
  const { apiUrl, webUrl } = githubUrls(variables);
  const webhookUrl = await webhookUrlOf(variables);
  // GitHub gives the private key once, so a .env that cannot be written must come to light first.
  save({});
  /** Keeps another site from sending the browser here with the code of an app of its own. */
  const state = randomUUID();

  function ask(url: URL, response: ServerResponse, strings: Strings): void {
    const typed = url.searchParams.get("owner") ?? (url.pathname === FORM_PATH ? GH_ORG : undefined) ?? null;
    const owner = readPlace(typed ?? "")?.owner;
    if (!owner && !url.searchParams.has("personal")) {
      const trouble = typed === null ? undefined : strings.text("register.bad_owner");
      show(response, trouble ? 400 : 200, strings, ownerForm(strings, webUrl, typed ?? GH_ORG, trouble));
      return;
    }
    const action = `${webUrl}${owner ? `/organizations/${owner}` : ""}/settings/apps/new?state=${state}`;
    const params = { owner: owner ?? "", webUrl, webhookUrl };
    const summary = strings.text(owner ? "register.for_organisation" : "register.for_person", params);
    const addresses = { redirect_url: url.origin + CALLBACK_PATH, hook_attributes: { url: webhookUrl } };
    const manifest = { url: PUBLIC_URL ?? url.origin, ...readManifest(), ...addresses };
    show(response, 200, strings, manifestForm(strings, action, summary, manifest));
  }

  async function finish({ searchParams }: URL, response: ServerResponse, strings: Strings): Promise<void> {
    if (searchParams.get("state") !== state) throw new Error(strings.text("register.stale"));
    const app = await convertManifest(apiUrl, searchParams.get("code") ?? "");
    save({
      APP_ID: String(app.id),
      PRIVATE_KEY: app.pem,
      WEBHOOK_SECRET: app.webhook_secret ?? undefined,
      GITHUB_API_URL: apiUrl === DEFAULT_API_URL ? undefined : apiUrl,
      PUBLIC_URL,
    });
    console.log(loadStrings("en").text("register.saved"));
    response.once("close", () => server.close().closeAllConnections());
    response.writeHead(302, { location: `${app.html_url}/installations/new` }).end();
  }

  const server = createServer(async (request, response) => {
    const language = request.headers["accept-language"]?.slice(0, 2) ?? "";
    const strings = loadStrings(isLanguage(language) ? language : "en");
    try {
      const url = urlOf(request);
      if (url.pathname === "/" || url.pathname === FORM_PATH) ask(url, response, strings);
      else if (url.pathname === CALLBACK_PATH) await finish(url, response, strings);
      else response.writeHead(url.pathname === "/ping" ? 200 : 404).end();
    } catch (error) {
      const trouble = strings.text("register.failed", { cause: (error as Error).message });
      show(response, 400, strings, ownerForm(strings, webUrl, GH_ORG, trouble));
    }
  });
  await once(server.listen(PORT, HOST), "listening").catch((error: Error) => {
    throw new Error(`Cannot listen on HOST ${HOST} and PORT ${PORT}: ${error.message}`);
  });
  const host = HOST === "0.0.0.0" || HOST.includes(":") ? "localhost" : HOST;
  const url = `http://${host}:${(server.address() as AddressInfo).port}`;
  console.log(loadStrings("en").text("register.open", { url }));
  await once(server, "close");
}
