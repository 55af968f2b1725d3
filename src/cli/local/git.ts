import { spawnSync } from "node:child_process";
import type { StoredFile } from "../../spec-repo/assemble.js";

const MAX_OUTPUT_BYTES = 1024 ** 3;

/** Reads the git repository around a folder. Paths are relative to that folder. */
export class Git {
  constructor(private readonly folder: string) {}

  /** Undefined when git is missing, this is no repository, or it has no such commit. */
  commitOf(ref: string): string | undefined {
    return this.line(["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`]);
  }

  mergeBase(commit: string): string | undefined {
    return this.line(["merge-base", commit, "HEAD"]);
  }

  isIgnored(): boolean {
    return this.run(["check-ignore", "--quiet", "."]) !== undefined;
  }

  /** The files at or below `path`. */
  files(commit: string, path: string): StoredFile[] {
    return this.records(["--literal-pathspecs", "ls-tree", "-r", "-z", commit, "--", path]).flatMap((record) => {
      const [, blobId, file] = /^\d+ blob (\w+)\t(.+)$/s.exec(record) ?? [];
      return blobId && file ? [{ path: file, blobId }] : [];
    });
  }

  /** The files below `path` that git would store with LF, whatever line endings they have on disk. */
  storedWithLf(path: string): Set<string> {
    const isAutomatic = /^(true|input)$/.test(this.line(["config", "core.autocrlf"]) ?? "");
    return new Set(
      this.records(["--literal-pathspecs", "ls-files", "--eol", "-z", "--", path]).flatMap((record) => {
        const [, attributes = "", file] = /^i\/lf\s+w\/\S+\s+attr\/([^\t]*)\t(.+)$/s.exec(record) ?? [];
        const isConverted = attributes.startsWith("text") || (isAutomatic && !attributes.startsWith("-text"));
        return file && isConverted ? [file] : [];
      }),
    );
  }

  /** One process for any number of blobs. */
  blobs(blobIds: readonly string[]): Map<string, Uint8Array> {
    const output = this.mustRun(["cat-file", "--batch"], blobIds.map((blobId) => `${blobId}\n`).join(""));
    const blobs = new Map<string, Uint8Array>();
    for (let at = 0; at < output.length; ) {
      const start = output.indexOf("\n", at) + 1;
      const [blobId = "", , size] = output.toString("latin1", at, start).split(" ");
      if (size === undefined) throw new Error(`git does not have the blob ${blobId}`);
      blobs.set(blobId, output.subarray(start, start + Number(size)));
      at = start + Number(size) + 1;
    }
    return blobs;
  }

  private line(args: readonly string[]): string | undefined {
    return this.run(args)?.toString().trim();
  }

  private records(args: readonly string[]): string[] {
    return this.mustRun(args).toString().split("\0");
  }

  private mustRun(args: readonly string[], input?: string): Buffer {
    const output = this.run(args, input);
    if (!output) throw new Error(`git ${args.join(" ")} failed in ${this.folder}`);
    return output;
  }

  private run(args: readonly string[], input?: string): Buffer | undefined {
    const { status, stdout } = spawnSync("git", args, { cwd: this.folder, input, maxBuffer: MAX_OUTPUT_BYTES });
    return status === 0 ? stdout : undefined;
  }
}
