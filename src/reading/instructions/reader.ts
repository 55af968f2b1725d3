import { isDeepStrictEqual } from "node:util";
import { isInstruction } from "../../language/clauses/labels.js";
import { cue, pattern } from "../../language/lexicon.js";
import { masked } from "../../language/punctuation.js";
import { asSentence } from "../../language/sentences.js";
import { escapeMarkdown } from "../../text/escape.js";
import type { Act, Listening, OpenFinding, Reading } from "../acts.js";
import type { Row } from "../clean/rows.js";
import { NUMBER_LIST, numbersIn } from "../sentences/choices.js";
import { takesContent } from "../sentences/content.js";
import { asksRemoval } from "../sentences/findings.js";
import { isSequence } from "../sentences/phases.js";
import { peel } from "../sentences/talk.js";
import { withLater } from "./clashes.js";
import { completed } from "./clauses/borrowed.js";
import { type Clause, instructionOdds } from "./clauses/clauses.js";
import { slotsOf } from "./clauses/slots.js";
import { newHandlingIn, resolveOutcome, resolveRestatement, resolveWidening } from "./edits/restatements.js";
import { resolveRetold } from "./edits/steps.js";
import type { Topic } from "./instruction.js";
import { findLines, kindIn, tellingWords } from "./lines/find.js";
import { bareWords, quotesIn } from "./lines/held.js";
import type { Scope } from "./lines/targets.js";
import { labelled, storyLabelOf } from "./lines/targets.js";
import { aimOfClause, resolveOnScreen } from "./offers.js";
import { namesLine, speaksOfDraft, talkAround } from "./talk.js";
import { topicAfter, topicOf } from "./topic.js";
import { actsFor, asksForEdit } from "./verdict.js";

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
  /** The finding whose number opens the row that is being read. */
  private finding?: OpenFinding;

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
      if (clause.row !== this.clauses[at - 1]?.row) this.startRow(clause.row);
      this.readExactly(clause);
      if (this.answersFinding(clause)) continue;
      if (this.done.has(clause) || this.fillsCut(clause) || this.handlesAnew(at)) continue;
      if (isInstruction(clause.label) && this.carryOut(clause, at)) continue;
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

  private startRow({ number, text }: Row): void {
    const own = number ?? Number(/^\d(?=:)/.exec(text)?.[0]);
    if (this.topic?.isFinding) this.topic = undefined;
    if (own) this.pick(`${own}`);
    this.finding = this.listening.findings?.find((each) => each.number === own);
  }

  private isOfFinding(clause: Clause): boolean {
    const { text, before } = clause;
    if (
      !this.finding ||
      namesLine(text) ||
      [text, before].some((each) => pattern("^(?:<leadIn> )?<addition> ").test(each))
    )
      return false;
    const description = isInstruction(clause.label) ? slotsOf(clause).line.join(" ") : "";
    const found = tellingWords(description).length > 0 ? findLines(description, this.scope) : undefined;
    return !found?.isSure || found.options[0]?.[0]?.label === this.finding.label;
  }

  /** It answers the question, amends the rewrite or turns the finding down. */
  private answersFinding(clause: Clause): boolean {
    const { text, label } = clause;
    if (!this.finding || !this.isOfFinding(clause)) return false;
    if (label === "remove") return !asksRemoval(text);
    const { mend, rewrite } = this.finding;

    return (
      ["swap", "reword", "name"].includes(label) &&
      (rewrite !== undefined || (mend !== "line" && !cue("asksEdit").test(text)))
    );
  }

  private readExactly(clause: Clause): void {
    const isOfStory = clause.form?.startsWith("title:") && this.namesStoryTold({ ...clause, label: "name" });
    // After a change to one of a story's steps, "the title" is that story's.
    const [last] = this.topic?.lines ?? [];
    const story = last?.kind === "step" && !cue("wholePitch").test(clause.text) && storyLabelOf(last);
    const form = story ? clause.form?.replace(/^title:/, `edit ${story}:`) : clause.form;
    const acts = form && (story || !isOfStory) ? (this.readForm?.(escapeMarkdown(form)).acts ?? []) : [];
    if (acts.length === 0) return;
    this.acts = withLater(this.acts, acts, this.scope);
    this.done.add(clause);
    const lines = labelled(clause.text, this.scope);
    this.topic = lines.length === 1 ? topicOf(lines) : undefined;
  }

  /** In "lose that sentence, just say…", the new words go where it stood. */
  private fillsCut(clause: Clause): boolean {
    const cut = this.acts.at(-1);
    const [opening] = pattern("^(?:<conjunction> )?<beforeWording> ").exec(clause.text) ?? [];
    if (!opening || !clause.isContinued || cut?.do !== "replace" || cut.replacement || !cut.old.endsWith("."))
      return false;
    this.acts = this.acts.with(-1, { ...cut, replacement: asSentence(bareWords(clause.text.slice(opening.length))) });
    this.done.add(clause);
    return true;
  }

  /** The clauses from this one to the end of its sentence. */
  private sentenceFrom(at: number): Clause[] {
    const end = this.clauses.findIndex(({ isContinued }, index) => index > at && !isContinued);
    return this.clauses.slice(at, end < 0 ? undefined : end);
  }

  private handlesAnew(at: number): boolean {
    const told = this.sentenceFrom(at).slice(0, 2);
    const edit = newHandlingIn(told.map(({ text }) => text).join(" "), this.scope.lines);
    if (!edit || told.some(({ text }) => quotesIn(text).length > 0)) return false;
    this.acts = withLater(this.acts, [edit], this.scope);
    for (const each of told) this.done.add(each);
    return true;
  }

  private retell(at: number): boolean {
    const told = this.sentenceFrom(at);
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
        ? (resolveOutcome(text, scope.lines) ??
          resolveWidening(text, scope.lines) ??
          resolveRestatement(text, scope.lines, listening))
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
      this.clauses.length > 1 &&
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
    const { topic, listening } = this;
    const { text } = clause;
    const isOwn = this.isOfFinding(clause);
    const lines = this.scope.lines.filter(({ label }) => !isOwn || label === this.finding?.label);
    const scope = clause.label === "move" ? this.scope : { ...this.scope, lines };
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
    const all = withLater(this.acts, acts, this.scope);
    // "And…" takes nothing back, so a second figure for the same place is a line of its own.
    const isOverruling = this.acts.some(
      (act) => act.do === "replace" && !all.includes(act) && !acts.some((each) => isDeepStrictEqual(each, act)),
    );
    if (isOverruling && clause.label === "swap" && pattern("^<addition> ").test(text) && !asksForEdit(text))
      return false;
    this.acts = all;
    for (const each of [clause, ...borrowed]) this.done.add(each);
    this.topic = topicOf(found?.lines) ?? topic;
    return true;
  }
}
