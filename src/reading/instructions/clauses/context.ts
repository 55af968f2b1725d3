import { contextAfter, INSTRUCTIONS, isInstruction, type Label } from "../../../language/clauses/labels.js";
import { cue, pattern } from "../../../language/lexicon.js";
import type { Listening } from "../../acts.js";
import { withoutKeywords } from "../edits/keywords.js";
import { tellingWords } from "../lines/find.js";
import type { Scope } from "../lines/targets.js";
import { speaksOfDraft } from "../talk.js";
import { boosted, type Clause, instructionOdds, labelOf, oddsOf, relabelled } from "./clauses.js";
import { shareInDraft, withSigns } from "./signs.js";
import { slotsOf } from "./slots.js";

// The classifier knows a clause and what it follows. The rest of the reply changes its odds.

/** By how much an instruction raises the odds that the clauses beside it are about the draft. */
const BESIDE_INSTRUCTION = 2;
/** A clause that is an instruction by these odds shows that the reply speaks of the draft. */
const SURE = 0.7;
/** From these odds on, a clause is what it seems, whatever follows it. */
const PLAIN = 0.92;
const ABOUT_DRAFT: readonly Label[] = [...INSTRUCTIONS, "remark", "fault"];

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
    let clause = withSigns(placed, isBeside, scope, listening);
    if (isBeside && !context) clause = boosted(clause, ABOUT_DRAFT, BESIDE_INSTRUCTION);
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
      shareInDraft(clause.text, listening) > 0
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
