import type { Finding } from "../../interview/findings.js";

const LEVELS: readonly Finding["severity"][] = ["question", "note", "warning", "critical"];

function rank({ severity }: Finding): number {
  return LEVELS.indexOf(severity);
}

/** One level more severe, unless it is a question, is doubtful, or names two personas and so was raised already. */
function raised(finding: Finding): Finding {
  if (finding.personas.length > 1 || finding.severity === "question" || finding.isDoubtful) return finding;
  return { ...finding, severity: LEVELS[rank(finding) + 1] ?? finding.severity };
}

function mergeSame(same: readonly Finding[]): Finding[] {
  const personas = [...new Set(same.flatMap((finding) => finding.personas))];
  const ranked = (personas.length > 1 ? same.map(raised) : [...same]).sort((a, b) => rank(b) - rank(a));
  const worded = ranked.find(({ rewrite }) => rewrite !== undefined);
  const wording = worded && { mend: worded.mend, rewrite: worded.rewrite };
  return ranked.slice(0, 1).map((finding) => ({ ...finding, ...wording, personas }));
}

/** One finding for each gap, most severe first. */
export function mergeFindings(findings: readonly Finding[]): Finding[] {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings) {
    const key = [finding.check, finding.label, finding.word, finding.rival?.label].join("\n");
    groups.set(key, [...(groups.get(key) ?? []), finding]);
  }
  // At equal severity, sure findings come before doubtful ones.
  const doubt = ({ isDoubtful = false }: Finding): number => Number(isDoubtful);
  return [...groups.values()].flatMap(mergeSame).sort((a, b) => rank(b) - rank(a) || doubt(a) - doubt(b));
}
