import { editLine } from "../../../pitch/edit/edit.js";
import { addParagraph, openBackground } from "../../../pitch/edit/write.js";
import { rejectBackground } from "../../../pitch/gate/background.js";
import { linesOf } from "../../../pitch/lines.js";
import { paragraphs } from "../../../reading/clean/plain.js";
import { leadingYesNo } from "../../../reading/sentences/stance.js";
import { capitalised } from "../../../text/capitalised.js";
import { escapeMarkdown } from "../../../text/escape.js";
import { unresolvedBy } from "../../apply/unresolved.js";
import { draftOf, isSettled, pitchOf, situationOf, writeDraft } from "../../draft/draft.js";
import type { Question, Reading } from "../../question.js";
import { advised, EXAMPLE_ONLY } from "../../show/recommendation.js";
import { problem, saved, settle, startsFromScratch, type Turn } from "../../turn.js";

export const BACKGROUND_PARTS = ["problem", "audience", "approach"] as const;

type Part = (typeof BACKGROUND_PARTS)[number];

export function saveBackground(turn: Turn, part: Part, reply: string): Reading {
  const id = `background.${part}`;
  const [first, ...rest] = paragraphs(reply);
  if (!first || !/\p{L}.*\p{L}/u.test(first)) return problem(turn, "problem.empty");
  const signal = rejectBackground([first, ...rest].join(" "), pitchOf(turn).title);
  if (signal && (part === "problem" || signal === "document-meta")) return problem(turn, `background.${signal}`);
  // The answer takes the place of its tag. Asked again by the gate, the problem replaces the one that failed.
  const isRestated =
    part === "problem" && turn.origin.question === id && (isSettled(turn, id) || !startsFromScratch(turn));
  const replaced = unresolvedBy(turn, id)[0] ?? (isRestated ? linesOf(pitchOf(turn), "background")[0] : undefined);
  writeDraft(turn, (pitch) => {
    if (replaced) return editLine(pitch, replaced.label, { text: first });
    return part === "problem" ? openBackground(pitch, first) : addParagraph(pitch, "background", first);
  });
  for (const paragraph of rest) writeDraft(turn, (pitch) => addParagraph(pitch, "background", paragraph));
  settle(draftOf(turn), id);
  saved(turn, `saved.${part}`);
}

/** "Yes, and it is worse on phones" keeps what was recommended, and adds to it. */
function withAccepted(turn: Turn, reply: string): string {
  const [recommended] = turn.state.asking?.recommendation.lines ?? [];
  const { answer, rest = "" } = leadingYesNo(reply) ?? {};
  const added = rest.replace(/^(?:and also|and|also|그리고)[, ]+/i, "");
  return recommended && answer && added !== rest ? `${escapeMarkdown(recommended)} ${capitalised(added)}` : reply;
}

function backgroundQuestion(part: Part): Question {
  const id = `background.${part}`;
  // A no turns down the recommendation first, and only then the question.
  function skip(turn: Turn): Reading {
    if (!turn.state.asking?.recommendation.lines) return void settle(draftOf(turn), id);
    turn.state.asking = { id, recommendation: EXAMPLE_ONLY };
    return problem(turn, "problem.not_that");
  }
  return {
    id,
    topic: "background",
    unresolvedIn: "background",
    takesLabelled: true,
    isOpen: (turn) => startsFromScratch(turn) && !isSettled(turn, id),
    recommend: async (turn) => advised(await turn.world.advisor.background(part, situationOf(turn)), (text) => [text]),
    read: (turn, reply) => saveBackground(turn, part, withAccepted(turn, reply)),
    on: part === "problem" ? {} : { no: skip },
  };
}

export const backgroundQuestions = BACKGROUND_PARTS.map(backgroundQuestion);
