import { grammarOf } from "../../language/grammar.js";
import { cue, pattern } from "../../language/lexicon.js";
import { masked } from "../../language/punctuation.js";
import { asClause } from "../../language/sentences.js";
import type { Clause } from "../../language/shapes.js";
import type { Rule, Step, Story } from "../../pitch/content.js";
import type { Listening } from "../acts.js";
import type { Row } from "../clean/rows.js";
import { missingPhases } from "../documents/stories.js";
import { forceOf, markedRule, rulesIn } from "./rules.js";

// Stories told in prose.

interface Telling {
  readonly clauses: Clause[];
  readonly rules: Rule[];
}

function has(clauses: readonly Clause[], ...roles: readonly Clause["role"][]): boolean {
  return clauses.some(({ role }) => roles.includes(role));
}

/** Something was done, and something came of it. */
function isTold(clauses: readonly Clause[]): boolean {
  const start = clauses.findIndex(({ role }) => role !== "given" && role !== "state");
  return start >= 0 && has(clauses.slice(start + 1), "then", "outcome", "state");
}

/** A limit or a duty holds beyond this one story. */
function isRule(sentence: string): boolean {
  return cue("binding").test(masked(sentence)) || cue("limit").test(masked(sentence));
}

/** Where the sentence marks no outcome, it begins after the last thing that a person does. */
function phasesOf(clauses: readonly Clause[]): Step[] {
  const marked = clauses.findIndex(({ role }) => role === "then");
  const lastAction = clauses.findLastIndex(
    ({ role }, at) => role === "when" || (role === "action" && at < clauses.length - 1),
  );
  const firstEvent = clauses.findIndex(({ role }) => role !== "given" && role !== "state");
  const isLone = clauses.filter(({ role }) => role !== "given").length === 1;
  const action = firstEvent >= 0 && firstEvent < clauses.length - 1 ? firstEvent : clauses.length - 2;
  const outcome =
    marked >= 0
      ? marked
      : isLone
        ? clauses.length - (has(clauses, "outcome") ? 1 : 0)
        : Math.max(lastAction, action) + 1;
  return clauses.map(({ role, text }, at) => {
    const isSetting =
      role === "given" || at < (isLone || marked >= 0 ? (firstEvent < 0 ? clauses.length : firstEvent) : action);
    return { phase: at >= outcome ? "then" : isSetting ? "given" : "when", text: asClause(text) };
  });
}

/** The Given is a stated condition, else whoever acts, else the first story's. */
function withGiven(steps: readonly Step[], { draft, anyone }: Listening): Step[] {
  const [first, ...rest] = steps;
  if (first?.phase !== "when") return [...steps];
  const actor = grammarOf(first.text).actorOf(first.text);
  const earlier = draft?.stories[0]?.steps.find(({ phase }) => phase === "given")?.text;
  return [
    { phase: "given", text: actor?.given ?? earlier ?? anyone },
    { ...first, text: actor?.action ?? first.text },
    ...rest,
  ];
}

function withJoiners(steps: readonly Step[]): Step[] {
  const ordered = (["given", "when", "then"] as const).flatMap((phase) => steps.filter((step) => step.phase === phase));
  return ordered.map((step, at) => (ordered[at - 1]?.phase === step.phase ? { joiner: "and", ...step } : step));
}

/** A story that has its When and its Then takes no further reply for its Given. */
export function withDerivedGiven(story: Story, listening: Listening): Story {
  return missingPhases(story).join() === "given" ? { ...story, steps: withGiven(story.steps, listening) } : story;
}

function storyOf({ clauses, rules }: Telling, listening: Listening): Story {
  const half = listening.draft?.stories.find((story) => story.label === listening.subject);
  const [lacking, ...others] = half
    ? (["given", "when", "then"] as const).filter((phase) => !half.steps.some((step) => step.phase === phase))
    : [];
  const isTheRest = lacking && !has(clauses, "when") && (others.length === 0 || clauses.length === 1);
  const steps = isTheRest ? clauses.map(({ text }) => ({ phase: lacking, text: asClause(text) })) : phasesOf(clauses);
  return {
    title: "",
    steps: withJoiners(
      half && has(clauses, "given") === false && half.steps.some(({ phase }) => phase === "given")
        ? steps
        : withGiven(steps, listening),
    ),
    rules,
  };
}

/** Rules that come with no story are returned in one that has no steps. */
export function tellStories(rows: readonly Row[], listening: Listening): Story[] {
  const tellings: Telling[] = [];
  for (const { text, isAdded } of rows.filter((row) => row.text && !/[:：]$/.test(row.text))) {
    const clauses = grammarOf(text)
      .clausesOf(text)
      .filter((clause) => clause.text);
    const isConditional = has(clauses, "when", "given");
    let current = tellings.at(-1);
    const isAfterStory = current !== undefined && isTold(current.clauses);
    const isOnItsOwn = isAfterStory
      ? isRule(text) || (!isConditional && (isAdded || forceOf(text) === "may"))
      : !isConditional && clauses.length === 1 && !current?.clauses.length && isRule(text);
    const isOwnRule = markedRule(text, listening.keywords) !== undefined || isOnItsOwn;
    const continues = pattern("^<inThatCase>").test(text);
    if (!current || (!isOwnRule && isAfterStory && isConditional && !continues)) {
      current = { clauses: [], rules: [] };
      tellings.push(current);
    }
    if (isOwnRule) current.rules.push(...rulesIn(text, listening.keywords, true));
    else {
      // A limit at the end of the outcome is its own rule: "…, the date moves, and they can do it up to 3 times".
      const limits = clauses.filter(
        (clause, at) =>
          at > 0 && isTold(clauses.slice(0, at)) && cue("limit").test(clause.text) && /\d/.test(clause.text),
      );
      current.clauses.push(...clauses.filter((clause) => !limits.includes(clause)));
      current.rules.push(...limits.flatMap((limit) => rulesIn(limit.text, listening.keywords, true)));
    }
  }
  return tellings.map((telling) => storyOf(telling, listening));
}
