import type { NewIssue } from "../../src/demo/issues.js";
import type { Files } from "../../src/demo/repository.js";
import type { Answers } from "../../src/demo/script.js";
import * as english from "../support/fixtures/english.js";
import * as korean from "../support/fixtures/korean.js";
import type { LineComment } from "../support/reviews.js";

export interface Flow {
  readonly name: string;
  readonly files: Files;
  readonly issue: NewIssue;
  readonly answers: Answers;
  /** The author edits an older answer and the issue, and deletes a reply. */
  readonly hasSecondThoughts?: boolean;
  /** Once the pull request is open: a comment on a line, then a review of several. */
  readonly reviewing?: { readonly single: LineComment; readonly review: readonly LineComment[] };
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
  const { update, newDomain, deprecate, split } = fixtures;
  // Each replacement holds its old words, so one that is made twice shows.
  const reviewing = {
    single: ["1200", '/prd replace "1200" with "11200"'],
    review: [
      ["11200", '/prd replace "11200" with "112000"'],
      [
        language === "en" ? "5 earlier" : "기존 예약",
        language === "en" ? "@prd-bot this is a should, not a must" : "@prd-bot 이 규칙은 권장으로 낮춰주세요",
      ],
    ],
  } as const;
  const newPitch = { ...fixtures.newPitch, hasSecondThoughts: true, reviewing };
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
