import { pitchEntries, type StoredFile } from "../spec-repo/assemble.js";
import { type Layout, readLayout } from "../spec-repo/layout.js";
import { CONFIG_PATH, isDatedMarkdown } from "../spec-repo/paths.js";
import { readPitchFile } from "../spec-repo/pitch-file.js";
import type { BrokenSetting } from "../spec-repo/spec-repo.js";
import type { Trees } from "./changes.js";
import { type Base, type CheckResult, checkPitches } from "./check.js";
import { inReportOrder } from "./finding.js";
import { settingsFindings } from "./settings.js";
import type { ReadBlobs } from "./shelf.js";

/** A repository at one commit, or on disk. */
export interface Snapshot {
  read(path: string): Promise<Uint8Array | undefined>;
  hasFolder(path: string): Promise<boolean>;
  list(folder: string): Promise<readonly StoredFile[]>;
}

export interface Change {
  /** The tip of the branch that the change is for. */
  readonly base: Snapshot;
  /** Where the change left that branch. The same object as `base` if that has not moved. */
  readonly fork: Snapshot;
  readonly head: Snapshot;
  /** False only if the change certainly leaves this file alone, or this folder, which ends in a slash. */
  mayTouch(path: string): boolean;
  /** Where to look for pitches when the config points at none. */
  readonly paths: readonly string[];
  readonly readBlobs: ReadBlobs;
}

export interface ChangeRequest extends Change {
  readonly comparedWith: Base;
  readonly scope: "change" | "repository";
  readonly isOwn: boolean;
  /** Decides the language where no file does. */
  readonly description?: string;
}

export interface Verdict {
  readonly layout: Layout;
  readonly result: CheckResult;
}

const MAX_PROBED = 5;

/** Checks the pitches that a change touches, and the settings that would judge every later change. */
export async function checkChange(request: ChangeRequest): Promise<Verdict | BrokenSetting> {
  const base = remembered(request.base);
  const merged = mergedSnapshot(request, base);
  const asked: string[] = [];
  const current = await layoutOf(base, request, asked);
  const proposed = asked.some(request.mayTouch) ? await layoutOf(merged, request) : undefined;
  const layout = await judgingLayout(current, proposed, base);
  if ("broken" in layout) return layout;
  const misdirected = await misdirection(layout, layout === current ? base : undefined, merged, request.paths);
  if (misdirected) return misdirected;

  const ofSettings = proposed ? await settingsFindings({ current, proposed, base, merged }) : [];
  const { pitchesPath, pitchesElsewhere } = layout.settings;
  const isTouched = pitchesElsewhere === undefined && request.mayTouch(`${pitchesPath}/`);
  const { checked, findings } = isTouched
    ? await checkPitches({
        ...request,
        layout,
        trees: await treesOf(
          { ...request, base, fork: request.fork === request.base ? base : request.fork },
          pitchesPath,
        ),
        proposedAllowlist: proposed && !("broken" in proposed) ? proposed.allowlist : undefined,
      })
    : { checked: 0, findings: [] };
  const all = ofSettings.length > 0 ? inReportOrder([...ofSettings, ...findings]) : findings;
  return { layout, result: { checked, findings: all, base: request.comparedWith } };
}

function layoutOf(
  snapshot: Snapshot,
  { description = "" }: ChangeRequest,
  asked: string[] = [],
): Promise<Layout | BrokenSetting> {
  function read(path: string): Promise<Uint8Array | undefined> {
    asked.push(path);
    return snapshot.read(path);
  }
  function hasFolder(path: string): Promise<boolean> {
    asked.push(`${path}/`);
    return snapshot.hasFolder(path);
  }
  return readLayout(read, hasFolder, description);
}

/** The base's settings, so that a change cannot loosen the rules that judge it, unless it sets them up or mends them. */
async function judgingLayout(
  current: Layout | BrokenSetting,
  proposed: Layout | BrokenSetting | undefined,
  base: Snapshot,
): Promise<Layout | BrokenSetting> {
  if ("broken" in current) return proposed ?? current;
  if (!proposed || "broken" in proposed) return current;
  const { hasConfig, pitchesPath, pitchesElsewhere } = current.settings;
  const isSamePlace = pitchesPath === proposed.settings.pitchesPath && !pitchesElsewhere;
  if (hasConfig && isSamePlace) return current;
  return pitchEntries(current.settings, await base.list(pitchesPath)).length > 0 && !pitchesElsewhere
    ? current
    : proposed;
}

/** A `pitches_path` that leads nowhere, while there are pitches in another folder, would let every change pass. */
async function misdirection(
  { settings }: Layout,
  base: Snapshot | undefined,
  merged: Snapshot,
  paths: readonly string[],
): Promise<BrokenSetting | undefined> {
  const { pitchesPath: folder, pitchesElsewhere, hasConfig, language } = settings;
  const outside = paths.filter((path) => !path.startsWith(`${folder}/`) && isDatedMarkdown(path));
  if (!hasConfig || pitchesElsewhere !== undefined || outside.length === 0) return undefined;
  if (await (base ?? merged).hasFolder(folder)) return undefined;
  for (const path of outside.slice(-MAX_PROBED)) {
    const pitch = readPitchFile((await merged.read(path)) ?? (await base?.read(path)) ?? new Uint8Array());
    if ("problem" in pitch || !("supersedes" in pitch.frontmatter) || (pitch.frontmatter.type ?? "pitch") !== "pitch")
      continue;
    return { broken: { key: "check.settings.misdirected", params: { file: CONFIG_PATH, folder, path } }, language };
  }
  return undefined;
}

async function treesOf({ base, fork, head }: Change, folder: string): Promise<Trees> {
  const [atBase, atFork, atHead] = await Promise.all([base.list(folder), fork.list(folder), head.list(folder)]);
  return { base: atBase, fork: atFork, head: atHead };
}

/** What the base branch would hold after a merge, taking each file whole from one side. */
function mergedSnapshot({ head, mayTouch }: Change, base: Snapshot): Snapshot {
  return {
    read: (path) => (mayTouch(path) ? head : base).read(path),
    hasFolder: (path) => (mayTouch(`${path}/`) ? head : base).hasFolder(path),
    list: (path) => (mayTouch(`${path}/`) ? head : base).list(path),
  };
}

function remembered(snapshot: Snapshot): Snapshot {
  function once<Value>(ask: (path: string) => Promise<Value>): (path: string) => Promise<Value> {
    const answers = new Map<string, Promise<Value>>();
    return (path) => {
      const answer = answers.get(path) ?? ask(path);
      answers.set(path, answer);
      return answer;
    };
  }
  return { read: once(snapshot.read), hasFolder: once(snapshot.hasFolder), list: once(snapshot.list) };
}
