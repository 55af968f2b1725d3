import { once } from "node:events";
import { stagedInMemory } from "../support/memory/stage.js";
import { type Stage, startStage } from "../support/stage.js";
import { diceFor } from "./dice.js";
import { type Faults, injectFaults } from "./faults.js";
import { type Flow, flowOf } from "./flows.js";
import { holdInterview, type Outcome } from "./interview.js";

export interface Run {
  readonly outcome: Outcome;
  readonly injected: Faults["injected"];
}

const DEADLINE_MS = 300_000;
const references = new Map<Flow, Promise<Outcome>>();

async function run(flow: Flow, seed?: number): Promise<Run> {
  const dice = seed === undefined ? undefined : diceFor(seed);
  const stage = await startStage({ files: flow.files, hasGraphql: !dice || dice("graphql") < 0.5 });
  const faults = dice && injectFaults(stage, dice);
  const deadline = once(AbortSignal.timeout(DEADLINE_MS), "abort").then(() => undefined);
  try {
    const outcome = await Promise.race([holdInterview(stage, flow, faults), deadline]);
    if (!outcome) throw new Error(`The bot never came to rest. Its last call: ${stage.api.calls.at(-1)?.route}`);
    return { outcome, injected: faults?.injected ?? [] };
  } finally {
    await stage.stop();
  }
}

/** In memory where no review is needed, which is quicker and also holds the two stages to the same outcome. */
async function runWithoutFaults(flow: Flow): Promise<Outcome> {
  if (flow.reviewing) return (await run(flow)).outcome;
  return holdInterview((await stagedInMemory({ files: flow.files })) as Stage, flow);
}

/** One interview on a stage of its own. The seed picks its flow and its faults. */
export function runWithFaults(seed: number): Promise<Run> {
  return run(flowOf(seed), seed);
}

/** How the flow ends when nothing goes wrong. Throws unless that is one draft, after one comment for each move. */
export function referenceFor(flow: Flow): Promise<Outcome> {
  const reference = references.get(flow) ?? runWithoutFaults(flow).then((outcome) => checked(flow, outcome));
  references.set(flow, reference);
  return reference;
}

function checked(flow: Flow, outcome: Outcome): Outcome {
  const { thread, onPull, moves, pulls, hasDefaultBranchMoved } = outcome;
  const takesTurns = thread.filter((entry) => entry !== "reply").length + onPull.length === moves + 1;
  const isOneDraft =
    pulls.length === 1 && pulls.every(({ isDraft, files }) => isDraft && Object.keys(files).length > 0);
  if (takesTurns && isOneDraft && thread.at(-1) === "done" && !hasDefaultBranchMoved) return outcome;
  throw new Error(`Even without faults, ${flow.name} goes wrong: ${pulls.length} pull requests after ${thread}`);
}
