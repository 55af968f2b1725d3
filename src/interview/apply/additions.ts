import { guessLanguage } from "../../language/detect.js";
import { grammarOf } from "../../language/grammar.js";
import { sentencesOf } from "../../language/sentences.js";
import type { Line } from "../../pitch/document.js";
import { addPassage, replacePassage } from "../../pitch/edit/background.js";
import { cutWithTables, editLine } from "../../pitch/edit/edit.js";
import { blocksOf } from "../../pitch/edit/splice.js";
import { addEdges, addNoGos, addParagraph, setInputs } from "../../pitch/edit/write.js";
import { rejectBackground } from "../../pitch/gate/background.js";
import { linesOf, noGoOf } from "../../pitch/lines.js";
import type { Item } from "../../reading/acts.js";
import { ROLLOUT } from "../../reading/acts.js";
import { escapeMarkdown } from "../../text/escape.js";
import { draftOf, isSettled, pitchOf } from "../draft/draft.js";
import { type Outcome, refuse, settle, startsFromScratch, TAKEN, type Turn } from "../turn.js";
import { writeRules, writeStories } from "./stories.js";
import { clearUnresolved, unresolvedBy } from "./unresolved.js";
import { writeDraft } from "./write.js";

// New lines enter the draft here, a kind at a time, so that many of them cost one pass.

type Items<Kind> = readonly Extract<Item, { is: Kind }>[];

/** The questions whose "don't know" an item of each kind answers. */
const ANSWERS: Partial<Record<Item["is"], readonly string[]>> = {
  edge: ["edges"],
  "no-go": ["nogos"],
  input: ["inputs"],
};

/** "Commuters mostly" says nothing without its question. */
function asAudience({ world: { strings } }: Turn, [who = "", ...others]: readonly string[]): string[] {
  const [sentence = ""] = sentencesOf(who);
  const isBare = guessLanguage(sentence) === strings.language && grammarOf(sentence).onlyNamesPeople(sentence);
  return [isBare ? strings.text("background.audience", { who }) : who, ...others];
}

function writeBackground(turn: Turn, item: Items<"background">[number], isAccepted: boolean): Outcome {
  const { part, markdown } = item;
  const paragraphs = part === "audience" && !isAccepted ? asAudience(turn, item.paragraphs) : item.paragraphs;
  const id = `background.${part}`;
  const signal = rejectBackground(paragraphs.join(" "), pitchOf(turn).title);
  if (signal && (part === "problem" || signal === "document-meta")) return refuse(turn, `background.${signal}`);
  // The answer takes the place of its tag. A problem that is stated again replaces the earlier one.
  const isRestated =
    part === "problem" && (isSettled(turn, id) || (turn.origin.question === id && !startsFromScratch(turn)));
  const [tagged] = unresolvedBy(turn, id);
  const replaced = tagged ?? (isRestated ? linesOf(pitchOf(turn), "background")[0] : undefined);
  const passage = markdown ?? paragraphs.map(escapeMarkdown).join("\n\n");
  writeDraft(
    turn,
    (pitch) => {
      // The problem opens a new background, whenever it was given.
      if (!replaced)
        return addPassage(pitch, passage, part === "problem" && startsFromScratch(turn) ? "first" : "last");
      const isInList = tagged && blocksOf(pitch, tagged)[0]?.type !== "paragraph";
      return isInList
        ? editLine(pitch, tagged.label, { text: paragraphs.join(" ") })
        : replacePassage(pitch, replaced, passage);
    },
    isAccepted,
  );
  settle(draftOf(turn), id);
  return TAKEN;
}

/** An item that is given again replaces its earlier line, unless it has less detail. */
function superseding<Entry>(
  turn: Turn,
  kind: Line["kind"],
  entries: readonly Entry[],
  keys: { line(line: Line): string; entry(entry: Entry): string; isHalf(entry: Entry): boolean },
): { entry: Entry; old?: Line }[] {
  const known = new Map(linesOf(pitchOf(turn), kind).map((line) => [keys.line(line).toLowerCase(), line]));
  const fresh = [...new Map(entries.map((entry) => [keys.entry(entry).toLowerCase(), entry]))]
    .map(([key, entry]) => ({ entry, old: known.get(key) }))
    .filter(({ entry, old }) => !(old && keys.isHalf(entry)));
  const stale = fresh.flatMap(({ old }) => old ?? []);
  if (stale.length > 0) writeDraft(turn, (pitch) => cutWithTables(pitch, stale));
  return fresh;
}

function writeEdges(turn: Turn, edges: Items<"edge">, isAccepted: boolean): void {
  const fresh = superseding(turn, "edge", edges, {
    line: ({ cells }) => cells?.[0] ?? "",
    entry: ({ situation }) => situation,
    isHalf: ({ handling }) => !handling,
  });
  writeDraft(
    turn,
    (pitch) =>
      addEdges(
        pitch,
        fresh.map(({ entry }) => entry),
      ),
    isAccepted,
  );
}

/** One that has a reason and no class is simply outside this pitch's scope. */
function writeNoGos(turn: Turn, noGos: Items<"no-go">, isAccepted: boolean): void {
  const { profile } = turn.repo;
  const fresh = superseding(turn, "no-go", noGos, {
    line: (line) => noGoOf(line, profile).subject,
    entry: ({ subject }) => subject,
    isHalf: ({ reason, kind }) => !reason && !kind,
  });
  const classed = fresh.map(({ entry, old }) => {
    const before = old && noGoOf(old, profile);
    const reason = entry.reason || (before?.reason ?? "");
    return { ...entry, reason, kind: entry.kind ?? before?.kind ?? (reason ? ("outside-scope" as const) : undefined) };
  });
  writeDraft(turn, (pitch) => addNoGos(pitch, classed), isAccepted);
}

export function writeItems(turn: Turn, items: readonly Item[], isAccepted: boolean): Outcome {
  const of = <Kind extends Item["is"]>(kind: Kind): Items<Kind> =>
    items.filter((item): item is Extract<Item, { is: Kind }> => item.is === kind);
  const isTagged = (item: Item): boolean => JSON.stringify(item).includes(turn.repo.profile.gate.unresolvedTag);
  const answered = new Set(items.flatMap((item) => (isTagged(item) ? [] : (ANSWERS[item.is] ?? []))));
  for (const id of answered) clearUnresolved(turn, id, unresolvedBy(turn, id));
  const outcomes = of("background").map((item) => writeBackground(turn, item, isAccepted));
  for (const paragraph of of("paragraph")) {
    const { section, text } =
      paragraph.section === ROLLOUT
        ? { section: "background", text: turn.world.strings.text("background.rollout", { plan: paragraph.text }) }
        : paragraph;
    writeDraft(
      turn,
      (pitch) => (section === "input_contract" ? setInputs(pitch, text) : addParagraph(pitch, section, text)),
      isAccepted,
    );
  }
  if (of("story").length > 0) writeStories(turn, of("story"), isAccepted);
  writeRules(turn, of("rule"), isAccepted);
  writeEdges(turn, of("edge"), isAccepted);
  writeNoGos(turn, of("no-go"), isAccepted);
  writeDraft(turn, (pitch) => setInputs(pitch, of("input")), isAccepted);
  return outcomes.find(({ isTaken }) => !isTaken) ?? TAKEN;
}
