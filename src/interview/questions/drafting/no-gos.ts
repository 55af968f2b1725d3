import type { NoGo } from "../../../pitch/content.js";
import { linesOf } from "../../../pitch/lines.js";
import { paragraphs } from "../../../reading/clean/plain.js";
import { readNoGos } from "../../../reading/sentences/no-gos.js";
import { escapeMarkdown } from "../../../text/escape.js";
import { saveNoGos } from "../../apply/save.js";
import { draftOf, isSettled, pitchOf, situationOf } from "../../draft/draft.js";
import type { Question } from "../../question.js";
import { advised, noGoLine } from "../../show/recommendation.js";
import { problem, saved, settle, startsFromScratch, type Turn } from "../../turn.js";

const noGos: Question = {
  id: "nogos",
  topic: "nogos",
  unresolvedIn: "no_gos",
  takesLabelled: true,
  offersList: true,
  isOpen: (turn) =>
    startsFromScratch(turn) && !isSettled(turn, "nogos") && linesOf(pitchOf(turn), "no-go").length === 0,
  recommend: async (turn) =>
    advised(await turn.world.advisor.noGos(situationOf(turn)), (items) => items.map((item) => noGoLine(turn, item))),
  read(turn, reply) {
    const items = readNoGos(reply);
    if (items.length === 0) return problem(turn, "problem.no_nogo");
    saveNoGos(turn, items);
    settle(draftOf(turn), "nogos");
  },
  on: { no: (turn) => problem(turn, "nogos.needed") },
};

function waiting(turn: Turn): Partial<NoGo> & Pick<NoGo, "subject"> {
  return draftOf(turn).unexplainedNoGos[0] ?? { subject: "" };
}

const reason: Question = {
  id: "nogos.reason",
  topic: "nogos",
  isOpen: (turn) => draftOf(turn).unexplainedNoGos.length > 0,
  params: (turn) => ({ subject: waiting(turn).subject }),
  recommend(turn) {
    const lines = draftOf(turn).unexplainedNoGos.map(({ subject, reason: suggested, kind = "deferred" }) =>
      noGoLine(turn, { subject, kind, reason: suggested ?? turn.world.strings.text(`nogos.usual_reason.${kind}`) }),
    );
    return { lines, sources: [{ kind: "default" }] };
  },
  read(turn, reply) {
    const { unexplainedNoGos } = draftOf(turn);
    const whole = readNoGos(reply).filter(
      (item) => item.reason && (turn.origin.how === "accepted" || /\s[—–-]\s/.test(reply)),
    );
    if (whole.length > 0) {
      unexplainedNoGos.splice(0, whole.length);
      return void saveNoGos(turn, whole);
    }
    const text = paragraphs(reply).join(" ");
    if (!text) return problem(turn, "problem.empty");
    const [read] = readNoGos(`x — ${escapeMarkdown(text)}`);
    const { subject, kind } = waiting(turn);
    unexplainedNoGos.shift();
    saveNoGos(turn, [{ subject, reason: read?.reason ?? text, kind: read?.kind ?? kind }]);
  },
  on: {
    no(turn): undefined {
      saved(turn, "saved.dropped", { text: draftOf(turn).unexplainedNoGos.shift()?.subject ?? "" });
    },
    unknown(turn): undefined {
      const { subject, kind } = waiting(turn);
      draftOf(turn).unexplainedNoGos.shift();
      turn.origin.question = "nogos";
      saveNoGos(turn, [{ subject, kind, reason: turn.repo.profile.gate.unresolvedTag }]);
    },
  },
};

export const noGoQuestions = [reason, noGos];
