import type { NewIssue } from "../../src/demo/issues.js";
import type { Files } from "../../src/demo/repository.js";
import type { Answers } from "../../src/demo/script.js";
import * as english from "../support/fixtures/english.js";
import * as korean from "../support/fixtures/korean.js";

export interface Flow {
  readonly name: string;
  readonly files: Files;
  readonly issue: NewIssue;
  readonly answers: Answers;
}

function flowsOf(language: string, files: Files, fixtures: typeof english | typeof korean, change: string): Flow[] {
  const splitFrom = {
    issue: fixtures.split.issue,
    answers: {
      ...fixtures.split.answers,
      route: fixtures.split.answers.route.replace("split", "split-from"),
      "split.continue": "yes",
      "split.target": "1",
      context: "none",
      "update.change": [change, "done"],
    },
  };
  const { newPitch, update, newDomain, deprecate, split } = fixtures;
  const scripts = { new: newPitch, update, "new-domain": newDomain, deprecate, split, "split-from": splitFrom };
  return Object.entries(scripts).map(([intent, script]) => ({ name: `${intent} (${language})`, files, ...script }));
}

/** Every intent in both languages. */
export const FLOWS: readonly Flow[] = [
  ...flowsOf("en", english.englishRepo, english, 'replace "1 hour" with "2 hours"'),
  ...flowsOf("ko", korean.koreanRepo, korean, 'replace "1시간" with "2시간"'),
];

export function flowOf(seed: number): Flow {
  return FLOWS[seed % FLOWS.length] as Flow;
}
