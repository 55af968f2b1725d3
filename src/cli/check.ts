import { parseArgs } from "node:util";
import { type CheckRequest, checkPitches } from "../check/check.js";
import { isFailure } from "../check/finding.js";
import { loadStrings } from "../text/catalogs.js";
import { oneLine } from "../text/escape.js";
import { filesOnDisk, layoutAt, layoutOnDisk, readOnDisk, requireSpecRepo, rootAround } from "./local/checkout.js";
import { Git } from "./local/git.js";
import { folderFrom, formatFrom, Misuse, reportingMisuse } from "./local/misuse.js";
import { FORMATS, PRINTERS } from "./local/print-findings.js";

const USAGE = `Usage: prd-bot check [dir] [--base <ref>] [--format text|json|github]

Checks the pitches on disk, committed or not, as a pull request into <ref> would be checked.
Without --base, it compares with the default branch and also follows every supersedes chain.
Outside git, every active pitch is checked as a new one.

Exit code: 0 when it passes (warnings included), 1 for failures, 2 when it could not check.`;

const USUAL_BASES = ["origin/HEAD", "origin/main", "origin/master", "main", "master", "HEAD"];
const OPTIONS = {
  base: { type: "string" },
  format: { type: "string", default: "text" },
  help: { type: "boolean", short: "h" },
} as const;

export function runCheck(args: string[]): Promise<number> {
  return reportingMisuse("check", async () => {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    if (values.help) {
      console.log(USAGE);
      return 0;
    }
    const print = PRINTERS[formatFrom(values.format, FORMATS)];
    const request = await requestFor(rootAround(folderFrom(positionals)), values.base);
    const result = await checkPitches(request);
    const strings = loadStrings(request.layout.settings.language);
    for (const notice of request.layout.notices) console.error(oneLine(strings.say(notice)));
    console.log(print(result, strings).join("\n"));
    return result.findings.some(isFailure) ? 1 : 0;
  });
}

async function requestFor(root: string, namedBase: string | undefined): Promise<CheckRequest> {
  const git = new Git(root);
  const hasHistory = git.commitOf("HEAD") !== undefined && !git.isIgnored();
  if (!hasHistory && namedBase === undefined) return folderRequest(root);
  if (!hasHistory)
    throw new Misuse(`--base needs git and a checkout with at least one commit, and ${root} is not one.`);
  const ref = namedBase ?? USUAL_BASES.find((usual) => git.commitOf(usual)) ?? "HEAD";
  const base = git.commitOf(ref);
  if (base === undefined) throw new Misuse(`git knows no commit "${ref}". Check the spelling, or fetch it first.`);
  const fork = git.mergeBase(base);
  if (fork === undefined) {
    throw new Misuse(`HEAD and ${ref} share no history here. In a shallow clone, run git fetch --unshallow first.`);
  }

  const committed = await layoutAt(git, base);
  const isSetUp = committed.settings.hasConfig || git.files(base, committed.settings.pitchesPath).length > 0;
  const layout = isSetUp ? committed : await layoutOnDisk(root);
  if (!isSetUp || layout.settings.pitchesElsewhere !== undefined) requireSpecRepo(root, layout);
  const { pitchesPath, allowlistPath } = layout.settings;
  const { files, contents } = filesOnDisk(root, pitchesPath, git.storedWithLf(pitchesPath));
  return {
    layout,
    trees: { base: git.files(base, pitchesPath), fork: git.files(fork, pitchesPath), head: files },
    readBlobs: async (entries) => {
      const absent = entries.map(({ blobId }) => blobId).filter((blobId) => !contents.has(blobId));
      return new Map([...contents, ...git.blobs(absent)]);
    },
    headAllowlist: readOnDisk(root, allowlistPath),
    scope: namedBase === undefined ? "repository" : "change",
    checksWording: true,
  };
}

async function folderRequest(root: string): Promise<CheckRequest> {
  const layout = await layoutOnDisk(root);
  requireSpecRepo(root, layout);
  const { files, contents } = filesOnDisk(root, layout.settings.pitchesPath);
  const trees = { base: [], fork: [], head: files };
  return { layout, trees, readBlobs: async () => contents, scope: "folder", checksWording: true };
}
