import type { Situation } from "../../interview/advisor.js";
import { cue } from "../../language/lexicon.js";
import type { Rule } from "../../pitch/content.js";
import type { Line } from "../../pitch/document.js";
import { tokenFor } from "../../reading/sentences/rules.js";
import { isFitToKeep, requestOf } from "../evidence.js";
import { settledBy } from "../settled.js";
import { isAttended, type Surface, surfacesOf } from "../surface.js";
import { inVoice, type Voice, voiceOf } from "../voice.js";
import { itemOf } from "./item.js";
import type { Guard, Kind, Playbook, PlaybookRule } from "./load.js";
import { kindOf } from "./match.js";
import { phrasesOf } from "./phrases.js";

/** What is known of the feature, and so which of the playbook's lines suit it. */
export interface Fit {
  readonly kind?: Kind;
  readonly surface: Surface;
  /** Whether a person triggers the feature and waits for the result. */
  readonly isAttended: boolean;
  readonly voice: Voice;
  /** Whether the guard holds for all that the author said. */
  allows(guard: Guard): boolean;
  /** Whether the wording suits the feature, names nothing that the product may lack, and says something new. */
  suits(text: string): boolean;
  /** Those that suit, in the author's voice and the team's keywords. */
  adopt(rules: readonly PlaybookRule[]): Rule[];
}

const UNATTENDED: readonly Surface[] = ["webhook", "job", "mail"];

function surfaceOf(shown: readonly Surface[], kind: Kind | undefined, hasPerson: boolean): Surface {
  const likeliest: Surface[] = [...shown, hasPerson ? "screen" : "job", ...(kind?.on ?? [])];
  return likeliest.find((surface) => kind?.on.includes(surface) ?? true) ?? "screen";
}

/** Every sentence that the kind can put in a draft. */
function wordingOf({ failures, rules, candidates, edges, noGos }: Kind): string[] {
  return [
    ...failures.flatMap(({ title, given, when, outcome }) => [title, given, when, outcome]),
    ...[...rules, ...failures.flatMap((failure) => failure.rules)].map(({ text }) => text),
    ...[...Object.values(candidates), ...edges].map(({ handling }) => handling),
    ...noGos.map(({ subject }) => subject),
  ];
}

export function fitOf(situation: Situation, playbook: Playbook): Fit {
  const { draft } = situation;
  const [request, kind] = [requestOf(situation), kindOf(situation, playbook)];
  const surface = surfaceOf(surfacesOf(request), kind, isAttended(draft));
  const hasPerson = isAttended(draft) && !UNATTENDED.includes(surface);
  const voice = { ...voiceOf(draft, surface), item: kind?.namesItem ? itemOf(request, kind) : undefined };
  // Ignore lines that came from the playbook: they are no evidence of what the author wants.
  const holds = (line: Line, text: string): boolean =>
    line.text.toLowerCase().includes(inVoice(text, voice).toLowerCase());
  const offered = kind ? wordingOf(kind) : [];
  const written = draft.lines.filter((line) => !offered.some((text) => holds(line, text)));
  const behaviour = written.filter((line) => line.kind === "step" || line.kind === "rule").map(({ text }) => text);
  const said = phrasesOf([request.title, request.body, ...behaviour].join("\n"));
  const isSettled = settledBy(situation, written);

  const unproven = Object.entries(playbook.premises).filter(
    ([id, { named, shown }]) => !kind?.has.some((own) => own === id) && ![...named, ...shown].some(said.has),
  );
  const presumes = (text: string): boolean => unproven.flatMap(([, { named }]) => named).some(phrasesOf(text).has);

  const allows = (guard: Guard): boolean =>
    (guard.on?.includes(surface) ?? true) &&
    guard.by !== (hasPerson ? "system" : "person") &&
    !unproven.some(([id]) => id === guard.needs) &&
    (guard.if?.some(said.has) ?? true) &&
    !guard.unless?.some(said.has);
  const suits = (text: string): boolean =>
    isFitToKeep(text, draft.profile) &&
    !presumes(text) &&
    (surface === "screen" || !cue("screenPart").test(text)) &&
    (hasPerson || !cue("secondTry").test(text)) &&
    !draft.lines.some((line) => holds(line, text)) &&
    !isSettled(text);
  function adopt(rules: readonly PlaybookRule[]): Rule[] {
    // An English "must not" names the forbidden act, so under any other keyword it would say the opposite.
    const canForbid = draft.profile.keywords.some(({ key }) => key === "must_not");
    return rules
      .filter((rule) => allows(rule) && suits(rule.text) && (canForbid || rule.keyword !== "must_not"))
      .map(({ keyword, text }) => ({ token: tokenFor(keyword, draft.profile.keywords), text: inVoice(text, voice) }));
  }
  return { kind, surface, isAttended: hasPerson, voice, allows, suits, adopt };
}
