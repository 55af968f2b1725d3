import type { Story } from "../../../pitch/content.js";
import type { StoryBlock } from "../../../pitch/document.js";
import { isAlternate } from "../../../pitch/gate/story-kind.js";
import { paragraphs } from "../../../reading/clean/plain.js";
import { missingPhases, readStories } from "../../../reading/documents/stories.js";
import { capitalised } from "../../../text/capitalised.js";
import { reportUnread, saveRules, saveStory } from "../../apply/save.js";
import { draftOf, isSettled, pitchOf, situationOf } from "../../draft/draft.js";
import type { Question, Reading } from "../../question.js";
import { bullets, showText } from "../../show/outline.js";
import { advised, storyLines } from "../../show/recommendation.js";
import { problem, saved, settle, startsFromScratch, type Turn, tell, translate } from "../../turn.js";

const PHASES = ["given", "when", "then"] as const;
const DOUBTED = "story.alternate.doubted";

function nameOf(story: StoryBlock): string {
  return story.title || (story.steps[0]?.text ?? "");
}

function goesWrong(turn: Turn, story: StoryBlock): boolean {
  return isAlternate(story) || draftOf(turn).alternateTitles.includes(nameOf(story));
}

/** The part understood last time, completed by this reply. */
function complete(partial: Story | undefined, story: Story): Story {
  if (!partial) return story;
  const steps = PHASES.flatMap((phase) => {
    const given = story.steps.filter((step) => step.phase === phase);
    return given.length > 0 ? given : partial.steps.filter((step) => step.phase === phase);
  });
  const rules = [
    ...partial.rules.filter((rule) => !story.rules.some(({ text }) => text === rule.text)),
    ...story.rules,
  ];
  return { title: story.title || partial.title, steps, rules };
}

function askForTheRest(turn: Turn, partial: Story): Reading {
  const missing = missingPhases(partial);
  draftOf(turn).partialStory = partial;
  const example = turn.world.strings.text(`stories.example.${missing[0]}`);
  return problem(turn, "stories.incomplete", { phases: missing.map(capitalised).join(", "), example });
}

/** Words without a Given, When or Then: the one part that was missing, or else prose to be put in shape. */
async function takeProse(turn: Turn, id: string, prose: string): Promise<Reading> {
  const { partialStory } = draftOf(turn);
  const [phase, ...others] = partialStory ? missingPhases(partialStory) : [];
  if (phase && others.length === 0) {
    saveStory(
      turn,
      complete(partialStory, { title: "", steps: [{ phase, text: paragraphs(prose).join(" ") }], rules: [] }),
    );
    draftOf(turn).partialStory = undefined;
    return undefined;
  }
  const advice = await turn.world.advisor.structureStory(prose, situationOf(turn));
  if (!advice) return problem(turn, "stories.unread");
  // Only the rules leave a part out, and they only cut the author's own sentence in two.
  if (advice.source.kind === "draft") return askForTheRest(turn, advice.value);
  turn.state.asking = { id, recommendation: advised(advice, storyLines) };
  return problem(turn, "stories.structured");
}

async function takeStories(turn: Turn, id: string, reply: string): Promise<Reading> {
  const draft = draftOf(turn);
  const { stories, unread } = readStories(reply, turn.repo.profile.keywords);
  const [first, ...others] = stories;
  if (!first) return takeProse(turn, id, reply);
  const isOnlyRules = others.length === 0 && first.steps.length === 0;
  // Under a title, rules without steps are a group that cuts across the stories.
  if (isOnlyRules && id === "story.more" && !draft.partialStory) {
    return void (first.title ? saveStory(turn, first) : saveRules(turn, first.rules));
  }
  const told = [complete(turn.origin.how === "accepted" ? undefined : draft.partialStory, first), ...others];
  for (const story of told) if (missingPhases(story).length === 0) saveStory(turn, story);
  reportUnread(turn, unread);
  const [partial, ...dropped] = told.filter((story) => missingPhases(story).length > 0);
  reportUnread(turn, dropped.flatMap(storyLines));
  draft.partialStory = undefined;
  return partial && askForTheRest(turn, partial);
}

function showPartial(turn: Turn): string {
  const { partialStory } = draftOf(turn);
  return partialStory ? `${translate(turn, "stories.so_far")}\n${bullets(storyLines(partialStory).map(showText))}` : "";
}

function storyQuestion(kind: "happy" | "alternate"): Omit<Question, "isOpen" | "read"> {
  return {
    id: `story.${kind}`,
    topic: "stories",
    unresolvedIn: "user_stories",
    takesLabelled: true,
    details: showPartial,
    recommend: async (turn) => advised(await turn.world.advisor.story(kind, situationOf(turn)), storyLines),
  };
}

const happy: Question = {
  ...storyQuestion("happy"),
  isOpen: (turn) =>
    startsFromScratch(turn) &&
    !isSettled(turn, "story.happy") &&
    pitchOf(turn).stories.every((story) => goesWrong(turn, story)),
  async read(turn, reply) {
    const failure = await takeStories(turn, "story.happy", reply);
    if (failure) return failure;
    settle(draftOf(turn), "story.happy");
  },
};

function declareAlternate(turn: Turn): Reading {
  const [draft, story] = [draftOf(turn), pitchOf(turn).stories.at(-1)];
  if (!story || !isSettled(turn, DOUBTED)) return problem(turn, "problem.needed_or_later");
  draft.alternateTitles.push(nameOf(story));
  settle(draft, "story.alternate");
  saved(turn, "saved.alternate", { label: story.label });
}

function hasAlternate(turn: Turn): boolean {
  const { stories } = pitchOf(turn);
  return stories.length >= 2 && stories.some((story) => goesWrong(turn, story));
}

const alternate: Question = {
  ...storyQuestion("alternate"),
  isOpen: (turn) => startsFromScratch(turn) && !isSettled(turn, "story.alternate") && !hasAlternate(turn),
  async read(turn, reply) {
    const failure = await takeStories(turn, "story.alternate", reply);
    if (failure) return failure;
    // The kind of a story is judged by its words, so the author gets one chance to overrule that.
    const isDoubted = !hasAlternate(turn) && !isSettled(turn, DOUBTED) && pitchOf(turn).stories.length >= 2;
    if (isDoubted) tell(turn, "stories.sounds_happy");
    settle(draftOf(turn), isDoubted ? DOUBTED : "story.alternate");
  },
  on: { keep: declareAlternate },
};

function noMore(turn: Turn): undefined {
  const draft = draftOf(turn);
  draft.partialStory = undefined;
  settle(draft, "story.more");
}

const more: Question = {
  id: "story.more",
  topic: "stories",
  takesLabelled: true,
  isOpen: (turn) => startsFromScratch(turn) && !isSettled(turn, "story.more"),
  details: showPartial,
  async recommend(turn) {
    if (!isSettled(turn, "story.more")) return { lines: ["no"], shown: translate(turn, "q.story.more.no") };
    return alternate.recommend(turn);
  },
  async read(turn, reply) {
    const before = draftOf(turn).text;
    const failure = await takeStories(turn, "story.more", reply.replace(/^(?:yes|네)[,.:]?\s+/i, ""));
    return failure ?? (draftOf(turn).text === before ? noMore(turn) : undefined);
  },
  on: { no: noMore, unknown: noMore, yes: (turn) => problem(turn, "stories.go_ahead") },
};

export const storyQuestions = [happy, alternate, more];
