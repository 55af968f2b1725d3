import type { Pitch } from "../pitch/document.js";
import type { Layout } from "../spec-repo/layout.js";
import type { Message } from "../text/strings.js";
import { bodyFindings, carriedLines, parseAsWritten, wordingFindings } from "./body.js";
import type { Lineage } from "./chains.js";
import type { Citations } from "./citations.js";
import { changesShapeFindings, declaredChangeFindings } from "./declared-changes.js";
import { disagreementFaults } from "./disagreements.js";
import { type Finding, type Report, warning } from "./finding.js";
import type { Fault } from "./frontmatter.js";
import { domainFindings, frontmatterFindings, nameFindings } from "./new-file.js";
import type { Policy, Rule } from "./policy.js";
import { referenceFindings } from "./references.js";
import { listFindings, regroupingFindings } from "./regrouping.js";
import type { OpenPitch, Shelf } from "./shelf.js";
import { inputFindings, layoutFaults, openFaults, sizeFindings, staleLineageFaults } from "./strict-body.js";
import { isRegrouping, successionsAmong } from "./successions.js";

export interface Surroundings {
  readonly layout: Layout;
  readonly policy: Policy;
  readonly lineage: Lineage;
  readonly citations: Citations;
  readonly shelf: Shelf;
  domainProblem(domain: string): Message | undefined;
}

/** The rules for new files. `judged` are those of `added` to report on. */
export async function newPitchFindings(
  added: readonly OpenPitch[],
  judged: readonly OpenPitch[],
  { layout, policy, lineage, citations, shelf, domainProblem }: Surroundings,
): Promise<Finding[]> {
  const parse = ({ text }: OpenPitch): Pitch => parseAsWritten(text, layout);
  const isJudged = new Set(judged);
  const successions = successionsAmong(added, lineage, shelf).filter(({ successors }) =>
    successors.some((file) => isJudged.has(file)),
  );
  const sourceFiles = new Map(
    successions
      .filter(isRegrouping)
      .flatMap(({ successors, predecessors }) => successors.map((file) => [file, predecessors])),
  );
  const sourcesOf = (file: OpenPitch): Pitch[] => sourceFiles.get(file)?.map(parse) ?? [];
  const strictly = (rule: Rule, file: OpenPitch, line: number): Report =>
    sourceFiles.has(file) && carriedLines(parse(file), sourcesOf(file))(line)
      ? warning
      : policy.strict(rule, file.name);

  function judge(file: OpenPitch): Finding[] {
    const [pitch, sources, bytes] = [parse(file), sourcesOf(file), shelf.bytesOf(file)];
    const reported = (rule: Rule, faults: readonly Fault[]): Finding[] =>
      faults.map(({ line, message }) => strictly(rule, file, line)(file.path, line, message));
    return [
      ...nameFindings(file, layout.profile),
      ...frontmatterFindings(file, bytes, policy),
      ...domainFindings(file, domainProblem),
      ...listFindings(file, layout),
      ...changesShapeFindings(file, policy),
      ...bodyFindings(file.path, pitch, sources),
      ...reported("layout", [...layoutFaults(pitch), ...openFaults(pitch)]),
      ...reported("tickets", layout.settings.hasContract ? disagreementFaults(pitch) : []),
      ...reported("changes", staleLineageFaults(file, pitch)),
      ...(file.deprecated
        ? []
        : [...sizeFindings(file, pitch, bytes.length, policy), ...inputFindings(file, pitch, sources, policy)]),
      ...(policy.isOwn ? [] : wordingFindings(file.path, pitch)),
    ];
  }

  const active = judged.filter(({ deprecated }) => !deprecated);
  return [
    ...judged.flatMap(judge),
    ...successions
      .filter(({ isWhole }) => isWhole)
      .flatMap((succession) => [
        ...declaredChangeFindings(succession, parse, policy),
        ...(isRegrouping(succession) ? regroupingFindings(succession, parse, policy) : []),
      ]),
    ...(await referenceFindings(judged, lineage, layout.settings, policy)),
    ...(await citations.findingsIn(active, (file, line) => strictly("citations", file, line))),
  ];
}
