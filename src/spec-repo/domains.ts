import { distance } from "fastest-levenshtein";
import type { Profile } from "../pitch/profile.js";
import { clip } from "../text/escape.js";
import type { Message } from "../text/strings.js";
import { type Allowlist, distinctDomains } from "./allowlist.js";
import type { Domain, PitchEntry, SpecRepo } from "./spec-repo.js";

const MAX_SLUG_LENGTH = 40;

/** The allowlist's domains, or the folders where it lists none, and then the reserved domains that take pitches. */
export function openDomains(
  profile: Profile,
  allowlist: Allowlist | undefined,
  entries: readonly PitchEntry[],
): Domain[] {
  const folders = new Set(entries.map(({ domain }) => domain));
  const { reserved } = profile.domains;
  const listed = hasRows(allowlist)
    ? [...allowlist.domains, ...allowlist.hidden.filter(({ id }) => folders.has(id))]
    : [...folders]
        .sort()
        .map((id) => ({ id, description: reserved.find((entry) => entry.id === id)?.description ?? "" }));
  return distinctDomains([...listed, ...reserved.map(({ id, description }) => ({ id, description }))]).filter(
    ({ id }) => !reserved.some((entry) => entry.id === id && entry.adrOnly),
  );
}

/** An allowlist without a domain of the team's own restricts nothing. */
export function hasRows(allowlist: Allowlist | undefined): allowlist is Allowlist {
  return allowlist?.domains.some(({ id }) => !id.startsWith("_")) ?? false;
}

/** The domains that a team has made, without the reserved ones. */
export function ownDomains({ domains, profile }: SpecRepo): string[] {
  return domains.map(({ id }) => id).filter((id) => !profile.domains.reserved.some((entry) => entry.id === id));
}

export function isDomainSlug(slug: string): boolean {
  return slug.length <= MAX_SLUG_LENGTH && /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(slug);
}

/** Why `slug` cannot name a new domain. */
export function domainSlugProblem(slug: string, repo: SpecRepo): Message | undefined {
  const params = { slug: clip(slug, 2 * MAX_SLUG_LENGTH), limit: MAX_SLUG_LENGTH };
  if (repo.profile.domains.reserved.some(({ id }) => id === slug)) return { key: "repo.domain.reserved", params };
  if (!isDomainSlug(slug)) return { key: "repo.domain.shape", params };
  return repo.domains.some(({ id }) => id === slug) ? { key: "repo.domain.exists", params } : undefined;
}

/** The existing domain nearest to `slug`, if it is near enough to be the same thing misspelt. */
export function similarDomain(slug: string, repo: SpecRepo): string | undefined {
  return repo.domains
    .map(({ id }) => ({ id, edits: distance(slug, id) }))
    .filter(({ edits }) => edits > 0 && edits <= repo.profile.domains.nearDuplicateDistance)
    .sort((first, second) => first.edits - second.edits)[0]?.id;
}
