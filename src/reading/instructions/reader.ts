import { isInstruction } from "../../language/clauses/labels.js";
import { cue, pattern } from "../../language/lexicon.js";
import { masked } from "../../language/punctuation.js";
import { escapeMarkdown } from "../../text/escape.js";
import type { Act, Listening, Reading } from "../acts.js";
import { NUMBER_LIST, numbersIn } from "../sentences/choices.js";
import { takesContent } from "../sentences/content.js";
import { isSequence } from "../sentences/phases.js";
import { peel } from "../sentences/talk.js";
import { withLater } from "./clashes.js";
import { completed } from "./clauses/borrowed.js";
import { type Clause, instructionOdds } from "./clauses/clauses.js";
import { resolveRestatement, resolveWidening } from "./edits/restatements.js";
import { resolveRetold } from "./edits/steps.js";
import type { Topic } from "./instruction.js";
import { kindIn } from "./lines/find.js";
import type { Scope } from "./lines/targets.js";
import { labelled } from "./lines/targets.js";
import { aimOfClause, resolveOnScreen } from "./offers.js";
import { speaksOfDraft, talkAround } from "./talk.js";
import { topicAfter, topicOf } from "./topic.js";
import { actsFor } from "./verdict.js";

/** From these odds on, an instruction is tried, and is quoted back if it finds no line beside a plain answer. */
const ODDS = { tried: 0.4, lost: 0.75, answer: 0.9 };

/** Reads an edit form, a title or a labelled answer. */
export type FormReader = (form: string) => Reading;

/** Reads the clauses of a reply in order, and takes those that are about the draft. */
export class InstructionReader {
  private acts: Act[] = [];
  private readonly done = new Set<Clause>();
  private readonly lost = new Set<Clause>();
  private topic?: Topic;

  constructor(
    private readonly clauses: readonly Clause[],
    private readonly scope: Scope,
    private readonly listening: Listening,
    private readonly readForm?: FormReader,
  ) {
    // A reply that quotes a line is about that line.
    this.topic = topicOf(scope.lines.filter(({ text }) => text === listening.quoted));
  }

  read(): Reading & { taken: ReadonlySet<Clause> } {
    for (const [at, clause] of this.clauses.entries()) {
      if (clause.row !== this.clauses[at - 1]?.row && clause.row.number) this.pick(`${clause.row.number}`);
      this.readExactly(clause);
      if (this.done.has(clause) || (isInstruction(clause.label) && this.carryOut(clause, at))) continue;
      if (clause.label === "pick") this.pick(clause.text);
      else if (clause.follows === "fault" && this.retell(at)) continue;
      else if (clause.label === "content") this.state(clause, at);
      else if (clause.label !== "stance" && clause.label !== "aside")
        this.topic = topicAfter(clause, this.topic, this.scope);
    }
    const { taken, unmended } = talkAround(
      this.clauses,
      { done: this.done, lost: this.lost, acts: this.acts },
      this.listening,
    );
    return { acts: this.acts, unplaced: unmended.map(({ text }) => text), taken };
  }

  private readExactly(clause: Clause): void {
    const isOfStory = clause.form?.startsWith("title:") && this.namesStoryTold({ ...clause, label: "name" });
    const acts = clause.form && !isOfStory ? (this.readForm?.(escapeMarkdown(clause.form)).acts ?? []) : [];
    if (acts.length === 0) return;
    this.acts = withLater(this.acts, acts, this.scope);
    this.done.add(clause);
    const lines = labelled(clause.text, this.scope);
    this.topic = lines.length === 1 ? topicOf(lines) : undefined;
  }

  private retell(at: number): boolean {
    const [first, ...further] = this.clauses.slice(at);
    const end = further.findIndex(({ isContinued }) => !isContinued);
    const told = first ? [first, ...further.slice(0, end < 0 ? undefined : end)] : [];
    const text = told
      .map((each) => each.text)
      .join(" ")
      .replace(pattern("^<opensCorrection> (?=<condition> )"), "");
    const [edits] =
      (isSequence(text) && resolveRetold(text, { scope: this.scope, listening: this.listening })?.options) || [];
    if (!edits) return false;
    this.acts = withLater(this.acts, edits, this.scope);
    for (const each of told) this.done.add(each);
    return true;
  }

  /** Where no new line is asked for, a statement may take the place of a rule. */
  private state(clause: Clause, at: number): void {
    const { scope, listening } = this;
    const text = peel(clause.text, listening.expects).core;
    const isWhole =
      (!clause.isContinued && this.clauses[at + 1]?.label !== "content") || !this.clauses[at + 1]?.isContinued;
    const found =
      isWhole &&
      ["changes", "edits", "approval"].includes(listening.expects) &&
      !cue("adding").test(`${clause.before} ${text}`)
        ? (resolveWidening(text, scope.lines) ?? resolveRestatement(text, scope.lines, listening))
        : undefined;
    this.topic = this.topic?.isFinding ? this.topic : undefined;
    if (!found) return;
    this.acts = withLater(
      this.acts,
      found.isSure ? (found.options[0] ?? []) : [{ do: "propose", options: found.options, isLikely: true }],
      this.scope,
    );
    this.done.add(clause);
  }

  /** At the review, "1: drop it" is about the line of the first finding. */
  private pick(text: string): void {
    const { findings = [], options } = this.listening;
    const [number] = numbersIn(pattern(NUMBER_LIST).exec(text)?.[0] ?? "", options.length);
    const line = this.scope.lines.find(({ label }) => label === findings.find((each) => each.number === number)?.label);
    if (options.length > 0) this.topic = line && { line: "", text: "", lines: [line], isFinding: true };
  }

  /** Beside a story, "call it X" is the name of that story. */
  private namesStoryTold({ label, text }: Clause): boolean {
    const isOwn =
      (label === "name" || pattern("^<callsIt> ").test(text)) &&
      !this.topic &&
      !pattern("<wholePitch>|<fileWord>|<ordinals>|<firstOnes>").test(masked(text));
    return isOwn && (this.listening.expects === "story" || this.listening.expects === "more");
  }

  /** An instruction that stands beside a plain answer, or after a complaint, is no part of the answer. */
  private isSurelyMeant(clause: Clause, before: Clause | undefined): boolean {
    const { expects } = this.listening;
    if (instructionOdds(clause) <= ODDS.lost || clause.label === "add" || expects === "decisions") return false;
    if (clause.isContinued && pattern("^<rejectsNext> ").test(clause.text) && before?.label !== "content") return true;
    const both = `${before?.text} ${clause.text}`;
    if (before?.label === "fault" && (speaksOfDraft(both) || kindIn(both) !== undefined)) return true;
    const isBesideAnswer =
      expects !== "no-go" && expects !== "wording" && this.clauses.some(({ odds }) => odds.content > ODDS.answer);
    const isPlain = instructionOdds(clause) > ODDS.answer && takesContent(expects) && expects !== "no-go";
    return (isBesideAnswer || isPlain) && speaksOfDraft(clause.text) && clause.label !== "name";
  }

  private carryOut(clause: Clause, at: number): boolean {
    const { topic, scope, listening } = this;
    const { text } = clause;
    const odds = instructionOdds(clause);
    const before = this.clauses[at - 1];
    const { borrowed, ...own } = completed(
      clause,
      before && this.done.has(before) ? undefined : before,
      this.clauses.slice(at + 1),
    );
    const said = { ...own, topic: before && borrowed.includes(before) ? undefined : topic, scope, listening };
    const aim = aimOfClause(said, before);
    if (
      odds < ODDS.tried ||
      clause.form?.startsWith("title:") ||
      cue("wholeStory").test(text) ||
      this.namesStoryTold(clause) ||
      aim === "pick"
    )
      return false;
    const [instruction, found] = resolveOnScreen(said, aim === "offer");
    const acts = actsFor(instruction, found, this.done.size > 0);
    if (!acts && this.isSurelyMeant(clause, before)) this.lost.add(clause);
    if (!acts) return false;
    this.acts = withLater(this.acts, acts, this.scope);
    for (const each of [clause, ...borrowed]) this.done.add(each);
    this.topic = topicOf(found?.lines) ?? topic;
    return true;
  }
}
