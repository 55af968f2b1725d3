import type { Base } from "../../check/check.js";
import type { Git, Head, Ref } from "./git.js";
import { Misuse } from "./misuse.js";

type Candidate = Omit<Base, "commit"> & { readonly commit: string | undefined };

const USUAL_NAMES = ["main", "master", "trunk"];
const NAME_ONE =
  "Name the branch that the change is for with --base <ref>, or use --base HEAD for uncommitted changes alone.";
const FETCH_BRANCHES = "Fetch the others with git fetch origin '+refs/heads/*:refs/remotes/origin/*'.";
const FETCH_ALL =
  "Fetch the history with git fetch --unshallow origin '+refs/heads/*:refs/remotes/origin/*' (in GitHub Actions, check out with fetch-depth: 0).";

/** What to compare with, and the commit at which HEAD left it. */
export function findBase(git: Git, head: Head, named: string | undefined): { base: Base; fork: string } {
  const { ref, commit, isOwnBranch }: Candidate =
    named === undefined ? defaultBranch(git, head) : { ref: named, commit: git.commitOf(named) };
  const advice = head.isShallow ? `This clone is shallow. ${FETCH_ALL}` : undefined;
  if (commit === undefined)
    throw new Misuse(`git knows no commit "${ref}". ${advice ?? "Check the spelling, or fetch it first."}`);
  const fork = commit === head.commit ? commit : git.mergeBase(commit);
  if (fork === undefined) throw new Misuse(`HEAD and ${ref} share no history here. ${advice ?? NAME_ONE}`);
  const isHead = fork === head.commit;
  if (isHead && named === undefined && (head.isShallow || head.branch === undefined)) {
    const cause = `${ref} already has every commit of this ${head.isShallow ? "shallow" : "detached"} checkout`;
    throw new Misuse(`There is no base to compare with: ${cause}. ${head.isShallow ? FETCH_ALL : NAME_ONE}`);
  }
  return { base: { ref, commit, isHead, isOwnBranch }, fork };
}

function defaultBranch(git: Git, head: Head): Candidate {
  // GitHub Actions names the base of a pull request.
  const stated = process.env.GITHUB_BASE_REF;
  const names = [...(stated ? [stated] : []), "HEAD", ...USUAL_NAMES];
  const refs = git.refs(names.flatMap((name) => [`refs/remotes/*/${name}`, `refs/heads/${name}`]));
  const named = (pattern: string): Ref[] => refs.filter(({ name }) => name === pattern);
  const onRemotes = (branch: string): Ref[] => [
    ...named(`refs/remotes/origin/${branch}`),
    ...refs.filter(({ name }) => name.startsWith("refs/remotes/") && branchOf(name) === branch),
  ];
  // In a clone of a working copy, the remote's HEAD is whichever branch was checked out, and may not be the default.
  const isOwnBranch = ({ target, commit }: Ref): boolean =>
    !USUAL_NAMES.includes(branchOf(target)) &&
    (head.branch ? branchOf(target) === head.branch : commit === head.commit);
  const [found] = [
    ...(stated ? onRemotes(stated) : []),
    ...onRemotes("HEAD").filter((ref) => !isOwnBranch(ref)),
    ...USUAL_NAMES.flatMap(onRemotes),
    ...USUAL_NAMES.flatMap((name) => named(`refs/heads/${name}`)),
  ];
  if (found) return { ref: shortNameOf(found), commit: found.commit };
  const [own] = onRemotes("HEAD");
  if (own && !stated && mayBeDefault(git, own)) return { ref: shortNameOf(own), commit: own.commit, isOwnBranch: true };
  if (own) {
    const cause = `There is no base to compare with: ${shortNameOf(own)} is this branch itself, and may not be the default branch.`;
    throw new Misuse(`${cause} ${head.isShallow ? `This clone is shallow. ${FETCH_ALL}` : FETCH_BRANCHES} ${NAME_ONE}`);
  }
  const cause = `There is no base to compare with: no origin/HEAD, and no branch named ${USUAL_NAMES.join(", ")}.`;
  throw new Misuse(`${cause} ${head.isShallow ? `This clone is shallow. ${FETCH_ALL}` : NAME_ONE}`);
}

/** A server's HEAD is its default branch. A working copy's is only if it is known to have no other. */
function mayBeDefault(git: Git, { name }: Ref): boolean {
  const remote = name.split("/")[2] ?? "";
  if (!git.isWorkingCopy(remote)) return true;
  const branches = new Set(git.refs([`refs/remotes/${remote}`]).map(({ target }) => target));
  return branches.size === 1 && (git.setting(`remote.${remote}.fetch`)?.includes("*") ?? false);
}

function shortNameOf({ target }: Ref): string {
  return target.replace(/^refs\/(?:heads|remotes)\//, "");
}

function branchOf(remoteRef: string): string {
  return remoteRef.replace(/^refs\/remotes\/[^/]+\//, "");
}
