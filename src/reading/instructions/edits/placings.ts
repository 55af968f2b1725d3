import { grammarOf } from "../../../language/grammar.js";
import { cue, pattern } from "../../../language/lexicon.js";
import { cutAt } from "../../../language/punctuation.js";
import { asClause, asSentence, sentencesOf, withoutStop } from "../../../language/sentences.js";
import { wordCount } from "../../../language/words.js";
import type { Step } from "../../../pitch/content.js";
import type { LineKind } from "../../../pitch/document.js";
import { escapeMarkdown } from "../../../text/escape.js";
import { type Act, type Edit, isEdit, type Listening, type Reading, reading } from "../../acts.js";
import { rowsOf } from "../../clean/rows.js";
import { inPitchVoice } from "../../documents/voice.js";
import { readContent } from "../../sentences/content.js";
import { isSequence } from "../../sentences/phases.js";
import { forceOf } from "../../sentences/rules.js";
import { withDerivedGiven } from "../../sentences/stories.js";
import { type Instruction, newWordsOf, type Resolved, resolved } from "../instruction.js";
import { type Found, findLines, fitsOf, kindIn, partNamed, tellingWords } from "../lines/find.js";
import { linesMeant } from "../lines/meant.js";
import { labelled, sharedWords, storyLabelOf, type Target } from "../lines/targets.js";
import { speaksOfDraft } from "../talk.js";
import { placeGiven, resolvePhase } from "./steps.js";

// Where words go: a new line in a named place, or an old one in another.

/** Stands for the story that the same reply tells. */
const STORY_TOLD = "S+";
const MIN_RULE_WORDS = 3;

function asKind(text: string, kind: LineKind | undefined, under: string | undefined, listening: Listening): Edit[] {
  if (kind === "background")
    return [{ do: "add", item: { is: "paragraph", section: "background", text: asSentence(text) } }];
  const expects = kind === "rule" || kind === "edge" || kind === "no-go" || kind === "story" ? kind : "edits";
  const subject = kind === "rule" ? under : undefined;
  // With no "if", a comma sets the case off from its handling.
  const said = kind === "edge" && !isSequence(text) && /^[^,:]+, [^,:]+$/.test(text) ? text.replace(",", ":") : text;
  return readContent(rowsOf(escapeMarkdown(said)), expects, { ...listening, expects, subject }).acts.filter(isEdit);
}

function storyIn(place: string, { scope, topic }: Instruction): Found | undefined {
  const bare = place
    .replace(/[:.]$/, "")
    .replace(pattern("<kindRule>|<partStep>|<partThen>|<partGiven>|<partName>", "g"), " ");
  const stories = scope.lines.filter(({ kind }) => kind === "story");
  const spoken = stories.filter(({ label }) => topic?.lines?.some((line) => storyLabelOf(line) === label));
  const isNamed =
    tellingWords(bare).length > 0 ||
    pattern("<ordinals>|<firstOnes>|<last>|\\d|<numberWords> ?$|<happyStory>|<failureStory>").test(bare);
  const found = isNamed ? findLines(bare, scope, { kind: "story" }) : undefined;
  const homes = found?.options.flat().flatMap((line) => stories.filter(({ label }) => label === storyLabelOf(line)));
  if (isNamed)
    return found && homes?.length ? { ...found, options: [...new Set(homes)].map((story) => [story]) } : undefined;
  return spoken.length === 1 && kindIn(bare) === "story" ? { options: [spoken], isSure: true } : undefined;
}

/** A further outcome goes on the story's last one. */
function withOutcome(story: Target, text: string, { scope }: Instruction): Edit | undefined {
  const last = scope.lines.findLast(({ label }) => label.startsWith(`${story.label}.T`));
  const step = asClause(text.replace(pattern("^<addition> "), ""));
  return (
    last && { do: "reword", label: last.label, text: grammarOf(last.text).asOneStep(withoutStop(last.text), step) }
  );
}

export function resolveAddition(instruction: Instruction): Resolved | undefined {
  const { slots, clause, scope, listening, topic } = instruction;
  const typed = newWordsOf(instruction);
  const [leadIn = "", told] = cutAt(typed, /: /) ?? [];
  const text = told && (kindIn(leadIn) ?? partNamed(leadIn)) ? told : typed;
  const around = clause.text.replace(text, " ");
  const isAsked =
    (pattern("<asksAddition>|<youLost>|<lacksRule>").test(around) && !cue("reword").test(around)) ||
    (!clause.text.includes(text) && kindIn(slots.place.join(" ")) !== undefined) ||
    (around.includes(":") && storyIn(slots.place.join(" "), instruction) !== undefined);
  if (tellingWords(text).length === 0 && cue("unusedOnes").test(`${clause.before} ${clause.text}`))
    return rescued(
      { ...instruction, slots: { ...slots, line: [clause.before, clause.text] } },
      kindIn(slots.place.join(" ")),
    );
  if (tellingWords(text).length === 0 || !isAsked) return undefined;
  const place = slots.place.join(" ").replace(pattern("^.*<rejectsLast> "), "");
  const said = kindIn(place) ?? kindIn(around) ?? kindIn(topic?.text ?? "");
  const stories = scope.lines.filter(({ kind }) => kind === "story");
  const story = said === "rule" || said === "story" || !said ? storyIn(place, instruction) : undefined;
  const part = partNamed(around);
  if (part === "then" || part === "step")
    return resolved(story ?? { options: stories.map((each) => [each]), isSure: stories.length === 1 }, (each) =>
      withOutcome(each, text, instruction),
    );
  const isRule = said === "story" && forceOf(text) !== undefined && !isSequence(text);
  const kind = (story && !cue("newStory").test(around)) || isRule ? "rule" : (said ?? topic?.lines?.[0]?.kind);
  if (kind === "rule" && wordCount(text) < MIN_RULE_WORDS) return undefined;
  const edits = asKind(text, kind, story?.isSure ? story.options[0]?.[0]?.label : undefined, listening);
  return edits.length > 0 ? { options: [edits], isSure: kind !== undefined } : undefined;
}

/** "The bit about leavers is an edge case, keep it", of a sentence that was listed as not used. */
function rescued({ slots, scope, listening, clause }: Instruction, kind: LineKind | undefined): Resolved | undefined {
  // A sentence that was cut short for the list cannot be restored from it, and a request is no line.
  const unused = listening.unused.filter((words) => !words.endsWith("…") && !speaksOfDraft(words));
  const own = tellingWords(slots.line.join(" "));
  const words = own.length === 0 && clause.isContinued ? tellingWords(clause.before) : own;
  const scores = fitsOf(words, [...unused, ...scope.lines.map(({ text }) => text)]).map(({ score }) => score);
  const sentence = Math.max(0, ...scores) > 0 ? unused[scores.indexOf(Math.max(...scores))] : undefined;
  const sentences = cue("unusedOnes").test(slots.line.join(" ")) ? unused : sentence ? [sentence] : [];
  const edits = sentences.flatMap((each) => asKind(each, kind === "story" ? undefined : kind, undefined, listening));
  return edits.length > 0 ? { options: [inPitchVoice(edits, listening.anyone)], isSure: true } : undefined;
}

/** An edge case has a When and a Then already. */
function asStory({ label, cells: [action, outcome] = [] }: Target, listening: Listening): Edit[] | undefined {
  if (!action || !outcome) return undefined;
  const steps: Step[] = [
    { phase: "when", text: asClause(action) },
    { phase: "then", text: asClause(outcome) },
  ];
  const story = withDerivedGiven({ title: "", steps, rules: [] }, listening);
  return [
    { do: "remove", label },
    { do: "add", item: { is: "story", ...story } },
  ];
}

/** Whether it speaks of a sentence that was listed as not used, by that sentence's words, and wants it in. */
export function asksForUnused(text: string, { unused }: Listening): boolean {
  return (
    cue("partOfText").test(text) &&
    (kindIn(text) !== undefined || cue("belongsIn").test(text)) &&
    unused.some((sentence) => sharedWords(text, sentence) > 1 && !sentence.includes(text)) &&
    !pattern("<remove>|<rejectsNext> (?:\\S+ )?(?:<kindRule>|<belongsIn>)|<rejectsLast>").test(text)
  );
}

export function resolveUnused(instruction: Instruction): Resolved | undefined {
  const {
    clause: { text },
    slots,
    listening,
  } = instruction;
  return asksForUnused(text, listening)
    ? rescued(
        { ...instruction, slots: { ...slots, line: slots.line.length > 0 ? slots.line : [text] } },
        kindIn(text) ?? (cue("namesGoal").test(text) ? "background" : undefined),
      )
    : undefined;
}

export function resolveMove(said: Instruction): Resolved | undefined {
  const given = placeGiven(said.clause.text);
  const instruction = given
    ? { ...said, slots: { ...said.slots, line: [given.description], place: [given.place] } }
    : said;
  const { slots, scope, listening, clause, topic } = instruction;
  const place = slots.place.join(" ").replace(pattern("^.*<rejectsLast> "), "");
  const kind = kindIn(place);
  const saved = rescued(instruction, kind) ?? resolvePhase(instruction);
  if (saved || /^(?:given|when|then)$/.test(partNamed(place) ?? "")) return saved;
  // "It is not an edge case" says where it does not belong.
  if (place && pattern("<rejectsNext> $").test(clause.text.slice(0, clause.text.lastIndexOf(place)))) return undefined;
  if (pattern("<newStory>|<ownStory>").test(place))
    return resolved(linesMeant(instruction, { kind: "edge" }), (line) => asStory(line, listening));
  const story = kind === "rule" || kind === "story" || !kind ? storyIn(place, instruction) : undefined;
  const isHere = cue("hereWord").test(clause.text) && ["story", "more"].includes(listening.expects);
  const isMoved = pattern("<move>|<kindStory>").test(`${clause.text} ${topic?.text}`);
  if (cue("deleting").test(place) || (!story && !kind && !isHere && (tellingWords(place).length > 0 || !isMoved)))
    return undefined;
  const isOfKind = kind !== undefined && kind !== "story" && !story;
  const lines = scope.lines.filter((line) => (isOfKind ? line.kind !== kind : !/\.[GWT]$/.test(line.label)));
  const own = { ...instruction, slots: tellingWords(slots.line.join(" ")).length > 0 ? { ...slots, rest: "" } : slots };
  const isOfAsked =
    kind === "rule" &&
    tellingWords(slots.line.join(" ")).length === 0 &&
    !topic &&
    ["story", "more"].includes(listening.expects);
  const asked = isOfAsked && scope.lines.find(({ label }) => label === listening.subject);
  const found = asked
    ? { options: [[asked]], isSure: true }
    : linesMeant({ ...own, scope: { ...scope, lines } }, { kind: isOfKind ? undefined : "rule" });
  const stories = scope.lines.filter((line) => line.kind === "story");
  const change = resolved(found, (line): Edit | Edit[] | undefined => {
    const [other, third] = stories.filter(({ label }) => label !== storyLabelOf(line));
    const to = isHere
      ? STORY_TOLD
      : (
          story?.options.flat().find((each) => each.label !== storyLabelOf(line)) ??
          (story || third ? undefined : other)
        )?.label;
    if (!isOfKind && line.kind === "rule") return to ? { do: "move", label: line.label, to } : undefined;
    // A story of one step was a rule all along.
    const [only, ...more] =
      line.kind === "story" && kind === "rule"
        ? scope.lines.filter((each) => each !== line && storyLabelOf(each) === line.label)
        : [];
    if (only && more.length === 0)
      return [{ do: "remove", label: line.label }, ...asKind(only.text, "rule", to, listening)];
    const words = kind === "no-go" ? (line.cells?.[0] ?? line.text) : line.text.replace(/ — .*/, "");
    const isPassage = line.kind === "background" && sentencesOf(line.text).length > 1;
    const edits =
      line.kind === "story" || isPassage
        ? []
        : asKind(words, isOfKind ? kind : "rule", isOfKind ? storyLabelOf(line) : to, listening);
    return edits.length > 0 ? [{ do: "remove", label: line.label }, ...edits] : undefined;
  });
  // A line that changes its kind is cut anew, so it is shown first.
  const isKept = change?.options[0]?.every((edit) => edit.do === "move") || kind === "background" || kind === "rule";
  return change && { ...change, isSure: change.isSure && isKept && (story?.isSure !== false || stories.length === 2) };
}

/** A rule that is moved "here" goes into the story of the same reply, or else the last one. */
export function withMovesToStoryTold({ acts, unplaced }: Reading, { draft }: Listening): Reading {
  const isMoved = (act: Act): act is Act & { do: "move" } => act.do === "move" && act.to === STORY_TOLD;
  const told = acts.findLast((act) => act.do === "add" && act.item.is === "story");
  const rules = (draft?.lines ?? []).filter(({ label }) => acts.some((act) => isMoved(act) && act.label === label));
  const placed = (act: Act): Act => {
    if (act.do === "propose") return { ...act, options: act.options.map((edits) => edits.map(placed).filter(isEdit)) };
    if (isMoved(act))
      return told && acts.includes(act)
        ? { do: "remove", label: act.label }
        : { ...act, to: draft?.stories.at(-1)?.label ?? "" };
    if (act !== told || act.do !== "add" || act.item.is !== "story") return act;
    const moved = rules.map(({ token = "", text, label }) => ({
      token,
      text: acts.reduce(
        (words, other) =>
          other.do === "replace" && other.label === label ? words.replace(other.old, () => other.replacement) : words,
        text,
      ),
    }));
    return { ...act, item: { ...act.item, rules: [...act.item.rules, ...moved] } };
  };
  const isDone = (act: Act): boolean =>
    told !== undefined && act.do === "replace" && rules.some(({ label }) => label === act.label);
  return reading(acts.filter((act) => !isDone(act)).map(placed), unplaced);
}

/** "Move B4 after B1." */
export function resolveOrder({ clause: { text }, scope }: Instruction): Resolved | undefined {
  const [line, neighbour, other] = labelled(text, scope);
  const side = cue("sideAfter").test(text) ? "after" : cue("sideBefore").test(text) ? "before" : undefined;
  return line && neighbour && !other && side && line.kind === neighbour.kind && pattern("<move>|<putting>").test(text)
    ? { options: [[{ do: "move", label: line.label, to: neighbour.label, side }]], isSure: true, isProven: true }
    : undefined;
}
