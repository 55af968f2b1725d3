import { posix } from "node:path";
import type { Pitch } from "../../../pitch/document.js";
import { tierOfDraft } from "../../../pitch/gate/tiers.js";
import { slugOf } from "../../../pitch/naming.js";
import { parsePitch } from "../../../pitch/parse/parse.js";
import { auditSplit } from "../../../pitch/split/audit.js";
import { writeParts } from "../../../pitch/split/write.js";
import { clip } from "../../../text/escape.js";
import { editableDraft, pitchOf } from "../../draft/draft.js";
import { firstLawfulSlug, slugOfDraft, slugOfFile } from "../../draft/file-names.js";
import { LIMITS } from "../../limits.js";
import { type Draft, freshDraft, type State } from "../../state.js";
import {
  type Outcome,
  problem,
  refuse,
  refuseWith,
  reopen,
  routeOf,
  saved,
  TAKEN,
  type Turn,
  warn,
} from "../../turn.js";

type Plan = NonNullable<State["splitPlan"]>;

/** What is being split: a draft that grew too large, or else the merged pitch. */
export function splitSubject(turn: Turn): Pitch {
  const draft = editableDraft(turn);
  return draft ? pitchOf(turn, draft) : parsePitch(routeOf(turn).target?.text ?? "", turn.repo.profile);
}

export function storyName(pitch: Pitch, number: number): string {
  const story = pitch.stories[number - 1];
  return story?.title || clip(story?.steps.find((step) => step.phase === "when")?.text ?? "", 80);
}

function namesOf(turn: Turn, pitch: Pitch, plan: Plan): { title: string; slug?: string; scope: string }[] {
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
      : strings.text("split.scope_line", { topic: topics.join(", "), title: pitch.title || posix.basename(path) }),
  });
  const parts = plan.groups.map((group, index) => {
    const topics = group.map((number) => storyName(pitch, number));
    const slug = firstLawfulSlug(turn, slugOf(topics[0] ?? ""), stem && `${stem}-part-${index + 1}`);
    return named(topics, slug);
  });
  const isShared = Object.values(plan.owners).includes("shared");
  return isShared ? [...parts, named([strings.text("split.shared_topic")], stem && `${stem}-shared`)] : parts;
}

/** A part of a draft keeps its answers and its review. Its scope is asked again where the whole had failed. */
function partOfDraft(whole: Draft, text: string, index: number): Draft {
  const part = { ...structuredClone(whole), text, review: index === 0 ? whole.review : [] };
  if (whole.singleFlag !== false) return part;
  reopen(part, "scope");
  return { ...part, singleFlag: undefined };
}

/** Turns an agreed plan into drafts. When the audit fails, nothing is written and the boundaries are asked again. */
export function carryOutSplit(turn: Turn, plan: Plan): Outcome {
  const { state } = turn;
  const [pitch, whole] = [splitSubject(turn), editableDraft(turn)];
  const names = namesOf(turn, pitch, plan);
  const texts = writeParts(pitch, {
    ...plan,
    titles: names.map(({ title }) => title),
    scopeLines: names.map(({ scope }) => scope),
  });
  const parts = texts.map((text) => parsePitch(text, pitch.profile));
  state.splitPlan = undefined;
  const faults = auditSplit(pitch, parts);
  if (faults.length > 0) return refuseWith(turn, { key: "split.audit_failed" }, ...faults.slice(0, 10));
  const oversized = parts.findIndex((part) => tierOfDraft(part) === "L3");
  if (oversized >= 0) return refuse(turn, "split.still_too_large", { part: oversized + 1 });
  const drafts = texts.map((text, index) => ({
    ...(whole ? partOfDraft(whole, text, index) : { ...freshDraft(text), isCarried: true }),
    slug: names[index]?.slug,
  }));
  state.drafts.splice(state.currentDraft, 1, ...drafts);
  saved(turn, "saved.split", { count: drafts.length });
  const thin = parts.flatMap((part, index) => (part.stories.length < 2 ? [index + 1] : []));
  if (thin.length > 0 && !whole) warn(turn, problem(turn, "split.thin", { parts: thin.join(", ") }));
  return TAKEN;
}
