import { rejectBackground } from "../../pitch/background.js";
import { editLine } from "../../pitch/edit.js";
import { linesOf } from "../../pitch/lines.js";
import { addParagraph, openBackground } from "../../pitch/write.js";
import { paragraphs } from "../../replies/plain.js";
import { draftOf, isSettled, pitchOf, situationOf, writeDraft } from "../draft.js";
import type { Question, Reading } from "../question.js";
import { advised } from "../recommendation.js";
import { problem, saved, settle, startsFromScratch, type Turn } from "../turn.js";
import { unresolvedBy } from "../unresolved.js";

export const BACKGROUND_PARTS = ["problem", "audience", "approach"] as const;

type Part = (typeof BACKGROUND_PARTS)[number];

export function saveBackground(turn: Turn, part: Part, reply: string): Reading {
  const id = `background.${part}`;
  const [first, ...rest] = paragraphs(reply);
  if (!first) return problem(turn, "problem.empty");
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

function backgroundQuestion(part: Part): Question {
  const id = `background.${part}`;
  function skip(turn: Turn): undefined {
    settle(draftOf(turn), id);
  }
  return {
    id,
    topic: "background",
    unresolvedIn: "background",
    takesLabelled: true,
    isOpen: (turn) => startsFromScratch(turn) && !isSettled(turn, id),
    recommend: async (turn) => advised(await turn.world.advisor.background(part, situationOf(turn)), (text) => [text]),
    read: (turn, reply) => saveBackground(turn, part, reply),
    on: part === "problem" ? {} : { no: skip },
  };
}

export const backgroundQuestions = BACKGROUND_PARTS.map(backgroundQuestion);
