import { join } from "node:path";
import { parseArgs } from "node:util";
import { setFlagsFromString } from "node:v8";
import { checkChange, type Verdict } from "../check/change.js";
import { checkPitches } from "../check/check.js";
import { isFailure } from "../check/finding.js";
import { loadStrings } from "../text/catalogs.js";
import { oneLine } from "../text/escape.js";
import { findBase } from "./local/base.js";
import {
  filesOnDisk,
  isFolder,
  isInCheckout,
  layoutOnDisk,
  requireSpecRepo,
  rootAround,
  sound,
} from "./local/checkout.js";
import { Git, type Head } from "./local/git.js";
import { folderFrom, formatFrom, Misuse, reportingMisuse } from "./local/misuse.js";
import { FORMATS, PRINTERS } from "./local/print-findings.js";
import { WorkingCopy } from "./local/working-copy.js";

const USAGE = `Usage: prd-bot check [dir] [--base <ref>] [--format text|json|github]

Checks the pitches on disk, committed or not, as a pull request into <ref> would be checked.
Without --base, it compares with the default branch and also follows every supersedes chain.
It names what it compared with, and stops if it finds no such branch.
Outside git, every active pitch is checked as a new one.

Exit code: 0 when it passes (warnings included), 1 for failures, 2 when it could not check.`;

const OPTIONS = {
  base: { type: "string" },
  format: { type: "string", default: "text" },
  help: { type: "boolean", short: "h" },
} as const;

export function runCheck(args: string[]): Promise<number> {
  // The command ends before inlining has paid for its compile time: a seventh of the CPU time at 2,000 pitches.
  setFlagsFromString("--no-turbo-inlining");
  return reportingMisuse("check", async () => {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    if (values.help) {
      console.log(USAGE);
      return 0;
    }
    const print = PRINTERS[formatFrom(values.format, FORMATS)];
    const root = rootAround(folderFrom(positionals));
    const git = new Git(root);
    const head = isInCheckout(root) ? git.head() : undefined;
    if (!head && values.base !== undefined)
      throw new Misuse(`--base needs git and a checkout with at least one commit, and ${root} is not one.`);
    const { layout, result } = await (head ? checkCheckout(root, git, head, values.base) : checkFolder(root));
    const strings = loadStrings(layout.settings.language);
    for (const notice of layout.notices) console.error(oneLine(strings.say(notice)));
    console.log(print(result, strings).join("\n"));
    return result.findings.some(isFailure) ? 1 : 0;
  });
}

async function checkCheckout(root: string, git: Git, head: Head, namedBase: string | undefined): Promise<Verdict> {
  const { base, fork } = findBase(git, head, namedBase);
  const copy = new WorkingCopy(root, git, base.commit, fork);
  const scope = namedBase === undefined ? "repository" : "change";
  const verdict = sound(await checkChange({ ...copy.asChange(), comparedWith: base, scope, isOwn: false }));
  const { layout, result } = verdict;
  // A change that deletes the whole folder has findings, and is no wrong folder.
  if (result.checked === 0 && result.findings.length === 0) requireSpecRepo(root, layout);
  return verdict;
}

async function checkFolder(root: string): Promise<Verdict> {
  const layout = await layoutOnDisk(root);
  requireSpecRepo(root, layout);
  const { pitchesPath } = layout.settings;
  if (!isFolder(join(root, pitchesPath)))
    throw new Misuse(loadStrings(layout.settings.language).text("check.settings.no_folder", { folder: pitchesPath }));
  const { files, contents } = filesOnDisk(root, pitchesPath);
  const trees = { base: [], fork: [], head: files };
  return {
    layout,
    result: await checkPitches({ layout, trees, readBlobs: async () => contents, scope: "folder", isOwn: false }),
  };
}
