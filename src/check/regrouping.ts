import type { Pitch } from "../pitch/document.js";
import { linesOf } from "../pitch/lines.js";
import { type AuditFault, auditFold, auditSplit, droppedInFold } from "../pitch/split/audit.js";
import type { Layout } from "../spec-repo/layout.js";
import { lineOfKey } from "../spec-repo/pitch-file.js";
import { readsSupersedesList } from "../spec-repo/validator.js";
import { type Finding, failure, warning } from "./finding.js";
import type { Policy } from "./policy.js";
import type { OpenPitch } from "./shelf.js";
import type { Succession } from "./successions.js";

/** A split or a fold moves lines between files and changes no meaning. */
export function regroupingFindings(
  { predecessors, successors }: Succession,
  parse: (file: OpenPitch) => Pitch,
  policy: Policy,
): Finding[] {
  const [before, after] = [predecessors.map(parse), successors.map(parse)];
  const names = predecessors.map(({ name }) => name).join(", ");
  const faults = auditOf(before, after);
  const findings = faults.flatMap((found) => {
    const { key, params } = found;
    const part = Number(params?.part ?? 0);
    const file = successors[part];
    if (!file) return [];
    const line = Number(params?.line ?? lineOfKey(file.text, "supersedes"));
    const fault = key.slice(key.lastIndexOf(".") + 1);
    const added =
      fault === "invented" ? after[part]?.lines.find(({ lineNumber }) => lineNumber === line)?.kind : undefined;
    // The schema may ask for a table that the old files lacked, and a part may say what it leaves to its sibling.
    if (added === "input" && before.some((pitch) => linesOf(pitch, "input").length === 0)) return [];
    // A part that copies another repeats every line. Report that once.
    const alike =
      fault === "doubled" ? faults.filter((other) => other.key === key && other.params?.part === part) : [found];
    if (alike[0] !== found) return [];
    const message = {
      key: `check.regrouping.${fault}`,
      params: { names, text: params?.text ?? "", count: alike.length },
    };
    // Older repositories have had splits by hand, but no folds.
    const report = found.isDetail && before.length === 1 ? policy.of("changes") : failure;
    return (added === "no-go" ? warning : report)(file.path, line, message);
  });
  const [[file], [folded, second]] = [successors, after];
  if (!file || !folded || second) return findings;
  const dropped = droppedInFold(before, folded).map((text) =>
    warning(file.path, lineOfKey(file.text, "supersedes"), { key: "check.regrouping.dropped", params: { text } }),
  );
  return [...findings, ...dropped];
}

function auditOf(before: readonly Pitch[], after: readonly Pitch[]): AuditFault[] {
  const [folded, second] = after;
  if (before.length === 0 || !folded) return [];
  return second ? auditSplit(before, after) : auditFold(before, folded);
}

export function listFindings({ path, text, frontmatter }: OpenPitch, { settings, profile }: Layout): Finding[] {
  if (!Array.isArray(frontmatter.supersedes) || frontmatter.supersedes.length === 0) return [];
  if (!settings.hasConfig || readsSupersedesList(settings, profile)) return [];
  const message = settings.validator
    ? { key: "check.lineage.list_pinned", params: { ...settings.validator } }
    : { key: "check.lineage.list" };
  return [warning(path, lineOfKey(text, "supersedes"), message)];
}
