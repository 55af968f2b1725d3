import type { Finding } from "../../interview/findings.js";
import { cue } from "../../language/lexicon.js";
import { hasNumber } from "../../language/quantities.js";
import { shared, termsOf } from "../../language/words.js";
import type { Line } from "../../pitch/document.js";
import type { Persona } from "../../pitch/profile.js";
import { kindOf } from "../playbook/match.js";
import { inVoice, voiceOf } from "../voice.js";
import type { Review } from "./check.js";

interface Angle {
  readonly key: string;
  readonly mend: Finding["mend"];
  suits(line: Line): boolean;
}

const ON_ANY_LINE: Angle = { key: "advice.question.any", mend: "extend", suits: () => true };

/** Each bundled persona's questions, sharpest first. */
const ANGLES: Readonly<Record<string, readonly Angle[]>> = {
  new_engineer: [
    { key: "advice.question.repeat", mend: "edge", suits: ({ phase }) => phase === "when" },
    { key: "advice.question.in_flight", mend: "edge", suits: ({ kind }) => kind === "rule" },
  ],
  customer_support: [
    {
      key: "advice.question.wording",
      mend: "extend",
      suits: ({ phase, text }) => phase === "then" && cue("failureWord").test(text) && !/["“]/.test(text),
    },
    { key: "advice.question.ticket", mend: "extend", suits: ({ kind }) => kind === "edge" },
    { key: "advice.question.announce", mend: "rule", suits: ({ kind }) => kind === "rule" },
  ],
  product_lead: [
    { key: "advice.question.success", mend: "extend", suits: ({ kind }) => kind === "background" },
    { key: "advice.question.worth", mend: "extend", suits: ({ kind }) => kind === "rule" },
  ],
  quality_auditor: [
    { key: "advice.question.proof", mend: "extend", suits: ({ kind, text }) => kind === "rule" && !hasNumber(text) },
    {
      key: "advice.question.boundary",
      mend: "edge",
      suits: ({ kind, text }) => ["step", "rule", "edge"].includes(kind) && /\d/.test(text),
    },
  ],
};

interface Question {
  readonly line: Line | undefined;
  readonly text: string;
  readonly mend: Finding["mend"];
}

/** The line that says least. */
function weakest(lines: readonly Line[]): Line | undefined {
  return [...lines].sort((a, b) => a.text.length - b.text.length)[0];
}

function ownQuestion(persona: Persona, lines: readonly Line[], { strings }: Review): Question {
  const concerns = termsOf([persona.question, ...persona.checks].join(" "));
  const relevance = (line: Line): number =>
    shared(termsOf(line.text), concerns).length + (line.kind === "rule" ? 0.5 : 0);
  const [line] = [...lines].sort((a, b) => relevance(b) - relevance(a));
  return { line, text: persona.question || strings.text(ON_ANY_LINE.key), mend: "extend" };
}

function questionOf(persona: Persona, lines: readonly Line[], review: Review): Question {
  const { situation, playbook, strings } = review;
  if (!Object.hasOwn(ANGLES, persona.id)) return ownQuestion(persona, lines, review);
  const action = lines.find(({ phase }) => phase === "then");
  const kind = persona.id === "product_lead" && action ? kindOf(situation, playbook) : undefined;
  if (kind) return { line: action, text: inVoice(kind.question, voiceOf(situation.draft)), mend: "rule" };
  const angle = ANGLES[persona.id]?.find(({ suits }) => lines.some(suits)) ?? ON_ANY_LINE;
  const suited = lines.filter(angle.suits);
  const isOpening = angle.key === "advice.question.success" || angle.key === "advice.question.repeat";
  return { line: isOpening ? suited[0] : weakest(suited), text: strings.text(angle.key), mend: angle.mend };
}

/** What a persona asks when its checks found nothing. It claims no gap, so the recommendation is to move on. */
export function sharpestQuestion(persona: Persona, lines: readonly Line[], review: Review): Finding[] {
  const { line, text, mend } = questionOf(persona, lines, review);
  if (!line) return [];
  return [
    {
      check: `question.${persona.id}`,
      personas: [persona.id],
      label: line.label,
      quote: line.text,
      text,
      severity: "question",
      disposition: "reject",
      reason: review.strings.text("advice.reason.question"),
      mend,
    },
  ];
}
