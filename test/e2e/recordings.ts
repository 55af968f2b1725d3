import * as en from "../support/fixtures/english.js";
import * as ko from "../support/fixtures/korean.js";

export const RECORDING_KEY = "recorded";

/** Interviews to record under way, for each version of the state. `kept` must reach the pitch from the record. */
export const RECORDINGS = [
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
];
