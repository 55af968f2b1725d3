import { labelOdds } from "../../language/clauses/labels.js";
import { LEADING_WITH, PLURAL_PRONOUN } from "../../language/en/phrases.js";
import { peopleIn, withCommonSubject } from "../../language/en/subjects.js";
import { buildOf, subjectIn } from "../../language/en/syntax.js";
import { isKorean } from "../../language/ko/hangul.js";
import { cue, pattern, stripLeading } from "../../language/lexicon.js";
import { cutAt } from "../../language/punctuation.js";
import { asClause } from "../../language/sentences.js";
import type { Hints } from "../../language/tagger.js";
import type { Step, Story } from "../../pitch/content.js";
import type { Listening } from "../acts.js";
import type { Row } from "../clean/rows.js";
import { missingPhases } from "../documents/stories.js";
import { isReason, type Piece } from "./cuts.js";
import { type Setting, withGiven } from "./givens.js";
import { barredParts, has, isPlainReason, isSequence, likelyPart, tellingsOf, withAction } from "./phases.js";
import { asWholeRule, forceOf, markedRule, plainRule, readRules, rulesOfClause, withSubjectNamed } from "./rules.js";
import { piecesOf, wordsOfPiece } from "./spans.js";
import { titleOf } from "./titles.js";

// Stories told in prose.

type Telling = Pick<Listening, "keywords" | "anyone" | "draft" | "subject"> & Partial<Pick<Listening, "issue">>;

/** From these odds of being content on, a sentence is no remark. */
const SURELY_CONTENT = 0.85;
const PHASES = ["given", "when", "then"] as const;

function settingOf({ draft, anyone, subject }: Telling, told: readonly Story[] = []): Setting {
  const known = draft?.stories.filter(({ label }) => label !== subject) ?? [];
  const background = draft?.lines.flatMap(({ kind, text }) => (kind === "background" ? text : [])).join(" ");
  return { earlier: [...known, ...told].map(({ steps }) => steps), anyone, background };
}

/** A story that has its When and its Then takes no further reply for its Given. */
export function withDerivedGiven(story: Story, listening: Telling): Story {
  return missingPhases(story).join() === "given" ? withGiven(story, settingOf(listening)) : story;
}

/** The first step of its kind stands alone, so one that begins at its verb takes the subject of the step before. */
function withSubject(step: Step, at: number, steps: readonly Step[]): Step {
  const text = step.text.replace(pattern("^<conjunction> "), "");
  if (step.joiner || isKorean(text)) return step;
  const isVerb = pattern(step.phase === "when" ? "^<action> (?!<copula>)" : "^<receives> ").test(text);
  const named =
    isVerb || (step.phase === "when" && buildOf(text).subject === "none")
      ? (subjectIn(steps[at - 1]?.text ?? "") ?? peopleIn(steps[0]?.text ?? "").map((person) => `the ${person}`)[0])
      : undefined;
  // "They" goes with "tap", and anyone else with "taps".
  const subject = named && /^\w+[^s]s /.test(text) !== PLURAL_PRONOUN.test(named) ? named : undefined;
  return {
    ...step,
    text: subject ? `${subject} ${text.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase())}` : text,
  };
}

function stepText(piece: Piece, elsewhere: string): string {
  const text = asClause(wordsOfPiece(piece).replace(LEADING_WITH, (word) => (piece.part === "given" ? "" : word)));
  return isKorean(text) ? text : withCommonSubject(text, elsewhere);
}

function withoutReason(piece: Piece): Piece {
  const [text, why = ""] = cutAt(piece.text, pattern(", (?=<givesReason>|<otherwise>)")) ?? [];
  return text && isReason(why) ? { ...piece, text } : piece;
}

function mayBeRemark(text: string): boolean {
  return isPlainReason(text) || cue("today").test(text) || labelOdds(text, "story").content < SURELY_CONTENT;
}

/** It binds or allows, and nothing in it happens first. */
function isOnlyRule({ text }: Row): boolean {
  return !isSequence(text) && (forceOf(text) !== undefined || pattern("^<noneAtAll> |<mayDo>").test(text));
}

/** A story that lacks its outcome has it in the sentence that says what happens after the action. */
function withLaterOutcome(told: readonly Piece[]): readonly Piece[] {
  const at = told.findLastIndex(({ part }) => part === "when") + 1;
  const next = at > 0 && !has(told, "then") ? told[at] : undefined;
  const isOutcome = next?.part === "statement" && pattern("^<trigger> (?!.*<binding>)").test(next.text);
  return isOutcome ? told.with(at, { ...next, part: "then" }) : told;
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
  const elsewhere = `${listening.issue} ${listening.draft?.source} ${told.map(({ text }) => text).join(" ")}`;
  const steps = PHASES.flatMap((phase) =>
    pieces
      .filter(({ part }) => part === phase)
      .map((piece, at): Step => ({ phase, text: stepText(piece, elsewhere), ...(at > 0 && { joiner: "and" }) })),
  ).map(withSubject);
  const stepTexts = steps.map(({ text }) => text);
  const title = told.find(({ part, text }) => part === "title" && !pattern("(?:<leadsOn>|\\.\\.|…)[.…]*$").test(text));
  return {
    title: title ? titleOf(wordsOfPiece(title)) : "",
    steps,
    rules: told
      .filter((piece) => piece.part === "statement" && !clauses.includes(piece))
      .flatMap((piece) => {
        const before = told.slice(0, told.indexOf(piece)).map(({ text }) => text);
        const rules = rulesOfClause(piece.text, listening.keywords).map((rule) => withSubjectNamed(rule, before));
        const isTyped = markedRule(piece.text, listening.keywords);
        return isTyped ? rules : rules.map((rule) => asWholeRule(rule, listening, stepTexts));
      }),
  };
}

/** Rules that come with no story are returned in one that has no steps. A sentence that may only say why is a remark. */
export function readTelling(
  rows: readonly Row[],
  listening: Telling,
  mayRemark = true,
): { stories: Story[]; remarks: string[] } {
  // "Age counts from when it was deleted" sets no condition, and the tagger would take it for one.
  const rules = rows
    .slice(1)
    .filter(({ text }) => pattern("^(?!<condition>)[^,]* <beforeWhen> <condition> ").test(text));
  const sentences = rows.filter((row) => row.text && !/[:：]$/.test(row.text) && !rules.includes(row));
  const half = listening.draft?.stories.find((story) => story.label === listening.subject);
  const [lacking, other] = PHASES.filter((phase) => half?.steps.every((step) => step.phase !== phase));
  const [only] = sentences;
  // The one step that was asked for is taken whole.
  if (lacking && !other && only && sentences.length === 1 && !isSequence(only.text)) {
    const steps = [{ phase: lacking, text: asClause(stripLeading(only.text, "thenWord")) }];
    return { stories: [{ title: "", steps, rules: [] }], remarks: [] };
  }
  const isLimit = (listening.draft?.stories.length ?? 0) > 0 && pattern("<limit> \\W?\\d").test(only?.text ?? "");
  if (listening.subject === undefined && mayRemark && (sentences.length > 1 || isLimit) && sentences.every(isOnlyRule))
    return {
      stories: [{ title: "", steps: [], rules: readRules(rows, listening.keywords, true, listening).rules }],
      remarks: [],
    };
  const isTold =
    listening.subject === undefined && (sentences.length > 1 || sentences.some(({ text }) => isSequence(text)));
  const hints: Hints = {
    needed: isTold ? ["when", "then"] : [],
    likely: sentences.map(likelyPart),
    barred: sentences.map((row, at) => barredParts(row, at, mayRemark && mayBeRemark(row.text))),
  };
  const remarks: string[] = [];
  const pieces = piecesOf(sentences, "story", hints).map((own, sentence): Piece[] => {
    const { text = "" } = sentences[sentence] ?? {};
    const isRemark = has(own, "reason") && !markedRule(text, listening.keywords);
    if (isRemark && own.length === 1) {
      if (!isPlainReason(text)) remarks.push(text);
      return [];
    }
    // A title on a line of its own has no full stop, where a greeting has.
    if (own.length === 1 && has(own, "title") && text.endsWith(".") && !sentences[sentence + 1]?.isContinued) return [];
    return isRemark || markedRule(text, listening.keywords)
      ? [{ part: "statement", text, sentence, lead: "", tail: "" }]
      : own.map(withoutReason);
  });
  const stories: Story[] = [];
  for (const told of tellingsOf(pieces)) {
    const story = storyOf(withLaterOutcome(told), listening);
    const isEvent = told.some(({ part, lead }) => part === "when" && cue("eventWord").test(lead));
    const whole = half && lacking !== "given" ? story : withGiven(story, { ...settingOf(listening, stories), isEvent });
    stories.push({ ...whole, steps: whole.steps.map(withSubject) });
  }
  stories.at(-1)?.rules.push(...rules.map(({ text }) => plainRule(text, listening.keywords)));
  return { stories, remarks };
}

/** For sentences that are all known to belong in the pitch. */
export function tellStories(rows: readonly Row[], listening: Telling): Story[] {
  return readTelling(rows, listening, false).stories;
}
