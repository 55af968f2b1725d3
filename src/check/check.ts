import type { Layout } from "../spec-repo/layout.js";
import { domainRule } from "./allowed-domains.js";
import { appendOnlyFindings } from "./append-only.js";
import { bodyFindings, parseAsWritten, wordingFindings } from "./body.js";
import { type Changes, changesIn, countOf, type Trees } from "./changes.js";
import { type Finding, failure, inReportOrder, warning } from "./finding.js";
import { Lineage, lineageFindings, overtakenFindings } from "./lineage.js";
import { frontmatterFindings, nameFindings } from "./new-file.js";
import { type OpenPitch, type ReadBlobs, Shelf } from "./shelf.js";

export interface CheckRequest {
  /** From the base branch, so that a change cannot loosen the rules it is judged by. */
  readonly layout: Layout;
  readonly trees: Trees;
  readonly readBlobs: ReadBlobs;
  readonly headAllowlist?: Uint8Array;
  /**
   * `change` looks only at what changed. `repository` also follows the chains of merged pitches.
   * `folder` is for files without history: every active pitch counts as new.
   */
  readonly scope: "change" | "repository" | "folder";
  /** False for the bot's own pull requests, whose author has already answered for each word. */
  readonly checksWording: boolean;
}

export interface CheckResult {
  /** How many pitches were looked at. */
  readonly checked: number;
  readonly findings: readonly Finding[];
}

export async function checkPitches(request: CheckRequest): Promise<CheckResult> {
  const changes = changesIn(request.layout.settings, request.trees);
  const subjects = request.scope === "change" ? changes.added : changes.merged;
  const shelf = new Shelf(request.readBlobs);
  await shelf.fetch([...subjects, ...changes.edited.flatMap(({ before, after }) => [before, after])]);
  const lineage = new Lineage(changes.merged);
  const removedBlobs = new Set(changes.removed.map(({ blobId }) => blobId));
  // A renamed pitch is an old one: it gets that one finding.
  const renamed = new Set(changes.added.filter(({ blobId }) => removedBlobs.has(blobId)).map(({ path }) => path));
  const added = changes.added.filter(({ path }) => !renamed.has(path));
  const addedPaths = new Set(added.map(({ path }) => path));

  const findings = [
    ...appendOnlyFindings(changes, shelf),
    ...subjects.flatMap((entry) => {
      const reading = shelf.read(entry);
      if (!("problem" in reading)) return [];
      return (addedPaths.has(entry.path) ? failure : warning)(entry.path, reading.line, reading.problem);
    }),
    ...(await lineageFindings(shelf.open(subjects.filter(({ path }) => !renamed.has(path))), lineage, shelf)),
    ...(await overtakenFindings(shelf.open(added), changes, shelf)),
    ...newPitchFindings(request, { ...changes, added }, lineage, shelf),
  ];
  return {
    checked: request.scope === "change" ? countOf(changes) : subjects.length,
    findings: inReportOrder(findings),
  };
}

function newPitchFindings(request: CheckRequest, changes: Changes, lineage: Lineage, shelf: Shelf): Finding[] {
  const { layout, scope } = request;
  const added = shelf.open(changes.added);
  const domainProblem = domainRule(
    layout,
    request.headAllowlist,
    scope === "folder" ? changes.merged : [...changes.base.values()],
  );
  const successorCounts = new Map<string, number>();
  for (const { path } of added.flatMap((pitch) => lineage.predecessorsOf(pitch))) {
    successorCounts.set(path, (successorCounts.get(path) ?? 0) + 1);
  }

  function judge(file: OpenPitch): Finding[] {
    const pitch = parseAsWritten(file.text, layout);
    const [whole] = shelf.open(lineage.predecessorsOf(file).filter(({ path }) => (successorCounts.get(path) ?? 0) > 1));
    return [
      ...nameFindings(file, layout.profile),
      ...frontmatterFindings(file, domainProblem),
      ...bodyFindings(file.path, pitch, whole && parseAsWritten(whole.text, layout)),
      ...(request.checksWording ? wordingFindings(file.path, pitch) : []),
    ];
  }

  return added.filter(({ deprecated }) => scope !== "folder" || !deprecated).flatMap(judge);
}
