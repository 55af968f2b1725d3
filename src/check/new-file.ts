import { isPlainUtf8 } from "../pitch/parse/encoding.js";
import type { Profile } from "../pitch/profile.js";
import { lineOfKey } from "../spec-repo/pitch-file.js";
import type { Message } from "../text/strings.js";
import { type Finding, failure } from "./finding.js";
import { isRealDate, keyFaults, syntaxFaults } from "./frontmatter.js";
import type { Policy } from "./policy.js";
import type { OpenPitch } from "./shelf.js";

const DATED_NAME = /^(\d{4}-\d{2}-\d{2})-(.+)\.md$/;

export function nameFindings({ path, name, supersedes }: OpenPitch, profile: Profile): Finding[] {
  const problem = nameProblem(name.normalize(), supersedes, profile);
  return problem ? [failure(path, 1, problem)] : [];
}

function nameProblem(name: string, supersedes: readonly string[], profile: Profile): Message | undefined {
  const { filename, forbiddenSlugs } = profile.naming;
  if (filename.find(name)[0]?.index !== 0) return { key: "check.name.pattern", params: { pattern: filename.source } };
  const [, date, slug] = DATED_NAME.exec(name) ?? [];
  if (date === undefined || slug === undefined) return undefined;
  if (!isRealDate(date)) return { key: "check.name.date", params: { date } };
  // A new version may keep the name that its predecessor was given under older rules.
  if (supersedes.some((old) => DATED_NAME.exec(old)?.[2] === slug)) return undefined;
  const forbidden = forbiddenSlugs.find(({ pattern }) => pattern.find(slug).length > 0);
  return forbidden && { key: "check.name.forbidden", params: { slug, reason: forbidden.hint } };
}

export function frontmatterFindings(pitch: OpenPitch, bytes: Uint8Array, policy: Policy): Finding[] {
  const { path, text } = pitch;
  return [
    ...(isPlainUtf8(bytes) ? [] : [policy.always(path, 1, { key: "check.frontmatter.encoding" })]),
    ...syntaxFaults(text).map(({ line, message }) => policy.always(path, line, message)),
    ...keyFaults(pitch).map(({ line, message }) => failure(path, line, message)),
  ];
}

export function domainFindings(pitch: OpenPitch, domainProblem: (domain: string) => Message | undefined): Finding[] {
  const { path, text, frontmatter, domain: folder } = pitch;
  const written = frontmatter.domain ?? folder;
  const domain = typeof written === "string" ? written.normalize() : JSON.stringify(written);
  const misplaced = {
    key: folder ? "check.domain.folder" : "check.domain.no_folder",
    params: { domain, folder: path.slice(path.indexOf(`/${folder}/`) + 1, -pitch.name.length - 1) },
  };
  const isInPlace = folder !== "" && domain === folder.normalize() && path.endsWith(`/${folder}/${pitch.name}`);
  const problem = isInPlace ? domainProblem(domain) : misplaced;
  return problem ? [failure(path, lineOfKey(text, "domain"), problem)] : [];
}
