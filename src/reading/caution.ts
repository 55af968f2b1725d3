import { isInstruction } from "../language/clauses/labels.js";
import { LABEL } from "../language/labels.js";
import { cue, pattern } from "../language/lexicon.js";
import { withoutStop } from "../language/sentences.js";
import { wordCount } from "../language/words.js";
import { lineAt } from "../pitch/lines.js";
import {
  type Act,
  type Edit,
  type Expected,
  editsIn,
  isEdit,
  isOfOffer,
  type Listening,
  type Reading,
  reading,
  unsure,
} from "./acts.js";
import { type Clause, instructionOdds } from "./instructions/clauses/clauses.js";
import { passagesOf } from "./instructions/clauses/forms.js";
import { sharedWords } from "./instructions/lines/targets.js";
import { speaksOfDraft } from "./instructions/talk.js";
import { separatedEdge } from "./sentences/edges.js";

// A reading is checked against what its clauses seemed to do, and against what it would do to the draft.

/** Below the first two, a clause asks for no change, or says nothing new. From the others on, it is talk about the draft, or surely a request. */
const ODDS = { noRequest: 0.2, noContent: 0.1, talk: 0.7, request: 0.85, question: 0.95, answer: 0.5, onlyTalk: 0.7 };
/** A new wording with less than this share of its line's length has lost most of it. */
const KEPT = 0.4;

function changesLine(act: Act): boolean {
  return editsIn([act]).some(
    (edit) =>
      !isOfOffer(edit) &&
      (edit.do === "remove" || ((edit.do === "replace" || edit.do === "reword") && !edit.isAccepted)),
  );
}

function isOwnAddition(act: Act): boolean {
  return act.do === "add" && !act.isAccepted;
}

function withProposed({ acts, unplaced }: Reading, edits: Edit[]): Reading {
  const others = acts.filter((act) => !isEdit(act) || !edits.includes(act));
  return reading([...others, { do: "propose", options: [edits], isLikely: true }], unplaced);
}

function wordsWritten(act: Act): string[] {
  return editsIn([act]).flatMap((edit) =>
    edit.do === "reword" ? edit.text : edit.do === "add" && "text" in edit.item ? edit.item.text : [],
  );
}

/** A whole clause about the draft is never a line of it. */
function withoutTalk({ acts, unplaced }: Reading, clauses: readonly Clause[]): Reading {
  const talk = clauses.filter(
    ({ text, odds }) =>
      speaksOfDraft(text) &&
      !pattern("<binding>|<prohibits>").test(text) &&
      instructionOdds({ odds }) + odds.fault + odds.remark > ODDS.talk,
  );
  const isWritten = ({ text }: Clause, act: Act): boolean =>
    wordsWritten(act).some(
      (words) =>
        text.toLowerCase().includes(withoutStop(words).toLowerCase()) && wordCount(words) >= wordCount(text) - 1,
    );
  const written = talk.filter((clause) => acts.some((act) => isWritten(clause, act)));
  return reading(
    acts.filter((act) => !written.some((clause) => isWritten(clause, act))),
    [...unplaced, ...written.map(({ text }) => text)],
  );
}

/** A request that found no line, or a reply that only complains. A no-go always sounds like a request. */
function mayBeNoAnswer(text: string, clauses: readonly Clause[], expects: Expected): boolean {
  const isRequest = (clause: Clause): boolean => instructionOdds(clause) - clause.odds.add > ODDS.request;
  if (expects !== "no-go" && clauses.some(isRequest)) return true;
  return (
    !(expects === "edge" && separatedEdge(text)) &&
    clauses.some(({ label }) => label === "fault" || isInstruction(label)) &&
    clauses.every(({ label, odds }) => label === "stance" || odds.content + odds.add + odds.pick < ODDS.noContent)
  );
}

/** "What is an edge case? I only do the accounts." */
function isOnlyAsking(clauses: readonly Clause[]): boolean {
  return (
    clauses.some(({ odds, text }) => odds.explain > ODDS.question && cue("speaking").test(text)) &&
    clauses.every(({ odds }) => odds.content < ODDS.answer)
  );
}

/** Every clause is surely talk, so a doubtful reading of them together is not worth showing. */
function isOnlyTalk(clauses: readonly Clause[]): boolean {
  return clauses.length > 1 && clauses.every(({ odds }) => odds.stance + odds.aside + odds.remark > ODDS.onlyTalk);
}

/** `text` is what was read as the answer, and `clauses` are those of its prose. */
export function checkedAnswer(
  read: Reading,
  text: string,
  clauses: readonly Clause[],
  { expects, unused }: Listening,
): Reading {
  if (clauses.length === 0 || pattern(LABEL).test(text)) return read;
  const isDoubted = (act: Act): boolean => act.do === "propose" && editsIn([act]).every(isOwnAddition);
  const isStray = (act: Act): boolean =>
    isOwnAddition(act) ? isOnlyAsking(clauses) : isDoubted(act) && isOnlyTalk(clauses) && unused.length === 0;
  const kept = read.acts.filter((act) => !isStray(act));
  const answer = withoutTalk(kept.length < read.acts.length ? reading(kept, read.unplaced) : read, clauses);
  const { acts } = answer;
  if (expects === "changes" || expects === "wording" || acts.some((act) => act.do === "decide" && act.isMended))
    return answer;
  const isUnasked =
    clauses.every((clause) => instructionOdds(clause) < ODDS.noRequest) &&
    !speaksOfDraft(text) &&
    !pattern("→|->|^s/").test(text);
  const isGuess = (act: Act): boolean => act.do === "propose" && changesLine(act);
  if (isUnasked && clauses.some(({ odds }) => odds.explain > ODDS.request))
    return reading(
      acts.filter((act) => !isGuess(act)),
      answer.unplaced,
    );
  const changes = acts.filter(isEdit).filter((edit) => edit.do === "replace" && changesLine(edit));
  if (isUnasked && changes.length > 0) return withProposed(answer, changes);
  const isRescued = (act: Act): boolean => unused.some((said) => sharedWords(said, JSON.stringify(act)) > 2);
  const isWritten = acts.some((act) => isOwnAddition(act) && !isRescued(act)) && !acts.some(changesLine);
  return isWritten && mayBeNoAnswer(text, clauses, expects) ? unsure(answer) : answer;
}

/** It removes a story or a step that a story needs, drops a figure and gives none, or drops most of its line. */
function isCostly(act: Act, reply: string, { draft }: Listening): boolean {
  if ("label" in act && act.label && pattern(`${act.label}(?![.\\d]\\w)`).test(reply)) return false;
  if (act.do === "remove") {
    const story = draft?.stories.find(({ label }) => label === act.label);
    return story ? story.steps.length + story.rules.length > 1 : /^S\d+\.[GWT]$/.test(act.label);
  }
  if (act.do === "name")
    return (
      act.title !== undefined &&
      wordCount(act.title) === 1 &&
      wordCount(draft?.title ?? "") > 2 &&
      cue("swapping").test(reply)
    );
  if (act.do === "replace" && !act.isAccepted) {
    return /^\d\S*(?: \S+)?$/.test(act.old) && wordCount(act.replacement) > 2 && !/\d/.test(act.replacement);
  }
  const line = act.do === "reword" && !act.isAccepted && draft ? lineAt(draft, act.label) : undefined;
  return (
    act.do === "reword" &&
    line !== undefined &&
    (line.kind === "background" || line.kind === "rule") &&
    (sharedWords(act.text, line.text) === 0 || wordCount(act.text) < KEPT * wordCount(line.text))
  );
}

/** An edit that would lose much is shown first, unless its line was named by its label. */
export function withCostlyAsked(read: Reading, reply: string, listening: Listening): Reading {
  const { acts } = read;
  const isExempt =
    listening.quoted ||
    passagesOf(reply).some(({ form }) => form) ||
    cue("dropsLast").test(reply) ||
    listening.expects === "wording" ||
    acts.some((act) => act.do === "decide" && act.isMended);
  const costly = isExempt ? [] : acts.filter(isEdit).filter((act) => isCostly(act, reply, listening));
  return costly.length > 0 ? withProposed(read, costly) : read;
}
