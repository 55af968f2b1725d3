import { contextAfter, INSTRUCTIONS, isInstruction, type Label } from "../../../language/clauses/labels.js";
import { WITHOUT_FLAG } from "../../../language/en/edit-phrases.js";
import { cue, pattern } from "../../../language/lexicon.js";
import { masked } from "../../../language/punctuation.js";
import type { Listening } from "../../acts.js";
import { subjectOpening } from "../../sentences/announcements.js";
import { takesContent } from "../../sentences/content.js";
import { separatedEdge } from "../../sentences/edges.js";
import { isSequence } from "../../sentences/phases.js";
import { judge, peel } from "../../sentences/talk.js";
import { figuresChanged } from "../edits/figures.js";
import { withoutKeywords } from "../edits/keywords.js";
import { placeGiven, stepGiven } from "../edits/steps.js";
import { swapIn } from "../edits/swaps.js";
import { fitsOf, tellingWords } from "../lines/find.js";
import { heldWords, linesHolding } from "../lines/held.js";
import { kindNamed, labelled, rejects, type Scope } from "../lines/targets.js";
import { offeredScope } from "../offers.js";
import { speaksOfDraft } from "../talk.js";
import { boosted, type Clause, instructionOdds, labelOf, oddsOf, relabelled } from "./clauses.js";
import { slotsOf } from "./slots.js";

// The classifier knows a clause and what it follows. The rest of the reply, and what the draft says, change its odds.

const BOOST = {
  besideInstruction: 2,
  namesDraft: 6,
  spelledOut: 500,
  proven: 30,
  fitting: 3,
  nothingAsked: 4,
  inUpdate: 20,
  faulted: 5,
};
/** The classifier has not seen the draft, so a clause that clearly fits a line has at least these odds of changing it. */
const FLOOR = 0.05;
/** From these odds on, the classifier of sentences takes it for a correction. */
const CORRECTING = 0.5;
/** A clause that is an instruction by these odds shows that the reply speaks of the draft. */
const SURE = 0.7;
/** From these odds on, a clause is what it seems, whatever follows it. */
const PLAIN = 0.92;
const ABOUT_DRAFT: readonly Label[] = [...INSTRUCTIONS, "remark", "fault"];

/** The share of the clause's own words that the draft has. */
function shareInDraft({ text }: Clause, { draft }: Listening): number {
  const words = tellingWords(text.replace(pattern("<staying>|<remove>", "g"), " "));
  return words.length === 0 ? 1 : (fitsOf(words, [draft?.source ?? ""])[0]?.count ?? 0) / words.length;
}

/** "That figure is wrong" makes a correction of what stands beside it, and so does quoting a line. */
function isFaulted({ text, before, after }: Clause, { quoted, expects }: Listening): boolean {
  // In "if the number is wrong, we say so", the mistake is a user's.
  const isMistake = cue("mistake").test(before) && !pattern("^<condition> |<prohibits>").test(before);
  return (
    quoted !== undefined ||
    isMistake ||
    judge(text, expects).odds.correction > CORRECTING ||
    cue("asksChange").test(`${before}. ${after}`)
  );
}

/** The instruction that the draft shows a clause to be, and by how much that raises its odds. */
function fitOf(clause: Clause, scope: Scope, listening: Listening): [Label, number] | undefined {
  const { expects } = listening;
  const text = peel(clause.text, expects).core;
  const isAsked = takesContent(expects) || expects === "decisions";
  const isMarked = rejects(text) || pattern("<quoting>|<swapping>|→|->|^s/").test(text);
  // An answer that tells a story or a case has figures and words of its own, whatever it shares with a line.
  const isCase = (isSequence(text) || pattern(": | — |^<inThatCase>").test(text)) && !rejects(text);
  const isTold = isAsked && (isCase || pattern("^<condition> ").test(text));
  if (cue("joinsLines").test(text) && labelled(text, scope).length > 1) return ["reword", BOOST.spelledOut];
  const isOfFlag =
    cue("wantsFlag").test(text) ||
    (clause.label === "stance" && cue("flag").test(text) && !text.includes(":") && pattern(WITHOUT_FLAG).test(text));
  if (isOfFlag && expects !== "flag" && expects !== "no-go") return ["flag", BOOST.spelledOut];
  if (clause.label === "add" && cue("reword").test(masked(text))) return ["reword", BOOST.spelledOut];
  if (clause.label === "fault" && cue("move").test(text) && kindNamed(text) === "rule")
    return ["move", BOOST.namesDraft];
  // Where a story is being told, "the result is…" is part of it, unless it follows a complaint.
  const isAfterFault = clause.follows === "fault" || isInstruction(clause.follows);
  if (stepGiven(text) && (isAfterFault || !isAsked)) return ["reword", BOOST.spelledOut];
  if (isAfterFault && !isInstruction(clause.label) && pattern("^<callsIt> ").test(text))
    return ["name", BOOST.spelledOut];
  const isOther = ["pick", "add", "keyword", "remove", "move", "name", "reword"].includes(clause.label);
  if (isTold || isOther || text.endsWith(":") || pattern("^<takesIn> |<adding>|<staysAsItIs>").test(text))
    return undefined;
  const setting =
    (expects === "changes" ? BOOST.inUpdate : isAsked ? 1 : BOOST.nothingAsked) *
    (isFaulted(clause, listening) ? BOOST.faulted : 1);
  const figures = figuresChanged({ ...clause, text }, scope);
  if (figures?.evidence === "proven" && (isMarked || labelled(text, scope).length > 0))
    return ["swap", setting * BOOST.proven];
  // "We checked the 3 and the 5, and both are fine" has figures that fit, and asks for nothing.
  const isSettled = clause.label === "remark" && expects !== "changes" && !isFaulted(clause, listening);
  if (figures && figures.evidence !== "weak" && !isSettled) return ["swap", setting * BOOST.fitting];
  // Why this way is often told as what it is instead of, and the "not" of a prohibition turns down no word.
  const mayContrast = isMarked && !cue("prohibits").test(text) && (expects !== "approach" || cue("quoting").test(text));
  if (mayContrast && swapIn(text, scope.lines)) return ["swap", setting * BOOST.proven];
  const [old] = mayContrast && rejects(text) ? slotsOf({ text, label: "swap" }).old : [];
  if (heldWords(old, scope.lines)) return ["swap", setting * BOOST.fitting];
  const isRekeyed = pattern(
    "<namedMust>|<namedShould>|<namedMay>|<namedDeferred>|<namedNotProvided>|<kindOutside>",
  ).test(text);
  if (isRekeyed && labelled(text, scope).length > 0) return ["keyword", BOOST.spelledOut];
  if (isRekeyed && expects !== "no-go" && (isMarked || cue("change").test(text) || isFaulted(clause, listening)))
    return ["keyword", BOOST.namesDraft];
  return placeGiven(text) && !isSequence(text) ? ["move", BOOST.proven * setting] : undefined;
}

/** An answer says something new, where these name what the draft has and say that it stays, goes or is another figure. */
function againstDraft(clause: Clause, isAboutDraft: boolean, scope: Scope, listening: Listening): Clause {
  const { text } = clause;
  const { expects } = listening;
  // "The steps are as follows:" finds no fault.
  if (clause.label === "fault" && clause.row.text.endsWith(text) && text.endsWith(":") && !speaksOfDraft(text))
    return relabelled(clause, "aside");
  // Whoever names the question's subject is answering it.
  if (subjectOpening(text, listening.expects) && !pattern("<asksRemoval>|<swapping>|<move>").test(text))
    return relabelled(clause, "content");
  const { lines } = scope;
  const { situation } =
    (expects === "edge" &&
      !speaksOfDraft(text) &&
      !isSequence(text) &&
      !cue("binding").test(text) &&
      separatedEdge(text)) ||
    {};
  // Asked for edge cases, people put an arrow between a case and its handling.
  if (situation && !linesHolding(situation, lines).length && !/\d/.test(situation) && !rejects(text))
    return relabelled(clause, "content");
  const offered = offeredScope(listening).lines;
  const [label, factor = 1] =
    fitOf(clause, scope, listening) ??
    fitOf(clause, { ...scope, lines: clause.isContinued && rejects(text) ? offered : [] }, listening) ??
    [];
  const floor = factor >= BOOST.proven ? FLOOR : 0;
  if (label)
    return boosted(
      { ...clause, odds: { ...clause.odds, [label]: Math.max(floor, clause.odds[label]) } },
      [label],
      factor,
    );
  if (isSequence(text) || cue("binding").test(text)) return clause;
  const isRemoval =
    pattern("<remove>|^(?:\\S+ )?<asksRemoval>").test(text) && (expects !== "no-go" || cue("kindRule").test(text));
  const kind = isAboutDraft && cue("staying").test(text) ? "remark" : isRemoval ? "remove" : undefined;
  return kind && shareInDraft({ ...clause, text: text.split(", ", 1).join() }, listening) >= 0.5
    ? boosted(clause, [kind], BOOST.namesDraft)
    : clause;
}

/** "Make it 10" and "delete" are about whatever was just said. */
function pointsBack(clause: Clause | undefined): boolean {
  if (
    !clause ||
    clause.form ||
    !isInstruction(clause.label) ||
    instructionOdds(clause) < SURE ||
    clause.label === "add"
  )
    return false;
  const { line, old, rest } = slotsOf(clause);
  return (
    tellingWords(withoutKeywords([...line, ...old, rest].join(" "))).length === 0 &&
    !pattern("\\d|<partName>|<ordinals>").test(line.join())
  );
}

function isAboutDraft(clauses: readonly Clause[]): boolean {
  return clauses.some((clause) => instructionOdds(clause) + clause.odds.fault > SURE);
}

export function inContext(clauses: readonly Clause[], scope: Scope, listening: Listening): Clause[] {
  const all: Clause[] = [];
  let context = "";
  for (const [at, alone] of clauses.entries()) {
    const [before, next, further] = [all.at(-1), ...clauses.slice(at + 1, at + 3)];
    context = contextAfter(before?.label, context, alone.isContinued);
    if (alone.form) {
      all.push(alone);
      continue;
    }
    const odds = oddsOf(alone.text, listening.expects, context);
    const isBeside = isAboutDraft(clauses.filter((other) => other !== alone));
    const placed = {
      ...alone,
      odds,
      label: labelOf(odds),
      follows: before?.label,
      before: before?.text ?? listening.quoted ?? "",
      after: next?.text ?? "",
    };
    let clause = againstDraft(placed, isBeside, scope, listening);
    if (isBeside && !context) clause = boosted(clause, ABOUT_DRAFT, BOOST.besideInstruction);
    // In an answer, "you" is whoever uses the product.
    if (
      clause.label === "fault" &&
      clause.isContinued &&
      before?.label === "content" &&
      pattern("^<youAct>").test(clause.text) &&
      !speaksOfDraft(clause.text)
    )
      clause = relabelled(clause, "content");
    if (before && isInstruction(before.label) && cue("sameAgain").test(clause.text))
      clause = relabelled(clause, before.label);
    const isReason = next?.isContinued && further?.isContinued && next.odds.content + next.odds.remark > SURE;
    const isTopic = pointsBack(next) || (isReason && pointsBack(further));
    // A weak instruction before a clear one only says what is wrong.
    if (
      isTopic &&
      clause.label !== "pick" &&
      clause.odds.stance < SURE &&
      !pointsBack(clause) &&
      shareInDraft(clause, listening) > 0
    )
      clause =
        clause.odds.content < PLAIN &&
        instructionOdds(clause) < PLAIN &&
        !(before?.label === "fault" && clause.isContinued && clause.label === "remark")
          ? relabelled(clause, "fault")
          : clause;
    else if (
      next?.isContinued &&
      instructionOdds(next) > PLAIN &&
      pattern("^<therefore> ").test(next.text) &&
      clause.label === "content"
    )
      clause = relabelled(clause, "remark");
    all.push(clause);
  }
  return all;
}
