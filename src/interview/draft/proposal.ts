import { posix } from "node:path";
import { changesBetween } from "../../pitch/changes.js";
import { flipDeprecated } from "../../pitch/edit/flip.js";
import { editEncoded } from "../../pitch/parse/encoding.js";
import { writeFrontmatter } from "../../pitch/parse/frontmatter.js";
import { addDomainRow } from "../../spec-repo/allowlist.js";
import { scaffolding } from "../../spec-repo/scaffolding.js";
import { clip, defuse, oneLine } from "../../text/escape.js";
import { issueTextOf } from "../issue-text.js";
import { type Draft, retiredBy } from "../state.js";
import { routeOf, type Turn } from "../turn.js";
import { withCitation } from "./citation.js";
import { pitchOf } from "./draft.js";
import { fileNames, slugOfFile } from "./file-names.js";
import { retiredPitches } from "./members.js";

/** A file with its whole new text, or an edit of a stored blob. An edit that cannot be made gives undefined. */
export type FileEdit =
  | { readonly path: string; readonly text: string }
  | { readonly path: string; readonly blobId: string; edit(bytes: Uint8Array): Uint8Array | undefined };

export interface ProposedPitch {
  readonly draft: Draft;
  readonly path: string;
  readonly text: string;
  readonly isRenamed: boolean;
}

/** Everything that the pull request will hold. */
export interface Proposal {
  readonly title: string;
  readonly slug: string;
  readonly pitches: readonly ProposedPitch[];
  readonly commits: readonly { readonly subject: string; readonly files: readonly FileEdit[] }[];
}

function assemble(turn: Turn, draft: Draft, paths: readonly string[]): string {
  const route = routeOf(turn);
  const { basedOn } = draft;
  const superseded = basedOn === undefined ? retiredBy(route).map(({ path }) => path) : [paths[basedOn] ?? ""];
  const predecessors = basedOn === undefined ? retiredPitches(turn) : [pitchOf(turn, turn.state.drafts[basedOn])];
  // Validators judge the successors of one pitch as a union.
  const siblings = turn.state.drafts.filter((other) => other.basedOn === basedOn);
  const successors = siblings.map((sibling) => pitchOf(turn, sibling));
  return writeFrontmatter(withCitation(turn, draft.text), {
    domain: route.domain,
    supersedes: superseded.map((path) => posix.basename(path)),
    changes: predecessors.length > 0 ? changesBetween(predecessors, successors) : [],
  });
}

/** The scaffolding of a first pitch, and a new domain's row in the allowlist. */
export function supportingFiles(turn: Turn): FileEdit[] {
  const { repo, state, world } = turn;
  const domain = { id: routeOf(turn).domain, description: state.domainDescription ?? "" };
  const files: FileEdit[] = state.wantsScaffolding ? scaffolding(repo, domain, world.strings) : [];
  if (!repo.allowlist || repo.domains.some(({ id }) => id === domain.id) || routeOf(turn).intent !== "new-domain") {
    return files;
  }
  const edit = (bytes: Uint8Array): Uint8Array =>
    editEncoded(bytes, (text) => addDomainRow(text, domain, world.strings));
  return [...files, { path: repo.settings.allowlistPath, blobId: repo.allowlist.blobId, edit }];
}

function subjectOf(turn: Turn, pitches: readonly ProposedPitch[]): string {
  const { intent, domain, target } = routeOf(turn);
  const summary = pitches.map(({ path }) => slugOfFile(path)).join(", ");
  if (intent === "deprecate") return `chore(pitch): deprecate ${domain} - ${slugOfFile(target?.path ?? "")}`;
  if (!target) return `feat(pitch): add ${domain} - ${summary}`;
  if (intent === "update") return `feat(pitch): update ${domain} - ${summary}`;
  if (intent === "fold") return `refactor(${domain}): fold ${retiredBy(routeOf(turn)).length} pitches into ${summary}`;
  return `refactor(${domain}): split ${posix.basename(target.path)} into ${pitches.length} pitches`;
}

/** The second commit of a `split-from`: the update, and the flip of the part that it replaces. */
function updateOfPart(turn: Turn, part: ProposedPitch, updates: readonly ProposedPitch[]): Proposal["commits"][number] {
  const flipped = flipDeprecated(Buffer.from(part.text));
  if (!flipped) throw new Error(`Cannot flip ${part.path}`);
  return {
    subject: `feat(pitch): update ${routeOf(turn).domain} - ${slugOfFile(part.path)}`,
    files: [{ path: part.path, text: Buffer.from(flipped).toString() }, ...updates],
  };
}

/** Call it only for an approved state, where every draft has a name. */
export function propose(turn: Turn): Proposal {
  const { intent, domain, target } = routeOf(turn);
  const names = fileNames(turn, turn.state.approvedOn ?? turn.world.today);
  const paths = names.map((name) => name?.path ?? "");
  const pitches = turn.state.drafts.map((draft, index) => {
    const name = names[index];
    if (!name) throw new Error("A draft has no file name");
    return { draft, ...name, text: assemble(turn, draft, paths) };
  });
  const first = pitches.filter(({ draft }) => draft.basedOn === undefined);
  const updates = pitches.filter(({ draft }) => draft.basedOn !== undefined);
  const part = pitches[updates[0]?.draft.basedOn ?? -1];
  const flip = retiredBy(routeOf(turn)).map(({ path, blobId }) => ({ path, blobId, edit: flipDeprecated }));
  const [lead] = intent.startsWith("split") ? [] : first;
  // When a new pitch was split, the pull request takes the issue's title.
  const whole = !target && first.length > 1 ? issueTextOf(turn).title : "";
  const subject = whole || (lead ? pitchOf(turn, lead.draft).title : predecessorTitle(turn));
  return {
    title: defuse(clip(oneLine(turn.world.strings.text(`pull.title.${intent}`, { domain, title: subject })), 200)),
    slug: slugOfFile(lead?.path ?? target?.path ?? ""),
    pitches,
    commits: [
      { subject: subjectOf(turn, first), files: [...first, ...flip, ...supportingFiles(turn)] },
      ...(part ? [updateOfPart(turn, part, updates)] : []),
    ],
  };
}

function predecessorTitle(turn: Turn): string {
  const { target } = routeOf(turn);
  const file = turn.repo.pitches.find(({ path }) => path === target?.path);
  return file?.document().title || slugOfFile(target?.path ?? "");
}
