import { isInstruction } from "../../language/clauses/labels.js";
import { cue, pattern } from "../../language/lexicon.js";
import { masked, unquoted } from "../../language/punctuation.js";
import { escapeMarkdown } from "../../text/escape.js";
import { type Act, type Edit, isEdit, type Listening, type Reading } from "../acts.js";
import { NUMBER_LIST, numbersIn } from "../sentences/choices.js";
import { forceOf } from "../sentences/rules.js";
import { peel } from "../sentences/talk.js";
import { type Clause, instructionOdds } from "./clauses/clauses.js";
import { slotsOf } from "./clauses/slots.js";
import { resolveRestatement, resolveWidening } from "./edits/restatements.js";
import type { Instruction, Topic } from "./instruction.js";
import { fitsOf, kindIn, partNamed, tellingWords } from "./lines/find.js";
import { quotesIn } from "./lines/held.js";
import type { Scope } from "./lines/targets.js";
import { aimOf, labelled } from "./lines/targets.js";
import { aimOfClause, resolveOnScreen } from "./offers.js";
import { speaksOfDraft, talkAround } from "./talk.js";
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
    const lines = scope.lines.filter(({ text }) => text === listening.quoted);
    this.topic = lines.length > 0 ? { line: "", text: "", lines } : undefined;
  }

  read(): Reading & { taken: ReadonlySet<Clause> } {
    for (const [at, clause] of this.clauses.entries()) {
      if (clause.row !== this.clauses[at - 1]?.row && clause.row.number) this.pick(`${clause.row.number}`);
      this.readExactly(clause);
      if (this.done.has(clause) || (isInstruction(clause.label) && this.carryOut(clause, at))) continue;
      if (clause.label === "pick") this.pick(clause.text);
      else if (clause.label === "content") this.state(clause, at);
      else if (clause.label !== "stance" && clause.label !== "aside") this.speakOf(clause);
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
    this.record(acts);
    this.done.add(clause);
    const lines = labelled(clause.text, this.scope);
    this.topic = lines.length === 1 ? { line: "", text: "", lines } : undefined;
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
    this.record(found.isSure ? (found.options[0] ?? []) : [{ do: "propose", options: found.options, isLikely: true }]);
    this.done.add(clause);
  }

  private speakOf(clause: Clause): void {
    const { line, old } = slotsOf({ ...clause, label: "fault" });
    const { topic } = this;
    const hasLine = (text: string): boolean =>
      fitsOf(
        tellingWords(text),
        this.scope.lines.map((each) => each.text),
      ).some(({ count }) => count > 0) ||
      kindIn(text) !== undefined ||
      partNamed(text) !== undefined;
    const own = {
      line: hasLine(line.join(" ")) ? line.join(" ") : "",
      old: old[0] ?? quotesIn(clause.text)[0],
      text: clause.text,
    };
    // A reason, or a line that is to stay, changes the subject only where there was none.
    if (
      clause.label === "remark" &&
      ((topic?.lines && clause.isContinued) || topic?.isFinding || topic?.line || cue("staying").test(clause.text))
    )
      return;
    const goesOn = topic !== undefined && !topic.lines && (clause.isContinued || clause.label === "remark");
    if (hasLine(clause.text) && !goesOn) this.topic = own;
    else if (topic && !topic.lines) this.topic = { ...topic, text: `${topic.text} ${clause.text}` };
  }

  /** At the review, "1: drop it" is about the line of the first finding. */
  private pick(text: string): void {
    const { findings = [], options } = this.listening;
    const [number] = numbersIn(pattern(NUMBER_LIST).exec(text)?.[0] ?? "", options.length);
    const line = this.scope.lines.find(({ label }) => label === findings.find((each) => each.number === number)?.label);
    if (options.length > 0) this.topic = line && { line: "", text: "", lines: [line], isFinding: true };
  }

  /** "Add an edge case. If…" has its words in the next sentence, and a long wording may have been cut. */
  private instructionAt(clause: Clause, at: number): { instruction: Instruction; wording: Clause[] } {
    const [slots, [next, ...further]] = [slotsOf(clause), this.clauses.slice(at + 1)];
    const { label, text } = clause;
    const isAnnounced =
      slots.new.length === 0 ||
      text.endsWith(":") ||
      (cue("asFollows").test(slots.new.join()) && slots.new.join().length < 10);
    const isOneMore = label === "add" && cue("oneMore").test(slots.rest) && !forceOf(slots.new.join());
    const isWording =
      next &&
      !next.form &&
      (/^["“]/.test(next.text)
        ? !isInstruction(next.label) || (instructionOdds(next) < 1 && unquoted(next.text))
        : label !== "swap" && !isInstruction(next.label) && next.odds.content > 0.25);
    const isHalf =
      pattern("^<condition> [^,]*,$").test(slots.new.join()) ||
      (kindIn(text) === "edge" && /^[^,:]*,$/.test(slots.new.join()) && next?.label === "content");
    const isCut = label === "add" && next?.isContinued && isHalf;
    const isWaiting = ["add", "reword", "swap"].includes(label) && (isAnnounced || isOneMore) && isWording;
    const end = further.findIndex((other) => !other.isContinued || other.label !== "content");
    const wording = next && (isWaiting || isCut) ? [next, ...further.slice(0, end < 0 ? undefined : end)] : [];
    const words = [...(isCut ? slots.new : []), ...wording.map((each) => each.text)].join(" ");
    const { topic, scope, listening } = this;
    // "…so use that in both places"
    if (label === "swap" && next?.isContinued && cue("everywhere").test(next.text) && !/\d/.test(next.text))
      return {
        instruction: { clause: { ...clause, text: `${text} ${next.text}` }, slots, topic, scope, listening },
        wording: [next],
      };
    // "Put that in the edge cases" has them in the sentence before.
    const before = this.clauses[at - 1];
    if (label === "add" && !words && slots.new.length === 0 && before?.label === "content" && !this.done.has(before))
      return { instruction: { clause, slots: { ...slots, new: [before.text] }, scope, listening }, wording: [before] };
    return {
      instruction: { clause, slots: words ? { ...slots, new: [words] } : slots, topic, scope, listening },
      wording,
    };
  }

  /** Beside a story, "call it X" is the name of that story. */
  private namesStoryTold({ label, text }: Clause): boolean {
    const isOwn =
      (label === "name" || pattern("^<callsIt> ").test(text)) &&
      !this.topic &&
      !pattern("<wholePitch>|<fileWord>|<ordinals>|<firstOnes>").test(masked(text));
    return isOwn && (this.listening.expects === "story" || this.listening.expects === "more");
  }

  private carryOut(clause: Clause, at: number): boolean {
    const { topic } = this;
    const { text } = clause;
    const odds = instructionOdds(clause);
    const { instruction: said, wording } = this.instructionAt(clause, at);
    const aim = aimOfClause(said, this.clauses[at - 1]);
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
    const isClear =
      odds > ODDS.lost &&
      speaksOfDraft(text) &&
      !["add", "name"].includes(clause.label) &&
      !["decisions", "wording"].includes(this.listening.expects);
    const isBesideAnswer =
      this.listening.expects !== "no-go" && this.clauses.some(({ odds: own }) => own.content > ODDS.answer);
    const [before, both] = [this.clauses[at - 1], `${this.clauses[at - 1]?.text} ${text}`];
    const isAfterFault =
      before?.label === "fault" &&
      odds > ODDS.lost &&
      clause.label !== "add" &&
      (speaksOfDraft(both) || kindIn(both) !== undefined);
    if (!acts && ((isClear && isBesideAnswer) || (isAfterFault && this.listening.expects !== "decisions")))
      this.lost.add(clause);
    if (!acts) return false;
    this.record(acts);
    for (const each of [clause, ...wording]) this.done.add(each);
    this.topic = found?.lines ? { line: "", text: "", lines: found.lines } : topic;
    return true;
  }

  /** The last word on a line counts. */
  private record(found: readonly Act[]): void {
    const isOverruled = (edit: Edit): boolean =>
      acts
        .filter(isEdit)
        .some(
          (other) =>
            "label" in edit &&
            (other.do === "remove"
              ? other.label === edit.label
              : other.do === "replace" && aimOf(other) === aimOf(edit)),
        );
    // A new keyword keeps the wording that the line was just given.
    const acts = found.map((act) => {
      const earlier =
        act.do === "reword" &&
        this.scope.lines.some(({ text }) => text === act.text) &&
        this.acts.find((other) => other.do === "reword" && other.label === act.label);
      return earlier && earlier.do === "reword" ? { ...act, text: earlier.text } : act;
    });
    const isRepeat = (act: Act): boolean => acts.some((other) => JSON.stringify(other) === JSON.stringify(act));
    this.acts = [...this.acts.filter((act) => !isRepeat(act) && !(isEdit(act) && isOverruled(act))), ...acts];
  }
}
