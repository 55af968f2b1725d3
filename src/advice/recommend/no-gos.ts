import type { Advice, Situation } from "../../interview/advisor.js";
import { cue } from "../../language/lexicon.js";
import { withoutStop } from "../../language/sentences.js";
import { shared, termsOf } from "../../language/words.js";
import type { NoGo } from "../../pitch/content.js";
import { rowsOf } from "../../reading/clean/rows.js";
import { readNoGos } from "../../reading/sentences/no-gos.js";
import { escapeMarkdown } from "../../text/escape.js";
import { alreadySays, isFitToKeep, ownSentences, requestOf } from "../evidence.js";
import { fitOf } from "../playbook/fit.js";
import type { Playbook } from "../playbook/load.js";
import { sourceOf } from "../playbook/match.js";
import { inVoice } from "../voice.js";
import { firstSource } from "./stated.js";

const MAX_USUAL = 1;

function stated(situation: Situation): Advice<NoGo>[] {
  const { lines, profile } = situation.draft;
  const written = lines.filter((line) => line.kind === "no-go");
  return ownSentences(situation).flatMap(({ value, source }) => {
    const [noGo] = cue("statesExclusion").test(value) ? readNoGos(rowsOf(escapeMarkdown(value))) : [];
    if (!noGo || alreadySays(written, noGo.subject) || !isFitToKeep(value, profile)) return [];
    return [
      { value: { ...noGo, reason: noGo.reason || withoutStop(value), kind: noGo.kind ?? "outside-scope" }, source },
    ];
  });
}

function usual(situation: Situation, playbook: Playbook): Advice<NoGo>[] {
  const fit = fitOf(situation, playbook);
  const { title, story } = requestOf(situation);
  const [asked, ofKind] = [
    termsOf(`${title}\n${story}`),
    termsOf([fit.kind?.words, fit.kind?.ambiguous, fit.kind?.hints].join()),
  ];
  // What sets the exclusion apart from the feature must not be what the author asks for.
  const isAsked = (subject: string): boolean => shared(termsOf(subject), asked).some((term) => !ofKind.has(term));
  return (fit.kind?.noGos ?? [])
    .filter((noGo) => fit.allows(noGo) && fit.suits(noGo.subject) && !isAsked(noGo.subject))
    .slice(0, MAX_USUAL)
    .map(({ subject, reason, kind }) => ({
      value: { subject: inVoice(subject, fit.voice), reason: inVoice(reason, fit.voice), kind },
      source: sourceOf(fit.kind),
    }));
}

export function recommendNoGos(situation: Situation, playbook: Playbook): Advice<NoGo[]> | undefined {
  return firstSource(stated(situation)) ?? firstSource(usual(situation, playbook));
}
