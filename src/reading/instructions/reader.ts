import { isInstruction } from "../../language/clauses/labels.js";
import { LABEL } from "../../language/labels.js";
import { cue, pattern } from "../../language/lexicon.js";
import { masked, unquoted } from "../../language/punctuation.js";
import { type Act, type Edit, isEdit, type Listening, type Reading } from "../acts.js";
import { aimOf } from "../corrections/corrections.js";
import type { Scope } from "../corrections/targets.js";
import { quotesIn } from "../corrections/words.js";
import { NUMBER_LIST, numbersIn } from "../sentences/choices.js";
import { forceOf } from "../sentences/rules.js";
import { type Clause, instructionOdds, slotsOf } from "./clauses.js";
import { hasExactForm } from "./exact.js";
import { fitsOf, kindIn, partNamed, tellingWords } from "./find.js";
import type { Instruction, Topic } from "./instruction.js";
import { resolve } from "./resolve.js";
import { speaksOfDraft, talkAround } from "./talk.js";
import { actsFor } from "./verdict.js";

/** From these odds on, an instruction is tried, and is quoted back if it finds no line beside a plain answer. */
const ODDS = { tried: 0.4, lost: 0.75, answer: 0.9 };

/** Reads the clauses of a reply in order, and takes those that are about the draft. */
export class InstructionReader {
  private acts: Act[] = [];
  /** The instructions that were read, and those left for the parsers as `false`. */
  private readonly done = new Map<Clause, boolean>();
  private readonly lost = new Set<Clause>();
  private topic?: Topic;
  private readonly scope: Scope;

  constructor(
    private readonly clauses: readonly Clause[],
    private readonly listening: Listening,
  ) {
    this.scope = { lines: listening.draft?.lines ?? [], recent: listening.recent };
  }

  read(): Reading & { taken: ReadonlySet<Clause> } {
    for (const [at, clause] of this.clauses.entries()) {
      if (clause.row !== this.clauses[at - 1]?.row && clause.row.number) this.pick(`${clause.row.number}`);
      if (hasExactForm(clause.text)) {
        this.done.set(clause, false);
        this.topic = undefined;
      }
      if (this.done.has(clause) || (isInstruction(clause.label) && this.carryOut(clause, at))) continue;
      if (clause.label === "pick") this.pick(clause.text);
      else if (clause.label === "content") this.topic = this.topic?.isFinding ? this.topic : undefined;
      else if (clause.label !== "stance" && clause.label !== "aside") this.speakOf(clause);
    }
    const { taken, unmended } = talkAround(
      this.clauses,
      { done: this.done, lost: this.lost, acts: this.acts },
      this.listening,
    );
    return { acts: this.acts, unplaced: unmended.map(({ text }) => text), taken };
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
    const { instruction, wording } = this.instructionAt(clause, at);
    if (
      odds < ODDS.tried ||
      cue("wholeStory").test(text) ||
      this.namesStoryTold(clause) ||
      this.isOfOffer(instruction, this.clauses.slice(0, at))
    )
      return false;
    const found = resolve(instruction);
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
    for (const each of [clause, ...wording]) this.done.set(each, true);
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

  /** "Ok, but make it 10 minutes" amends the recommendation, which is read with the answer. */
  private isOfOffer({ clause, slots, topic }: Instruction, earlier: readonly Clause[]): boolean {
    const { recommended, options, expects } = this.listening;
    const shown = [...recommended, ...options].filter((line) => line.includes(" "));
    if (shown.length === 0 || expects === "decisions" || clause.label === "add") return false;
    const own = tellingWords([...slots.line, ...slots.old, slots.rest].join(" "));
    const words = own.length > 0 ? own : tellingWords(topic?.text ?? "");
    const scores = fitsOf(words, [...this.scope.lines.map(({ text }) => text), ...shown]).map(({ score }) => score);
    const [inDraft = 0, onOffer = 0] = [scores.slice(0, -shown.length), scores.slice(-shown.length)].map((each) =>
      Math.max(0, ...each),
    );
    const isNamed = kindIn(slots.line.join(" ")) !== undefined || pattern(LABEL).test(clause.text);
    const isAgreed = ["stance", "pick"].includes(earlier.at(-1)?.label ?? "");
    if (
      earlier.at(-1)?.label === "pick" &&
      (clause.isContinued || !speaksOfDraft(clause.text)) &&
      !isNamed &&
      inDraft < 1.5 &&
      /\d/.test(earlier.at(-1)?.text ?? "")
    )
      return true;
    return !isNamed && (onOffer > inDraft ? isAgreed || inDraft === 0 : onOffer === inDraft && isAgreed);
  }
}
