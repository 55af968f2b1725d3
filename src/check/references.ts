import { lineOfKey } from "../spec-repo/pitch-file.js";
import type { Settings } from "../spec-repo/spec-repo.js";
import type { Lineage } from "./chains.js";
import { type Finding, warning } from "./finding.js";
import { isDatedBefore, type Policy } from "./policy.js";
import type { OpenPitch } from "./shelf.js";

type References = Readonly<Record<string, unknown>>;

/** The frontmatter's `references`: pitches that exist, sound ticket records, and a ticket where one is required. */
export async function referenceFindings(
  files: readonly OpenPitch[],
  lineage: Lineage,
  { ticket }: Settings,
  policy: Policy,
): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const file of files) {
    const { path, text, name } = file;
    const references = file.frontmatter.references || {};
    if (!isMapping(references)) {
      findings.push(policy.unlessOwn(path, lineOfKey(text, "references"), { key: "check.references.shape" }));
      continue;
    }
    findings.push(...pitchFindings(file, references.pitches || [], lineage, policy));
    if (file.deprecated) continue;
    if (references.tickets !== undefined || references.ticket_exemption !== undefined) {
      const { ticketProblems } = await import("./tickets.js");
      const report = policy.isOwn ? warning : policy.of("tickets");
      findings.push(
        ...ticketProblems(references).map((problem) => report(path, lineOfKey(text, "references"), problem)),
      );
    }
    if (ticket && !isDatedBefore(name, ticket.since) && !citesTicket(references)) {
      const message = { key: "check.tickets.required", params: { tracker: ticket.tracker } };
      findings.push(policy.strict("tickets", name)(path, lineOfKey(text, "references"), message));
    }
  }
  return findings;
}

export function isMapping(value: unknown): value is References {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

function citesTicket({ tickets, ticket_exemption: reason }: References): boolean {
  return (Array.isArray(tickets) && tickets.length > 0) || (typeof reason === "string" && reason.trim() !== "");
}

/** A validator looks for each name below the pitches folder, so a domain may come before it and that folder may not. */
function pitchFindings(file: OpenPitch, listed: unknown, lineage: Lineage, policy: Policy): Finding[] {
  const report = (message: Finding["message"]): Finding =>
    policy.unlessOwn(file.path, lineOfKey(file.text, "references"), message);
  if (!Array.isArray(listed)) return [report({ key: "check.references.shape" })];
  function exists(wanted: string): boolean {
    const slash = wanted.lastIndexOf("/");
    return Boolean(
      slash < 0 ? lineage.findAnywhere(wanted) : lineage.find(wanted.slice(0, slash), wanted.slice(slash + 1)),
    );
  }
  return listed
    .map(String)
    .filter((name) => !exists(name))
    .map((name) => report({ key: "check.references.missing", params: { name } }));
}
