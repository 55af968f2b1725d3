import { refused, type Target } from "./source.js";

/** Domains whose links are judged without being opened. Each covers its subdomains. */
export interface Services {
  readonly figma: readonly string[];
  readonly notion: readonly string[];
  readonly signIn: readonly string[];
  /** Serves a repository's files at `/owner/name/ref/path`. */
  readonly rawFiles: readonly string[];
}

export const SERVICES: Services = {
  figma: ["figma.com"],
  notion: ["notion.so", "notion.site", "app.notion.com"],
  signIn: [
    "slack.com",
    "docs.google.com",
    "drive.google.com",
    "mail.google.com",
    "atlassian.net",
    "linear.app",
    "sharepoint.com",
    "teams.microsoft.com",
    "app.asana.com",
    "miro.com",
    "dooray.com",
  ],
  rawFiles: ["raw.githubusercontent.com"],
};

export function isAt(url: URL, domains: readonly string[]): boolean {
  return domains.some((domain) => `.${url.hostname}`.endsWith(`.${domain}`));
}

export function serviceTarget(url: URL, services: Services): Target | undefined {
  const params = { name: url.href };
  if (isAt(url, services.figma)) {
    if (url.searchParams.get("node-id")) return { kind: "figma-frame", url: url.href };
    return refused("sources.figma_root_url", params);
  }
  if (isAt(url, services.notion)) {
    return refused(isNotionPage(url) ? "sources.auth_url" : "sources.notion_root_url", params);
  }
  return isAt(url, services.signIn) ? refused("sources.auth_url", params) : undefined;
}

/** A page's address ends in its id. `v` marks a database view, and `p` one page opened from that view. */
function isNotionPage(url: URL): boolean {
  if (url.searchParams.has("v")) return url.searchParams.has("p");
  return /[\da-f]{32}\/?$/i.test(url.pathname.replaceAll("-", ""));
}
