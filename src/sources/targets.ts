import { unescape as decodePercents } from "node:querystring";
import type { Mention } from "./mentions.js";
import { isAt, type Services, serviceTarget } from "./services.js";
import { refused, type SourceReader, type Target } from "./source.js";

type Home = Pick<SourceReader, "repository" | "repositoryUrl">;

/** A link does not say where a branch name such as `docs/cards` ends and the path begins. */
const MAX_REF_SEGMENTS = 3;

export function targetOf({ kind, text }: Mention, home: Home, services: Services): Target {
  if (kind === "path") return fileTarget([text.replace(/^\.?\//, "")]);
  if (kind === "link") return linkTarget(text, home, services);
  const [repository, number] = text.split("#");
  if (!repository || repository.toLowerCase() === home.repository.toLowerCase()) {
    return { kind: "issue", number: Number(number) };
  }
  return refused("sources.other_repository", { name: text });
}

function linkTarget(link: string, home: Home, services: Services): Target {
  if (!URL.canParse(link)) return refused("sources.bad_link", { name: withoutLogin(link) });
  const url = new URL(link);
  if (url.username || url.password) return refused("sources.auth_url", { name: withoutLogin(link) });
  if (!["http:", "https:"].includes(url.protocol)) return refused("sources.bad_link", { name: link });
  const own = ownTarget(url, home, services) ?? serviceTarget(url, services);
  url.hash = "";
  return own ?? { kind: "page", url: url.href };
}

function withoutLogin(link: string): string {
  return link.replace(/\/\/[^/]*@/, "//");
}

/** A link into this repository is read with the app's own access, which also works when the repository is private. */
function ownTarget(url: URL, home: Home, services: Services): Target | undefined {
  const raw = isAt(url, services.rawFiles) ? segmentsBelow(url, `/${home.repository}`) : undefined;
  if (raw) return linkedFile(raw, url);
  const root = new URL(home.repositoryUrl);
  const segments = url.host.replace(/^www\./, "") === root.host ? segmentsBelow(url, root.pathname) : undefined;
  if (!segments) return undefined;
  const [view = "", ...rest] = segments;
  if (["blob", "raw", "blame"].includes(view)) return linkedFile(rest, url);
  const isIssue = ["issues", "pull"].includes(view) && /^\d{1,9}$/.test(rest[0] ?? "");
  if (!isIssue) return refused("sources.not_a_file", { name: url.href });
  if (url.hash.startsWith("#issuecomment-")) return refused("sources.comment_link", { name: url.href });
  return { kind: "issue", number: Number(rest[0]) };
}

function segmentsBelow(url: URL, root: string): string[] | undefined {
  const prefix = `${root.replace(/\/$/, "")}/`.toLowerCase();
  if (!`${url.pathname}/`.toLowerCase().startsWith(prefix)) return undefined;
  return url.pathname
    .slice(prefix.length)
    .split("/")
    .filter(Boolean)
    .map((segment) => decodePercents(segment));
}

function linkedFile(refAndPath: readonly string[], url: URL): Target {
  const segments = refAndPath[0] === "refs" ? refAndPath.slice(2) : refAndPath;
  const paths = Array.from({ length: MAX_REF_SEGMENTS }, (_, index) => segments.slice(index + 1).join("/"));
  if (!paths[0]) return refused("sources.not_a_file", { name: url.href });
  const range = /^#L([1-9]\d*)(?:C\d+)?-L(\d+)/.exec(url.hash);
  return fileTarget(paths.filter(Boolean), range ? [Number(range[1]), Number(range[2])] : undefined);
}

function fileTarget(paths: readonly string[], lines?: readonly [number, number]): Target {
  const [name = ""] = paths;
  const leaves = name.split(/[/\\]/).some((segment) => ["", "..", "~"].includes(segment));
  return leaves ? refused("sources.outside_repository", { name }) : { kind: "file", paths, lines };
}
