import type { PitchEntry } from "../spec-repo/spec-repo.js";

interface Successor {
  readonly domain: string;
  readonly supersedes: readonly string[];
}

/** Pitches by the name that `supersedes` gives them. macOS spells a Korean name in NFD and a keyboard in NFC. */
export class Lineage<Entry extends PitchEntry = PitchEntry> {
  private readonly byDomainAndName: ReadonlyMap<string, Entry>;
  private byName: ReadonlyMap<string, Entry> | undefined;

  constructor(protected readonly entries: readonly Entry[]) {
    this.byDomainAndName = new Map(entries.map((entry) => [`${entry.domain}/${entry.name}`.normalize(), entry]));
  }

  find(domain: string, name: string): Entry | undefined {
    return this.byDomainAndName.get(`${domain}/${name}`.normalize());
  }

  findAnywhere(name: string): Entry | undefined {
    this.byName ??= new Map(this.entries.map((entry) => [entry.name.normalize(), entry]));
    return this.byName.get(name.normalize());
  }

  predecessorsOf({ domain, supersedes }: Successor): Entry[] {
    return supersedes.flatMap((name) => this.find(domain, name) ?? []);
  }
}

/** The `supersedes` links among pitches that have been read. A split forks a chain, and a fold joins two. */
export class Chains<Pitch extends PitchEntry & Successor> extends Lineage<Pitch> {
  private successors: Map<string, Pitch[]> | undefined;

  successorsOf({ path }: PitchEntry): readonly Pitch[] {
    if (!this.successors) {
      this.successors = new Map();
      for (const pitch of this.entries) {
        for (const older of this.predecessorsOf(pitch)) {
          this.successors.set(older.path, [...(this.successors.get(older.path) ?? []), pitch]);
        }
      }
    }
    return this.successors.get(path) ?? [];
  }

  /** Nearest first. */
  ancestorsOf(pitch: Pitch): Pitch[] {
    return reachedFrom(pitch, (each) => this.predecessorsOf(each));
  }

  /** Nearest first. */
  descendantsOf(pitch: Pitch): Pitch[] {
    return reachedFrom(pitch, (each) => this.successorsOf(each));
  }
}

function reachedFrom<Pitch extends PitchEntry>(start: Pitch, next: (pitch: Pitch) => readonly Pitch[]): Pitch[] {
  // A set visits what is added to it on the way, and ends a cycle.
  const reached = new Set(next(start));
  for (const pitch of reached) for (const further of next(pitch)) reached.add(further);
  return [...reached].filter(({ path }) => path !== start.path);
}
