import type { Edge, NoGo, Rule, Story } from "../../pitch/content.js";
import { capitalised } from "../../text/capitalised.js";
import { codeSpan, echo } from "../../text/escape.js";
import { markup } from "../../text/strings.js";
import type { Advice, Source, Started } from "../advisor.js";
import { situationOf } from "../draft/draft.js";
import type { Question } from "../question.js";
import type { Recommendation } from "../state.js";
import { type Turn, translate } from "../turn.js";
import { blocks, bullets, numbered, showText } from "./outline.js";

// A recommendation is a reply that the bot has written for the author. What is shown is what `ok` sends.

export const EXAMPLE_ONLY: Recommendation = {};

export function advised<Value>(advice: Advice<Value> | undefined, write: (value: Value) => string[]): Recommendation {
  const lines = advice ? write(advice.value) : [];
  return advice && lines.length > 0 ? { lines, sources: [advice.source, ...(advice.alsoFrom ?? [])] } : EXAMPLE_ONLY;
}

export function ruleLine(rule: Rule): string {
  return `[${rule.token}] ${rule.text}`;
}

export function storyLines(story: Story): string[] {
  const steps = story.steps.map((step) => `${capitalised(step.joiner ?? step.phase)} ${step.text}`);
  return [story.title, ...steps, ...story.rules.map(ruleLine)].filter(Boolean);
}

export function edgeLine(edge: Edge): string {
  return `${edge.situation}: ${edge.handling}`;
}

export function noGoLine(turn: Turn, noGo: NoGo): string {
  return `${noGo.subject} — ${noGo.reason} (${turn.world.strings.text(`nogos.kind.${noGo.kind}`)})`;
}

function showSource(turn: Turn, { kind, name = "" }: Source): string {
  if (kind === "context" && !name) return translate(turn, "source.pasted");
  return translate(turn, `source.${kind}`, { name: kind === "playbook" ? name : markup(codeSpan(name)) });
}

const STARTERS: Readonly<Record<string, Started>> = {
  "background.problem": "problem",
  "background.audience": "audience",
  "background.approach": "approach",
  "story.happy": "happy",
  "story.alternate": "alternate",
  "story.more": "alternate",
  "story.rules": "rule",
  edges: "edge",
  "edges.handling": "handling",
  nogos: "no-go",
};

export function showStarter(turn: Turn, answer: Started, subject?: string): string {
  const { opening, consider } = turn.world.advisor.starter(answer, situationOf(turn), subject);
  const points = consider.length > 0 && `${translate(turn, "prompt.consider")}\n${bullets(consider.map(echo))}`;
  return blocks(`> ${echo(opening)}`, points);
}

/** What stands in for a recommendation. `ok` takes neither a starter nor an example. */
function showShape(turn: Turn, question: Question): string {
  const answer = STARTERS[question.id];
  if (answer)
    return `${translate(turn, "prompt.starter")}\n${showStarter(turn, answer, question.onScreen?.(turn).subject)}`;
  const example = translate(turn, `q.${question.key ?? question.id}.example`, question.params?.(turn));
  return `${translate(turn, "prompt.example")}\n${example.replace(/^/gm, "> ").replace(/(?<=\S)\n/g, "  \n")}`;
}

export function showRecommendation(
  turn: Turn,
  question: Question,
  { lines, shown, sources = [] }: Recommendation,
): string {
  if (!lines) return showShape(turn, question);
  const named = [...new Set(sources.map((source) => showSource(turn, source)))].join("; ");
  const heading = named
    ? translate(turn, "prompt.recommended_from", { source: markup(named) })
    : translate(turn, "prompt.recommended");
  if (shown) return `${heading}${shown.startsWith("- ") ? "\n" : ": "}${shown}`;
  if (question.offersList && lines.length > 1) return `${heading}\n${numbered(lines.map(showText))}`;
  const isTitle = (index: number): boolean => index === 0 && lines[1]?.startsWith("Given ") === true;
  return `${heading}\n${bullets(lines.map((line, index) => (isTitle(index) ? `*${showText(line)}*` : showText(line))))}`;
}
