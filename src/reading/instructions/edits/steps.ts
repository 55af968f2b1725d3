import { grammarOf } from "../../../language/grammar.js";
import { cue, pattern, stripLeading } from "../../../language/lexicon.js";
import { cutAt, masked, trimEndOf } from "../../../language/punctuation.js";
import { asClause, asSentence, withoutStop } from "../../../language/sentences.js";
import { coverage, termsOf } from "../../../language/words.js";
import { escapeMarkdown } from "../../../text/escape.js";
import type { Edit } from "../../acts.js";
import { rowsOf } from "../../clean/rows.js";
import { missingPhases } from "../../documents/stories.js";
import { sentenceRows } from "../../sentences/spans.js";
import { tellStories } from "../../sentences/stories.js";
import type { Instruction, Resolved } from "../instruction.js";
import { resolved } from "../instruction.js";
import { findLines, partNamed } from "../lines/find.js";
import { heldWords, quotesIn } from "../lines/held.js";
import {
  describingWords,
  kindNamed,
  labelled,
  rejects,
  type Scope,
  sharedWords,
  storyLabelOf,
  type Target,
} from "../lines/targets.js";
import { bestOf, cutFrom } from "./removals.js";
import { wordingFor } from "./wording.js";

// A story that was cut in the wrong places: steps go to another phase, are joined, or are told again.

/** The share of its words that a story has when it is told again. */
const RETOLD = 0.75;
const PHASES = ["given", "when", "then"] as const;

function letterOf(phase: string): string {
  return phase.charAt(0).toUpperCase();
}

function stepsOf(story: string | undefined, letter: string, { lines }: Scope): Target[] {
  return lines.filter(({ label }) => label.startsWith(`${story}.${letter}`));
}

function asOneStep(texts: readonly string[]): string {
  return texts.reduce((all, next) => grammarOf(all).asOneStep(withoutStop(all), next));
}

function removal({ label }: Target): Edit {
  return { do: "remove", label };
}

/** "Merge S1.T and S1.T2 into one line." */
export function resolveJoin({ clause: { text }, scope }: Instruction): Resolved | undefined {
  if (!cue("joinsLines").test(text)) return undefined;
  const [wording = cutAt(text, /: /)?.[1]] = quotesIn(text).filter((quote) => quote.includes(" "));
  // With no labels, the lines to join are those that the new wording is made of.
  const named = labelled(text, scope);
  const madeOf = scope.lines.filter(
    (line) => line.kind === "rule" && coverage(termsOf(line.text), termsOf(wording ?? "")) >= RETOLD,
  );
  const latest =
    wording && cue("pointsAtLatest").test(text)
      ? scope.lines.filter(({ label, kind }) => kind === "rule" && scope.recent.includes(label)).slice(-2)
      : [];
  const [first, second, third] = named.length > 0 ? named : latest.length > 1 ? latest : madeOf;
  if (!first || !second || third || first.kind !== second.kind || !["step", "rule", "background"].includes(first.kind))
    return undefined;
  const words =
    named.length === 0
      ? asSentence(wording ?? "")
      : first.kind === "step"
        ? asOneStep([first.text, second.text])
        : `${asSentence(first.text)} ${second.text}`;
  return {
    options: [[{ do: "reword", label: first.label, text: words }, removal(second)]],
    isSure: true,
    isProven: true,
  };
}

/** The words that describe something, and what it is said to be: "the buzz is a result". */
export function placeGiven(text: string): { description: string; place: string } | undefined {
  const [, description, place] =
    pattern("^(.+?) ?<beforeKind> ?(?:\\S+ <rejectsLast> )?(<placeName>)<afterKind>").exec(masked(text)) ?? [];
  return description && place ? { description: text.slice(0, description.length), place } : undefined;
}

/** The step that has the words, and those of its words that are meant where they are only a part of it. */
function stepMeant(description: string, steps: readonly Target[], scope: Scope): [Target, string?] | [] {
  const held = heldWords(quotesIn(description)[0], steps);
  const [[found] = []] =
    findLines(description, { ...scope, lines: steps }, { kind: "step", isLoose: true })?.options ?? [];
  const step = held?.lines[0] ?? found;
  const pieces = step?.text.split(pattern(",? <conjunction> |(?<=<andEnding>) ")) ?? [];
  const piece = pieces.length > 1 ? bestOf(description, pieces) : undefined;
  return step ? [step, piece && piece !== pieces[0] ? step.text.slice(step.text.indexOf(piece)) : undefined] : [];
}

/** "The buzz is a result, not something that they do." A story keeps a step of each phase. */
export function resolvePhase({ slots, scope }: Instruction): Resolved | undefined {
  const [description, place] = [slots.line.join(" "), slots.place.join(" ")];
  const phase = PHASES.find((each) => each === partNamed(trimEndOf(place, ",.")));
  if (!phase) return undefined;
  const letter = letterOf(phase);
  const steps = scope.lines.filter(({ kind, label }) => kind === "step" && !label.includes(`.${letter}`));
  const [first, ending] = stepMeant(description, steps, scope);
  if (!first) return undefined;
  const story = storyLabelOf(first);
  const own = stepsOf(story, first.label.charAt(first.label.indexOf(".") + 1), scope);
  const moved = own.filter((step) => step === first || (step !== own[0] && sharedWords(description, step.text) > 0));
  if (!ending && moved.length === own.length) return undefined;
  const there = stepsOf(story, letter, scope);
  const isLater = scope.lines.indexOf(first) < scope.lines.indexOf(there[0] ?? first);
  const home = isLater ? there[0] : there.at(-1);
  const words = moved.map((step) => stripLeading(step === first ? (ending ?? step.text) : step.text, "conjunction"));
  const text = asOneStep(home ? (isLater ? [...words, home.text] : [home.text, ...words]) : words);
  const left = moved.map((step) => (step === first && ending ? cutFrom(step, ending) : removal(step)));
  return {
    options: [[{ do: "reword", label: home?.label ?? `${story}.${letter}`, text }, ...left]],
    isSure: true,
    isProven: true,
    lines: home && [home],
  };
}

/** "The trigger is that they cancel it": a phase, and its new words. */
export function stepGiven(text: string): { phase: string; words: string } | undefined {
  const [, opening = "", words] = pattern("^(?:<addition> )?(<namesPhase>) (.+)").exec(text) ?? [];
  const part = partNamed(opening);
  const phase = part === "case" ? "given" : PHASES.find((each) => each === part);
  return words && phase && !rejects(words) ? { phase, words: grammarOf(words).asWording(words) } : undefined;
}

/** Of the story that was just spoken of, or else the one that was written last. */
export function resolveStep(instruction: Instruction): Resolved | undefined {
  const { clause, scope, topic } = instruction;
  const { phase = "", words } = stepGiven(clause.text) ?? {};
  const spoken = topic?.lines ?? findLines(topic?.line || (topic?.text ?? ""), scope, { isLoose: true })?.options[0];
  const [story, other] = new Set(
    (spoken?.some(storyLabelOf) ? spoken.map(({ label }) => label) : scope.recent).flatMap(
      (label) => storyLabelOf({ label }) ?? [],
    ),
  );
  if (!words || instruction.slots.line.length > 1 || !story || other || (spoken && !spoken.some(storyLabelOf)))
    return undefined;
  const [, ...further] = stepsOf(story, letterOf(phase), scope);
  const covered = further.filter(({ text }) => sharedWords(text, words) * 2 >= describingWords(text).length);
  const edit: Edit = { do: "reword", label: `${story}.${letterOf(phase)}`, text: asClause(words) };
  return {
    options: [[edit, ...covered.map(removal)]],
    isSure: true,
    isProven: true,
    lines: scope.lines.filter(({ label }) => label === story),
  };
}

/** "Call the first story X", and "in the delete story the Given should be X". */
export function partGiven(text: string): { line: string; words: string } | undefined {
  const story = "(<definite> (?:\\S+ ){1,2}<kindStory>)";
  const [, titled, retitled, title] =
    pattern(
      `^(?:<beforeWording> )?(?:<calling> ${story}(?: to| as)?|<definite> <partName> of ${story} <isToBe>):? (.+)`,
    ).exec(text) ?? [];
  const [, named, phase, step] = pattern(`^in ${story},? (<namesPhase>) (.+)`).exec(text) ?? [];
  if (title) return { line: `${titled ?? retitled}`, words: title };
  return step && !rejects(step) ? { line: `${phase?.split(" ", 2).join(" ")} of ${named}`, words: step } : undefined;
}

export function resolvePart(instruction: Instruction): Resolved | undefined {
  const { line, words = "" } = partGiven(stripLeading(instruction.clause.text, "addition")) ?? {};
  const found = line ? findLines(line, instruction.scope) : undefined;
  const wording = (/^["“]/.test(words) && quotesIn(words)[0]) || grammarOf(words).asWording(words);
  return resolved(found, (each) => wordingFor(each, wording, undefined, instruction));
}

/** "Redo the first story: …" */
export function retellingIn(text: string): { story: string; words: string } | undefined {
  const [head = text, words = ""] = cutAt(text, /: /) ?? [];
  const isAsked = cue("retelling").test(head) && kindNamed(head) === "story" && !partNamed(head);
  return isAsked ? { story: head.replace(cue("retelling"), " ").replace(/[.:]$/, ""), words } : undefined;
}

/** A story that is told again keeps its name and its rules, and gets the new steps and any new rules. */
export function retold(
  story: Target,
  text: string,
  { scope, listening }: Pick<Instruction, "scope" | "listening">,
): Edit[] | undefined {
  const [told, other] = tellStories(rowsOf(escapeMarkdown(text)).flatMap(sentenceRows), {
    ...listening,
    subject: undefined,
  });
  if (!told || other || missingPhases(told).length > 0) return undefined;
  const steps = PHASES.flatMap((phase): Edit[] => {
    const letter = letterOf(phase);
    const words = asOneStep(told.steps.flatMap((step) => (step.phase === phase ? step.text : [])));
    // A Given that was only derived leaves the story's own standing.
    if (phase === "given" && !text.toLowerCase().includes(words.toLowerCase())) return [];
    return [
      { do: "reword", label: `${story.label}.${letter}`, text: words },
      ...stepsOf(story.label, letter, scope).slice(1).map(removal),
    ];
  });
  return [
    ...steps,
    ...told.rules.map((rule): Edit => ({ do: "add", item: { is: "rule", ...rule, under: story.label } })),
  ];
}

/** After a complaint, a story that has little but the words of one that is there is that story, told again. */
export function resolveRetold(
  text: string,
  instruction: Pick<Instruction, "scope" | "listening">,
): Resolved | undefined {
  const { lines } = instruction.scope;
  const terms = termsOf(text);
  const stories = lines.filter(({ kind, label }) => {
    const steps = kind === "story" ? lines.filter((line) => line.kind === "step" && storyLabelOf(line) === label) : [];
    return terms.size > 0 && coverage(terms, termsOf(steps.map((step) => step.text).join(" "))) >= RETOLD;
  });
  // Nobody asked for the steps that it leaves out to go.
  const isInText = (edit: Edit): boolean =>
    edit.do !== "remove" ||
    lines.some((line) => line.label === edit.label && coverage(termsOf(line.text), terms) >= RETOLD);
  return stories.length === 1
    ? resolved({ options: [stories], isSure: true }, (story) => retold(story, text, instruction)?.filter(isInText))
    : undefined;
}
