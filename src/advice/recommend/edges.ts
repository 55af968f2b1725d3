import type { Advice, EdgeCandidate, Situation } from "../../interview/advisor.js";
import { cue } from "../../language/lexicon.js";
import { coverage, phraseFinder, shared, termsOf } from "../../language/words.js";
import type { Edge } from "../../pitch/content.js";
import { conditionalEdges } from "../../reading/sentences/edges.js";
import { capitalised } from "../../text/capitalised.js";
import { isFitToKeep, neighboursOf, topicOf } from "../evidence.js";
import { type Fit, fitOf } from "../playbook/fit.js";
import { CANDIDATES, type Playbook } from "../playbook/load.js";
import { sourceOf } from "../playbook/match.js";
import { inVoice } from "../voice.js";
import { statedBehaviour } from "./stated.js";

type CandidateId = (typeof CANDIDATES)[number];

/** As many as a pitch needs. Only the author's own cases go beyond it. */
const ENOUGH = 2;
const MAX_STATED = 3;
/** A team handles these the same way in every feature, so their handling is copied from another pitch. */
const HOUSE_STYLE: readonly CandidateId[] = ["network", "permission"];

function stated(situation: Situation): Advice<Edge>[] {
  return statedBehaviour(situation).flatMap(({ value, source }) => {
    const { situation: condition, handling } = conditionalEdges(value)[0] ?? {};
    if (!condition || !handling || !(cue("failureWord").test(condition) || cue("detour").test(condition))) return [];
    return [{ value: { situation: capitalised(condition), handling: capitalised(handling) }, source }];
  });
}

/** Rows of the closest pitches, except those that speak of their own feature. */
function fromPitches(situation: Situation): Advice<Edge>[] {
  const topic = termsOf(topicOf(situation));
  return neighboursOf(situation, 2).flatMap((file) => {
    const { title, stories, lines } = file.document();
    const subject = termsOf([title, ...stories.map((story) => story.title)].join(" "));
    return lines.flatMap(({ kind, cells: [when, handling] = [] }) => {
      if (kind !== "edge" || !when || !handling || !isFitToKeep(handling, situation.draft.profile)) return [];
      if (shared(termsOf(handling), subject).some((term) => !topic.has(term))) return [];
      return [{ value: { situation: when, handling }, source: { kind: "pitch" as const, name: file.path } }];
    });
  });
}

function fromKind({ kind, voice, allows, suits }: Fit): Advice<Edge>[] {
  return (kind?.edges ?? [])
    .filter((edge) => allows(edge) && suits(edge.situation) && suits(edge.handling))
    .map((edge) => ({
      value: { situation: inVoice(edge.situation, voice), handling: inVoice(edge.handling, voice) },
      source: sourceOf(kind),
    }));
}

function candidateOf(edgeCase: string, playbook: Playbook): CandidateId | undefined {
  const holds = phraseFinder(edgeCase);
  return CANDIDATES.find((id) => playbook.candidates[id].words.some(holds));
}

function isSameCase(one: string, other: string): boolean {
  const [some, others] = [termsOf(one), termsOf(other)];
  return Math.min(coverage(some, others), coverage(others, some)) >= 0.5 && shared(some, others).length >= 2;
}

/** The method's six cases, each with the best handling on record, and whether it applies to this feature. */
function standardCases(situation: Situation, playbook: Playbook, fit: Fit): EdgeCandidate[] {
  const [own, pitches] = [stated(situation), fromPitches(situation)];
  const { kind, surface, isAttended, voice } = fit;
  const manner =
    !isAttended || surface === "webhook" || surface === "job" || surface === "mail" ? "unattended" : surface;
  return CANDIDATES.map((id) => {
    const general = playbook.candidates[id];
    const row = (handling: string): Edge => ({ situation: general.situation, handling });
    const isIt = ({ value }: Advice<Edge>): boolean => candidateOf(value.situation, playbook) === id;
    const [said, usual] = [own.find(isIt), kind?.candidates[id]];
    if (said) return { value: row(said.value.handling), source: said.source, recommended: true };
    if (usual && fit.allows(usual) && fit.suits(usual.handling))
      return { value: row(inVoice(usual.handling, voice)), source: sourceOf(kind), recommended: true };
    const house = manner === "screen" && HOUSE_STYLE.includes(id) ? pitches.find(isIt) : undefined;
    return house
      ? { value: row(house.value.handling), source: house.source, recommended: false }
      : { value: row(inVoice(general.handling[manner], voice)), source: sourceOf(undefined), recommended: false };
  });
}

export function recommendEdges(situation: Situation, playbook: Playbook): EdgeCandidate[] {
  const fit = fitOf(situation, playbook);
  const { lines, stories } = situation.draft;
  const written = [
    ...lines.flatMap((line) => (line.kind === "edge" ? [line.cells?.[0] ?? line.text] : [])),
    ...stories
      .slice(1)
      .flatMap(({ title, steps }) => [
        title,
        ...steps.filter(({ phase }) => phase === "given").map(({ text }) => text),
      ]),
  ];
  const six = standardCases(situation, playbook, fit).map((candidate, index) => ({
    ...candidate,
    recommended: candidate.recommended && !written.some((text) => candidateOf(text, playbook) === CANDIDATES[index]),
  }));
  const isNew = ({ value }: Advice<Edge>): boolean => !written.some((text) => isSameCase(text, value.situation));
  const own = stated(situation)
    .filter((advice) => !candidateOf(advice.value.situation, playbook) && isNew(advice))
    .slice(0, MAX_STATED);
  const room = ENOUGH - own.length - six.filter(({ recommended }) => recommended).length;
  const usual = fromKind(fit).filter(isNew).slice(0, Math.max(0, room));
  return [...six, ...[...own, ...usual].map((advice) => ({ ...advice, recommended: true }))];
}

export function recommendHandling(
  edgeCase: string,
  situation: Situation,
  playbook: Playbook,
): Advice<string> | undefined {
  const fit = fitOf(situation, playbook);
  const isSame = ({ value }: Advice<Edge>): boolean => isSameCase(value.situation, edgeCase);
  const id = candidateOf(edgeCase, playbook);
  const known =
    [...stated(situation), ...fromKind(fit)].find(isSame) ??
    (id ? standardCases(situation, playbook, fit)[CANDIDATES.indexOf(id)] : fromPitches(situation).find(isSame));
  return known && { value: known.value.handling, source: known.source };
}
