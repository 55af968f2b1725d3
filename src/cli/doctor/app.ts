import type { App, Grants, Inspector, Installation } from "../../github/inspect.js";
import type { AppVariables } from "../app-variables.js";
import { readManifest } from "../manifest.js";
import { type Finding, failure, ok, warning } from "./finding.js";

const ACCESS = ["read", "write", "admin"];
/** Without any other event or permission in the manifest, interviews and the check still work. */
const ESSENTIAL_EVENTS = ["issues", "issue_comment", "pull_request"];
const OPTIONAL_PERMISSIONS = ["merge_queues"];
/** GitHub sends these to every app that may write checks. */
const CHECK_EVENTS = ["check_run", "check_suite"];

export function settingsUrl({ html_url, owner, slug }: App): string {
  const folder = { Organization: "organizations", Enterprise: "enterprises" }[owner?.type ?? ""];
  return `${new URL(html_url).origin}${folder ? `/${folder}/${owner?.name}` : ""}/settings/apps/${slug}`;
}

function lackedPermissions({ permissions }: Grants): string[] {
  return Object.entries(readManifest().default_permissions)
    .filter(([name, access]) => ACCESS.indexOf(permissions[name] ?? "") < ACCESS.indexOf(access))
    .map(([name]) => name);
}

function lackedEvents({ events, permissions }: Grants): string[] {
  const received = permissions.checks === "write" ? [...events, ...CHECK_EVENTS] : events;
  return readManifest().default_events.filter((event) => !received.includes(event));
}

function withAccess(names: readonly string[]): string[] {
  const wanted = readManifest().default_permissions;
  return names.map((name) => `${name} (${wanted[name]})`);
}

function findingFor(permissions: readonly string[], events: readonly string[]): typeof failure {
  const isEssential =
    permissions.some((name) => !OPTIONAL_PERMISSIONS.includes(name)) ||
    events.some((name) => ESSENTIAL_EVENTS.includes(name));
  return isEssential ? failure : warning;
}

export function checkPermissions(app: App): Finding[] {
  const lacked = lackedPermissions(app);
  if (lacked.length === 0) return [ok("permissions.ok")];
  const params = { lacked: withAccess(lacked).join(", "), url: `${settingsUrl(app)}/permissions` };
  return [findingFor(lacked, [])("permissions.lacked", params)];
}

export function checkEvents(app: App): Finding[] {
  const lacked = lackedEvents(app);
  if (lacked.length === 0) return [ok("events.ok")];
  return [
    findingFor([], lacked)("events.lacked", { lacked: lacked.join(", "), url: `${settingsUrl(app)}/permissions` }),
  ];
}

/** An installation keeps its old permissions until its owner accepts the new ones. */
function checkInstallation(app: App, installation: Installation): Finding[] {
  const params = { account: installation.account?.name ?? "", url: installation.html_url };
  if (installation.suspended_at) return [failure("installations.suspended", params)];
  const permissions = lackedPermissions(installation).filter((name) => !lackedPermissions(app).includes(name));
  const events = lackedEvents(installation).filter((name) => !lackedEvents(app).includes(name));
  const lacked = [...withAccess(permissions), ...events].join(", ");
  return lacked ? [findingFor(permissions, events)("installations.behind", { ...params, lacked })] : [];
}

export async function checkInstallations(app: App, inspector: Inspector): Promise<Finding[]> {
  const installations = await inspector.installations();
  if (installations.length === 0) return [failure("installations.none", { url: `${app.html_url}/installations/new` })];
  const findings = installations.flatMap((installation) => checkInstallation(app, installation));
  const accounts = installations.map(({ account }) => account?.name).join(", ");
  return findings.length > 0 ? findings : [ok("installations.ok", { accounts })];
}

/** Without a password or a query, which may be a secret. */
function plainAddress(address: string): string {
  const { origin, pathname } = new URL(address);
  return origin + pathname.replace(/\/$/, "");
}

function checkAddress(address: string, { PUBLIC_URL, WEBHOOK_PROXY_URL }: AppVariables, url: string): Finding {
  const path = readManifest().hook_attributes.url;
  const known = [PUBLIC_URL && PUBLIC_URL + path, WEBHOOK_PROXY_URL].flatMap((given) =>
    given ? plainAddress(given) : [],
  );
  const { hostname, origin } = new URL(address);
  const isRight = known.length > 0 ? known.includes(address) : address.endsWith(path);
  if (isRight) return ok("webhook.ok", { address });
  if (hostname === "smee.io" && known.length === 0) return failure("webhook.unheard_relay", { address });
  return failure("webhook.elsewhere", { address, wanted: known[0] ?? origin + path, url });
}

/** GitHub's own record says whether it reaches the server, which a request from here would not. */
async function checkDelivery(inspector: Inspector, url: string): Promise<Finding> {
  const delivery = await inspector.lastDelivery();
  if (!delivery) return warning("webhook.no_delivery", { url });
  const { status_code: code, status, delivered_at: time } = delivery;
  if (code >= 200 && code < 300) return ok("webhook.delivered", { time });
  const isUnsigned = code === 400 || code === 401;
  return failure(isUnsigned ? "webhook.refused" : "webhook.undelivered", { time, status, url });
}

export async function checkWebhook(app: App, inspector: Inspector, variables: AppVariables): Promise<Finding[]> {
  const url = settingsUrl(app);
  const webhook = await inspector.webhook();
  if (!webhook?.url) return [failure("webhook.none", { url, path: readManifest().hook_attributes.url })];
  return [
    checkAddress(plainAddress(webhook.url), variables, url),
    ...(webhook.secret ? [] : [failure("webhook.no_secret", { url })]),
    await checkDelivery(inspector, url),
  ];
}
