import { contextAfter, INSTRUCTIONS, isInstruction, type Label } from "../../language/clauses/labels.js";
import { cue, pattern } from "../../language/lexicon.js";
import type { Listening } from "../acts.js";
import { namesValueOf } from "../corrections/values.js";
import { linesHolding } from "../corrections/words.js";
import { subjectOpening } from "../sentences/announcements.js";
import { separatedEdge } from "../sentences/edges.js";
import { isSequence } from "../sentences/phases.js";
import { boosted, type Clause, instructionOdds, labelOf, oddsOf, relabelled, slotsOf } from "./clauses.js";
import { fitsOf, tellingWords } from "./find.js";
import { speaksOfDraft } from "./talk.js";

// The classifier knows a clause and what it follows. The rest of the reply, and what the draft says, change its odds.

const BOOST = { besideInstruction: 2, namesDraft: 6 };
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

/** An answer says something new, where these name what the draft has and say that it stays, goes or is another figure. */
function againstDraft(clause: Clause, isAboutDraft: boolean, listening: Listening): Clause {
  const { text } = clause;
  // "The steps are as follows:" finds no fault.
  if (clause.label === "fault" && clause.row.text.endsWith(text) && text.endsWith(":") && !speaksOfDraft(text))
    return relabelled(clause, "aside");
  // Whoever names the question's subject is answering it.
  if (subjectOpening(text, listening.expects) && !pattern("<asksRemoval>|<swapping>|<move>").test(text))
    return relabelled(clause, "content");
  if (isSequence(text) || cue("binding").test(text)) return clause;
  const { situation } = (listening.expects === "edge" && !speaksOfDraft(text) && separatedEdge(text)) || {};
  // Asked for edge cases, people put an arrow between a case and its handling.
  if (situation && !linesHolding(situation, listening.draft?.lines ?? []).length && !/\d/.test(situation))
    return relabelled(clause, "content");
  const isSwap = pattern("\\d\\S*(?: \\S+)? ?(?:→|->|<rejectsLast>) ?\\S*\\d|<rejectsNext> (?:\\S+ )?\\d").test(text);
  const [, old] = /^(?:\S+ ){0,2}?([^→>]{2,40}) ?(?:→|->)[^→>]+$/.exec(text) ?? [];
  if (old && clause.label === "remark" && shareInDraft({ ...clause, text: old }, listening) === 1)
    return relabelled(clause, "swap");
  if (isSwap && listening.draft?.lines.some((line) => namesValueOf(text, line)))
    return boosted(clause, ["swap"], BOOST.namesDraft);
  const label =
    isAboutDraft && cue("staying").test(text)
      ? "remark"
      : listening.expects !== "no-go" && cue("remove").test(text)
        ? "remove"
        : undefined;
  return label && shareInDraft(clause, listening) >= 0.5 ? boosted(clause, [label], BOOST.namesDraft) : clause;
}

/** "Make it 10" and "delete" are about whatever was just said. */
function pointsBack(clause: Clause | undefined): boolean {
  if (!clause || !isInstruction(clause.label) || instructionOdds(clause) < SURE || clause.label === "add") return false;
  const { line, old, rest } = slotsOf(clause);
  return (
    tellingWords([...line, ...old, rest].join(" ")).length === 0 &&
    !pattern("\\d|<partName>|<ordinals>").test(line.join())
  );
}

function isAboutDraft(clauses: readonly Clause[]): boolean {
  return clauses.some((clause) => instructionOdds(clause) + clause.odds.fault > SURE);
}

export function inContext(clauses: readonly Clause[], listening: Listening): Clause[] {
  const all: Clause[] = [];
  let context = "";
  for (const [at, alone] of clauses.entries()) {
    const [before, next, further] = [all.at(-1), ...clauses.slice(at + 1, at + 3)];
    context = contextAfter(before?.label, context, alone.isContinued);
    const odds = oddsOf(alone.text, listening.expects, context);
    const isBeside = isAboutDraft(clauses.filter((other) => other !== alone));
    let clause = againstDraft({ ...alone, odds, label: labelOf(odds) }, isBeside, listening);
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
      !["pick", "stance"].includes(clause.label) &&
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
