import type { Advice, Situation } from "../../interview/advisor.js";
import { withoutStop } from "../../language/sentences.js";
import { phraseFinder } from "../../language/words.js";
import type { NoGo } from "../../pitch/content.js";
import { capitalised } from "../../text/capitalised.js";
import { alreadySays, contextSentences, isFitToKeep, topicOf } from "../evidence.js";
import type { Playbook } from "../playbook/load.js";
import { kindOf, sourceOf } from "../playbook/match.js";

const cue = (en: string, ko: string): RegExp => new RegExp(`\\b(?:${en})\\b|${ko}`, "i");
const EXCLUSIONS = [
  /^(.{3,80}?) (?:is|are|will be) ((?:out of scope|not (?:included|in scope|planned)|deferred|postponed|left for)\b.*)$/i,
  /^(.{2,40}?)[은는] (.{0,80}(?:범위 밖|범위가 아니|제외|다음 (?:단계|분기|버전)|추후).*)$/,
];
const LATER = cue("deferred|postponed|later|next|for now|this (?:release|version|quarter)", "다음|추후|나중|이번");

function fromContext(situation: Situation): Advice<NoGo[]>[] {
  return contextSentences(situation).flatMap(({ value, source }) => {
    const [, subject, rest] = EXCLUSIONS.map((form) => form.exec(withoutStop(value))).find(Boolean) ?? [];
    if (!subject || !rest) return [];
    const reason = rest.split(/\b(?:because|since) /)[1] ?? rest;
    const kind = LATER.test(rest) ? ("deferred" as const) : ("outside-scope" as const);
    return [{ value: [{ subject: capitalised(subject), reason, kind }], source }];
  });
}

export function recommendNoGos(situation: Situation, playbook: Playbook): Advice<NoGo[]> | undefined {
  const { draft } = situation;
  const kind = kindOf(situation, playbook);
  const background = draft.lines.filter((line) => line.kind === "background").map(({ text }) => text);
  const isWanted = phraseFinder([topicOf(situation), ...background].join("\n"));
  const notWanted = (noGos: Playbook["noGos"]): NoGo[] =>
    noGos.filter(({ unless }) => !unless.some(isWanted)).map(({ unless: _, ...noGo }) => noGo);
  const written = draft.lines.filter((line) => line.kind === "no-go");
  const isNew = ({ subject, reason }: NoGo): boolean =>
    !alreadySays(written, subject) && isFitToKeep(`${subject} ${reason}`, draft.profile);
  const stated = fromContext(situation);
  const firstSource = stated.filter(({ source }) => source.name === stated[0]?.source.name);
  return [
    ...firstSource.slice(0, 1).map(({ source }) => ({ value: firstSource.flatMap(({ value }) => value), source })),
    { value: notWanted(kind?.noGos ?? []), source: sourceOf(kind) },
    { value: notWanted(playbook.noGos).slice(0, 1), source: sourceOf(undefined) },
  ]
    .map(({ value, source }) => ({ value: value.filter(isNew), source }))
    .find(({ value }) => value.length > 0);
}
