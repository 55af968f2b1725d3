import { activeVoice } from "../../../language/en/verbs.js";
import { isKorean, wholeWord } from "../../../language/ko/hangul.js";
import { cue, pattern, sourceOf } from "../../../language/lexicon.js";
import { asClause, asSentence, withoutQuotes } from "../../../language/sentences.js";
import { wordsOf } from "../../../language/words.js";
import type { Line, Pitch } from "../../../pitch/document.js";
import { storyOf } from "../../../pitch/lines.js";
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

/** "Can be cancelled" needs no doer under "when the developer cancels it". */
function isDoneInStory(line: Line, deed: string, draft: Pitch): boolean {
  const actions = storyOf(draft, line.label)?.steps.filter(({ phase }) => phase === "when") ?? [];
  const [verb] = wordsOf(deed).slice(-1);
  return (
    cue("permits").test(line.text) &&
    actions.some(({ text }) => !cue("anyPassive").test(text) && verb !== undefined && wordsOf(text).includes(verb))
  );
}

/** Only a rule with one verb is sure to come out as a sentence. */
function rewriteOf({ kind, text }: Line, draft: Pitch): string | undefined {
  if (kind !== "rule" || text.match(pattern("<verbGroup>", "g"))?.length !== 1) return undefined;
  const active = activeVoice(asClause(text), voiceOf(draft).system);
  return active && asSentence(active);
}

export const missingActor: Check = {
  id: "missing-actor",
  personas: ["quality_auditor"],
  severity: "warning",
  find: ({ situation: { draft }, strings }) =>
    draft.lines.flatMap((line) => {
      const deed =
        (line.kind === "rule" || line.kind === "edge") && !isProhibition(line, draft) ? deedWithoutDoer(line) : null;
      if (!deed || isDoneInStory(line, deed[0], draft)) return [];
      const word = wholeWord(deed);
      const text = strings.text("advice.review.missing_actor", { word });
      return [{ line, word, text, rewrite: rewriteOf(line, draft) }];
    }),
};
