import type { Advice, EdgeCandidate, Situation } from "../../interview/advisor.js";
import { cue } from "../../language/lexicon.js";
import { coverage, phraseFinder, shared, termsOf } from "../../language/words.js";
import type { Edge } from "../../pitch/content.js";
import { conditionalEdges } from "../../reading/sentences/edges.js";
import { capitalised } from "../../text/capitalised.js";
import { contextSentences, isFitToKeep, neighboursOf, topicOf } from "../evidence.js";
import { CANDIDATES, type Kind, type Playbook } from "../playbook/load.js";
import { kindOf, sourceOf } from "../playbook/match.js";
import { inVoice, voiceOf } from "../voice.js";

type CandidateId = (typeof CANDIDATES)[number];

const MAX_OWN_CASES = 3;
const MIN_RECOMMENDED = 2;
/** A team handles these the same way in every feature, so another pitch's row is its house style. */
const HOUSE_STYLE: readonly CandidateId[] = ["network", "permission"];
const LIKELIEST_FIRST: readonly CandidateId[] = [
  "network",
  "permission",
  "concurrency",
  "empty",
  "extreme",
  "external",
];

function fromContext(situation: Situation): Advice<Edge>[] {
  return contextSentences(situation).flatMap(({ value, source }) => {
    const { situation: condition, handling } = conditionalEdges(value)[0] ?? {};
    if (!condition || !handling || !cue("failureWord").test(condition) || !isFitToKeep(value, situation.draft.profile))
      return [];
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

function fromKind(kind: Kind | undefined, situation: Situation): Advice<Edge>[] {
  const voice = voiceOf(situation.draft);
  return (kind?.edges ?? []).map((edge) => ({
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

function handlingFinder(
  situation: Situation,
  playbook: Playbook,
  kind: Kind | undefined,
): (id: CandidateId) => Advice<string> {
  const [context, pitches, voice] = [fromContext(situation), fromPitches(situation), voiceOf(situation.draft)];
  return (id) => {
    const isIt = ({ value }: Advice<Edge>): boolean => candidateOf(value.situation, playbook) === id;
    const usual = kind?.candidates[id];
    const stated = context.find(isIt) ?? (!usual && HOUSE_STYLE.includes(id) ? pitches.find(isIt) : undefined);
    if (stated) return { value: stated.value.handling, source: stated.source };
    return {
      value: inVoice(usual ?? playbook.candidates[id].handling, voice),
      source: sourceOf(usual ? kind : undefined),
    };
  };
}

export function recommendEdges(situation: Situation, playbook: Playbook): EdgeCandidate[] {
  const kind = kindOf(situation, playbook);
  const handlingOf = handlingFinder(situation, playbook, kind);
  const written = situation.draft.lines.flatMap((line) => (line.kind === "edge" ? [line.cells?.[0] ?? line.text] : []));
  const own = [...fromContext(situation), ...fromKind(kind, situation)]
    .filter(({ value, source }) => source.kind !== "context" || !candidateOf(value.situation, playbook))
    .filter(({ value }) => !written.some((text) => isSameCase(text, value.situation)))
    .slice(0, MAX_OWN_CASES);

  const isWritten = (id: CandidateId): boolean => written.some((text) => candidateOf(text, playbook) === id);
  const takesInput = situation.draft.lines.some(
    ({ phase, text }) => phase === "when" && cue("enteringVerb").test(text),
  );
  const applies = (id: CandidateId): boolean =>
    ["context", "playbook"].includes(handlingOf(id).source.kind) || (!kind && id === "extreme" && takesInput);
  const chosen = new Set(CANDIDATES.filter((id) => applies(id) && !isWritten(id)));
  for (const id of [...LIKELIEST_FIRST.filter((each) => !isWritten(each)), ...LIKELIEST_FIRST]) {
    if (chosen.size + own.length < MIN_RECOMMENDED) chosen.add(id);
  }

  const six = CANDIDATES.map((id) => {
    const { value: handling, source } = handlingOf(id);
    return { value: { situation: playbook.candidates[id].situation, handling }, source, recommended: chosen.has(id) };
  });
  return [...six, ...own.map((advice) => ({ ...advice, recommended: true }))];
}

export function recommendHandling(
  edgeCase: string,
  situation: Situation,
  playbook: Playbook,
): Advice<string> | undefined {
  const kind = kindOf(situation, playbook);
  const known = [...fromContext(situation), ...fromKind(kind, situation), ...fromPitches(situation)];
  const id = candidateOf(edgeCase, playbook);
  const same = known.find(({ value }) => isSameCase(value.situation, edgeCase));
  if (id && (!same || same.source.kind === "pitch")) return handlingFinder(situation, playbook, kind)(id);
  return same && { value: same.value.handling, source: same.source };
}
