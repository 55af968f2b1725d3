import { cue, pattern } from "../../language/lexicon.js";
import { cutAt, masked } from "../../language/punctuation.js";
import { REQUEST } from "../../language/this-line.js";
import { wordCount } from "../../language/words.js";
import type { Act } from "../acts.js";
import { takesContent } from "../sentences/content.js";
import { asksRemoval } from "../sentences/findings.js";
import { isSequence } from "../sentences/phases.js";
import { forceOf } from "../sentences/rules.js";
import { instructionOdds } from "./clauses/clauses.js";
import type { Instruction, Resolved } from "./instruction.js";
import { fitsOf, kindIn, tellingWords } from "./lines/find.js";
import { quotesIn } from "./lines/held.js";
import { kindNamed, rejects } from "./lines/targets.js";
import { speaksOfDraft } from "./talk.js";

// Whether an instruction is carried out, offered or let be.

/** From these odds on, an instruction that finds its line is carried out, and one that guesses it is offered. */
const ODDS = { sure: 0.6, statement: 0.8, guessed: 0.9 };

const MAX_UNEXPLAINED = 3;

export function asksForEdit(text: string): boolean {
  return speaksOfDraft(text) || pattern("<change>|<remove>|<move>|<rejectsNext>|<rejectsLast>|→|->").test(text);
}

/** At the review, a figure is mostly the answer to a question, though a line has one like it. */
function isAnswerToReviewer({ clause, topic, listening: { expects, findings = [] } }: Instruction): boolean {
  const asked = findings.filter(
    ({ mend, label }) => mend !== "line" && (!topic?.isFinding || label === topic.lines?.[0]?.label),
  );
  const isToQuestion = topic?.isFinding
    ? asked.length > 0
    : !topic && asked.length > 0 && instructionOdds(clause) < ODDS.statement;
  return expects === "decisions" && clause.label === "swap" && isToQuestion && !asksForEdit(clause.text);
}

/** A new figure or word that leaves much of its clause unexplained may be a whole statement, misread. */
function saysMore({ clause, scope, topic }: Instruction, { options: [edits = []] }: Resolved): boolean {
  if (
    !edits.every((edit) => edit.do === "replace" && edit.replacement) ||
    rejects(clause.text) ||
    quotesIn(clause.text).length > 0
  )
    return false;
  const labels = edits.map((edit) => ("label" in edit ? edit.label : undefined));
  const known = [...scope.lines.filter(({ label }) => labels.includes(label)), topic].map((each) => each?.text);
  const [request = ""] = cutAt(clause.text, pattern(" <because> ")) ?? [clause.text];
  const words = tellingWords(request.replace(pattern("<change>\\S*", "g"), " "));
  const [{ count = 0 } = {}] = fitsOf(words, [`${known.join(" ")} ${JSON.stringify(edits)}`]);
  return words.length - count > MAX_UNEXPLAINED;
}

/** `isBesideOthers`: the reply has other instructions that were read. */
export function actsFor(
  instruction: Instruction,
  found: Resolved | undefined,
  isBesideOthers: boolean,
): Act[] | undefined {
  const { clause, topic, listening } = instruction;
  const { text } = clause;
  const odds = instructionOdds(clause);
  // At the review, "drop it" is about a finding.
  const isDismissal =
    listening.expects === "decisions" &&
    clause.label === "remove" &&
    wordCount(text) <= 2 &&
    !asksRemoval(text) &&
    (topic?.isFinding || !topic?.line) &&
    pattern("<leaving>").test(text) &&
    pattern("<pointer>|<pronoun>").test(text);
  if (!found || isDismissal || isAnswerToReviewer(instruction)) return undefined;

  const isAsked = takesContent(listening.expects);
  const isAnswer =
    isAsked &&
    (isSequence(text) || forceOf(text) !== undefined || cue("mayDo").test(text)) &&
    !speaksOfDraft(text) &&
    !(clause.label === "keyword" && cue("namedShould").test(text));
  // "Could this go?" asks, where "should this go?" only wonders.
  const isWondering = text.endsWith("?") && !pattern(`${REQUEST}|<proposing>`).test(text);
  // A plain statement answers the question, though it has the words of a line and a figure of its own.
  const isPlaced = clause.label === "add" && kindIn(instruction.slots.place.join(" ")) !== undefined;
  const isStatement = isAsked && !topic && !asksForEdit(text) && !isPlaced;
  if ((isStatement || isAnswer) && odds < ODDS.statement && !found.isProven && !isBesideOthers)
    return found.isSure && !isAnswer && clause.label === "swap"
      ? [{ do: "propose", options: found.options }]
      : undefined;
  // Why a line was changed is no second change of it.
  if (
    topic?.lines &&
    clause.isContinued &&
    odds < ODDS.statement &&
    instruction.slots.line.length === 0 &&
    !asksForEdit(text) &&
    clause.label === "reword"
  )
    return undefined;
  if (cue("joinsLines").test(masked(text)) && !found.isProven) return [{ do: "propose", options: found.options }];
  const isMeant = odds > ODDS.sure || found.isProven || (isBesideOthers && !isAnswer);
  if (!isWondering && found.options.length === 1 && found.isSure && isMeant && !saysMore(instruction, found))
    return found.options[0];
  // Where an answer is expected, a guess at the line takes words that speak of the draft.
  const isWorthAsking =
    found.isSure ||
    found.isLikely ||
    (!isAsked && kindNamed(text) !== undefined) ||
    (odds > ODDS.sure &&
      (!isAsked || speaksOfDraft(text) || (odds > ODDS.guessed && (kindIn(text) === "edge" || topic))));
  return isWorthAsking && (!isAnswer || found.isProven) && (!isWondering || odds > ODDS.guessed)
    ? [{ do: "propose", options: found.options }]
    : undefined;
}
