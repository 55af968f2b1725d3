import type { NewIssue } from "../../src/demo/issues.js";
import type { Files } from "../../src/demo/repository.js";
import type { Answers } from "../../src/demo/script.js";
import * as en from "../support/fixtures/english.js";
import * as ko from "../support/fixtures/korean.js";
import { REJECT_ALL } from "../support/thread.js";

export const RECORDING_KEY = "recorded";

interface Recording {
  readonly name: string;
  readonly files: Files;
  readonly issue: NewIssue;
  readonly answers: Answers;
  readonly stopAt: string;
  /** Said at `stopAt`, which is then asked again. The record ends there. */
  readonly lastReply?: string;
  /** The questions still to come, besides `review` and `publish`. */
  readonly ahead?: readonly string[];
  /** Must reach the pitch from the record. */
  readonly kept: string | RegExp;
}

const AFTER_STORY = ["story.alternate", "story.more", "edges", "nogos", "flag", "scope"];

function newPitchWith(answers: Answers) {
  return { files: en.englishRepo, issue: en.newPitch.issue, answers: { ...en.newPitch.answers, ...answers } };
}

/** Interviews to record under way, for each version of the state. */
export const RECORDINGS: readonly Recording[] = [
  { name: "new-ko", files: ko.koreanRepo, ...ko.newPitch, stopAt: "review", kept: "매주 회원 120명" },
  { name: "update-en", files: en.englishRepo, ...en.update, stopAt: "publish", kept: "by 21 days" },
  {
    name: "split-from-en",
    files: en.englishRepo,
    issue: en.split.issue,
    answers: {
      ...en.split.answers,
      route: `split-from ${en.L3}`,
      "update.change": ['replace "1 hour" with "2 hours"', "done"],
    },
    stopAt: "review",
    kept: "within 2 hours",
  },
  {
    name: "half-story-en",
    ...newPitchWith({
      "story.happy":
        "Then their place in the queue is shown\nMUST The app serves the queue in order.\nMUST NOT The app shows who else is in the queue.",
    }),
    stopAt: "story.happy",
    lastReply: "Join the queue\nGiven a book whose copies are all on loan\nWhen a member presses Reserve",
    ahead: ["story.happy", ...AFTER_STORY],
    kept: `### Join the queue

- **Given** a book whose copies are all on loan
- **When** a member presses Reserve
- **Then** their place in the queue is shown`,
  },
  {
    name: "rule-before-story-en",
    ...newPitchWith({}),
    stopAt: "story.happy",
    lastReply: "/prd add rule MUST The app emails a member within 7 minutes of a return.",
    ahead: ["story.happy", ...AFTER_STORY],
    kept: "- **[MUST]** The app emails a member within 7 minutes of a return.",
  },
  {
    name: "edge-without-handling-en",
    ...newPitchWith({
      edges: `${en.newPitch.answers.edges}\nThe branch is flooded`,
      "edges.handling": "The app moves the pickup to the nearest branch",
    }),
    stopAt: "edges.handling",
    ahead: ["edges.handling", "nogos", "flag", "scope"],
    kept: "| The branch is flooded | The app moves the pickup to the nearest branch |",
  },
  {
    name: "no-go-without-reason-en",
    ...newPitchWith({ nogos: "Home delivery", "nogos.reason": "it needs a courier contract first" }),
    stopAt: "nogos.reason",
    ahead: ["nogos.reason", "flag", "scope"],
    kept: "**Home delivery** — it needs a courier contract first",
  },
  {
    name: "ok-but-en",
    files: en.englishRepo,
    issue: { title: "Longer renewals", body: "Change the renewal from 14 days to 21 days." },
    answers: { ...en.update.answers, "update.change": ["ok", "done"] },
    stopAt: "update.change",
    lastReply: "ok, but 28 days instead of 21 days",
    ahead: ["update.change"],
    kept: "by 28 days",
  },
  {
    name: "finding-without-wording-en",
    ...newPitchWith({
      review: ["1 accept", REJECT_ALL],
      "review.revise": "MUST The app holds a returned copy for 3 days.",
    }),
    stopAt: "review.revise",
    ahead: ["review.revise"],
    kept: "The app holds a returned copy for 3 days.",
  },
  {
    name: "story-of-rules-only-en",
    ...newPitchWith({}),
    stopAt: "story.happy",
    lastReply: "MUST The app emails a member within 7 minutes of a return.",
    ahead: ["story.happy", ...AFTER_STORY],
    kept: /### Join the queue\n[^#]*within 7 minutes/,
  },
  {
    name: "story-without-given-en",
    ...newPitchWith({ "story.happy": "a book whose copies are all on loan" }),
    stopAt: "story.happy",
    lastReply: en.newPitch.answers["story.happy"].replace(/Given .*\n/, ""),
    ahead: ["story.happy", ...AFTER_STORY],
    kept: "- **Given** a book whose copies are all on loan\n- **When** a member presses Reserve",
  },
];
