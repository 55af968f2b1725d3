import { openLabelledIssue, postComment } from "../issues.js";
import { undefinedIfNotFound } from "../repository.js";
import { anchorOf } from "./comment.js";
import { filePage } from "./file.js";
import { homePage } from "./home.js";
import { HOME, type Page, type Site } from "./layout.js";
import { pullPage } from "./pull.js";
import { threadPage } from "./thread.js";

/** Undefined is "not found". */
export type Outcome = Page | { redirect: string } | undefined;

interface Route {
  readonly method: "GET" | "POST";
  readonly path: RegExp;
  /** `captured` is the path's one group, if it has one. */
  handle(site: Site, captured: string, form: URLSearchParams): Promise<Outcome>;
}

/** How long a form waits for the bot's answer before it shows the thread without it. */
const PATIENCE_MS = 10_000;

const ROUTES: readonly Route[] = [
  { method: "GET", path: /^(?:\/|\/issues)?$/, handle: (site) => homePage(site) },
  { method: "GET", path: /^\/issues\/(\d{1,9})$/, handle: (site, number) => threadPage(site, Number(number)) },
  { method: "GET", path: /^\/pull\/(\d{1,9})(?:\/files)?$/, handle: (site, number) => pullPage(site, Number(number)) },
  { method: "GET", path: /^\/blob\/(.+)$/, handle: filePage },
  { method: "POST", path: /^\/issues$/, handle: (site, _, form) => openIssue(site, form) },
  { method: "POST", path: /^\/issues\/(\d{1,9})\/comments$/, handle: reply },
];

export async function route(site: Site, method: string, path: string, form: URLSearchParams): Promise<Outcome> {
  if (path === "/") return { redirect: HOME };
  if (!path.startsWith(HOME)) return undefined;
  for (const candidate of ROUTES) {
    const match = candidate.method === method && candidate.path.exec(path.slice(HOME.length));
    if (match) return candidate.handle(site, match[1] ?? "", form);
  }
  return undefined;
}

async function openIssue(site: Site, form: URLSearchParams): Promise<Outcome> {
  const issue = { title: form.get("title")?.trim() ?? "", body: form.get("body") ?? "" };
  if (!issue.title) return homePage(site, issue);
  const number = await openLabelledIssue(site.sandbox.client(), issue);
  await site.sandbox.isIdleWithin(PATIENCE_MS);
  return { redirect: `${HOME}/issues/${number}` };
}

async function reply({ sandbox }: Site, number: string, form: URLSearchParams): Promise<Outcome> {
  const thread = `${HOME}/issues/${number}`;
  const body = form.get("body") ?? "";
  if (!body.trim()) return { redirect: `${thread}#reply` };
  const id = await postComment(sandbox.client(), Number(number), body).catch(undefinedIfNotFound);
  if (id === undefined) return undefined;
  await sandbox.isIdleWithin(PATIENCE_MS);
  return { redirect: `${thread}#${anchorOf(id)}` };
}
