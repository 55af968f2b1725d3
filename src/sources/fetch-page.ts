import { get as getHttp, type IncomingMessage } from "node:http";
import { get as getHttps } from "node:https";
import type { LookupFunction } from "node:net";
import { useAgent } from "request-filtering-agent";
import { readPage } from "./page-body.js";
import { type Problem, problem } from "./source.js";

const MAX_REDIRECTS = 5;
const TIMEOUT_MILLISECONDS = 10_000;
const REDIRECTS = [301, 302, 303, 307, 308];
const SIGN_IN_PATH = /\/(?:log-?in|sign[-_]?in|sso|saml2?|oauth2?|authorize)(?:[/.]|$)/i;
const HEADERS = {
  "user-agent": "prd-bot",
  accept: "text/html, text/markdown, text/plain",
  "accept-encoding": "identity",
};

/** For tests, which stay on loopback. No setting or variable reaches these. */
interface FetchOptions {
  readonly lookup?: LookupFunction;
  readonly allowedAddresses?: readonly string[];
  readonly timeoutMilliseconds?: number;
}

/** The text of a public page. Sends no credentials, and connects only to public addresses, on every redirect too. */
export async function fetchPage(url: string, options: FetchOptions = {}): Promise<{ text: string } | Problem> {
  const signal = AbortSignal.timeout(options.timeoutMilliseconds ?? TIMEOUT_MILLISECONDS);
  try {
    return await follow(url, signal, options);
  } catch {
    if (signal.aborted) return problem("sources.timeout", { name: url });
    // One message for a private address and an unknown name, so that nobody can map the host's network with it.
    return problem("sources.unreachable", { name: url });
  }
}

async function follow(name: string, signal: AbortSignal, options: FetchOptions): Promise<{ text: string } | Problem> {
  let location = name;
  let url: URL | undefined;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    if (!URL.canParse(location, url?.href)) return problem("sources.bad_link", { name });
    url = new URL(location, url);
    if (!["http:", "https:"].includes(url.protocol)) return problem("sources.bad_link", { name });
    const leadsToSignIn = redirects > 0 && SIGN_IN_PATH.test(url.pathname) && !SIGN_IN_PATH.test(name);
    if (url.username || url.password || leadsToSignIn) return problem("sources.auth_url", { name });
    const response = await request(url, signal, options);
    try {
      if (!REDIRECTS.includes(response.statusCode ?? 0) || !response.headers.location) {
        return await readPage(response, name);
      }
      location = response.headers.location;
    } finally {
      response.destroy();
    }
  }
  return problem("sources.too_many_redirects", { name });
}

function request(url: URL, signal: AbortSignal, options: FetchOptions): Promise<IncomingMessage> {
  // The agent checks the very address that the socket is about to use, so a name cannot change its answer in between.
  const agent = useAgent(url.href, { allowIPAddressList: [...(options.allowedAddresses ?? [])] });
  const get = url.protocol === "https:" ? getHttps : getHttp;
  return new Promise((resolve, reject) => {
    get(url, { agent, signal, lookup: options.lookup, headers: HEADERS }, resolve)
      .on("error", reject)
      // A reply that switches protocols closes the request without a response or an error.
      .on("close", () => reject(new Error("Closed without a response")));
  });
}
