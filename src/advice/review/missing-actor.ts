import { activeVoice } from "../../language/en/verbs.js";
import { wholeWord } from "../../language/ko/hangul.js";
import { cue, pattern, sourceOf } from "../../language/lexicon.js";
import { asClause, asSentence, withoutQuotes } from "../../language/sentences.js";
import { voiceOf } from "../voice.js";
import type { Check } from "./check.js";

export const missingActor: Check = {
  id: "missing-actor",
  personas: ["quality_auditor"],
  severity: "warning",
  find: ({ situation: { draft }, strings }) =>
    draft.lines.flatMap((line) => {
      if (line.kind !== "rule") return [];
      const mainClause = withoutQuotes(line.text)
        .replace(/^(?:when|if|after|once|before)\b[^,]*,/i, "")
        .split(/\b(?:when|if|after|once|before|until|unless|that|which|whose|why|whether)\b/i)[0];
      const bare = pattern(sourceOf("namedDoer")).test(line.text) ? null : cue("bareDeed").exec(line.text);
      const word = cue("anyDoer").exec(line.text) ?? cue("passiveDeed").exec(mainClause ?? "") ?? bare;
      if (!word) return [];
      const active = activeVoice(asClause(line.text), voiceOf(draft).system);
      const text = strings.text("advice.review.missing_actor", { word: wholeWord(word) });
      return [{ line, text, rewrite: active && asSentence(active) }];
    }),
};
