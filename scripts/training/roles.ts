import { questionFeatures, ROLES, type Role, textFeatures } from "../../src/language/classifier.js";
import type { Language } from "../../src/text/language.js";
import type { LabelledSentence } from "./corpus.js";
import { type Example, trainRegression } from "./regression.js";

/** These stand in place of a question, for what is more or less than a sentence. */
const UNITS = ["reply", "fragment"];
/** These roles mean the same at every question, so their examples are often shown under another one. */
const AT_ANY_QUESTION: readonly Role[] = ["correction", "defer", "undo", "explain", "status", "aside"];

export function trainRoles(sentences: readonly LabelledSentence[], language: Language): Float32Array {
  // Talk is shown at each question as often as content is, or the question alone would decide.
  const questions = sentences.map(({ question }) => question).filter((name) => name !== "any" && !UNITS.includes(name));
  const examples = sentences.map(({ roles, question, text }): Example => {
    const own = textFeatures(text, language);
    return {
      fits: ROLES.map((role) => roles.includes(role)),
      features(random) {
        const isMoved = random() < (roles.some((role) => AT_ANY_QUESTION.includes(role)) ? 0.75 : 0.2);
        const isElsewhere = question === "any" || (isMoved && !UNITS.includes(question));
        const asked = isElsewhere ? questions[Math.floor(random() * questions.length)] : question;
        return own.concat(questionFeatures(text, asked));
      },
    };
  });
  return trainRegression(examples, ROLES.length);
}
