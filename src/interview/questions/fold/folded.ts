import { posix } from "node:path";
import type { Pitch } from "../../../pitch/document.js";
import { asMember } from "../../../pitch/fold/members.js";
import { keyOf, type MemberLine, type Overlap, overlapsOf } from "../../../pitch/fold/overlaps.js";
import { writeFold } from "../../../pitch/fold/write.js";
import { sizeOf, tierOfDraft } from "../../../pitch/gate/tiers.js";
import { parsePitch } from "../../../pitch/parse/parse.js";
import { auditFold } from "../../../pitch/split/audit.js";
import { readsSupersedesList } from "../../../spec-repo/validator.js";
import { clip, codeSpan, escapeMarkdown } from "../../../text/escape.js";
import { markup } from "../../../text/strings.js";
import { firstLawfulSlug, slugOfFile } from "../../draft/file-names.js";
import { isFold, retiredPitches } from "../../draft/members.js";
import { LIMITS } from "../../limits.js";
import { type Draft, freshDraft, type Route, retiredBy, type State } from "../../state.js";
import { type Outcome, refuse, refuseWith, type Turn, translate } from "../../turn.js";
import { storyName } from "../split/split-parts.js";

// What the members of a fold and the author's decisions come to.

export type Choice = NonNullable<State["overlaps"]>[string];

export function overlapId({ first, second }: Overlap): string {
  return `${keyOf(first)} ${keyOf(second)}`;
}

export function membersOf(turn: Turn, route?: Route): Pitch[] {
  return retiredPitches(turn, route).map(asMember);
}

/** The overlaps that are settled, and the next one. An overlap is skipped if one of its lines was already dropped. */
export function decisionsOf(turn: Turn): { settled: (Overlap & { choice: Choice })[]; next?: Overlap } {
  const settled: (Overlap & { choice: Choice })[] = [];
  const gone = new Set<string>();
  for (const overlap of isFold(turn) ? overlapsOf(membersOf(turn)) : []) {
    if (gone.has(keyOf(overlap.first)) || gone.has(keyOf(overlap.second))) continue;
    const choice = turn.state.overlaps?.[overlapId(overlap)];
    if (!choice) return { settled, next: overlap };
    settled.push({ ...overlap, choice });
    if (choice !== "both") gone.add(keyOf(choice === "first" ? overlap.second : overlap.first));
  }
  return { settled };
}

/** Maps each dropped line to the one that was kept. It goes backwards, since a kept line may be dropped later. */
function yieldedLines(settled: ReturnType<typeof decisionsOf>["settled"]): Map<string, MemberLine> {
  const yielded = new Map<string, MemberLine>();
  for (const { choice, first, second } of settled.toReversed()) {
    const [winner, loser] = choice === "first" ? [first, second] : [second, first];
    if (choice !== "both") yielded.set(keyOf(loser), yielded.get(keyOf(winner)) ?? winner);
  }
  return yielded;
}

/** The folded draft, or why these pitches cannot be one. */
export function foldedDraft(
  turn: Turn,
  route: Route,
  settled: ReturnType<typeof decisionsOf>["settled"],
): Draft | Outcome {
  const { strings } = turn.world;
  const { profile } = turn.repo;
  const members = membersOf(turn, route);
  const paths = retiredBy(route).map(({ path }) => path);
  const titles = [...new Set(members.map(({ title }) => title))];
  const [first, second = ""] = [titles.slice(0, -1).join(", "), titles.at(-1)];
  const title = first ? strings.text("fold.title", { first, second }) : second;
  const text = writeFold(members, {
    title: clip(title, LIMITS.titleCharacters),
    names: paths.map((path) => posix.basename(path)),
    yielded: yieldedLines(settled),
    sharedHeading: ({ title }) => strings.text("split.title", { title, topics: strings.text("split.shared_topic") }),
    flagScope(member) {
      const stories = member.stories.map((_, index) => storyName(member, index + 1)).join(", ");
      return escapeMarkdown(strings.text("fold.flag_scope", { stories }));
    },
  });
  const pitch = parsePitch(text, profile);
  const faults = auditFold(members, pitch);
  if (faults.length > 0) return refuseWith(turn, { key: "fold.audit_failed" }, ...faults.slice(0, 10));
  if (tierOfDraft(pitch) === "L3") return refuse(turn, "fold.too_large", { ...sizeOf(pitch) });
  const [bytes, limit] = [Buffer.byteLength(text), profile.maxBytes ?? LIMITS.draftBytes];
  if (bytes > limit) return refuse(turn, "fold.too_long", { bytes, limit });
  const slugs = [...new Set(paths.map(slugOfFile))];
  return { ...freshDraft(text), isCarried: true, slug: firstLawfulSlug(turn, slugs.join("-and-"), ...slugs) };
}

/** Empty unless a fold's list of predecessors would crash the repository's validator. */
export function showValidatorWarning(turn: Turn): string {
  const { settings, profile } = turn.repo;
  if (!isFold(turn) || readsSupersedesList(settings, profile)) return "";
  const { validator } = settings;
  const warning = validator
    ? translate(turn, "fold.old_validator", { file: markup(codeSpan(validator.file)), version: validator.version })
    : translate(turn, "fold.unknown_validator");
  return `⚠️ ${warning}`;
}
