import { cue } from "../../../language/lexicon.js";
import type { Pitch, StoryBlock } from "../../../pitch/document.js";
import { isAlternate } from "../../../pitch/gate/story-kind.js";
import { missingPhases } from "../../../reading/documents/stories.js";
import { applyEdits } from "../../apply/apply.js";
import { draftOf, editableDraft, isSettled, pitchOf, situationOf } from "../../draft/draft.js";
import { halfStory } from "../../draft/unfinished.js";
import { adds, type Question } from "../../question.js";
import { bullets, showLine } from "../../show/outline.js";
import { advised, storyLines } from "../../show/recommendation.js";
import {
  type Outcome,
  problem,
  STILL_OPEN,
  saved,
  settle,
  startsFromScratch,
  TAKEN,
  type Turn,
  tell,
  translate,
  warn,
} from "../../turn.js";

const DOUBTED = "story.alternate.doubted";

function nameOf(story: StoryBlock): string {
  return story.title || (story.steps[0]?.text ?? "");
}

function goesWrong(turn: Turn, story: StoryBlock): boolean {
  return isAlternate(story) || draftOf(turn).alternateTitles.includes(nameOf(story));
}

function hasAlternate(turn: Turn): boolean {
  const { stories } = pitchOf(turn);
  return stories.length >= 2 && stories.some((story) => goesWrong(turn, story));
}

/** A failure story is still one under a new title. If it was removed, that is said while "undo" can bring it back. */
export function followAlternate(turn: Turn, before: Pitch): void {
  const [{ stories }, { alternateTitles }] = [pitchOf(turn), draftOf(turn)];
  const renamed = stories.filter((story, at) => {
    const old = stories.length === before.stories.length ? before.stories[at] : undefined;
    return old && nameOf(old) !== nameOf(story) && alternateTitles.includes(nameOf(old));
  });
  alternateTitles.push(...renamed.map(nameOf));
  const isAmong = (some: readonly StoryBlock[]): boolean => some.some((story) => goesWrong(turn, story));
  if (stories.length < before.stories.length && isAmong(before.stories) && !isAmong(stories))
    warn(turn, problem(turn, "stories.alternate_removed"));
}

function showHalf(turn: Turn): string {
  const half = halfStory(turn);
  if (!half) return "";
  const missing = missingPhases(half);
  const params = {
    label: half.label,
    phases: missing.map((phase) => translate(turn, `stories.phase.${phase}`)).join(", "),
  };
  const question = translate(turn, `stories.missing.${missing[0]}`);
  return `${translate(turn, "stories.incomplete", params)} ${question}\n${bullets(half.steps.map(showLine))}`;
}

function storyQuestion(kind: "happy" | "alternate"): Omit<Question, "isOpen"> {
  return {
    id: `story.${kind}`,
    topic: "stories",
    expects: "story",
    unresolvedIn: "user_stories",
    details: showHalf,
    recommend: async (turn) => advised(await turn.world.advisor.story(kind, situationOf(turn)), storyLines),
    onScreen: (turn) => ({ subject: halfStory(turn)?.label }),
  };
}

const happy: Question = {
  ...storyQuestion("happy"),
  isOpen: (turn) =>
    startsFromScratch(turn) &&
    !isSettled(turn, "story.happy") &&
    pitchOf(turn).stories.every(
      (story) => story.steps.length === 0 || goesWrong(turn, story) || story === halfStory(turn),
    ),
  isAnsweredBy(turn, edits) {
    if (!adds(edits, "story") || halfStory(turn)) return false;
    settle(draftOf(turn), "story.happy");
    return true;
  },
};

function declareAlternate(turn: Turn, story: StoryBlock): void {
  draftOf(turn).alternateTitles.push(nameOf(story));
  settle(draftOf(turn), "story.alternate");
}

/** Counts the last story as the failure story, as the author insists. Undefined unless the bot had doubted it. */
export function countAsAlternate(turn: Turn): Outcome | undefined {
  const story =
    editableDraft(turn) && isSettled(turn, DOUBTED) && !hasAlternate(turn) ? pitchOf(turn).stories.at(-1) : undefined;
  if (!story) return undefined;
  declareAlternate(turn, story);
  return saved(turn, "saved.alternate", { label: story.label });
}

const alternate: Question = {
  ...storyQuestion("alternate"),
  isOpen: (turn) =>
    startsFromScratch(turn) &&
    !isSettled(turn, "story.alternate") &&
    (!hasAlternate(turn) || (halfStory(turn) !== undefined && pitchOf(turn).stories.length <= 2)),
  isAnsweredBy(turn, edits) {
    const { stories } = pitchOf(turn);
    const story = stories.at(-1);
    if (!adds(edits, "story") || halfStory(turn) || !story) return false;
    // The kind of a story is judged by its words, so the author gets one chance to overrule that.
    const isDoubted = !hasAlternate(turn) && stories.length >= 2;
    const hasSetback = story.steps.some(({ text }) => cue("setback").test(text));
    if (isDoubted && hasSetback) declareAlternate(turn, story);
    else if (isDoubted && !isSettled(turn, DOUBTED)) tell(turn, "stories.sounds_happy");
    settle(draftOf(turn), isDoubted && !hasSetback && !isSettled(turn, DOUBTED) ? DOUBTED : "story.alternate");
    return true;
  },
};

function noMore(turn: Turn): Outcome {
  const half = halfStory(turn);
  if (half) applyEdits(turn, [{ do: "remove", label: half.label }]);
  settle(draftOf(turn), "story.more");
  return TAKEN;
}

const more: Question = {
  ...storyQuestion("alternate"),
  id: "story.more",
  expects: "more",
  unresolvedIn: undefined,
  isOpen: (turn) => (startsFromScratch(turn) && !isSettled(turn, "story.more")) || halfStory(turn) !== undefined,
  async recommend(turn) {
    if (halfStory(turn)) return { lines: ["no"], shown: translate(turn, "q.story.more.drop") };
    if (!isSettled(turn, "story.more")) return { lines: ["no"], shown: translate(turn, "q.story.more.no") };
    return alternate.recommend(turn);
  },
  isAnsweredBy(turn, edits, hasChanged) {
    if (adds(edits, "story") && !hasChanged) noMore(turn);
    return adds(edits, "story");
  },
  on: {
    decline: noMore,
    defer: noMore,
    yes(turn) {
      tell(turn, "stories.go_ahead");
      return STILL_OPEN;
    },
  },
};

export const storyQuestions = [happy, alternate, more];
