import type { Finding } from "../../../interview/findings.js";
import { particleAfter } from "../../../language/ko/hangul.js";
import { type Cue, cue } from "../../../language/lexicon.js";
import { coverage, phraseFinder, shared, termsOf } from "../../../language/words.js";
import type { Line } from "../../../pitch/document.js";
import type { Persona } from "../../../pitch/profile.js";
import { kindOf } from "../../playbook/match.js";
import { inVoice, voiceOf } from "../../voice.js";
import { type Review, subjectOf } from "../check.js";
import { ANGLES } from "./angles.js";
import { actorOfLine, type Scene, sceneOf } from "./scene.js";

interface Question {
  readonly line: Line;
  readonly text: string;
  readonly word?: string;
  readonly mend: Finding["mend"];
  readonly answerLabel?: string;
  /** Two questions that the same words would answer are one. */
  readonly answeredBy?: Cue;
}

/** Marks where a value ends, so that the Korean particle after it can be fitted. */
const VALUE_END = "\0";
const NO_THING = "\x01";

/** Nothing, if the wording needs the draft's thing and none is sure. */
function worded(id: string, word: string, { actor, thing, strings }: Scene): string | undefined {
  const text = strings.text(`advice.question.${id}`, {
    word: word + VALUE_END,
    actor: (actor ?? strings.text("advice.anyone")) + VALUE_END,
    thing: (thing ?? NO_THING) + VALUE_END,
  });
  if (text.includes(NO_THING)) return undefined;
  return text.split(VALUE_END).reduce((before, after) => {
    const { written = "", fitted = "" } = particleAfter(before, after) ?? {};
    return before + fitted + after.slice(written.length);
  });
}

/** The playbook knows what a product lead asks of this kind of feature. It is asked where it names the draft's thing. */
function* askedOfKind(lines: readonly Line[], { situation, playbook, thing, behaviour }: Scene): Generator<Question> {
  const line = situation.predecessor === undefined && lines.find(({ label }) => label === "S1.T");
  const asked = line && kindOf(situation, playbook)?.question;
  if (!line || !asked || coverage(subjectOf(asked), termsOf(behaviour)) >= 0.5) return;
  const text = inVoice(asked, { ...voiceOf(situation.draft), item: thing });
  if (thing && phraseFinder(text)(thing)) yield { line, text, mend: "rule" };
}

/** A team's own persona asks its own question, of the line that comes closest to its concerns. */
function* askedByTeam(persona: Persona, lines: readonly Line[], scene: Scene): Generator<Question> {
  const concerns = termsOf([persona.question, ...persona.checks].join(" "));
  const relevance = (line: Line): number =>
    shared(termsOf(line.text), concerns).length + (line.kind === "rule" ? 0.5 : 0);
  for (const line of lines.toSorted((a, b) => relevance(b) - relevance(a)))
    yield { line, text: persona.question || scene.strings.text("advice.question.exception"), mend: "extend" };
}

/** Sharpest first. */
function* candidatesOf(persona: Persona, lines: readonly Line[], scene: Scene): Generator<Question> {
  if (!Object.hasOwn(ANGLES, persona.id)) return yield* askedByTeam(persona, lines, scene);
  for (const { id, pick, unless, mend, answer } of ANGLES[persona.id] ?? []) {
    // The draft's own figures come first, and the playbook's question before one that fits any feature.
    if (id === "success") yield* askedOfKind(lines, scene);
    if (unless && cue(unless).test(scene.behaviour)) continue;
    for (const line of lines) {
      const picked = pick(line, scene);
      if (!picked) continue;
      const word = picked === true ? undefined : picked;
      // A rule may be about someone other than who acts in the main story.
      const actor = (line.kind === "rule" && actorOfLine(line)) || scene.actor;
      const text = worded(id, word ?? "", { ...scene, actor });
      const answerLabel = answer && worded(`answer.${answer}`, word ?? "", scene);
      if (text) yield { line, word, text, mend, answerLabel, answeredBy: unless };
    }
  }
}

function findingOf({ line, text, word, mend, answerLabel }: Question, { id }: Persona): Finding {
  const place = { label: line.label, quote: line.text };
  return {
    text,
    word,
    mend,
    answerLabel,
    ...place,
    check: `question.${id}`,
    personas: [id],
    severity: "question",
    disposition: "open",
  };
}

/** One question from each persona whose checks found nothing, each about words of its own where there are any. */
export function questionsOf(
  personas: readonly Persona[],
  lines: readonly Line[],
  gaps: readonly Finding[],
  review: Review,
): Finding[] {
  const scene = sceneOf(review);
  const questions: Finding[] = [];
  const raised = new Set<string>();
  const statements = lines.filter(({ kind }) => kind !== "title" && kind !== "story");
  for (const persona of personas) {
    const candidates = [...candidatesOf(persona, statements.length > 0 ? statements : lines, scene)].filter(
      ({ text, answeredBy }) => !raised.has(text) && !raised.has(answeredBy ?? ""),
    );
    const isFree = ({ line, word }: Question): boolean =>
      gaps.every(({ label }) => label !== line.label) &&
      (!word || word === review.situation.draft.title || questions.every((asked) => asked.word !== word));
    const chosen = candidates.find(isFree) ?? candidates[0];
    if (!chosen) continue;
    raised.add(chosen.text).add(chosen.answeredBy ?? chosen.text);
    questions.push(findingOf(chosen, persona));
  }
  return questions.length + gaps.length > 0 ? questions : askedOfUpdate(personas, statements, scene);
}

/** An update in which nobody has found anything is still asked what it means for what exists already. */
function askedOfUpdate([persona]: readonly Persona[], lines: readonly Line[], scene: Scene): Finding[] {
  const line = lines.find(({ kind }) => kind !== "background");
  if (!persona || !line || scene.situation.predecessor === undefined || cue("saysEarlier").test(scene.behaviour))
    return [];
  const text = worded("in_flight", "", scene) ?? scene.strings.text("advice.question.in_flight_plain");
  return [findingOf({ line, text, mend: "rule" }, persona)];
}
