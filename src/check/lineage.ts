import { lineOfKey } from "../spec-repo/pitch-file.js";
import type { Message } from "../text/strings.js";
import { Lineage } from "./chains.js";
import type { Changes } from "./changes.js";
import { type Finding, failure } from "./finding.js";
import type { OpenPitch, Shelf } from "./shelf.js";

function atSupersedes({ path, text }: OpenPitch, message: Message): Finding {
  return failure(path, lineOfKey(text, "supersedes"), message);
}

/** Every predecessor must exist in the same domain and be deprecated, and no chain may come back to its start. */
export async function lineageFindings(
  successors: readonly OpenPitch[],
  lineage: Lineage,
  shelf: Shelf,
): Promise<Finding[]> {
  const predecessors = successors.flatMap((pitch) => lineage.predecessorsOf(pitch));
  await shelf.fetch(predecessors);
  const onCycles = pathsOnCycles([...successors, ...shelf.open(predecessors)], lineage);

  function problemWith(pitch: OpenPitch, name: string): Message | undefined {
    const predecessor = lineage.find(pitch.domain, name);
    if (!predecessor) {
      const domain = lineage.findAnywhere(name)?.domain;
      if (domain) return { key: "check.lineage.other_domain", params: { name, domain } };
      return { key: "check.lineage.missing", params: { name } };
    }
    const reading = shelf.read(predecessor);
    if ("problem" in reading) return { key: "check.lineage.unreadable", params: { name } };
    return reading.deprecated ? undefined : { key: "check.lineage.still_active", params: { name } };
  }

  return successors.flatMap((pitch) => {
    const cycle = onCycles.has(pitch.path) ? [{ key: "check.lineage.cycle" }] : [];
    const problems = pitch.supersedes.flatMap((name) => problemWith(pitch, name) ?? []);
    const failures = [...cycle, ...problems].map((message) => atSupersedes(pitch, message));
    return [...failures, ...shelf.open(lineage.predecessorsOf(pitch)).flatMap((older) => misfiled(pitch, older))];
  });
}

/** A validator looks for a predecessor by the domain in its frontmatter, which nobody may correct any more. */
function misfiled(pitch: OpenPitch, { name, frontmatter: { domain } }: OpenPitch): Finding[] {
  const own = pitch.frontmatter.domain;
  if (typeof domain !== "string" || own !== pitch.domain || domain === own) return [];
  return [{ ...atSupersedes(pitch, { key: "check.lineage.misfiled", params: { name, domain } }), level: "warning" }];
}

function pathsOnCycles(pitches: readonly OpenPitch[], lineage: Lineage): Set<string> {
  const links = pitches.flatMap((pitch) => lineage.predecessorsOf(pitch).map(({ path }): Link => [pitch.path, path]));
  const reversed = withoutLooseEnds(links).map(([from, to]): Link => [to, from]);
  return new Set(withoutLooseEnds(reversed).flat());
}

type Link = readonly [from: string, to: string];

/** Repeatedly drops links whose start has no incoming link. No recursion: a chain may be thousands long. */
function withoutLooseEnds(links: readonly Link[]): Link[] {
  const targets = new Map(links.map(([from]) => [from, [] as string[]]));
  const arrivals = new Map<string, number>();
  for (const [from, to] of links) {
    targets.get(from)?.push(to);
    arrivals.set(to, (arrivals.get(to) ?? 0) + 1);
  }
  const loose = new Set([...targets.keys()].filter((path) => !arrivals.has(path)));
  for (const path of loose) {
    for (const target of targets.get(path) ?? []) {
      arrivals.set(target, (arrivals.get(target) ?? 0) - 1);
      if (arrivals.get(target) === 0) loose.add(target);
    }
  }
  return links.filter(([from]) => !loose.has(from));
}

/** Two changes that each supersede the same pitch merge without a conflict, and leave two versions active. */
export async function overtakenFindings(
  added: readonly OpenPitch[],
  changes: Changes,
  shelf: Shelf,
): Promise<Finding[]> {
  const onBase = [...changes.base.values()];
  const lineage = new Lineage(onBase);
  const predecessors = added.flatMap((pitch) => lineage.predecessorsOf(pitch));
  await shelf.fetch(predecessors);
  const retired = shelf.open(predecessors).filter(({ deprecated }) => deprecated);
  const domains = new Set(retired.map(({ domain }) => domain));
  const neighbours = onBase.filter(({ domain }) => domains.has(domain));
  await shelf.fetch(neighbours);
  const successorOf = new Map(
    shelf.open(neighbours).flatMap((pitch) => lineage.predecessorsOf(pitch).map(({ path }) => [path, pitch.name])),
  );
  const retiredPaths = new Set(retired.map(({ path }) => path));

  return added.flatMap((pitch) =>
    lineage.predecessorsOf(pitch).flatMap(({ path, name, blobId }) => {
      if (!retiredPaths.has(path)) return [];
      const successor = successorOf.get(path);
      if (successor) return atSupersedes(pitch, { key: "check.lineage.superseded", params: { name, successor } });
      // Superseding a withdrawn pitch is allowed if it was already withdrawn when the branch began.
      const wasKnown = (changes.fork.get(path) ?? changes.fork.get(path.normalize()))?.blobId === blobId;
      return wasKnown ? [] : atSupersedes(pitch, { key: "check.lineage.withdrawn", params: { name } });
    }),
  );
}
