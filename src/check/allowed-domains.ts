import type { Allowlist } from "../spec-repo/allowlist.js";
import { hasRows, isDomainSlug, openDomains } from "../spec-repo/domains.js";
import type { Layout } from "../spec-repo/layout.js";
import { lineOfKey } from "../spec-repo/pitch-file.js";
import type { PitchEntry } from "../spec-repo/spec-repo.js";
import type { Message } from "../text/strings.js";
import type { Finding } from "./finding.js";
import type { Policy } from "./policy.js";
import type { OpenPitch } from "./shelf.js";

/** A domain's row may arrive with its first pitch, so the change's own allowlist counts as well as the base's. */
export function domainRule(
  { settings, profile, allowlist }: Layout,
  proposed: Allowlist | undefined,
  onBase: readonly PitchEntry[],
): (domain: string) => Message | undefined {
  const lists = hasRows(proposed) ? [allowlist, proposed] : [allowlist];
  const allowed = new Set(lists.flatMap((list) => openDomains(profile, list, onBase).map(({ id }) => id)));

  return (domain) => {
    if (allowed.has(domain)) return undefined;
    const params = { domain, file: settings.allowlistPath };
    if (profile.domains.reserved.some(({ id }) => id === domain)) return { key: "check.domain.reserved", params };
    if (lists.some(hasRows)) return { key: "check.domain.not_allowed", params };
    return isDomainSlug(domain) ? undefined : { key: "check.domain.shape", params };
  };
}

/** People see a row without backticks, or an indented one. A validator that sees other rows does not. */
export function rowFindings(
  files: readonly OpenPitch[],
  { settings, profile, allowlist }: Layout,
  proposed: Allowlist | undefined,
  policy: Policy,
): Finding[] {
  const { domains = [], validated = [] } = proposed ?? allowlist ?? {};
  const seen = [...validated, ...profile.domains.reserved.map(({ id }) => id)];
  const unseen = validated.length > 0 ? domains.filter(({ id }) => !seen.includes(id)) : [];
  return files
    .filter(({ domain }) => unseen.some(({ id }) => id === domain))
    .map(({ path, text, domain }) => {
      const message = { key: "check.domain.unseen_row", params: { domain, file: settings.allowlistPath } };
      return policy.unlessOwn(path, lineOfKey(text, "domain"), message);
    });
}
