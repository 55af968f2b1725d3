import { wholeWord } from "../../../language/ko/hangul.js";
import { cue, sourceOf } from "../../../language/lexicon.js";
import { hasNumber } from "../../../language/quantities.js";
import { withoutQuotes } from "../../../language/sentences.js";
import { type Check, promisesOf } from "../check.js";

// Two heed case: Italy is no adverb.
const OPINIONS = [
  cue("matterOfTaste"),
  cue("matterOfDegree"),
  new RegExp(sourceOf("judgement")),
  new RegExp(sourceOf("manner")),
];

export const untestable: Check = {
  id: "untestable",
  personas: ["quality_auditor", "new_engineer"],
  severity: "note",
  find: ({ situation, strings }) =>
    promisesOf(situation.draft).flatMap((line) => {
      const text = withoutQuotes(line.text);
      const word = OPINIONS.map((shape) => shape.exec(text)).find(Boolean);
      // A number settles how fast or how much, and not what is intuitive.
      if (!word || (hasNumber(text) && !cue("matterOfTaste").test(word[0]))) return [];
      return [
        { line, word: wholeWord(word), text: strings.text("advice.review.untestable", { word: wholeWord(word) }) },
      ];
    }),
};
