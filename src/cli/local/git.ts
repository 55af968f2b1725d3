import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { Misuse } from "./misuse.js";

export interface Head {
  readonly commit: string;
  /** Undefined in a detached checkout. */
  readonly branch?: string;
  readonly isShallow: boolean;
}

export interface Ref {
  /** Such as `refs/remotes/origin/HEAD`. */
  readonly name: string;
  readonly commit: string;
  /** The ref that a symbolic one stands for, and otherwise its own name. */
  readonly target: string;
}

export interface GitFile {
  readonly blobId: string;
  readonly isLink: boolean;
  /** Left off the disk by a sparse checkout. */
  readonly isSkipped: boolean;
}

export type GitFiles = ReadonlyMap<string, GitFile>;

const MAX_OUTPUT_BYTES = 1024 ** 3;

/** Reads the git repository around a folder. Paths are relative to that folder. */
export class Git {
  constructor(private readonly folder: string) {}

  /** Undefined before the first commit, and in a folder that git ignores. */
  head(): Head | undefined {
    const output = this.line([
      "rev-parse",
      "--is-shallow-repository",
      "--show-prefix",
      "HEAD",
      "--symbolic-full-name",
      "HEAD",
    ]);
    if (output === undefined) {
      // A repository that git refuses to read must not pass for a folder without history.
      this.mustRun(["rev-parse", "--git-dir"]);
      return undefined;
    }
    const [shallow, prefix, commit = "", name] = output.split("\n");
    if (prefix !== "" && this.line(["check-ignore", "."]) !== undefined) return undefined;
    return { commit, branch: name?.match(/^refs\/heads\/(.+)/)?.[1], isShallow: shallow === "true" };
  }

  commitOf(ref: string): string | undefined {
    return this.line(["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`]);
  }

  setting(key: string): string | undefined {
    return this.line(["config", key]);
  }

  /** Whether the remote is a checkout on this machine. Its HEAD is then just the branch that was checked out. */
  isWorkingCopy(remote: string): boolean {
    const path = this.setting(`remote.${remote}.url`)?.replace(/^file:\/\//, "");
    return path !== undefined && existsSync(resolve(this.folder, path.replace(/\/\.git\/?$/, ""), ".git"));
  }

  mergeBase(commit: string): string | undefined {
    return this.line(["merge-base", commit, "HEAD"]);
  }

  refs(patterns: readonly string[]): Ref[] {
    const output = this.mustRun(["for-each-ref", "--format=%(refname) %(objectname) %(symref)", ...patterns]);
    return Array.from(output.toString().matchAll(/^(\S+) (\w+) (.*)$/gm), ([, name = "", commit = "", target]) => ({
      name,
      commit,
      target: target || name,
    }));
  }

  filesAt(commit: string): GitFiles {
    return this.files(["ls-tree", "-r", "-z", commit], /()(\d+) \w+ (\w+)\t([^\0]+)\0/g);
  }

  filesInIndex(): GitFiles {
    return this.files(["ls-files", "--stage", "-t", "-z"], /(\S) (\d+) (\w+) \d\t([^\0]+)\0/g);
  }

  /** The files below `path` that git would store with LF, whatever line endings they have on disk. It reads them all. */
  storedWithLf(path: string): Set<string> {
    const isAutomatic = /^(true|input)$/.test(this.setting("core.autocrlf") ?? "");
    const records = this.mustRun(["--literal-pathspecs", "ls-files", "--eol", "-z", "--", path]).toString().split("\0");
    return new Set(
      records.flatMap((record) => {
        const [, attributes = "", file] = /^i\/lf\s+w\/\S*\s+attr\/([^\t]*)\t(.+)$/s.exec(record) ?? [];
        const isConverted = attributes.startsWith("text") || (isAutomatic && !attributes.startsWith("-text"));
        return file && isConverted ? [file.normalize()] : [];
      }),
    );
  }

  blobs(blobIds: readonly string[]): Map<string, Uint8Array> {
    const blobs = new Map<string, Uint8Array>();
    if (blobIds.length === 0) return blobs;
    const output = this.mustRun(["cat-file", "--batch"], blobIds.map((blobId) => `${blobId}\n`).join(""));
    for (let at = 0; at < output.length; ) {
      const start = output.indexOf("\n", at) + 1;
      const [blobId = "", , size] = output.toString("latin1", at, start).split(" ");
      if (size === undefined) throw new Misuse(`git does not have the blob ${blobId}. Fetch the base branch again.`);
      blobs.set(blobId, output.subarray(start, start + Number(size)));
      at = start + Number(size) + 1;
    }
    return blobs;
  }

  private files(args: readonly string[], record: RegExp): GitFiles {
    const files = new Map<string, GitFile>();
    for (const [, tag, mode, blobId = "", path = ""] of this.mustRun(args).toString().matchAll(record)) {
      files.set(path, { blobId, isLink: mode === "120000", isSkipped: tag === "S" });
    }
    return files;
  }

  private line(args: readonly string[]): string | undefined {
    const { status, stdout } = spawnSync("git", args, { cwd: this.folder, encoding: "utf8" });
    return status === 0 ? stdout.trim() : undefined;
  }

  private mustRun(args: readonly string[], input?: string): Buffer {
    const { status, stdout, stderr, error } = spawnSync("git", args, {
      cwd: this.folder,
      input,
      maxBuffer: MAX_OUTPUT_BYTES,
    });
    if (status === 0) return stdout;
    throw new Misuse(`git cannot read the history of ${this.folder}: ${error?.message ?? stderr.toString().trim()}`);
  }
}
