import { setFlag } from "../../../pitch/edit/write.js";
import { linesOf } from "../../../pitch/lines.js";
import { paragraphs } from "../../../reading/clean/plain.js";
import { fallbackIn } from "../../../reading/documents/understood.js";
import { draftOf, isSettled, pitchOf, writeDraft } from "../../draft/draft.js";
import { slugOfDraft } from "../../draft/file-names.js";
import { inheritsScope } from "../../draft/gate.js";
import { type Question, yesOrNo } from "../../question.js";
import { problem, saved, settle, startsFromScratch, type Turn, warn } from "../../turn.js";

function writeFlag(turn: Turn, fallback: string): void {
  const slug = slugOfDraft(turn, draftOf(turn)) ?? `issue-${turn.world.issue.number}`;
  writeDraft(turn, (pitch) => setFlag(pitch, { slug, fallback }));
}

export function saveFlag(turn: Turn, isWanted: boolean, fallback?: string): undefined {
  const draft = draftOf(turn);
  draft.wantsFlag = isWanted;
  settle(draft, "flag");
  if (!isWanted) {
    writeDraft(turn, (pitch) => setFlag(pitch, undefined));
    return void saved(turn, "saved.no_flag");
  }
  if (!fallback) return;
  writeFlag(turn, fallback);
  settle(draft, "flag.fallback");
  saved(turn, "saved.flag");
}

/** A flag that this interview added is named after the file, so it follows a new slug. */
export function renameFlag(turn: Turn): void {
  const lead = `${turn.repo.profile.labels.flag.fallback}: `;
  const line = linesOf(pitchOf(turn), "flag").find(({ text }) => text.startsWith(lead));
  if (line && draftOf(turn).wantsFlag) writeFlag(turn, line.text.slice(lead.length));
}

function isRequired({ repo }: Turn): boolean {
  return repo.profile.sections.some(({ id, required }) => id === "feature_flag" && required);
}

const flag = yesOrNo({
  id: "flag",
  topic: "flag",
  unresolvedIn: "feature_flag",
  isOpen: (turn) =>
    startsFromScratch(turn) &&
    !isSettled(turn, "flag") &&
    turn.repo.profile.sections.some(({ id }) => id === "feature_flag"),
  recommended: isRequired,
  apply(turn, answer, rest) {
    if (!answer && isRequired(turn)) return problem(turn, "flag.required");
    return saveFlag(turn, answer, fallbackIn(rest));
  },
});

const fallback: Question = {
  id: "flag.fallback",
  topic: "flag",
  unresolvedIn: "feature_flag",
  isOpen: (turn) => draftOf(turn).wantsFlag === true && !isSettled(turn, "flag.fallback"),
  recommend: ({ world }) => ({ lines: [world.strings.text("flag.usual_fallback")], sources: [{ kind: "default" }] }),
  read(turn, reply) {
    const text = paragraphs(reply).join(" ");
    return text ? saveFlag(turn, true, text) : problem(turn, "problem.empty");
  },
};

const scope = yesOrNo({
  id: "scope",
  topic: "flag",
  unresolvedIn: "background",
  isOpen: (turn) => !isSettled(turn, "scope") && !inheritsScope(turn),
  recommended: () => true,
  apply(turn, answer): undefined {
    draftOf(turn).singleFlag = answer;
    settle(draftOf(turn), "scope");
    if (answer) saved(turn, "saved.scope");
    else warn(turn, problem(turn, "flag.too_broad"));
  },
});

export const flagQuestions = [flag, fallback, scope];
