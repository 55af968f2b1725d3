import { posix } from "node:path";
import type { Pitch } from "../../../pitch/document.js";
import { MIN_STORIES } from "../../../pitch/gate/guards.js";
import { tierOfDraft } from "../../../pitch/gate/tiers.js";
import { slugOf } from "../../../pitch/naming.js";
import { parsePitch } from "../../../pitch/parse/parse.js";
import { auditSplit } from "../../../pitch/split/audit.js";
import { placesIn } from "../../../pitch/split/places.js";
import { groupsProblem } from "../../../pitch/split/plan.js";
import { writeParts } from "../../../pitch/split/write.js";
import { clip, codeSpan, echo, escapeMarkdown } from "../../../text/escape.js";
import { OWN_KEY, renameFlag } from "../../apply/naming.js";
import { draftOf, editableDraft, pitchOf } from "../../draft/draft.js";
import { adviseSlug, firstLawfulSlug, slugOfDraft, slugOfFile } from "../../draft/file-names.js";
import { LIMITS } from "../../limits.js";
import { blocks, bullets, table } from "../../show/outline.js";
import { type Draft, freshDraft, type SplitPlan } from "../../state.js";
import {
  type Outcome,
  problem,
  refuse,
  refuseWith,
  reopen,
  report,
  routeOf,
  saved,
  settle,
  TAKEN,
  type Turn,
  translate,
  warn,
} from "../../turn.js";
import { closeOffer, requestSplit } from "./offer.js";

/** What is being split: a draft that grew too large, or else the merged pitch. */
export function splitSubject(turn: Turn): Pitch {
  const draft = editableDraft(turn);
  return draft ? pitchOf(turn, draft) : parsePitch(routeOf(turn).target?.text ?? "", turn.repo.profile);
}

export function storyName(pitch: Pitch, number: number): string {
  const story = pitch.stories[number - 1];
  return story?.title || clip(story?.steps.find((step) => step.phase === "when")?.text ?? "", 80);
}

function namesOf(turn: Turn, pitch: Pitch, plan: SplitPlan): { title: string; slug?: string; scope: string }[] {
  const { strings } = turn.world;
  const draft = editableDraft(turn);
  const path = routeOf(turn).target?.path ?? "";
  const stem = draft ? slugOfDraft(turn, draft) : slugOfFile(path);
  const named = (topics: readonly string[], slug: string | undefined): ReturnType<typeof namesOf>[number] => ({
    title: clip(
      strings.text(topics.length > 2 ? "split.title_and_more" : "split.title", {
        title: pitch.title,
        topics: topics.slice(0, 2).join(", "),
      }),
      LIMITS.titleCharacters,
    ),
    slug,
    scope: draft
      ? ""
      : strings.text("split.scope_line", {
          topic: escapeMarkdown(topics.join(", ")),
          file: codeSpan(posix.basename(path)),
        }),
  });
  const parts = plan.groups.map((group, index) => {
    const topics = group.map((number) => storyName(pitch, number));
    const slug = firstLawfulSlug(turn, slugOf(topics[0] ?? ""), stem && `${stem}-part-${index + 1}`);
    return named(topics, slug);
  });
  const isShared = Object.values(plan.owners).includes("shared");
  return isShared ? [...parts, named([strings.text("split.shared_topic")], stem && `${stem}-shared`)] : parts;
}

/** A part keeps the answers that were given for the whole. It is asked only for a kind of story that it lacks. */
function partOfDraft(whole: Draft, text: string, index: number): Draft {
  const decided = whole.review.filter(({ decision, needsWording }) => decision && !needsWording);
  const part = { ...structuredClone(whole), text, review: index === 0 ? decided : [], agreedSplit: undefined };
  // A review that was under way is about labels that are gone.
  if (decided.length < whole.review.length) Object.assign(part, { review: [], reviewed: [], reviewRound: 0 });
  reopen(part, "story.happy", "story.alternate");
  settle(part, "story.more", "edges", "nogos", "scope");
  // The groups were chosen so that one flag switches each.
  return { ...part, singleFlag: true };
}

/** The drafts that a plan comes to, or why it cannot be carried out. */
function partsOf(turn: Turn, plan: SplitPlan): Draft[] | Outcome {
  const [pitch, whole] = [splitSubject(turn), editableDraft(turn)];
  const fault = groupsProblem(pitch, plan.groups);
  if (fault) return refuseWith(turn, fault);
  const names = namesOf(turn, pitch, plan);
  const texts = writeParts(pitch, {
    ...plan,
    titles: names.map(({ title }) => title),
    scopeLines: names.map(({ scope }) => scope),
  });
  const parts = texts.map((text) => parsePitch(text, pitch.profile));
  const faults = auditSplit(pitch, parts);
  if (faults.length > 0) return refuseWith(turn, { key: "split.audit_failed" }, ...faults.slice(0, 10));
  const oversized = parts.findIndex((part) => tierOfDraft(part) === "L3");
  if (oversized >= 0) return refuse(turn, "split.still_too_large", { part: oversized + 1 });
  return texts.map((text, index) => ({
    ...(whole ? partOfDraft(whole, text, index) : { ...freshDraft(text), isCarried: true }),
    slug: names[index]?.slug,
  }));
}

/** Which parts have each edge case, input, no-go and group of a ticket's items. `names` are Markdown, by part. */
export function showPlaces(turn: Turn, parts: readonly Draft[], names: readonly string[]): string {
  const rows = placesIn(parts.map((part) => pitchOf(turn, part))).map(({ kind, name, parts: holders }) => [
    `${translate(turn, `split.place.${kind}`)}: ${echo(clip(name, 100))}`,
    holders.length === parts.length
      ? translate(turn, "split.place.everywhere")
      : holders.map((at) => names[at]).join(", "),
  ]);
  return rows.length > 0
    ? table([translate(turn, "split.place.what"), translate(turn, "split.place.where")], rows)
    : "";
}

function announceParts(turn: Turn, parts: readonly Draft[]): void {
  const names = parts.map((part) => translate(turn, "prompt.part", { part: turn.state.drafts.indexOf(part) + 1 }));
  const titles = parts.map((part, index) => `${names[index]}: ${echo(pitchOf(turn, part).title)}`);
  const receipt = `✓ ${translate(turn, "saved.split", { count: parts.length })}\n${bullets(titles)}`;
  turn.notes.push(blocks(receipt, showPlaces(turn, parts, names)));
}

/** A merged pitch is split at once. A draft waits until the questions that its parts share are answered. */
export function agreeSplit(turn: Turn, plan: SplitPlan): Outcome {
  const { state } = turn;
  const [parts, whole] = [partsOf(turn, plan), editableDraft(turn)];
  state.splitPlan = undefined;
  if (!Array.isArray(parts)) return parts;
  if (whole) {
    whole.agreedSplit = plan;
    return saved(turn, "split.agreed", { count: parts.length });
  }
  state.drafts.splice(state.currentDraft, 1, ...parts);
  announceParts(turn, parts);
  const thin = parts.flatMap((part, index) => (pitchOf(turn, part).stories.length < MIN_STORIES ? [index + 1] : []));
  if (thin.length > 0) warn(turn, problem(turn, "split.thin", { parts: thin.join(", ") }));
  return TAKEN;
}

/** Puts a draft's parts in its place. If edits have outdated the groups, they are asked for again. */
export async function carryOutSplit(turn: Turn, plan: SplitPlan): Promise<void> {
  const { state } = turn;
  // Parts whose stories give no file name are named after the whole.
  await adviseSlug(turn);
  const [parts, index] = [partsOf(turn, plan), state.currentDraft];
  if (!Array.isArray(parts)) {
    report(turn, parts);
    draftOf(turn).agreedSplit = undefined;
    requestSplit(turn);
    return;
  }
  // An open pull request's files are matched to drafts by index, so there the new parts go last.
  state.drafts.splice(state.pull ? state.drafts.length : index + 1, 0, ...parts.slice(1));
  state.drafts.splice(index, 1, ...parts.slice(0, 1));
  for (const part of parts) {
    state.currentDraft = state.drafts.indexOf(part);
    closeOffer(turn);
    // Each part has a flag of its own.
    reopen(part, OWN_KEY);
    renameFlag(turn);
  }
  state.currentDraft = index;
  state.asking = undefined;
  const promise = turn.notes.indexOf(`✓ ${translate(turn, "split.agreed", { count: parts.length })}`);
  if (promise >= 0) turn.notes.splice(promise, 1);
  announceParts(turn, parts);
}
