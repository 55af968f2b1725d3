import { questionFeatures, type Role } from "../../../src/language/classifier.js";
import {
  clauseFeatures,
  contextAfter,
  INSTRUCTIONS,
  LABELS,
  type Label,
} from "../../../src/language/clauses/labels.js";
import { pattern } from "../../../src/language/lexicon.js";
import { sentencesOf } from "../../../src/language/sentences.js";
import type { Language } from "../../../src/text/language.js";
import type { LabelledSentence } from "../corpus.js";
import { type Example, trainRegression } from "../regression.js";
import { type Conversation, STANCES } from "./conversations.js";
import { variantsOf } from "./variants.js";

export interface LabelledClause {
  /** It has one of these. */
  readonly labels: readonly Label[];
  readonly question: string;
  readonly context: string;
  readonly text: string;
}

const EPOCHS = 4;
/** A role of the sentence classifier leaves open which of these it is. */
const FINER: Partial<Record<Role, readonly Label[]>> = {
  correction: [...INSTRUCTIONS.filter((label) => label !== "add"), "fault"],
  aside: ["aside", "remark"],
  status: ["explain"],
};

export function clausesOf({ question, clauses }: Conversation): LabelledClause[] {
  let context = "";
  return clauses.map(({ label, text }, at) => {
    const before = clauses[at - 1]?.text ?? "";
    const isContinued = sentencesOf(before + text.split(" ")[0]).length === sentencesOf(before).length;
    context = contextAfter(clauses[at - 1]?.label, context, isContinued);
    return { labels: [label], question, context, text: text.trim() };
  });
}

function fromSentence({ roles, question, text }: LabelledSentence): LabelledClause {
  const labels = roles.flatMap((role) => FINER[role] ?? [STANCES.includes(role) ? "stance" : (role as Label)]);
  // Content that names a kind of line may ask to add one.
  const mayAdd = roles.includes("content") && pattern("<kindRule>|<kindEdge>|<kindNoGo>|<addWord>").test(text);
  return { labels: mayAdd ? [...labels, "add"] : labels, question, context: "", text };
}

/** The single sentences are mostly plain answers, which must not be taken for instructions. */
export function trainLabels(
  conversations: readonly Conversation[],
  sentences: readonly LabelledSentence[],
  language: Language,
): Float32Array {
  const clauses = [
    ...sentences.filter(({ question }) => question !== "reply" && question !== "fragment").map(fromSentence),
    ...conversations.flatMap(clausesOf),
    ...variantsOf(conversations).flatMap((each) =>
      clausesOf(each).filter((_, at) => each.clauses[at].marks.length > 0),
    ),
  ];
  const questions = clauses.map(({ question }) => question).filter((name) => name !== "any");
  const examples = clauses.map(({ labels, question, context, text }): Example => {
    const own = clauseFeatures(text, context, language);
    // An instruction means the same at every question.
    const moved =
      question === "any"
        ? 1
        : labels.some((label) => label === "content" || label === "stance" || label === "pick")
          ? 0.2
          : 0.6;
    return {
      fits: LABELS.map((label) => labels.includes(label)),
      features: (random) =>
        own.concat(
          questionFeatures(text, random() < moved ? questions[Math.floor(random() * questions.length)] : question),
        ),
    };
  });
  return trainRegression(examples, LABELS.length, EPOCHS);
}
