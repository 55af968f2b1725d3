import { grammarOf } from "../../language/grammar.js";
import { isOnly } from "../../language/lexicon.js";
import { cutAt } from "../../language/punctuation.js";
import { asClause } from "../../language/sentences.js";
import type { Step, Story } from "../../pitch/content.js";
import type { Block } from "./outline/outline.js";

// A use case states its precondition, trigger and postcondition apart from its flow.

const FRAMES = [
  ["given", "labelPrecondition"],
  ["when", "labelTrigger"],
  ["then", "labelPostcondition"],
] as const;

/** The step that a block is, by its label or its heading. */
function frameOf({ rows: [row], section, topic, isSteps }: Block): Step | undefined {
  if (row.cells || row.isCode || isSteps) return undefined;
  const [label = "", rest = ""] = cutAt(row.text, /[:：]/) ?? [];
  const isScene = topic === "stories" && isOnly(label, "columnSetting");
  const labelled = isScene ? "given" : FRAMES.find(([, names]) => isOnly(label, names))?.[0];
  const phase = labelled ?? FRAMES.find(([, names]) => isOnly(section.title, names))?.[0];
  const text = asClause(labelled ? rest : row.text);
  return phase && text ? { phase, text } : undefined;
}

/** With no precondition, a "trigger" is as likely what prompted the issue. */
export function framesIn(blocks: readonly Block[]): Map<Block, Step | undefined> {
  const frames = new Map(blocks.map((block) => [block, frameOf(block)]));
  return [...frames.values()].some((step) => step?.phase === "given") ? frames : new Map();
}

/** A stated Given takes the place of one that only named whoever acts. */
export function framed(story: Story, frames: readonly Step[], anyone: string): Story {
  const action = story.steps.find(({ phase }) => phase === "when")?.text ?? "";
  const fillers = frames.some(({ phase }) => phase === "given")
    ? [anyone, grammarOf(action).actorOf(action)?.given]
    : [];
  const own = story.steps.filter(({ phase, text }) => phase !== "given" || !fillers.includes(text));
  const steps = FRAMES.flatMap(([phase]) =>
    (phase === "then" ? [...own, ...frames] : [...frames, ...own])
      .filter((step) => step.phase === phase)
      .map(({ text, joiner = "and" }, at): Step => ({ phase, text, ...(at > 0 && { joiner }) })),
  );
  return { ...story, steps };
}
