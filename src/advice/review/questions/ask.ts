import type { Finding } from "../../../interview/findings.js";
import { particleAfter } from "../../../language/ko/hangul.js";
import { cue } from "../../../language/lexicon.js";
import { coverage, shared, termsOf } from "../../../language/words.js";
import type { Line } from "../../../pitch/document.js";
import type { Persona } from "../../../pitch/profile.js";
import { kindOf } from "../../playbook/match.js";
import { inVoice, voiceOf } from "../../voice.js";
import { type Review, subjectOf } from "../check.js";
import { actorIn } from "../claims/claim.js";
import { clauseOf } from "../words.js";
import { ANGLES } from "./angles.js";

interface Question {
  readonly line: Line;
  readonly text: string;
  readonly word?: string;
  readonly mend: Finding["mend"];
  readonly answerLabel?: string;
}

/** Marks where a value ends, so that the Korean particle after it can be fitted. */
const VALUE_END = "\0";

function behaviourOf({ situation }: Review): string {
  return situation.draft.lines.flatMap(({ kind, text }) => (kind === "background" ? [] : text)).join("\n");
}

function worded(id: string, word: string, { situation, strings }: Review): string {
  const named = situation.draft.lines.flatMap(({ kind, text }) =>
    (kind === "step" || (kind === "rule" && cue("permits").test(text))) && actorIn(text) ? actorIn(text) : [],
  );
  const actor =
    voiceOf(situation.draft).person ?? named[0]?.toLowerCase().replace(/s$/, "") ?? strings.text("advice.anyone");
  const text = strings.text(`advice.question.${id}`, { word: word + VALUE_END, actor: actor + VALUE_END });
  return text.split(VALUE_END).reduce((before, after) => {
    const { written = "", fitted = "" } = particleAfter(before, after) ?? {};
    return before + fitted + after.slice(written.length);
  });
}

/** The playbook knows what a product lead asks of this kind of feature. */
function* askedOfKind(lines: readonly Line[], review: Review): Generator<Question> {
  const { situation, playbook, strings } = review;
  const line = situation.predecessor === undefined && lines.find(({ label }) => label === "S1.T");
  const asked = line && kindOf(situation, playbook)?.question;
  if (!line || !asked || coverage(subjectOf(asked), termsOf(behaviourOf(review))) >= 0.5) return;
  const question = inVoice(asked, voiceOf(situation.draft));
  yield {
    line,
    text: strings.text("advice.question.of_kind", { title: situation.draft.title, question }),
    mend: "rule",
  };
}

/** A team's own persona asks its own question, of the line that comes closest to its concerns. */
function* askedByTeam(persona: Persona, lines: readonly Line[], review: Review): Generator<Question> {
  const concerns = termsOf([persona.question, ...persona.checks].join(" "));
  const relevance = (line: Line): number =>
    shared(termsOf(line.text), concerns).length + (line.kind === "rule" ? 0.5 : 0);
  for (const line of lines.toSorted((a, b) => relevance(b) - relevance(a)))
    yield { line, text: persona.question || worded("exception", clauseOf(line.text), review), mend: "extend" };
}

/** Sharpest first. */
function* candidatesOf(persona: Persona, lines: readonly Line[], review: Review): Generator<Question> {
  if (!Object.hasOwn(ANGLES, persona.id)) return yield* askedByTeam(persona, lines, review);
  const behaviour = behaviourOf(review);
  for (const { id, pick, unless, mend, answer } of ANGLES[persona.id] ?? []) {
    // The draft's own figures come first, and the playbook's question before one that fits any feature.
    if (id === "size") yield* askedOfKind(lines, review);
    if (unless && cue(unless).test(behaviour)) continue;
    for (const line of lines) {
      const word = pick(line, review);
      if (word)
        yield {
          line,
          word,
          text: worded(id, word, review),
          mend,
          ...(answer && { answerLabel: worded(`answer.${answer}`, word, review) }),
        };
    }
  }
}

/** One question from each persona whose checks found nothing, each about words of its own where there are any. */
export function questionsOf(
  personas: readonly Persona[],
  lines: readonly Line[],
  gaps: readonly Finding[],
  review: Review,
): Finding[] {
  const questions: Finding[] = [];
  const statements = lines.filter(({ kind }) => kind !== "title" && kind !== "story");
  for (const persona of personas) {
    const candidates = [...candidatesOf(persona, statements.length > 0 ? statements : lines, review)].filter(
      ({ text }) => questions.every((asked) => asked.text !== text),
    );
    const isFree = ({ line, word }: Question): boolean =>
      gaps.every(({ label }) => label !== line.label) && questions.every((asked) => !word || asked.word !== word);
    const chosen = candidates.find(isFree) ?? candidates[0];
    if (!chosen) continue;
    const { line, ...question } = chosen;
    const place = { label: line.label, quote: line.text };
    questions.push({
      ...question,
      ...place,
      check: `question.${persona.id}`,
      personas: [persona.id],
      severity: "question",
      disposition: "open",
    });
  }
  return questions;
}
