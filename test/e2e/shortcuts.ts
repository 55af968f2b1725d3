import type { NewIssue, Post } from "../../src/demo/issues.js";
import type { Answers } from "../../src/demo/script.js";
import { newPitch } from "../support/fixtures/english.js";
import { stagedInMemory } from "../support/memory/stage.js";
import type { Stage, StageOptions } from "../support/stage.js";
import { staged } from "../support/staged.js";

interface Script extends Partial<StageOptions> {
  readonly issue?: NewIssue;
  /** On top of the answers for the English new pitch. */
  readonly answers?: Answers;
}

type EitherStage = Stage | Awaited<ReturnType<typeof stagedInMemory>>;

/** A stage with an interview played up to `stopAt`, or to its end. */
function interviewOn<Started extends EitherStage>(start: (options: Partial<StageOptions>) => Promise<Started>) {
  return async ({ issue = newPitch.issue, answers = {}, ...options }: Script = {}, stopAt?: string) => {
    const stage = await start(options);
    const thread = (await stage.openIssue(issue)) as Awaited<ReturnType<Started["openIssue"]>>;
    const script = { ...newPitch.answers, ...answers };
    const played = await ("leadIn" in thread ? thread.leadIn : thread.play)(script, { stopAt });
    return { stage, thread, ...played, finish: (more: Answers = {}) => thread.play({ ...script, ...more }) };
  };
}

export const interviewed = interviewOn(stagedInMemory);
/** For a test that needs `stage.api`, `stage.as`, a review, a lock or a merge. */
export const interviewedOnEmulator = interviewOn(staged);

const told = newPitch.answers;

/** The English new pitch, told in its issue: half the turns, for a test that begins at the approval or later. */
export const wholePitch: Script = {
  issue: {
    title: newPitch.issue.title,
    body: [
      `## Problem\n${told["background.problem"]}`,
      `## Who\n${told["background.audience"]}`,
      `## Approach\n${told["background.approach"]}`,
      `## Acceptance criteria\nScenario: ${told["story.happy"]}\n\nScenario: ${told["story.alternate"]}`,
      `## Edge cases\n${told.edges.replace(/^/gm, "- ")}`,
      `## Out of scope\n- ${told.nogos}`,
    ].join("\n\n"),
  },
  answers: { prefill: "ok" },
};

/** The one pitch that the one pull request adds. */
export async function onlyPitch(stage: EitherStage) {
  const pull = await stage.pull();
  const pitches = Object.entries(pull.added).filter(([path]) => /\/\d{4}-[^/]+\.md$/.test(path));
  if (pitches.length !== 1) throw new Error(`The pull request adds ${pitches.length} pitches`);
  const [path, text] = pitches[0];
  return { pull, path, text };
}

export function rulesIn(text: string) {
  return text.split(/\r?\n/).filter((line) => /^- \*\*\[[A-Z ]+\]\*\*/.test(line));
}

/** The lines that a comment reports as added, changed or removed. */
export function receiptOf({ body }: Post) {
  const lists = body.split("\n\n").filter((block) => block.startsWith("✓ "));
  return lists.flatMap((list) => list.match(/(?<=^- ).+/gm) ?? []);
}

export function flipped(text: string) {
  return text.replace("deprecated: false", "deprecated: true");
}

export function times(asked: readonly string[], id: string) {
  return asked.filter((other) => other === id).length;
}

export function withProfile(files: Record<string, string>, profile: string) {
  const config = ".immutable-prd/config.yml";
  return {
    ...files,
    [config]: `${files[config]}profile: .immutable-prd/profile.yml\n`,
    ".immutable-prd/profile.yml": profile,
  };
}

export function story(name: string, outcome = `the ${name} is shown`) {
  return `Open the ${name}\nGiven a signed-in member\nWhen they open the ${name}\nThen ${outcome}\nMUST The app shows the ${name} within 2 seconds.`;
}
