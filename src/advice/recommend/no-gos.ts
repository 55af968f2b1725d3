import type { Advice, Situation } from "../../interview/advisor.js";
import { cue } from "../../language/lexicon.js";
import { withoutStop } from "../../language/sentences.js";
import { phraseFinder } from "../../language/words.js";
import type { NoGo } from "../../pitch/content.js";
import { rowsOf } from "../../reading/clean/rows.js";
import { readNoGos } from "../../reading/sentences/no-gos.js";
import { escapeMarkdown } from "../../text/escape.js";
import { alreadySays, contextSentences, isFitToKeep, topicOf } from "../evidence.js";
import type { Playbook } from "../playbook/load.js";
import { kindOf, sourceOf } from "../playbook/match.js";

function fromContext(situation: Situation): Advice<NoGo[]>[] {
  return contextSentences(situation).flatMap(({ value, source }) => {
    const [noGo] = cue("statesExclusion").test(value) ? readNoGos(rowsOf(escapeMarkdown(value))) : [];
    return noGo
      ? [
          {
            value: [{ ...noGo, reason: noGo.reason || withoutStop(value), kind: noGo.kind ?? "outside-scope" }],
            source,
          },
        ]
      : [];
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
