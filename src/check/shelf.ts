import { readPitchFile, type StoredPitch, type Unreadable } from "../spec-repo/pitch-file.js";
import type { PitchEntry } from "../spec-repo/spec-repo.js";

/** The contents of these files, by blob id. */
export type ReadBlobs = (entries: readonly PitchEntry[]) => Promise<ReadonlyMap<string, Uint8Array>>;

export type OpenPitch = PitchEntry & StoredPitch;

/** The file versions that a check has fetched so far, each fetched and read once. */
export class Shelf {
  private readonly contents = new Map<string, Uint8Array>();
  private readonly readings = new Map<string, StoredPitch | Unreadable>();

  constructor(private readonly readBlobs: ReadBlobs) {}

  async fetch(entries: readonly PitchEntry[]): Promise<void> {
    const wanted = new Map(entries.filter(({ blobId }) => !this.contents.has(blobId)).map((e) => [e.blobId, e]));
    if (wanted.size === 0) return;
    for (const [blobId, bytes] of await this.readBlobs([...wanted.values()])) this.contents.set(blobId, bytes);
  }

  bytesOf({ path, blobId }: PitchEntry): Uint8Array {
    const bytes = this.contents.get(blobId);
    if (!bytes) throw new Error(`The contents of ${path} could not be fetched`);
    return bytes;
  }

  read(entry: PitchEntry): StoredPitch | Unreadable {
    const reading = this.readings.get(entry.blobId) ?? readPitchFile(this.bytesOf(entry));
    this.readings.set(entry.blobId, reading);
    return reading;
  }

  /** Those of `entries` that are readable. */
  open(entries: readonly PitchEntry[]): OpenPitch[] {
    return entries.flatMap((entry) => {
      const reading = this.read(entry);
      // Spreading two objects into one is several times slower.
      const { path, name, domain, blobId } = entry;
      return "problem" in reading ? [] : [{ path, name, domain, blobId, ...reading }];
    });
  }
}
