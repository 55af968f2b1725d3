import { LEADING_WITH } from "../../language/en/phrases.js";
import { tokensOf, verbAfter } from "../../language/en/syntax.js";
import { grammarOf } from "../../language/grammar.js";
import { isKorean } from "../../language/ko/hangul.js";
import { cue, pattern, stripLeading } from "../../language/lexicon.js";
import { asClause } from "../../language/sentences.js";
import { isStopWord, wordCount } from "../../language/words.js";
import type { Step, Story } from "../../pitch/content.js";
import type { Listening } from "../acts.js";
import type { Row } from "../clean/rows.js";
import { missingPhases } from "../documents/stories.js";
import type { Piece } from "./cuts.js";
import { has, isSequence, likelyPart, MAX_SUBJECT_WORDS, phasesOf, withAction, withDuties } from "./phases.js";
import { markedRule, plainRule, rulesIn } from "./rules.js";
import { piecesOf, wordsOfPiece } from "./spans.js";

// Stories told in prose.

type Telling = Pick<Listening, "keywords" | "anyone" | "draft" | "subject">;

const PHASES = ["given", "when", "then"] as const;

/** A second story begins with a condition that has an outcome of its own. */
function beginsAnother(told: readonly Piece[], ahead: readonly Piece[]): boolean {
  const [piece] = ahead;
  if (!piece || !has(told, "when") || !has(told, "then")) return false;
  const trigger = ahead.find(({ part }) => part === "when");
  const sentence = ahead.filter((other) => other.sentence === trigger?.sentence);
  const isConditional = cue("condition").test(`${trigger?.lead} ${trigger?.text} `);
  if (piece.part === "title" || (piece.part === "given" && trigger)) return has(ahead, "then");
  const opensSentence = told.at(-1)?.sentence !== piece.sentence && piece.sentence === trigger?.sentence;
  return isConditional && (piece === trigger || (opensSentence && piece.part === "then")) && has(sentence, "then");
}

/** The Given is a stated condition, else whoever acts, else the first story's. */
function withGiven(steps: readonly Step[], { draft, anyone }: Telling): Step[] {
  const [first, ...rest] = steps;
  if (first?.phase !== "when") return [...steps];
  const actor = grammarOf(first.text).actorOf(first.text);
  const setting = draft?.stories[0]?.steps.find(({ phase }) => phase === "given")?.text;
  // Who acted there may act here too, but not how things stood.
  const someone = draft?.stories[0]?.steps.map(({ text }) => grammarOf(text).actorOf(text)?.given).find(Boolean);
  const isPlain =
    setting &&
    setting !== anyone &&
    wordCount(setting) <= MAX_SUBJECT_WORDS - Number(isKorean(setting)) &&
    !grammarOf(setting).isState(setting);
  const earlier = isPlain ? setting : (someone ?? pattern("\\S+<subjectParticle>$").exec(setting ?? "")?.[0]);
  return [
    { phase: "given", text: actor?.given ?? earlier ?? anyone },
    { ...first, text: actor?.action ?? first.text },
    ...rest,
  ];
}

/** A story that has its When and its Then takes no further reply for its Given. */
export function withDerivedGiven(story: Story, listening: Telling): Story {
  return missingPhases(story).join() === "given" ? { ...story, steps: withGiven(story.steps, listening) } : story;
}

/** The first step of its kind stands alone, so one that begins at its verb takes the subject of the step before. */
function withSubject(step: Step, at: number, steps: readonly Step[]): Step {
  const text = step.text.replace(pattern("^<conjunction> "), "");
  const before = steps[at - 1]?.text ?? "";
  if (step.joiner || isKorean(text) || !pattern("^(?=[a-z]+s )(?:<action>|<receives>)").test(text)) return step;
  const verb = verbAfter(tokensOf(before), 0) ?? 0;
  const subject = before.split(" ").slice(0, verb).join(" ");
  const isNamed =
    verb > 0 &&
    verb <= MAX_SUBJECT_WORDS &&
    (verb === 1 || cue("person").test(subject)) &&
    !isStopWord(subject.toLowerCase());
  return { ...step, text: isNamed ? `the ${stripLeading(subject.toLowerCase(), "determiner")} ${text}` : text };
}

function storyOf(told: readonly Piece[], listening: Telling): Story {
  const half = listening.draft?.stories.find((story) => story.label === listening.subject);
  const [lacking, ...others] = PHASES.filter((phase) => half?.steps.every((step) => step.phase !== phase));
  const clauses = told.filter(
    ({ part }) => part !== "title" && (part !== "statement" || (lacking && told.length === 1)),
  );
  // A reply to "and then?" is that step, whatever it sounds like.
  const isTheRest = lacking && (clauses.length === 1 || (others.length === 0 && !has(clauses, "when")));
  const pieces = isTheRest ? clauses.map((piece) => ({ ...piece, part: lacking })) : withAction(clauses);
  const steps = PHASES.flatMap((phase) =>
    pieces
      .filter(({ part }) => part === phase)
      .map(
        (piece, at): Step => ({
          phase,
          text: asClause(wordsOfPiece(piece).replace(LEADING_WITH, (word) => (phase === "given" ? "" : word))),
          ...(at > 0 && { joiner: "and" }),
        }),
      ),
  ).map(withSubject);
  const title = told.find(
    ({ part, text }) => part === "title" && !pattern("(?:<conditionEnding>|\\.\\.|…)[.…]*$").test(text),
  );
  return {
    title: title ? wordsOfPiece(title).replace(/^["“']|["”']$/g, "") : "",
    steps: half?.steps.some(({ phase }) => phase === "given") ? steps : withGiven(steps, listening),
    rules: told
      .filter((piece) => piece.part === "statement" && !clauses.includes(piece))
      .flatMap(({ text }) => rulesIn(text, listening.keywords, true)),
  };
}

/** Rules that come with no story are returned in one that has no steps. */
export function tellStories(rows: readonly Row[], listening: Telling): Story[] {
  // "Age counts from when it was deleted" sets no condition, and the tagger would take it for one.
  const rules = rows
    .slice(1)
    .filter(({ text }) => pattern("^(?!<condition>)[^,]* <beforeWhen> <condition> ").test(text));
  const sentences = rows.filter((row) => row.text && !/[:：]$/.test(row.text) && !rules.includes(row));
  const half = listening.draft?.stories.find((story) => story.label === listening.subject);
  const [lacking, other] = PHASES.filter((phase) => half?.steps.every((step) => step.phase !== phase));
  const [only] = sentences;
  // The one step that was asked for is taken whole.
  if (lacking && !other && only && sentences.length === 1 && !isSequence(only.text))
    return [{ title: "", steps: [{ phase: lacking, text: asClause(stripLeading(only.text, "thenWord")) }], rules: [] }];
  const isTold =
    listening.subject === undefined && (sentences.length > 1 || sentences.some(({ text }) => isSequence(text)));
  const hints = { needed: isTold ? (["when", "then"] as const) : [], likely: sentences.map(likelyPart) };
  const pieces = piecesOf(sentences, "story", hints).flatMap((own, sentence): Piece[] => {
    const { text = "" } = sentences[sentence] ?? {};
    return markedRule(text, listening.keywords)
      ? [{ part: "statement", text, sentence, lead: "", tail: "" }]
      : phasesOf(own);
  });
  const tellings: Piece[][] = [[]];
  for (const [at, piece] of pieces.entries()) {
    if (beginsAnother(tellings.at(-1) ?? [], pieces.slice(at, at + 12))) tellings.push([]);
    tellings.at(-1)?.push(piece);
  }
  const stories = tellings.map((told) => storyOf(withDuties(told), listening));
  stories.at(-1)?.rules.push(...rules.map(({ text }) => plainRule(text, listening.keywords)));
  return stories;
}
