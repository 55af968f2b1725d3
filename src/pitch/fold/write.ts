import type { Line, Pitch } from "../document.js";
import { cutWithTables } from "../edit/edit.js";
import { dropSentences, pitchesNamedIn, saysPartOf, saysSupersedes } from "../edit/lineage.js";
import { renderHeading } from "../edit/render.js";
import { blocksOf, insertBlock, replaceSpans } from "../edit/splice.js";
import { joinReferences, referencesOf, withReferences } from "../edit/tickets.js";
import { setTitle } from "../edit/write.js";
import { linesOf, sectionOf, storyOf } from "../lines.js";
import type { Span } from "../parse/markdown.js";
import { applied, bodyOf, extentOf, headingEnd, join } from "./join.js";
import { keyOf, type MemberLine } from "./overlaps.js";

export interface FoldPlan {
  readonly title: string;
  /** The members' file names. */
  readonly names: readonly string[];
  /** For each line that gave way in an overlap, by its key, the line that stays. */
  readonly yielded: ReadonlyMap<string, MemberLine>;
  /** The heading for a member's rules that stand outside its stories. */
  sharedHeading(member: Pitch): string;
  /** The sentence, as Markdown, that says which stories a member's flag switches. */
  flagScope(member: Pitch): string;
}

/** A rule without its bullet, and with what is nested in it. */
function itemOf(pitch: Pitch, rule: Line): Span {
  return { start: blocksOf(pitch, rule)[0]?.cells[0]?.start ?? rule.start, end: extentOf(pitch, rule).end };
}

/** A story must keep a rule, so if all of its rules are dropped, it gets the one that was kept in place of its first. */
function withoutYielded(pitch: Pitch, member: number, members: readonly Pitch[], { yielded }: FoldPlan): string {
  const winnerOver = (line: Line): MemberLine | undefined => yielded.get(keyOf({ member, line }));
  const last = pitch.stories.flatMap(({ rules }) => (rules.every(winnerOver) ? rules.slice(0, 1) : []));
  const copies = last.flatMap((line) => {
    const winner = winnerOver(line);
    const from = winner && members[winner.member];
    if (!from) return [];
    const { start, end } = itemOf(from, winner.line);
    return { ...itemOf(pitch, line), text: from.source.slice(start, end) };
  });
  const replaced = applied(pitch, [({ source }) => replaceSpans(source, copies)]);
  const gone = replaced.lines.filter((line) => winnerOver(line) && !last.some(({ label }) => label === line.label));
  return cutWithTables(
    replaced,
    gone.map((line) => extentOf(replaced, line)),
  );
}

/** Above the first story of the fold, they would bind the other members' stories too. */
function withSharedRulesHeaded(pitch: Pitch, plan: FoldPlan): string {
  const section = sectionOf(pitch, "user_stories");
  const isLoose = (line: Line): boolean => line.kind === "rule" && !storyOf(pitch, line.label);
  if (pitch.profile.storyStructure === "consolidated" || !section?.lines.some(isLoose)) return pitch.source;
  return insertBlock(pitch.source, headingEnd(pitch, section), [renderHeading(3, plan.sharedHeading(pitch))]);
}

function withFlagScoped(pitch: Pitch, members: readonly Pitch[], plan: FoldPlan): string {
  const section = sectionOf(pitch, "feature_flag");
  const flags = new Set(members.map((member) => bodyOf(member, sectionOf(member, "feature_flag"))));
  if (!section?.lines.length || flags.size === 1) return pitch.source;
  return insertBlock(pitch.source, headingEnd(pitch, section), [plan.flagScope(pitch)]);
}

/** "Nothing is entered here" stops being true beside another member's table. */
function withoutInputsDisclaimer(pitch: Pitch, members: readonly Pitch[], { names }: FoldPlan): string {
  const hasRows = (member: Pitch): boolean => linesOf(member, "input").length > 0;
  if (hasRows(pitch) || !members.some(hasRows)) return pitch.source;
  const lines = sectionOf(pitch, "input_contract")?.lines ?? [];
  return cutWithTables(
    pitch,
    lines.filter(({ text }) => pitchesNamedIn(text).every((name) => names.includes(name))),
  );
}

/** The first member, with each section of the others added to its own. The lines that it keeps are byte for byte. */
export function writeFold(members: readonly Pitch[], plan: FoldPlan): string {
  const prepared = members.map((member, index) =>
    applied(member, [
      (pitch) => withoutYielded(pitch, index, members, plan),
      (pitch) => dropSentences(pitch, (text) => saysSupersedes(text) || saysPartOf(text)).source,
      (pitch) => withoutInputsDisclaimer(pitch, members, plan),
      (pitch) => withFlagScoped(pitch, members, plan),
      (pitch) => withSharedRulesHeaded(pitch, plan),
    ]),
  );
  const references = joinReferences(
    members.map(({ source }) => referencesOf(source)),
    plan.names,
  );
  return withReferences(setTitle(prepared.reduce(join), plan.title), references);
}
