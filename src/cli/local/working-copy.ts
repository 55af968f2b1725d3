import { readFileSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import type { Change, Snapshot } from "../../check/change.js";
import type { StoredFile } from "../../spec-repo/assemble.js";
import { blobIdOf } from "../../spec-repo/layout.js";
import { isFolder, markdownBelow, readOnDisk } from "./checkout.js";
import type { Git, GitFiles } from "./git.js";
import { Misuse } from "./misuse.js";

const SHA_256_LENGTH = 64;

/** The files on disk as git would store them, beside two commits. Git is asked only for what the disk does not have. */
export class WorkingCopy {
  private readonly contents = new Map<string, Uint8Array>();
  private readonly base: GitFiles;
  private readonly fork: GitFiles;
  private readonly index: GitFiles;
  private readonly algorithm: string;

  constructor(
    private readonly root: string,
    private readonly git: Git,
    baseCommit: string,
    forkCommit: string,
  ) {
    this.base = git.filesAt(baseCommit);
    this.fork = forkCommit === baseCommit ? this.base : git.filesAt(forkCommit);
    this.index = git.filesInIndex();
    this.algorithm = baseCommit.length === SHA_256_LENGTH ? "sha256" : "sha1";
  }

  asChange(): Change {
    const base = this.snapshotOf(this.base);
    return {
      base,
      fork: this.fork === this.base ? base : this.snapshotOf(this.fork),
      head: {
        read: async (path) => this.bytesOf(this.idOnDisk(path)),
        hasFolder: async (path) => isFolder(join(this.root, path)) || this.skippedBelow(path).length > 0,
        list: async (folder) => this.listOnDisk(folder),
      },
      mayTouch: (path) => path.endsWith("/") || this.idOnDisk(path) !== this.fork.get(path)?.blobId,
      paths: [...this.base.keys()],
      readBlobs: async (entries) => this.fetch(entries.map(({ blobId }) => blobId)),
    };
  }

  private snapshotOf(files: GitFiles): Snapshot {
    return {
      read: async (path) => {
        // A link is followed on disk, since git holds only its target's name.
        const onDisk = this.idOnDisk(path);
        return this.bytesOf(files.get(path)?.isLink ? onDisk : files.get(path)?.blobId);
      },
      hasFolder: async (path) => this.below(files, path).length > 0,
      list: async (folder) => this.below(files, folder).filter((file) => !this.isOldLink(file)),
    };
  }

  private listOnDisk(folder: string): StoredFile[] {
    this.requireOwnFolder(folder);
    let storedWithLf: Set<string> | undefined;
    const files = markdownBelow(this.root, folder).map(({ path, isLink }) => {
      const place = `${this.root}/${path}`;
      const bytes = isLink ? readlinkSync(place, "buffer") : readFileSync(place);
      const blobId = this.keep(bytes);
      if (blobId === this.index.get(path)?.blobId || !bytes.includes("\r\n")) return { path, blobId };
      storedWithLf ??= this.git.storedWithLf(folder);
      if (!storedWithLf.has(path.normalize())) return { path, blobId };
      return { path, blobId: this.keep(Buffer.from(bytes.toString("latin1").replaceAll("\r\n", "\n"), "latin1")) };
    });
    return [...this.skippedBelow(folder), ...files].filter((file) => !this.isOldLink(file));
  }

  /** The history of what a link or a submodule leads to is not at this path, so every pitch would look new. */
  private requireOwnFolder(folder: string): void {
    const steps = folder.split("/");
    const foreign = steps.map((_, at) => steps.slice(0, at + 1).join("/")).find((path) => this.index.has(path));
    if (foreign === undefined) return;
    throw new Misuse(
      `${foreign} is a link or a submodule, so the pitches have no history here. Set pitches_path to the real folder, or check them in their own repository.`,
    );
  }

  /** A link is another name for a pitch, and no pitch of its own. One that is new, or takes a pitch's place, is judged. */
  private isOldLink({ path, blobId }: StoredFile): boolean {
    const old = this.fork.get(path);
    return old?.isLink === true && old.blobId === blobId;
  }

  private below(files: GitFiles, folder: string): StoredFile[] {
    const prefix = `${folder}/`;
    return [...files].flatMap(([path, { blobId }]) => (path.startsWith(prefix) ? { path, blobId } : []));
  }

  private skippedBelow(folder: string): StoredFile[] {
    return this.below(this.index, folder).filter(({ path }) => this.index.get(path)?.isSkipped);
  }

  private idOnDisk(path: string): string | undefined {
    const bytes = readOnDisk(this.root, path);
    const staged = this.index.get(path);
    return bytes ? this.keep(bytes) : staged?.isSkipped ? staged.blobId : undefined;
  }

  private keep(bytes: Uint8Array): string {
    const blobId = blobIdOf(bytes, this.algorithm);
    this.contents.set(blobId, bytes);
    return blobId;
  }

  private bytesOf(blobId: string | undefined): Uint8Array | undefined {
    return blobId === undefined ? undefined : this.fetch([blobId]).get(blobId);
  }

  private fetch(blobIds: readonly string[]): ReadonlyMap<string, Uint8Array> {
    for (const [blobId, bytes] of this.git.blobs(blobIds.filter((id) => !this.contents.has(id))))
      this.contents.set(blobId, bytes);
    return this.contents;
  }
}
