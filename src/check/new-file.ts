import type { Profile } from "../pitch/profile.js";
import { lineOfKey } from "../spec-repo/pitch-file.js";
import type { Message } from "../text/strings.js";
import { type Finding, failure } from "./finding.js";
import type { OpenPitch } from "./shelf.js";

const REQUIRED_KEYS = ["domain", "supersedes", "deprecated"] as const;
const DATED_NAME = /^(\d{4}-\d{2}-\d{2})-(.+)\.md$/;

export function nameFindings({ path, name, supersedes }: OpenPitch, profile: Profile): Finding[] {
  const problem = nameProblem(name, supersedes, profile);
  return problem ? [failure(path, 1, problem)] : [];
}

function nameProblem(name: string, supersedes: readonly string[], profile: Profile): Message | undefined {
  const { filename, forbiddenSlugs } = profile.naming;
  if (filename.find(name).length === 0) return { key: "check.name.pattern", params: { pattern: filename.source } };
  const [, date, slug] = DATED_NAME.exec(name) ?? [];
  if (date === undefined || slug === undefined) return undefined;
  if (new Date(date).toJSON()?.slice(0, 10) !== date) return { key: "check.name.date", params: { date } };
  // A new version may keep the name that its predecessor was given under older rules.
  if (supersedes.some((old) => DATED_NAME.exec(old)?.[2] === slug)) return undefined;
  const forbidden = forbiddenSlugs.find(({ pattern }) => pattern.find(slug).length > 0);
  return forbidden && { key: "check.name.forbidden", params: { slug, reason: forbidden.hint } };
}

export function frontmatterFindings(
  pitch: OpenPitch,
  domainProblem: (domain: string) => Message | undefined,
): Finding[] {
  const { path, text, frontmatter, domain: folder } = pitch;
  const findings = REQUIRED_KEYS.filter((key) => !isSet(frontmatter, key)).map((name) =>
    failure(path, 1, { key: "check.frontmatter.missing", params: { name } }),
  );
  if (frontmatter.type !== undefined && frontmatter.type !== "pitch") {
    findings.push(failure(path, lineOfKey(text, "type"), { key: "check.frontmatter.type" }));
  }
  if (typeof frontmatter.deprecated === "string") {
    findings.push(failure(path, lineOfKey(text, "deprecated"), { key: "check.frontmatter.boolean" }));
  }
  if (!namesPredecessorsPlainly(pitch)) {
    findings.push(failure(path, lineOfKey(text, "supersedes"), { key: "check.frontmatter.supersedes" }));
  }
  const domain = String(frontmatter.domain ?? folder).trim();
  const misplaced = {
    key: folder ? "check.domain.folder" : "check.domain.no_folder",
    params: { domain, folder: path.slice(path.indexOf(`/${folder}/`) + 1, -pitch.name.length - 1) },
  };
  const isInPlace = folder !== "" && domain === folder && path.endsWith(`/${folder}/${pitch.name}`);
  const problem = isInPlace ? domainProblem(domain) : misplaced;
  return problem ? [...findings, failure(path, lineOfKey(text, "domain"), problem)] : findings;
}

function isSet(frontmatter: OpenPitch["frontmatter"], key: string): boolean {
  return frontmatter[key] !== undefined && (frontmatter[key] !== null || key === "supersedes");
}

function namesPredecessorsPlainly({ frontmatter, supersedes }: OpenPitch): boolean {
  const written = frontmatter.supersedes;
  if (Array.isArray(written) && (written.length === 0 || new Set(supersedes).size < written.length)) return false;
  return ![written].flat().some((name) => String(name).includes("/"));
}
