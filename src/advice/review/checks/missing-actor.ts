import { activeVoice } from "../../../language/en/verbs.js";
import { isKorean, wholeWord } from "../../../language/ko/hangul.js";
import { cue, pattern, sourceOf } from "../../../language/lexicon.js";
import { asClause, asSentence, withoutQuotes } from "../../../language/sentences.js";
import type { Line } from "../../../pitch/document.js";
import { voiceOf } from "../../voice.js";
import { type Check, isProhibition } from "../check.js";

/** No list holds all that people do, but little is plainly a product's work. Any other passive counts, unless it is routine. */
function unfamiliarDeedIn(promised: string, said: string): RegExpExecArray | null {
  const passives = [...promised.matchAll(pattern("<anyPassive>", "g"))];
  const deeds = passives.filter(([words]) => !cue("productDeed").test(words));
  const isSetOff = cue("setsOff").test(said) && !cue("toBeDone").test(said);
  if (cue("judgement").test(said) || (passives.length > 1 && !/\d/.test(said) && !isSetOff)) return deeds[0] ?? null;
  const isOfProduct = pattern("^(?:the )?(?:<productNoun>|<screenNoun>)|<permits>").test(said);
  return (!isSetOff && !isOfProduct && deeds.find(([words]) => !cue("likelyProductDeed").test(words))) || null;
}

function deedWithoutDoer({ kind, text, cells }: Line): RegExpExecArray | null {
  const said = withoutQuotes(cells?.at(-1) ?? text);
  // "Once a claim is approved" tells when, and promises no approval.
  const promised = said.replace(pattern("<sideClause>", "g"), " ");
  const isRoutine = kind !== "rule" || cue("setsOff").test(said);
  const deed =
    cue("passiveDeed").exec(promised) ??
    (kind === "rule" && !pattern(sourceOf("namedDoer")).test(said) ? cue("bareDeed").exec(promised) : null) ??
    (isRoutine ? null : cue("routineDeed").exec(promised)) ??
    (kind === "rule" ? unfamiliarDeedIn(promised, said) : null);
  // English names the doer after the verb, and Korean before it.
  const hasDoer = deed && pattern(sourceOf("byWhom")).test(isKorean(deed[0]) ? promised : promised.slice(deed.index));
  return cue("anyDoer").exec(promised) ?? (hasDoer ? null : deed);
}

export const missingActor: Check = {
  id: "missing-actor",
  personas: ["quality_auditor"],
  severity: "warning",
  find: ({ situation: { draft }, strings }) =>
    draft.lines.flatMap((line) => {
      const deed =
        (line.kind === "rule" || line.kind === "edge") && !isProhibition(line, draft) ? deedWithoutDoer(line) : null;
      if (!deed) return [];
      const word = wholeWord(deed);
      const active = line.kind === "rule" ? activeVoice(asClause(line.text), voiceOf(draft).system) : undefined;
      const text = strings.text("advice.review.missing_actor", { word });
      return [{ line, word, text, rewrite: active && asSentence(active) }];
    }),
};
