import { INTRODUCTION } from "../../language/en/phrases.js";
import { cue, pattern } from "../../language/lexicon.js";
import { trimEndOf } from "../../language/punctuation.js";
import type { Rule, Step, Story } from "../../pitch/content.js";
import type { Keyword } from "../../pitch/profile.js";
import type { Row } from "../clean/rows.js";
import { markedRule, rulesIn } from "../sentences/rules.js";
import { stockOf } from "../sentences/stock.js";
import { splitLine, type TypedStep } from "./steps.js";
import { type Part, partsOf } from "./story-parts.js";

type Phase = Step["phase"];

export const PHASES = ["given", "when", "then"] as const;
const MAX_TITLE = 200;
/** How far ahead a line looks for the next step. */
const HORIZON = 40;
const MAX_BACKGROUND = 50;

interface Reading {
  readonly stories: Story[];
  readonly unread: string[];
  /** Gherkin's Background, whose steps come before those of every scenario. */
  background?: Story;
  current?: Story;
}

export function missingPhases(story: { readonly steps: readonly { phase?: Phase; text: string }[] }): Phase[] {
  return PHASES.filter((phase) => !story.steps.some((step) => step.phase === phase && step.text));
}

function phaseOf(part: Part | undefined): Phase | undefined {
  return part?.kind === "step" ? PHASES.find((phase) => phase === part.step.word) : undefined;
}

/** The phases that the lines below go on to, up to the next title. */
function phasesAhead(ahead: readonly Part[]): Phase[] {
  const end = ahead.findIndex(({ kind }) => kind === "title");
  return ahead.slice(0, end < 0 ? undefined : end).flatMap((part) => phaseOf(part) ?? []);
}

function begin(reading: Reading, title: string): Story {
  const { current } = reading;
  if (current && current.steps.length + current.rules.length === 0 && current === reading.stories.at(-1)) {
    if (current.title && title) reading.unread.push(current.title);
    current.title = title || current.title;
    return current;
  }
  reading.current = { title, steps: [], rules: [] };
  reading.stories.push(reading.current);
  return reading.current;
}

function append(story: Story, { word, text }: TypedStep): void {
  const bare = story.steps.at(-1);
  if (bare?.text === "" && word === "and") {
    bare.text = text;
    return;
  }
  const last = bare?.phase;
  const phase = word === "and" || word === "but" ? (last ?? "given") : word;
  const joiner = word === "but" ? "but" : "and";
  story.steps.push({ phase, text: trimEndOf(text, ",;，；"), ...(phase === last && { joiner }) });
}

function takeStep(reading: Reading, step: TypedStep, isAfterBreak: boolean, ahead: readonly Part[]): void {
  const { current } = reading;
  const last = current?.steps.at(-1)?.phase;
  const isWhole = current !== undefined && missingPhases(current).length === 0;
  const startsAnew =
    step.word === "given"
      ? isWhole || (last === "then" && isAfterBreak)
      : step.word === "when" && last === "then" && isAfterBreak && !current?.title;
  const story = current && !startsAnew ? current : begin(reading, "");
  const phase = PHASES.find((each) => each === step.word) ?? last ?? "given";
  const next = phasesAhead(ahead).find((each) => each !== phase || phase === "given");
  for (const each of splitLine(step, phase, next)) append(story, each);
}

/** A line right above a Given names the story, even if it reads like a step or a rule: "When the card is declined". */
function isTitle(line: string, reading: Reading, previous: Part | undefined, ahead: readonly Part[]): boolean {
  const isAdjacent = ahead[0]?.kind !== "gap";
  const below = phaseOf(ahead.find(({ kind }) => kind !== "gap"));
  if (line.length > MAX_TITLE || INTRODUCTION.test(line) || stockOf(line)) return false;
  if (!reading.current) return below === "given" || (below === "when" && isAdjacent);
  if (reading.current.steps.length + reading.current.rules.length === 0) return false;
  return below === "given" && (previous?.kind === "gap" ? isAdjacent || !/[.。]$/.test(line) : !/[.。]$/.test(line));
}

function takeProse(
  reading: Reading,
  line: string,
  keywords: readonly Keyword[],
  previous: Part | undefined,
  ahead: readonly Part[],
): void {
  const rules = rulesIn(line, keywords);
  const isRule =
    rules.length > 0 && (/[.。]$/.test(line) || (reading.current !== undefined && previous?.kind !== "gap"));
  const step = reading.current?.steps.at(-1);
  if (step?.text === "") step.text = line;
  else if (reading.current?.title && previous?.kind === "title" && /^[a-z]/.test(line) && !isRule)
    reading.current.title += ` ${line}`;
  else if (!isRule && isTitle(line, reading, previous, ahead)) begin(reading, trimEndOf(line, ":"));
  else if (rules.length > 0) (reading.current ?? begin(reading, "")).rules.push(...rules);
  else if (step && previous?.kind === "step" && /^[a-z]/.test(line)) step.text += ` ${line}`;
  else if (!stockOf(line)) reading.unread.push(line);
}

/** Below a whole story, "When the card is old, the shop must ask again" is a rule, since no Then follows it. */
function rulesLikeSteps(
  { current }: Reading,
  { step, line }: Extract<Part, { kind: "step" }>,
  keywords: readonly Keyword[],
  previous: Part | undefined,
  ahead: readonly Part[],
): Rule[] {
  if (!current || missingPhases(current).length > 0 || step.word === "given") return [];
  const isCondition = step.word === "when" && phasesAhead(ahead)[0] !== "then" && !cue("stepThen").test(line);
  const isAmongRules = step.word !== "when" && current.rules.length > 0 && previous?.kind !== "step";
  if (!isCondition && !isAmongRules && !pattern("^<stepResult> ").test(line)) return [];
  return rulesIn(isAmongRules && markedRule(step.text, keywords) ? step.text : line, keywords);
}

function takeData(reading: Reading, line: string, previous: Part | undefined): void {
  const step = reading.current?.steps.at(-1);
  const isUnderStep =
    previous?.kind === "step" || (previous?.kind === "data" && reading.unread.at(-1) !== previous.line);
  if (step && isUnderStep) step.text += `${previous.kind === "data" ? ";" : ""} ${line}`;
  else reading.unread.push(line);
}

function take(
  reading: Reading,
  part: Part,
  keywords: readonly Keyword[],
  previous: Part | undefined,
  ahead: readonly Part[],
): void {
  if (part.kind === "title") begin(reading, part.line);
  if (part.kind === "rules") (reading.current ?? begin(reading, "")).rules.push(...part.rules);
  if (part.kind === "prose") takeProse(reading, part.line, keywords, previous, ahead);
  if (part.kind === "data") takeData(reading, part.line, previous);
  if (part.kind === "background") {
    reading.background = { title: "", steps: [], rules: [] };
    reading.current = reading.background;
  }
  if (part.kind !== "step") return;
  const isAfterBreak = previous?.kind !== "step" && previous?.kind !== "data";
  const mayBeTitle =
    part.step.word !== "given" && isAfterBreak && (!reading.current || missingPhases(reading.current).length === 0);
  const isRepeated = phaseOf(ahead[0]) === "given" && phasesAhead(ahead).includes(phaseOf(part) ?? "given");
  const rules = rulesLikeSteps(reading, part, keywords, previous, ahead);
  if (mayBeTitle && isRepeated) begin(reading, part.line);
  else if (rules.length > 0) reading.current?.rules.push(...rules);
  else takeStep(reading, part.step, isAfterBreak, ahead);
}

function withBackground(story: Story, background: Story | undefined): Story {
  const steps = story.steps.filter(({ text }) => text);
  if (!background || steps.length === 0) return { ...story, steps };
  const whole: Story = { ...story, steps: [] };
  for (const { phase, joiner, text } of [...background.steps, ...steps]) append(whole, { word: joiner ?? phase, text });
  return whole;
}

export function readStories(
  rows: readonly Row[],
  keywords: readonly Keyword[],
): { stories: Story[]; unread: string[] } {
  const parts = partsOf(rows, keywords);
  const reading: Reading = { stories: [], unread: [] };
  for (const [index, part] of parts.entries()) {
    take(reading, part, keywords, parts[index - 1], parts.slice(index + 1, index + 1 + HORIZON));
  }
  const { background, unread } = reading;
  const told = reading.stories.filter(({ steps, rules }) => steps.length + rules.length > 0);
  const isShared =
    background && told.length > 0 && background.steps.length <= MAX_BACKGROUND && background.rules.length === 0;
  const stories = isShared
    ? told.map((story) => withBackground(story, background))
    : [...(background ? [background] : []), ...told].map((story) => withBackground(story, undefined));
  const lonelyTitles = reading.stories.filter(({ title, steps, rules }) => title && steps.length + rules.length === 0);
  return {
    stories: stories.filter(({ steps, rules }) => steps.length + rules.length > 0),
    unread: [...unread, ...lonelyTitles.map(({ title }) => title)],
  };
}
