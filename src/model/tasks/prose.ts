import { z } from "zod";
import { MAX_POINT_LENGTH, MAX_POINTS } from "../../advice/recommend/summary.js";
import type { IssueText } from "../../interview/advisor.js";
import { clip } from "../../text/escape.js";
import { type Briefing, briefIssue } from "../briefing.js";
import { listOf, sentence, unlessEmpty } from "./answers.js";
import { type Task, task } from "./task.js";

const SLUG = /^[a-z\d]+(?:-[a-z\d]+)*$/;
const MAX_SLUG_LENGTH = 60;

const BACKGROUND_PARTS = {
  problem: "the problem that users or the business have today",
  audience: "who has that problem and what they are trying to get done",
  approach: "why this feature is the right answer to that problem",
};

export function summaryTask(text: string, issue: IssueText): Task<readonly string[]> {
  return task({
    instructions: `Give the 5 to ${MAX_POINTS} facts in "source" that matter most to the issue, one sentence each.
Give fewer if it holds fewer. Keep its figures exact, and add nothing that it does not say.`,
    data: { ...briefIssue(issue), source: text },
    schema: z.object({ points: listOf(sentence, MAX_POINTS) }),
    read: ({ points }) => unlessEmpty(points.map((point) => clip(point, MAX_POINT_LENGTH))),
  });
}

export function backgroundTask(part: keyof typeof BACKGROUND_PARTS, briefing: Briefing): Task<string> {
  return task({
    instructions: `In one or two sentences, state ${BACKGROUND_PARTS[part]}.
Do not restate the title or talk about the document. Answer null if the material does not say.`,
    data: briefing,
    schema: z.object({ text: sentence.nullable() }),
    read: ({ text }) => text ?? undefined,
  });
}

export function doubtTask(background: readonly string[], passCondition: string | undefined): Task<string> {
  return task({
    instructions: `Could an outsider who reads only "background" say in three sentences what problem it solves, and for whom?
"passCondition" is the team's wording of this test. If they could, "doubt" is null: style and detail do not count.
If they could not, "doubt" is one sentence that tells the author what is missing.`,
    data: { background, passCondition },
    schema: z.object({ doubt: sentence.nullable() }),
    read: ({ doubt }) => doubt ?? undefined,
  });
}

export function slugTask(title: string, issue: IssueText): Task<string> {
  return task({
    instructions: `Name the feature for a file name: two to five lower-case English words joined by hyphens.
Use English whatever the language of the title. No dates or version numbers.`,
    data: { title, ...briefIssue(issue) },
    schema: z.object({ slug: z.string().refine((slug) => slug.length <= MAX_SLUG_LENGTH && SLUG.test(slug)) }),
    read: ({ slug }) => slug,
  });
}
