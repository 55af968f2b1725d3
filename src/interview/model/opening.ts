import type { Pitch } from "../../pitch/document.js";
import { missingSections, structureFaults } from "../../pitch/gate/guards.js";
import { foldAskedIn } from "../../reading/commands/folds.js";
import { applyEdits } from "../apply/apply.js";
import { isFlagRequired } from "../apply/naming.js";
import { blankDraft, draftOf, editableDraft, fingerprint, pitchOf, predecessorOf } from "../draft/draft.js";
import { firstLawfulSlug, slugOfFile } from "../draft/file-names.js";
import { issueTextOf } from "../issue-text.js";
import { isLarge } from "../questions/opening/route-menu.js";
import { shortened } from "../show/unused.js";
import { freshDraft, type Route } from "../state.js";
import { askAfresh } from "../transitions.js";
import { copyOf, settle, startsFromScratch, type Turn, tell } from "../turn.js";
import { type Opening, type OpeningRequest, textsOf } from "./assistant.js";
import { assumptionsOf } from "./assumptions.js";
import { marksFor, modelStateOf } from "./marks.js";
import { sourcesOf, tryEdits } from "./trial.js";

// With a model, the interview begins with a draft.

/** Keys in `draft.settled`: a model drafted it, and its author kept it. */
export const DRAFTED = "drafted";
export const DRAFT_KEPT = "drafted.kept";
const MAX_ASKED = 5;
const BEFORE_ROUTE = "route";

function subjectOf(route: Route | undefined): string {
  return route?.target?.path ?? "new";
}

/** Starts the draft that a route calls for, ahead of its confirmation. False where it calls for none, or for a split first. */
function startDraft(turn: Turn, { intent, domain = "", path }: Opening["route"]): boolean {
  const { state } = turn;
  const file = turn.repo.pitches.find((each) => each.path === path);
  if (intent === "new") {
    state.route = { intent, domain: turn.repo.domains.some(({ id }) => id === domain) ? domain : "" };
    state.drafts = [blankDraft(turn)];
    return true;
  }
  if (intent !== "update" || !file || isLarge(file)) return false;
  state.route = { intent, domain: file.domain, target: { path: file.path, blobId: file.blobId, text: file.text } };
  state.drafts = [{ ...freshDraft(file.text), slug: slugOfFile(file.path) }];
  return true;
}

/** Drops a flag or a file name that the repository would refuse, so that the usual question asks for it. */
function lawfulEdits(turn: Turn, { edits }: Opening): Opening["edits"] {
  const hasFlag = turn.repo.profile.sections.some(({ id }) => id === "feature_flag");
  return edits.filter((edit) => {
    if (edit.do === "flag") return hasFlag && (edit.isWanted || !isFlagRequired(turn));
    return edit.do !== "name" || edit.slug === undefined || firstLawfulSlug(turn, edit.slug) !== undefined;
  });
}

/** What the gate would block in an update, though not in the pitch that it replaces. Mending that later costs a reply. */
function newBlocks(turn: Turn, before: Pitch, after: Pitch): string[] {
  const blocksIn = (pitch: Pitch): string[] => [
    ...missingSections(pitch).map(({ heading }) => `"${heading}" would be empty, and the gate needs a line in it.`),
    ...structureFaults(pitch).map(({ message }) => turn.world.strings.say(message)),
  ];
  const inherited = blocksIn(before);
  return predecessorOf(turn) ? blocksIn(after).filter((block) => !inherited.includes(block)) : [];
}

/** Writes the opening's lines into the draft, and gives what was wrong with them. */
function write(turn: Turn, opening: Opening): string[] {
  const edits = lawfulEdits(turn, opening);
  const { before, after, faults } = tryEdits(turn, edits);
  if (after.source === before.source) return faults;
  faults.push(...newBlocks(turn, before, after));
  const noteCount = turn.notes.length;
  turn.origin = { how: "issue", question: "prefill" };
  applyEdits(turn, edits);
  const said = textsOf(sourcesOf(turn));
  Object.assign(modelStateOf(turn).marks, marksFor(turn, { ...opening, before, after, said }));
  const excess = assumptionsOf(turn).slice(MAX_ASKED).flat();
  // Assumptions past the limit are removed, except steps, which a story needs.
  applyEdits(
    turn,
    excess.flatMap(({ label, kind }) => (kind === "step" ? [] : [{ do: "remove" as const, label }])),
  );
  // The question shows all of it, so nothing is reported as saved yet.
  turn.notes.length = noteCount;

  const draft = draftOf(turn);
  settle(draft, DRAFTED);
  if (startsFromScratch(turn)) draft.namedAfter = after.title;
  draft.unread = shortened(turn, opening.unused);
  if (startsFromScratch(turn) && after.stories.length >= 2) {
    draft.alternateTitles.push(opening.alternate);
    settle(draft, "story.happy", "story.more");
  }
  if (draft.settled.includes("background.problem")) settle(draft, "background.audience", "background.approach");
  const tooMany = `Only ${MAX_ASKED} assumed MUSTs and numbers can be asked about. Weaken or drop these, or others:`;
  return excess.length > 0 ? [...faults, `${tooMany} ${excess.map(({ text }) => text).join(" / ")}`] : faults;
}

async function open(turn: Turn, decided: OpeningRequest["decided"]): Promise<Opening | undefined> {
  const opening = await turn.world.assistant?.open({ ...sourcesOf(turn), repo: turn.repo, decided }, (answer) => {
    const copy = copyOf(turn);
    return decided || startDraft(copy, answer.route) ? write(copy, answer) : [];
  });
  if (opening?.remark) tell(turn, "drafted.remark", { text: opening.remark });
  return opening;
}

export function dropDraft({ state }: Turn): void {
  state.route = undefined;
  state.drafts = [];
}

/** The opening call. Its route and its draft are stored, and the route question shows both. */
export async function draftWithRoute(turn: Turn): Promise<void> {
  const { state, world } = turn;
  if (!world.assistant || state.route || state.model?.openedFor.includes(BEFORE_ROUTE)) return;
  const model = modelStateOf(turn);
  model.openedFor.push(BEFORE_ROUTE);
  // A fold changes no words, so there is nothing to draft.
  if (foldAskedIn(issueTextOf(turn), turn.repo).length > 0) return;
  const opening = await open(turn, undefined);
  if (!opening) return;
  model.route = opening.route;
  askAfresh(state);
  if (!startDraft(turn, opening.route)) return;
  write(turn, opening);
  if (draftOf(turn).settled.includes(DRAFTED)) model.openedFor.push(subjectOf(state.route));
  else dropDraft(turn);
}

function isUntouched(turn: Turn): boolean {
  const source = predecessorOf(turn)?.source;
  const isBlank = pitchOf(turn).sections.every(({ lines }) => lines.length === 0);
  return source === undefined ? isBlank && startsFromScratch(turn) : draftOf(turn).text === source;
}

/** Drafts for a route that the opening call did not foresee, or after material has been read. */
export async function draftForRoute(turn: Turn): Promise<void> {
  const { state, world } = turn;
  const { route } = state;
  const isOwn = state.drafts.length === 1 && editableDraft(turn) && !state.pull;
  if (!world.assistant || !route || !isOwn) return;
  const model = modelStateOf(turn);
  const isNew = !model.openedFor.includes(subjectOf(route));
  if (isNew) model.openedFor.push(subjectOf(route));
  const opening = isNew && isUntouched(turn) && (await open(turn, { domain: route.domain, path: route.target?.path }));
  if (opening) write(turn, opening);
  model.replies = [];
}

/** Back to a blank pitch, or to the plain copy of the one to update. */
export function setAside(turn: Turn): void {
  const source = predecessorOf(turn)?.source;
  turn.state.drafts = [source === undefined ? blankDraft(turn) : { ...freshDraft(source), slug: draftOf(turn).slug }];
}

/** A draft that nobody has added to is made again, with the material that is about to be read. */
export function forgetUntouchedDraft(turn: Turn): void {
  const { state } = turn;
  const prints = new Set(editableDraft(turn) ? pitchOf(turn).lines.map(fingerprint) : []);
  const isTouched = state.origins.some(({ how, lines }) => how !== "issue" && lines.some((print) => prints.has(print)));
  if (isTouched || !editableDraft(turn)?.settled.includes(DRAFTED) || state.pull || state.drafts.length > 1) return;
  setAside(turn);
  modelStateOf(turn).openedFor = [BEFORE_ROUTE];
}
