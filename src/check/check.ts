import type { Allowlist } from "../spec-repo/allowlist.js";
import type { Layout } from "../spec-repo/layout.js";
import { isDatedMarkdown } from "../spec-repo/paths.js";
import { isPitch } from "../spec-repo/pitch-file.js";
import type { PitchEntry } from "../spec-repo/spec-repo.js";
import { domainRule, rowFindings } from "./allowed-domains.js";
import { appendOnlyFindings } from "./append-only.js";
import { Lineage } from "./chains.js";
import { type Changes, changesIn, countOf, onlyPitches, type Trees } from "./changes.js";
import { Citations } from "./citations.js";
import { type Finding, failure, inReportOrder, warning } from "./finding.js";
import { lineageFindings, overtakenFindings } from "./lineage.js";
import { newPitchFindings } from "./new-pitches.js";
import { Policy } from "./policy.js";
import { type OpenPitch, type ReadBlobs, Shelf } from "./shelf.js";

export interface CheckRequest {
  readonly layout: Layout;
  readonly trees: Trees;
  readonly readBlobs: ReadBlobs;
  readonly proposedAllowlist?: Allowlist;
  /**
   * `change` looks only at what changed. `repository` also follows the chains of merged pitches.
   * `folder` is for files without history: every active pitch counts as new.
   */
  readonly scope: "change" | "repository" | "folder";
  /** The bot's own pull request, whose author has already answered for each word. */
  readonly isOwn: boolean;
}

/** What a change was compared with. */
export interface Base {
  readonly ref: string;
  readonly commit: string;
  /** It has every commit of the change, so only what is uncommitted differs. */
  readonly isHead?: boolean;
  /** It is the remote's copy of the branch that is checked out, and no other base was found. */
  readonly isOwnBranch?: boolean;
}

export interface CheckResult {
  /** How many pitches were looked at. */
  readonly checked: number;
  readonly findings: readonly Finding[];
  readonly base?: Base;
}

export async function checkPitches(request: CheckRequest): Promise<CheckResult> {
  const { layout, scope } = request;
  const files = changesIn(layout.settings, request.trees);
  const shelf = new Shelf(request.readBlobs);
  await shelf.fetch([
    ...(scope === "change" ? files.added : files.merged),
    ...files.edited.flatMap(({ before, after }) => [before, after]),
    ...[...files.removed, ...files.colliding].filter(({ name }) => !isDatedMarkdown(name)),
  ]);
  const holdsPitch = (entry: PitchEntry): boolean =>
    isDatedMarkdown(entry.name) || isPitch(entry.name, shelf.bytesOf(entry), layout.profile);
  const changes = onlyPitches(files, holdsPitch);
  const subjects = scope === "change" ? changes.added : changes.merged.filter(holdsPitch);
  const removedBlobs = new Set(changes.removed.map(({ blobId }) => blobId));
  // A renamed pitch is an old one: it gets that one finding.
  const renamed = new Set(changes.added.filter(({ blobId }) => removedBlobs.has(blobId)).map(({ path }) => path));
  const added = changes.added.filter(({ path }) => !renamed.has(path));
  const addedPaths = new Set(added.map(({ path }) => path));

  const all = changes.merged;
  const lineage = new Lineage(all);
  const policy = new Policy(layout, request.isOwn);
  const citations = new Citations(layout, all, lineage, shelf);
  const domainProblem = domainRule(
    layout,
    request.proposedAllowlist,
    scope === "folder" ? all : [...changes.base.values()],
  );
  const opened = shelf.open(added);
  const judged = opened.filter(({ deprecated }) => scope !== "folder" || !deprecated);
  const findings = [
    ...appendOnlyFindings(changes, shelf),
    ...files.added.flatMap((entry) =>
      holdsPitch(entry) ? [] : warning(entry.path, 1, { key: "check.name.no_pitch" }),
    ),
    ...subjects.flatMap((entry) => {
      const reading = shelf.read(entry);
      if (!("problem" in reading)) return [];
      return (addedPaths.has(entry.path) ? failure : warning)(entry.path, reading.line, reading.problem);
    }),
    ...(await lineageFindings(shelf.open(subjects.filter(({ path }) => !renamed.has(path))), lineage, shelf)),
    ...(await overtakenFindings(opened, changes, shelf)),
    ...(await newPitchFindings(opened, judged, { layout, policy, lineage, citations, shelf, domainProblem })),
    ...rowFindings(judged, layout, request.proposedAllowlist, policy),
    ...(policy.asks("citations") ? await citations.strandedBy(withdrawnIn(changes, opened, lineage, shelf)) : []),
  ];
  return {
    checked: scope === "change" ? countOf(changes) : subjects.length + changes.removed.length,
    findings: inReportOrder(findings),
  };
}

/** Flipped, and given no successor. */
function withdrawnIn({ edited }: Changes, added: readonly OpenPitch[], lineage: Lineage, shelf: Shelf): OpenPitch[] {
  const succeeded = new Set(edited.length > 0 ? added.flatMap((pitch) => lineage.predecessorsOf(pitch)) : []);
  const wereActive = edited.filter(
    ({ before, after }) => !succeeded.has(after) && shelf.open([before])[0]?.deprecated === false,
  );
  return shelf.open(wereActive.map(({ after }) => after)).filter(({ deprecated }) => deprecated);
}
