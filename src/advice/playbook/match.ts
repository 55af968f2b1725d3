import type { Situation, Source } from "../../interview/advisor.js";
import { phraseFinder } from "../../language/words.js";
import type { Rule } from "../../pitch/content.js";
import type { Pitch } from "../../pitch/document.js";
import { isFitToKeep, topicOf } from "../evidence.js";
import { inVoice, voiceOf } from "../voice.js";
import type { Kind, Playbook, PlaybookRule } from "./load.js";

const TITLE_WEIGHT = 3;
const CLEAR_SCORE = 3;
const CLEAR_LEAD = 1;

/** The one kind of feature that the text is clearly about. */
export function matchKind(playbook: Playbook, title: string, text: string): Kind | undefined {
  const [inTitle, inText] = [phraseFinder(title), phraseFinder(text)];
  const [best, second] = playbook.kinds
    .map((kind) => ({
      kind,
      score: (kind.words.some(inTitle) ? TITLE_WEIGHT : 0) + kind.words.filter(inText).length,
    }))
    .sort((a, b) => b.score - a.score);
  return best && best.score >= CLEAR_SCORE && best.score - (second?.score ?? 0) >= CLEAR_LEAD ? best.kind : undefined;
}

/** A title can mention payment without anyone paying, so the first story must also act on the kind. */
export function kindOf(situation: Situation, playbook: Playbook): Kind | undefined {
  const { issue, draft } = situation;
  const kind = matchKind(playbook, `${issue.title}\n${draft.title}`, topicOf(situation));
  const actions = draft.stories[0]?.steps.filter(({ phase }) => phase !== "given") ?? [];
  if (!kind || actions.length === 0) return kind;
  return kind.words.some(phraseFinder(actions.map(({ text }) => text).join("\n"))) ? kind : undefined;
}

export function sourceOf(kind: Kind | undefined): Source {
  return kind ? { kind: "playbook", name: kind.name } : { kind: "default" };
}

/** In the author's voice and the team's keywords. A rule whose keyword the team lacks is left out. */
export function adoptRules(rules: readonly PlaybookRule[], draft: Pitch): Rule[] {
  const voice = voiceOf(draft);
  return rules.flatMap(({ keyword, text }) => {
    const token =
      keyword === "must" ? mustToken(draft) : draft.profile.keywords.find(({ key }) => key === keyword)?.token;
    return token && isFitToKeep(text, draft.profile) ? [{ token, text: inVoice(text, voice) }] : [];
  });
}

export function mustToken({ profile }: Pitch): string {
  return (profile.keywords.find(({ key }) => key === "must") ?? profile.keywords[0])?.token ?? "MUST";
}
